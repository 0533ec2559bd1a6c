// A run is a word with all that joins it to the next ones (`l'arc-en-ciel`), or a symbol.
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

const LETTER = 1;
const SPACE = 2;
const INVISIBLE = 3;
const PUNCTUATION = 4;
const JOINER = 5;
const SPECIAL = 6;
/** Punctuation that may open an optional ending. */
const OPENER = 7;
const COMMA = 0x2c;
const STOP = 0x2e;
const NINE = 0x39;
/** A longer run is left to the expression, which counts its joints. */
const QUICK_LENGTH = 64;
// A character's class is its kind, then either `NO_BYTE` or a byte that stands for it alone.
const KIND = 7;
const NO_BYTE = 8;
const BYTE_SHIFT = 8;
const classes = new Uint16Array(0x10000);
let bytesGiven = 0;
/** The bytes of a run up to this length fill three integers. */
const SHORT_LENGTH = 12;
const RECENT_BITS = 13;

function kindOf(char: string): number {
  if (/[\p{L}\p{N}]/u.test(char)) return LETTER;
  if (/\s/.test(char)) return SPACE;
  if (/[\u00ad\u200b]/.test(char)) return INVISIBLE;
  if (/[-\u2010\u2011'’‘]/.test(char)) return JOINER;
  if (/[(/·•‧⋅]/.test(char)) return OPENER;
  return /[.,\p{M}\p{Cs}]/u.test(char) ? SPECIAL : PUNCTUATION;
}

function classify(code: number): number {
  const byte = bytesGiven < 0xff ? ++bytesGiven << BYTE_SHIFT : NO_BYTE;
  return (classes[code] = kindOf(String.fromCharCode(code)) | byte);
}

function kindAt(text: string, at: number): number {
  if (at >= text.length) return SPACE;
  const code = text.charCodeAt(at);
  return (classes[code] || classify(code)) & KIND;
}

/** Whether a word of `length` letters, which `at` follows, ends there without asking the expression. */
function endsAt(text: string, at: number, length: number): boolean {
  const code = text.charCodeAt(at);
  if (code !== COMMA && code !== STOP) return false;
  const next = kindAt(text, at + 1);
  if (next === SPACE) return true;
  return text.charCodeAt(at - 1) > NINE && (code === COMMA || (next !== LETTER && length > 1));
}

/** Finds the runs of texts, and numbers them by their spelling. */
export class RunScanner {
  /** The last run found. Set `end` to where the next search is to begin. */
  start = 0;
  end = 0;
  /** The bytes of short runs met lately, each with its number. Most runs are read once and found here. */
  private readonly recent = new Int32Array(4 << RECENT_BITS);

  constructor(
    private readonly spellings: Spellings,
    private readonly endings?: Endings,
  ) {}

  /** Moves to the next run. Gives its number, or -1 at the end. */
  next(text: string): number {
    const size = text.length;
    let at = this.end;
    let code: number;
    let type: number;
    let kind: number;
    for (; ; at++) {
      if (at >= size) return -1;
      code = text.charCodeAt(at);
      type = classes[code] || classify(code);
      kind = type & KIND;
      if (kind !== SPACE && kind !== INVISIBLE) break;
    }
    const start = (this.start = at++);
    let types = type;
    let high = 0;
    let middle = 0;
    let low = type >> BYTE_SHIFT;
    if (kind === LETTER) {
      for (; at - start < QUICK_LENGTH; at++) {
        code = at < size ? text.charCodeAt(at) : 0x20;
        type = classes[code] || classify(code);
        kind = type & KIND;
        if (kind !== LETTER && (kind !== JOINER || kindAt(text, at + 1) !== LETTER)) break;
        types |= type;
        high = (high << 8) | (middle >>> 24);
        middle = (middle << 8) | (low >>> 24);
        low = (low << 8) | (type >> BYTE_SHIFT);
      }
      if (
        kind !== SPACE &&
        kind !== PUNCTUATION &&
        (kind !== SPECIAL || !endsAt(text, at, at - start))
      )
        return this.nextSlowly(text);
    } else if (kind === SPECIAL && code !== COMMA && (code !== STOP || kindAt(text, at) !== SPACE))
      return this.nextSlowly(text);
    this.end = at;
    if (at - start > SHORT_LENGTH || types & NO_BYTE) return this.spellings.number(text, start, at);

    const { recent } = this;
    const hash = Math.imul(Math.imul(Math.imul(high, 31) ^ middle, 0x2c1b3c6d) ^ low, 0x297a2d39);
    const row = (hash >>> (32 - RECENT_BITS)) << 2;
    if (recent[row] !== low || recent[row + 1] !== middle || recent[row + 2] !== high) {
      recent[row] = low;
      recent[row + 1] = middle;
      recent[row + 2] = high;
      recent[row + 3] = this.spellings.number(text, start, at);
    }
    return recent[row + 3]!;
  }

  private nextSlowly(text: string): number {
    RUN.lastIndex = this.start;
    RUN.test(text);
    this.end = this.endings?.after(text, RUN.lastIndex) ?? RUN.lastIndex;
    return this.spellings.number(text, this.start, this.end);
  }
}
