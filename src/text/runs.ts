// A run is a word with all that joins it to the next ones (`l'arc-en-ciel`), or a symbol.
import { rehashed, slotOf, withRoom } from "./columns.ts";

/** More letters than this in a row are read as several words. */
const LONGEST_WORD = 256;
const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,${LONGEST_WORD - 1}}`;
const INDENT = String.raw`[^\S\r\n]{0,${LONGEST_WORD}}`;
const LINE_BREAK = String.raw`[-\u2010\u2011\u00ad]${INDENT}(?:\r\n?|\n)${INDENT}(?=\p{L})`;
const JOINT = String.raw`(?:${LINE_BREAK}|[-\u2010\u2011\u00ad'’‘]|(?<=\d)[.,](?=\d))`;
const INITIALS = String.raw`(?:\p{Lu}\p{M}?\.){2,32}`;
const SYMBOL = String.raw`\.{3}|[^\s\u00ad\u200b]`;
/** Bounding the joints keeps one endless run from overflowing the matcher's stack. */
export const RUN = new RegExp(
  `${INITIALS}|${LETTERS}(?:${JOINT}${LETTERS}){0,64}['’]?|${SYMBOL}`,
  "uy",
);

const LETTER = 1;
const SPACE = 2;
const INVISIBLE = 3;
const PUNCTUATION = 4;
const JOINER = 5;
const SPECIAL = 6;
const COMMA = 0x2c;
const STOP = 0x2e;
const NINE = 0x39;
/** A longer run is left to the expression, which counts its joints. */
const QUICK_LENGTH = 64;
const CODES_AT_ONCE = 1024;
const kinds = new Uint8Array(0x10000);

function classify(code: number): number {
  const char = String.fromCharCode(code);
  if (/[\p{L}\p{N}]/u.test(char)) return (kinds[code] = LETTER);
  if (/\s/.test(char)) return (kinds[code] = SPACE);
  if (/[\u00ad\u200b]/.test(char)) return (kinds[code] = INVISIBLE);
  if (/[-\u2010\u2011'’‘]/.test(char)) return (kinds[code] = JOINER);
  return (kinds[code] = /[.,\p{M}\p{Cs}]/u.test(char) ? SPECIAL : PUNCTUATION);
}

function kindAt(text: string, at: number): number {
  if (at >= text.length) return SPACE;
  const code = text.charCodeAt(at);
  return kinds[code] || classify(code);
}

/** Whether a word of `length` letters, which `at` follows, ends there without asking the expression. */
function endsAt(text: string, at: number, length: number): boolean {
  const code = text.charCodeAt(at);
  if (code !== COMMA && code !== STOP) return false;
  if (kindAt(text, at + 1) === SPACE) return true;
  return text.charCodeAt(at - 1) > NINE && (code === COMMA || length > 1);
}

/**
 * Finds the runs of texts, and remembers some numbers for each distinct one. A run is read once, and
 * no string is cut out unless it is new.
 */
export class RunScanner {
  /** The last run found. Set `end` to where the next search is to begin. */
  start = 0;
  end = 0;
  /** For each run: its length, its characters, how many numbers it has, and those. */
  records = new Int32Array(1 << 12);
  private used = 1;
  private count = 0;
  /** Open addressing, on pairs of a hash and a place in `records`. */
  private slots = new Int32Array(1 << 12);
  private codes = new Int32Array(QUICK_LENGTH);

  constructor(private readonly describe: (run: string) => readonly number[]) {}

  /** Moves to the next run. Gives the place in `records` of its count of numbers, or -1 at the end. */
  next(text: string): number {
    const { codes } = this;
    const size = text.length;
    let at = this.end;
    let code: number;
    let kind: number;
    for (; ; at++) {
      if (at >= size) return -1;
      code = text.charCodeAt(at);
      kind = kinds[code] || classify(code);
      if (kind !== SPACE && kind !== INVISIBLE) break;
    }
    this.start = at++;
    let length = 1;
    let hash = (codes[0] = code);
    if (kind === LETTER) {
      for (; length < QUICK_LENGTH; at++) {
        code = at < size ? text.charCodeAt(at) : 0x20;
        kind = kinds[code] || classify(code);
        if (kind !== LETTER && (kind !== JOINER || kindAt(text, at + 1) !== LETTER)) break;
        codes[length++] = code;
        hash = (Math.imul(hash, 0x01000193) + code) | 0;
      }
      if (kind !== SPACE && kind !== PUNCTUATION && (kind !== SPECIAL || !endsAt(text, at, length)))
        return this.nextSlowly(text);
    } else if (kind === SPECIAL && code !== COMMA && (code !== STOP || kindAt(text, at) !== SPACE))
      return this.nextSlowly(text);
    this.end = at;
    return this.find(hash, length);
  }

  private nextSlowly(text: string): number {
    const start = (RUN.lastIndex = this.start);
    RUN.test(text);
    const length = (this.end = RUN.lastIndex) - start;
    if (length > this.codes.length) this.codes = new Int32Array(length);
    let hash = 0;
    for (let i = 0; i < length; i++)
      hash = (Math.imul(hash, 0x01000193) + (this.codes[i] = text.charCodeAt(start + i))) | 0;
    return this.find(hash, length);
  }

  private find(hash: number, length: number): number {
    const { slots, records, codes } = this;
    const mask = slots.length - 2;
    let at = slotOf(hash) & mask;
    for (let record; (record = slots[at + 1]!) !== 0; at = (at + 2) & mask) {
      if (slots[at] !== hash || records[record++] !== length) continue;
      let i = 0;
      while (i < length && records[record + i] === codes[i]) i++;
      if (i === length) return record + length;
    }
    return this.add(at, hash, length);
  }

  private add(slot: number, hash: number, length: number): number {
    const { codes } = this;
    // A slice would keep the whole text in memory, and take two bytes a letter if the text does.
    let run = "";
    for (let i = 0; i < length; i += CODES_AT_ONCE) {
      const some: number[] = [];
      for (let j = i; j < length && j < i + CODES_AT_ONCE; j++) some.push(codes[j]!);
      run += String.fromCharCode(...some);
    }
    const numbers = this.describe(run);
    const records = (this.records = withRoom(
      this.records,
      this.used + length + numbers.length + 2,
    ));
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.used;
    records[this.used++] = length;
    for (let i = 0; i < length; i++) records[this.used++] = codes[i]!;
    const place = this.used;
    records[this.used++] = numbers.length;
    for (let i = 0; i < numbers.length; i++) records[this.used++] = numbers[i]!;
    if (4 * ++this.count > this.slots.length) this.slots = rehashed(this.slots);
    return place;
  }
}
