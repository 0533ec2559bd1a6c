import type { TextConventions } from "./conventions.ts";
import { isCapitalised } from "./fold.ts";
import type { Form, Tokens } from "./tokeniser.ts";

const FINAL = /^(?:[.!?…]|\.{3})$/;
const CLOSING = /^(?:[.!?…»”)\]]|\.{3})$/;
const BULLET = /^[-–—•·*]$/;
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|[\f\u2029]/;

/**
 * The index of each sentence's first token, then the number of tokens. A single line break ends a
 * sentence only before a bullet or a capitalised opener, so that wrapped text stays whole.
 */
export function splitSentences(
  text: string,
  tokens: Tokens,
  forms: readonly Form[],
  conventions: TextConventions,
): Int32Array {
  const abbreviations = new Set(conventions.abbreviations);
  const openers = new Set(conventions.openers);
  const formAt = (i: number): Form => forms[tokens.forms[i]!]!;
  const endOf = (i: number): number => tokens.starts[i]! + formAt(i).length;
  const opens = (key: string): boolean =>
    isCapitalised(key) && !/^.\p{Lu}/u.test(key) && openers.has(key.toLowerCase());
  const abbreviated = (stop: number): boolean => {
    if (stop === 0 || endOf(stop - 1) !== tokens.starts[stop]) return false;
    const { key } = formAt(stop - 1);
    return /^\p{Lu}$/u.test(key) || abbreviations.has(key.toLowerCase());
  };

  const bounds = [0];
  let ended = false;
  for (let i = 1; i < tokens.starts.length; i++) {
    const previous = formAt(i - 1).key;
    const { key } = formAt(i);
    const [from, to] = [endOf(i - 1), tokens.starts[i]!];
    if (previous === ".") ended ||= abbreviated(i - 1) ? opens(key) : true;
    else if (FINAL.test(previous)) ended = true;
    else if (previous.endsWith(".")) ended ||= opens(key);

    let breaks = ended && from < to && !CLOSING.test(key);
    if (!breaks && from < to && (to - from > 1 || text.charAt(from) !== " ")) {
      const gap = text.slice(from, to);
      breaks = BLANK_LINE.test(gap) || (/[\r\n]/.test(gap) && (BULLET.test(key) || opens(key)));
    }
    if (breaks) bounds.push(i);
    if (breaks || (ended && !CLOSING.test(key) && key !== '"')) ended = false;
  }
  if (tokens.starts.length > 0) bounds.push(tokens.starts.length);
  return Int32Array.from(bounds);
}
