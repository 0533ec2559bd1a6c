// A run is a word with all that joins it to the next ones (`l'arc-en-ciel`), or a symbol.
import { withRoom } from "./columns.ts";
import type { Endings } from "./endings.ts";
import type { Spellings } from "./spellings.ts";

/** More letters than this in a row are read as several words. */
const LONGEST_WORD = 256;
const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,${LONGEST_WORD - 1}}`;
const INDENT = String.raw`[^\S\r\n]{0,${LONGEST_WORD}}`;
const LINE_BREAK = String.raw`[-\u2010\u2011\u00ad]${INDENT}(?:\r\n?|\n)${INDENT}(?=\p{L})`;
const JOINT = String.raw`(?:${LINE_BREAK}|[-\u2010\u2011\u00ad'’‘]|(?<=\d)[.,](?=\d))`;
const INITIALS = String.raw`(?:\p{Lu}\p{M}?\.){2,32}(?:\p{Lu}(?![\p{L}\p{N}'’]))?`;
const SYMBOL = String.raw`\.{3}|[^\s\u00ad\u200b]`;
/** Bounding the joints keeps one endless run from overflowing the matcher's stack. */
export const RUN = new RegExp(
  `(?:\\p{L}{1,6}['’])?${INITIALS}|${LETTERS}(?:${JOINT}${LETTERS}){0,64}['’]?|${SYMBOL}`,
  "uy",
);

// A character's class is some of these flags, under a byte that stands for it alone. It is 0 until the character is met.
const LETTER = 1;
const JOINER = 2;
/** No run goes on through it. */
const BORDER = 4;
/** A comma or a full stop, which is a border before a space. */
const POINT = 8;
const SPACE = POINT << 1;
/** It begins no run. */
const BLANK = 32;
/** Only the expression knows what it does. So it is with all that come when the bytes have run out. */
const SPECIAL = 64;
const BYTE_SHIFT = 8;
const classes = new Uint16Array(0x10000);
let bytesGiven = 0;

/** A longer run is left to the expression, which counts its joints. */
const QUICK_LENGTH = 64;
/** The bytes of a run up to this length fill four integers. A row of `recent` has those, then its number. */
const SHORT_LENGTH = 16;
const ROW = 5;
const RECENT_BITS = 13;
const MIX = 0x2c1b3c6d;

function flagsOf(char: string): number {
  if (/[\p{L}\p{N}]/u.test(char)) return LETTER;
  if (/[-\u2010\u2011'’‘]/.test(char)) return JOINER;
  if (/[.,]/.test(char)) return POINT;
  // The marks among these may open an optional ending.
  return /[(/·•‧⋅\p{M}\p{Cs}]/u.test(char) ? SPECIAL : BORDER;
}

function classify(code: number): number {
  const char = String.fromCharCode(code);
  if (/\s/.test(char)) return SPACE | BORDER | BLANK;
  if (/[\u00ad\u200b]/.test(char)) return BLANK;
  return bytesGiven < 0xff ? (++bytesGiven << BYTE_SHIFT) | flagsOf(char) : SPECIAL;
}

// Latin letters are known from the start, so that a short text may need no expression.
for (let code = 0x20; code < 0x100; code++)
  if (code < 0x7f || code > 0xbf) classes[code] = classify(code);

function classAt(text: string, at: number): number {
  return at < text.length ? classes[text.charCodeAt(at)]! : SPACE | BORDER;
}

/** Whether a character is sure to be a run of its own or a space, without asking the expression. */
function isBorder(text: string, at: number): boolean {
  const type = classAt(text, at);
  return ((type & BORDER) | (((type & POINT) << 1) & classAt(text, at + 1))) !== 0;
}

/** Finds the runs of texts, and numbers them by their spelling. */
export class RunScanner {
  /** Where each run of the last text begins, and its number. */
  starts = new Int32Array(0);
  numbers = new Int32Array(0);
  /** The short runs met lately. Most runs are read once and found here. */
  private readonly recent = new Int32Array(ROW << RECENT_BITS);

  constructor(
    private readonly spellings: Spellings,
    private readonly endings?: Endings,
  ) {}

  /** Gives up the room that a long text took. */
  release(): void {
    this.starts = new Int32Array(0);
    this.numbers = new Int32Array(0);
  }

  /** Gives the number of runs. */
  scan(text: string): number {
    const { recent, spellings } = this;
    const size = text.length;
    let count = 0;
    for (let at = 0; at < size;) {
      const code = text.charCodeAt(at);
      let last = (classes[code] ||= classify(code));
      const start = at++;
      if (last & BLANK) continue;

      // The bytes are dealt in turn to four integers.
      let a = 0;
      let b = 0;
      let c = 0;
      let d = last >> BYTE_SHIFT;
      const isWord = (last & LETTER) !== 0;
      let doubled = 0;
      for (const stop = isWord ? Math.min(size, start + QUICK_LENGTH) : at; at < stop; at++) {
        const type = classes[text.charCodeAt(at)]!;
        if (!(type & (LETTER | JOINER))) break;
        doubled |= last & type;
        last = type;
        const dealt = (a << 8) | (type >> BYTE_SHIFT);
        a = b;
        b = c;
        c = d;
        d = dealt;
      }
      const isSure = !((doubled | last) & JOINER) && isBorder(text, isWord ? at : start);
      if (!isSure) at = this.endOf(text, start);

      if (count === this.starts.length) this.grow();
      this.starts[count] = start;
      if (!isSure || at - start > SHORT_LENGTH) {
        this.numbers[count++] = spellings.number(text, start, at);
        continue;
      }
      const hash = Math.imul(Math.imul(Math.imul(Math.imul(a, MIX) ^ b, MIX) ^ c, MIX) ^ d, MIX);
      const row = ROW * (hash >>> (32 - RECENT_BITS));
      if (
        (recent[row]! ^ a) |
        (recent[row + 1]! ^ b) |
        (recent[row + 2]! ^ c) |
        (recent[row + 3]! ^ d)
      ) {
        recent[row] = a;
        recent[row + 1] = b;
        recent[row + 2] = c;
        recent[row + 3] = d;
        recent[row + 4] = spellings.number(text, start, at);
      }
      this.numbers[count++] = recent[row + 4]!;
    }
    return count;
  }

  /** Where the run from `start` ends, by the expression. Its characters are known from now on. */
  private endOf(text: string, start: number): number {
    RUN.lastIndex = start;
    RUN.test(text);
    const end = this.endings?.after(text, RUN.lastIndex) ?? RUN.lastIndex;
    for (let at = start; at < end; at++)
      classes[text.charCodeAt(at)] ||= classify(text.charCodeAt(at));
    return end;
  }

  private grow(): void {
    this.starts = withRoom(this.starts, this.starts.length + 64);
    this.numbers = withRoom(this.numbers, this.numbers.length + 64);
  }
}
