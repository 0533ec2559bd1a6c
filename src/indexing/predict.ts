import { assignSlots, framesOf, mayBeGoverned } from "./frames.ts";
import type { PhraseGrammar } from "./model.ts";
import { ADVERB, isAdjective, isNoun, PREPOSITION, type TaggedWord } from "./tagged-word.ts";

/** A governor and the prepositions that it claims, by their places. */
export interface Prediction {
  governor: number;
  prepositions: number[];
  /** Where its phrase may begin: at an adjective or an adverb before it. */
  anchor: number;
}

/** Visits governors from right to left, each claiming the free prepositions that its frames list. */
export function predict(words: readonly TaggedWord[], grammar: PhraseGrammar): Prediction[] {
  const most = Math.max(
    0,
    ...grammar.rules.map(({ governed, right }) => (governed ? right.length - 1 : 0)),
  );
  const claimed = new Set<number>();
  const predictions: Prediction[] = [];
  for (let governor = words.length - 1; governor >= 0; governor--) {
    const frames = framesOf(words[governor]!, grammar);
    const prepositions: number[] = [];
    const seen = new Set<string>();
    for (
      let at = governor + 1;
      frames.length > 0 && at < words.length && prepositions.length < most;
      at++
    ) {
      const { category, lemma } = words[at]!;
      if (category !== PREPOSITION || claimed.has(at) || seen.has(lemma)) continue;
      seen.add(lemma);
      const wanted = [...prepositions, at].map((place) => words[place]!.lemma);
      if (!mayBeGoverned(words, at, grammar) || !assignSlots(wanted, frames)) continue;
      prepositions.push(at);
      claimed.add(at);
    }
    if (prepositions.length > 0)
      predictions.unshift({ governor, prepositions, anchor: anchorOf(words, governor) });
  }
  return predictions;
}

function anchorOf(words: readonly TaggedWord[], governor: number): number {
  const nominal = isNoun(words[governor]!);
  const precedes = (word: TaggedWord): boolean =>
    word.category === ADVERB || (nominal && isAdjective(word));
  let anchor = governor;
  while (anchor > 0 && precedes(words[anchor - 1]!)) anchor--;
  return anchor;
}
