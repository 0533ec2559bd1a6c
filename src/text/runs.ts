// A run is a word with all that joins it to the next ones (`l'arc-en-ciel`), or a symbol.

const LETTERS = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}]*`;
const LINE_BREAK = String.raw`[-\u2010\u2011\u00ad][^\S\r\n]*(?:\r\n?|\n)[^\S\r\n]*(?=\p{L})`;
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
const SPECIAL = 5;
const COMMA = 0x2c;
const STOP = 0x2e;
const CODES_AT_ONCE = 1024;
const kinds = new Uint8Array(0x10000);

function kindOf(code: number): number {
  return kinds[code] || classify(code);
}

function classify(code: number): number {
  const char = String.fromCharCode(code);
  if (/[\p{L}\p{N}]/u.test(char)) return (kinds[code] = LETTER);
  if (/\s/.test(char)) return (kinds[code] = SPACE);
  if (/[\u00ad\u200b]/.test(char)) return (kinds[code] = INVISIBLE);
  return (kinds[code] = /[-\u2010\u2011'’‘.,\p{M}\p{Cs}]/u.test(char) ? SPECIAL : PUNCTUATION);
}

/** Where the first run at or after `from` begins, or the text's length. */
export function runStart(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const kind = kindOf(text.charCodeAt(at));
    if (kind !== SPACE && kind !== INVISIBLE) break;
  }
  return at;
}

/** Where the run that begins at `start` ends. Plain words and marks do not need the expression. */
export function runEnd(text: string, start: number): number {
  const { length } = text;
  const first = text.charCodeAt(start);
  if (kindOf(first) === PUNCTUATION || first === COMMA) return start + 1;
  let at = start;
  while (at < length && kindOf(text.charCodeAt(at)) === LETTER) at++;
  if (at > start) {
    const next = at < length ? text.charCodeAt(at) : 0x20;
    if (kindOf(next) === SPACE || kindOf(next) === PUNCTUATION) return at;
    const afterDigit = text.charCodeAt(at - 1) <= 0x39;
    if (!afterDigit && (next === COMMA || (next === STOP && at - start > 1))) return at;
  }
  RUN.lastIndex = start;
  RUN.test(text);
  return RUN.lastIndex;
}

/** Numbers the distinct runs of texts, without cutting out a string for each occurrence. */
export class RunTable {
  /** Each run once, by number. */
  readonly runs: string[] = [];
  /** Open addressing, on pairs of a hash and a run's number plus one. */
  private slots = new Int32Array(1 << 12);

  numberOf(text: string, start: number, end: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    const { slots, runs } = this;
    const mask = slots.length - 2;
    let at = (hash ^ (hash >>> 15)) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] !== hash) continue;
      const run = runs[slots[at + 1]! - 1]!;
      let i = run.length === end - start ? start : -1;
      while (i >= 0 && i < end) i = run.charCodeAt(i - start) === text.charCodeAt(i) ? i + 1 : -1;
      if (i === end) return slots[at + 1]! - 1;
    }
    slots[at] = hash;
    // A slice would keep the whole text in memory, and take two bytes a letter if the text does.
    let run = "";
    for (let i = start; i < end; i += CODES_AT_ONCE) {
      const codes: number[] = [];
      for (let j = i; j < end && j < i + CODES_AT_ONCE; j++) codes.push(text.charCodeAt(j));
      run += String.fromCharCode(...codes);
    }
    slots[at + 1] = runs.push(run);
    if (4 * runs.length > slots.length) this.grow();
    return runs.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let at = (old[i]! ^ (old[i]! >>> 15)) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[i]!;
      slots[at + 1] = old[i + 1]!;
    }
  }
}
