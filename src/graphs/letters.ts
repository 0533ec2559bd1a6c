// Unitex's morphological mode, between $< and $>, in which labels read letters and not tokens.
import type { Entry } from "./delaf.ts";
import { fitsMask, type Label } from "./labels.ts";
import type { Arc, Passage } from "./passage.ts";

const LONGEST_WORD = 64;

/** Each way in which a label reads from a place: where it ends, and the entry that it took. */
export function readLetters(
  label: Label,
  passage: Passage,
  at: number,
): { end: number; entry?: Entry }[] {
  const { text, words } = passage;
  const { hasCase, isLetter, tokenEnd, spells } = words.alphabet;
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
      lower: letter && hasCase(char, "lower"),
      upper: letter && hasCase(char, "upper"),
    }[label.meta as string];
    return fits === !label.negated && label.filter?.test(char) !== false ? [{ end: at + 1 }] : [];
  }
  if (label.kind === "meta" && label.negated) {
    const end = tokenEnd(text, at);
    const { letters, entries, text: rest } = words.token(text, at, end);
    return letters && entries.length === 0 && label.filter?.test(rest) !== false ? [{ end }] : [];
  }
  return wordsAt(passage, at).flatMap(({ word, end }) => {
    if (label.filter?.test(word.text) === false) return [];
    return word.entries
      .filter((entry) => label.kind === "meta" || fitsMask(entry, label.mask) !== label.negated)
      .map((entry) => ({ end, entry }));
  });
}

/** Each beginning of what is left of a token, then the compounds that go on from it. */
function wordsAt(passage: Passage, at: number): Arc[] {
  const { text, words } = passage;
  const last = words.alphabet.tokenEnd(text, at);
  const arcs: Arc[] = [];
  for (let end = at + 1; end <= Math.min(last, at + LONGEST_WORD); end++)
    arcs.push({ word: words.token(text, at, end), end });
  const { word, end } = arcs.at(-1)!;
  return end === last ? arcs.concat(passage.compoundsAt(at, word.id, end)) : arcs;
}
