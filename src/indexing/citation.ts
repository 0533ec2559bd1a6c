import type { Form } from "./tallies.ts";
import type { Word } from "./corpus-word.ts";
import type { Lemma } from "./termhood.ts";

/**
 * How a candidate is printed: its commonest spelling, or the singular if that is as short. A word loses its
 * capitals if they may be those of a heading or of the start of a sentence, and it is no name.
 */
export function citation(
  forms: readonly Form[],
  words: readonly Word[],
  lemmas: ReadonlyMap<string, Lemma>,
  isNamed: boolean,
): string {
  const length = ({ text }: Form): number => text.split(/[ '’]/).length;
  const singular = forms.length > 1 ? forms.find(({ isPlural }) => !isPlural) : undefined;
  const { text } = singular && length(singular) <= length(forms[0]!) ? singular : forms[0]!;
  const lower = text.toLowerCase();
  if (text === lower) return text;
  // A capital may have lost its accent.
  const alike = forms.filter((form) => form.text.toLowerCase().slice(1) === lower.slice(1));
  const capitals = (form: string): number => form.match(/\p{Lu}/gu)?.length ?? 0;
  const plainest = alike.reduce((a, b) => (capitals(b.text) < capitals(a.text) ? b : a)).text;
  if (isNamed) return plainest;
  const isName = ({ lemma, key }: Word): boolean =>
    lemma !== lemma.toLowerCase() || (lemmas.get(key)?.named ?? 0) > 0.5;
  const names = new Set(words.filter(isName).map(({ form }) => form.toLowerCase()));
  const isHeading = words.length > 1 && !/\p{Ll}/u.test(plainest);
  const isAcronym = (word: string): boolean =>
    /\p{Ll}\p{Lu}/u.test(word) || (!isHeading && /^[\p{Lu}\d]{2,6}s?$/u.test(word));
  return plainest.replace(/[\p{L}\p{M}\d-]+/gu, (word) =>
    names.has(word.toLowerCase()) || isAcronym(word) ? word : word.toLowerCase(),
  );
}
