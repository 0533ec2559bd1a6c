// The two discontinuous morphemes of French, each made one word.
import type { PhraseGrammar } from "../model.ts";
import { ADVERB, DETERMINER, NEGATION, NOMINAL, type TaggedWord, VERB } from "../tagged-word.ts";

/** Moves a past participle before its auxiliary, if only adverbs and negations lie between. */
export function regroupVerbs(
  words: readonly TaggedWord[],
  { auxiliaries }: PhraseGrammar,
): TaggedWord[] {
  const result = [...words];
  for (let at = 0; at < result.length; at++) {
    const auxiliary = result[at]!;
    const verbs = auxiliary.category === VERB ? auxiliaries.get(auxiliary.lemma) : undefined;
    if (!verbs) continue;
    const next = result.findIndex(
      ({ category }, i) => i > at && category !== ADVERB && category !== NEGATION,
    );
    const { verb, form, values } = result[next] ?? {};
    if (verb === undefined || !values!.includes("PPA") || (verbs.size > 0 && !verbs.has(verb)))
      continue;
    result.splice(next, 1);
    result[at] = { ...auxiliary, form: `${form}-${auxiliary.form}`, lemma: verb };
  }
  return result;
}

/** Removes `ne`, and gives it to each correlative of its clause, which is written out: `ne+pas une fois`. */
export function regroupNegation(
  words: readonly TaggedWord[],
  { negatives, lists }: PhraseGrammar,
): TaggedWord[] {
  const clauses: TaggedWord[][] = [[]];
  for (const word of words) {
    if (lists.boundary.has(word.category)) clauses.push([]);
    clauses.at(-1)!.push(word);
  }
  const isParticle = ({ lemma, category }: TaggedWord): boolean =>
    category === NEGATION && lemma === "ne";
  const isCorrelative = ({ lemma, values }: TaggedWord): boolean =>
    negatives.has(lemma) && !values.includes("COM");
  return clauses.flatMap((clause) => {
    if (!clause.some(isParticle) || !clause.some(isCorrelative)) return clause;
    return clause.flatMap((word) => {
      if (!isCorrelative(word)) return isParticle(word) ? [] : [word];
      const rest = negatives.get(word.lemma)!.map((form, i) => ({
        ...word,
        form,
        lemma: form,
        category: i === 0 ? DETERMINER : NOMINAL,
        values: i === 0 ? ["FAI"] : ["NOM", "FOR"],
      }));
      return [
        { ...word, form: "ne+pas", lemma: "ne+pas", category: NEGATION, values: ["NEG", "FOR"] },
        ...rest,
      ];
    });
  });
}
