// Unitex's morphological mode, between $< and $>, in which labels read letters and not tokens.
import type { Entry } from "./delaf.ts";
import { fitsMask, type Label } from "./labels.ts";
import type { Passage } from "./passage.ts";

const LONGEST_WORD = 64;

/** Each way in which a label reads from a place: where it ends, and the entry that it took. */
export function readLetters(
  label: Label,
  { text, words }: Passage,
  at: number,
): { end: number; entry?: Entry }[] {
  const { isLetter, tokenEnd, spells } = words.alphabet;
  const char = text.charAt(at);
  if (label.kind === "literal") {
    const written = text.slice(at, at + label.text.length);
    return (label.exact ? written === label.text : spells(written, label.text))
      ? [{ end: at + written.length }]
      : [];
  }
  if (char === "" || (label.kind !== "mask" && label.kind !== "meta")) return [];
  if (label.kind === "meta" && label.meta !== "known") {
    const letter = isLetter(char.charCodeAt(0));
    const fits = {
      token: true,
      word: letter,
      lower: /\p{Ll}/u.test(char),
      upper: /\p{Lu}/u.test(char),
    }[label.meta as string];
    return fits === !label.negated && label.filter?.test(char) !== false ? [{ end: at + 1 }] : [];
  }
  if (label.kind === "meta" && label.negated) {
    const end = tokenEnd(text, at);
    const { letters, entries, text: rest } = words.token(text, at, end);
    return letters && entries.length === 0 && label.filter?.test(rest) !== false ? [{ end }] : [];
  }
  const length = Math.min(LONGEST_WORD, tokenEnd(text, at) - at);
  return Array.from({ length }, (_, i) => at + i + 1).flatMap((end) => {
    const word = words.token(text.slice(at, end));
    if (label.filter?.test(word.text) === false) return [];
    return word.entries
      .filter((entry) => label.kind === "meta" || fitsMask(entry, label.mask) !== label.negated)
      .map((entry) => ({ end, entry }));
  });
}
