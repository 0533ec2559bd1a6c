// Which characters are letters, and which capital stands for which small letter.
import { spells } from "../../text/fold.ts";
import { kindOfCode, LETTER, tokenEnd } from "../characters.ts";

export interface Alphabet {
  isLetter(code: number): boolean;
  /** A token is a run of letters, or any one other character. */
  tokenEnd(text: string, start: number): number;
  /** Whether `written` is a way to write `form`. */
  spells(written: string, form: string): boolean;
}

export const UNICODE: Alphabet = {
  isLetter: (code) => kindOfCode(code) === LETTER,
  tokenEnd,
  spells,
};

/**
 * An `Alphabet.txt` has on each line a capital and its small letter, a letter with no case, or `#` and the two
 * ends of a range. With `adding`, Unicode's letters and capitals count too.
 */
export function readAlphabet(text: string, adding: boolean): Alphabet {
  const letters = new Uint8Array(0x10000);
  const pairs = new Set<string>();
  for (const line of text.split(/\r\n?|\n/)) {
    if (line.length === 3 && line[0] === "#")
      letters.fill(1, line.charCodeAt(1), line.charCodeAt(2) + 1);
    else for (const letter of line.trim().slice(0, 2)) letters[letter.charCodeAt(0)] = 1;
    if (line.length === 2) pairs.add(line);
  }
  const isLetter = (code: number): boolean =>
    letters[code] === 1 || (adding && UNICODE.isLetter(code));
  return {
    isLetter,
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
  };
}
