import type { PhraseGrammar } from "../model.ts";
import { type TaggedWord, VERB } from "../tagged-word.ts";

/** Cuts wherever a strong word precedes a weak one, and around each run of boundary words. */
export function minimalPhrases(
  words: readonly TaggedWord[],
  { lists: { boundary } }: PhraseGrammar,
  beforeVerbs = false,
): TaggedWord[][] {
  const phrases: TaggedWord[][] = [];
  words.forEach((word, i) => {
    const previous = words[i - 1];
    const opens = word.values.includes("FAI") || (beforeVerbs && word.category === VERB);
    const cut =
      !previous ||
      boundary.has(previous.category) !== boundary.has(word.category) ||
      (opens && previous.values.includes("FOR"));
    if (cut) phrases.push([]);
    phrases.at(-1)!.push(word);
  });
  return phrases;
}

/** The longest runs of words in some categories: the spans worth parsing. */
export function generators(
  words: readonly TaggedWord[],
  categories: ReadonlySet<string>,
): TaggedWord[][] {
  const runs: TaggedWord[][] = [[]];
  for (const word of words) {
    if (categories.has(word.category)) runs.at(-1)!.push(word);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
