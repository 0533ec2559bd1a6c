// Which characters are letters, and which capital stands for which small letter.
import { bare, bareCode, isCapitalised, recoded, spells } from "../../text/fold.ts";
import { kindOfCode, LETTER, tokenEnd } from "../characters.ts";

export type LetterCase = "first" | "upper" | "lower";

/** Gives two letters the same code if one may be written for the other. */
export type BareCodes = (code: number) => number;

export interface Alphabet {
  isLetter(code: number): boolean;
  /** A token is a run of letters, or any one other character. */
  tokenEnd(text: string, start: number): number;
  /** Whether `written` is a way to write `form`. */
  spells(written: string, form: string): boolean;
  /** The same for all the ways to write a word. */
  bare(text: string): string;
  /** Whether a word begins with a capital, or all its letters are of one case. */
  hasCase(word: string, wanted: LetterCase): boolean;
}

export const UNICODE: Alphabet = {
  isLetter: (code) => kindOfCode(code) === LETTER,
  tokenEnd,
  spells,
  bare,
  hasCase: (word, wanted) =>
    wanted === "first"
      ? isCapitalised(word)
      : !(wanted === "upper" ? /\p{Ll}/u : /\p{Lu}/u).test(word),
};

export function isOneToken({ tokenEnd }: Alphabet, text: string): boolean {
  return tokenEnd(text, 0) >= text.length;
}

/** A letter may be both: `É` is the capital of `é`, and the small letter of `E`. */
const [UPPER, LOWER] = [1, 2];

/**
 * An `Alphabet.txt` has on each line a capital and its small letter, a letter with no case, or `#` and the two
 * ends of a range. With `adding`, Unicode's letters and capitals count too.
 */
export function readAlphabet(text: string, adding: boolean): Alphabet {
  const letters = new Uint8Array(0x10000);
  const lines = linesOf(text);
  const pairs = new Set(lines.filter(isPair));
  const codes = joining(pairs);
  for (const line of lines) {
    const [capital, small = capital] = line.trim().split("");
    if (line.length === 3 && line[0] === "#")
      letters.fill(UPPER | LOWER, line.charCodeAt(1), line.charCodeAt(2) + 1);
    else if (capital) {
      letters[capital.charCodeAt(0)]! |= UPPER;
      letters[small!.charCodeAt(0)]! |= LOWER;
    }
  }
  const isLetter = (code: number): boolean =>
    letters[code]! > 0 || (adding && UNICODE.isLetter(code));
  return {
    isLetter,
    bare: (word) => recoded(word, codes),
    tokenEnd(source, start) {
      let end = start;
      while (end < source.length && isLetter(source.charCodeAt(end))) end++;
      return end > start ? end : start + (source.codePointAt(start)! > 0xffff ? 2 : 1);
    },
    spells: (written, form) =>
      written === form ||
      (adding && spells(written, form)) ||
      (written.length === form.length &&
        form
          .split("")
          .every((letter, i) => written[i] === letter || pairs.has(written[i] + letter))),
    hasCase(word, wanted) {
      if (adding) return UNICODE.hasCase(word, wanted);
      const cases = word.split("").map((letter) => letters[letter.charCodeAt(0)]);
      if (cases[0]! & UPPER)
        return wanted === "first" || (wanted === "upper" && !cases.includes(LOWER));
      return wanted === "lower" && !cases.includes(UPPER);
    },
  };
}

export function bareCodesOf(alphabet = ""): BareCodes {
  return joining(linesOf(alphabet).filter(isPair));
}

/** Beyond case and accents, an alphabet may pair any two letters, as Latin does u and v, and Greek Σ and ς. */
function joining(pairs: Iterable<string>): BareCodes {
  const lower = new Map<number, number>();
  const lowest = (code: number): number => (lower.has(code) ? lowest(lower.get(code)!) : code);
  const codeOf = (code: number): number => lowest(bareCode(code));
  for (const pair of pairs) {
    const [a, b] = [codeOf(pair.charCodeAt(0)), codeOf(pair.charCodeAt(1))];
    if (a !== b) lower.set(Math.max(a, b), Math.min(a, b));
  }
  return lower.size > 0 ? codeOf : bareCode;
}

function isPair(line: string): boolean {
  return line.length === 2;
}

/** Each also with its letters composed, since words are compared so: Greek has two code points for each acute vowel. */
function linesOf(alphabet: string): string[] {
  const composed = (letter: string): string =>
    letter.normalize().length === 1 ? letter.normalize() : letter;
  return alphabet
    .split(/\r\n?|\n/)
    .flatMap((line) => (line[0] === "#" ? line : [line, line.replace(/./g, composed)]));
}
