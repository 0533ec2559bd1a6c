// A chunk is what lies between two spaces: `l'emploi,`. Nearly all have the same tokens wherever they stand.
// So they are cut once, and then known by their characters.
import { withRoom } from "./columns.ts";

/** One way to cut text into tokens. */
export interface Cutter {
  /**
   * Adds to the scanner the tokens of a chunk, and of any others that they run into. Gives where they end.
   * `isWord` if the chunk is only a few Latin letters and figures.
   */
  cut(text: string, from: number, to: number, isWord: boolean): number;
  /** Whether a chunk's tokens may depend on what follows it. */
  isOpen(text: string, from: number, to: number): boolean;
}

// A character's class is a byte that stands for it alone, under these flags. That of a space is 0.
const BYTE = 0xff;
const NO_LETTER = 0x100;
/** It has no byte. */
const RARE = 0x200;
const SPACES =
  "\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
/** Beyond Latin-1, these take the bytes of control characters. */
const COMMON = "’‘“”…–—•œŒ€";

const classes = new Uint16Array(0x10000).fill(RARE | NO_LETTER);
for (let code = 0x21; code <= BYTE; code++)
  classes[code] = /[\dA-Za-zÀ-ÖØ-öø-ÿ]/.test(String.fromCharCode(code)) ? code : code | NO_LETTER;
for (let i = 0; i < COMMON.length; i++) classes[COMMON.charCodeAt(i)] = (i + 1) | NO_LETTER;
for (const space of SPACES) classes[space.charCodeAt(0)] = 0;

export function isSpace(code: number): boolean {
  return classes[code] === 0;
}

/*
 * The chunks met lately are rows of a table:
 *
 *   | its bytes, in four integers | up to four tokens, then zeros |
 *
 * A token is its form plus one, above its offset in the chunk.
 */
const LONGEST = 16;
const TOKENS = 4;
const MOST_TOKENS = 4;
const ROW = TOKENS + MOST_TOKENS;
const OFFSET_BITS = 4;
const TABLE_BITS = 15;
const MIX = 0x2c1b3c6d;

/** Finds the tokens of texts. */
export class ChunkScanner {
  /** The tokens of the last text are the first `count`. */
  starts = new Int32Array(0);
  forms = new Int32Array(0);
  count = 0;
  private readonly recent = new Int32Array(ROW << TABLE_BITS);

  constructor(private readonly cutter: Cutter) {}

  /** Gives up the room that a long text took. */
  release(): void {
    this.starts = new Int32Array(0);
    this.forms = new Int32Array(0);
  }

  add(start: number, form: number): void {
    this.reserve(1);
    this.starts[this.count] = start;
    this.forms[this.count++] = form;
  }

  scan(text: string): this {
    this.count = 0;
    for (let at = 0; at < text.length;) at = this.scanKnown(text, at);
    return this;
  }

  /** Reads up to the end of the first chunk that is not in the table, and gives that place. */
  private scanKnown(text: string, from: number): number {
    this.reserve(MOST_TOKENS);
    const { recent, starts, forms } = this;
    const size = text.length;
    const room = starts.length - MOST_TOKENS;
    let { count } = this;
    let at = from;
    for (; at < size && count <= room; at++) {
      let flags = classes[text.charCodeAt(at)]!;
      if (flags === 0) continue;

      // The bytes are dealt in turn to four integers.
      const start = at++;
      let a = 0;
      let b = 0;
      let c = 0;
      let d = flags & BYTE;
      for (; at < size; at++) {
        const type = classes[text.charCodeAt(at)]!;
        if (type === 0) break;
        flags |= type;
        const dealt = (a << 8) | (type & BYTE);
        a = b;
        b = c;
        c = d;
        d = dealt;
      }
      const hash = Math.imul(Math.imul(Math.imul(Math.imul(a, MIX) ^ b, MIX) ^ c, MIX) ^ d, MIX);
      const row = ROW * (hash >>> (32 - TABLE_BITS));
      const isUnfit = (flags & RARE) | ((LONGEST - (at - start)) >> 31);
      const differs =
        (recent[row]! ^ a) |
        (recent[row + 1]! ^ b) |
        (recent[row + 2]! ^ c) |
        (recent[row + 3]! ^ d);
      if (isUnfit | differs) {
        this.count = count;
        const { cutter } = this;
        const end = cutter.cut(text, start, at, !isUnfit && !(flags & NO_LETTER));
        if (!isUnfit && this.count - count <= MOST_TOKENS && !cutter.isOpen(text, start, at)) {
          recent[row] = a;
          recent[row + 1] = b;
          recent[row + 2] = c;
          recent[row + 3] = d;
          this.remember(row, start, count);
        }
        return end;
      }

      for (let cell = row + TOKENS; cell < row + ROW && recent[cell] !== 0; cell++) {
        starts[count] = start + (recent[cell]! & (LONGEST - 1));
        forms[count++] = (recent[cell]! >> OFFSET_BITS) - 1;
      }
    }
    this.count = count;
    return at;
  }

  /** Keeps in a row the tokens from `first` on, which are those of the chunk at `start`. */
  private remember(row: number, start: number, first: number): void {
    const { recent, starts, forms, count } = this;
    for (let cell = row + TOKENS, i = first; cell < row + ROW; cell++, i++)
      recent[cell] = i < count ? ((forms[i]! + 1) << OFFSET_BITS) | (starts[i]! - start) : 0;
  }

  private reserve(more: number): void {
    if (this.count + more <= this.starts.length) return;
    this.starts = withRoom(this.starts, this.count + more);
    this.forms = withRoom(this.forms, this.count + more);
  }
}
