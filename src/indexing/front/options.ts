import { CATEGORY, fits } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Reading } from "../../lexicon/reading.ts";
import type { Candidate, TagModel } from "../../lexicon/tag-model.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { governmentOf } from "../frames.ts";
import type { PhraseGrammar, Tag } from "../model.ts";
import { NOMINAL, type TaggedWord, VERB } from "../tagged-word.ts";

/** One tag that a word can have. */
export type Option = Omit<TaggedWord, "start" | "end"> & Candidate;

/** A word's readings as tags. A word that is both noun and adjective is NAN under either. */
export function optionsOf(
  { key, readings }: Homographs,
  grammar: PhraseGrammar,
  model: TagModel,
  vocabulary: Vocabulary,
): Option[] {
  const { tags, features, variables, variableOf } = grammar;
  const groups = new Map<string, { tag: Tag; readings: Reading[] }>();
  for (const reading of readings.toSorted((a, b) => Number(a.rare ?? 0) - Number(b.rare ?? 0))) {
    const tag = tags[model.tagOf(reading)];
    if (tag)
      (
        groups.get(tag.name) ?? groups.set(tag.name, { tag, readings: [] }).get(tag.name)!
      ).readings.push(reading);
  }
  const nominal = [...groups.values()].filter(
    ({ tag, readings }) =>
      tag.category === NOMINAL && !tag.values.includes("PPR") && !readings[0]!.rare,
  );
  const both = ["NOM", "ADJ"].every((value) =>
    nominal.some(({ tag }) => tag.values.includes(value)),
  );
  let verbs = 0;
  for (const tag of tags) if (tag.category === VERB) verbs |= tag.reading[CATEGORY]!;

  const plural = features.find(([, value]) => value === "PLU")?.[0];

  return [...groups.values()].map((group) => {
    const { tag, readings: own } = group;
    // The lexicon lists some plurals as lemmas too (pompes, travaux), and they must join their singulars.
    const { lemma, guessed } =
      own.find((each) => each.lemma !== each.form || !plural || !fits(each.values, plural)) ??
      own[0]!;
    const merged = both && nominal.includes(group) && !tag.values.includes("PRP");
    const values = tag.values.map((value) =>
      merged && (value === "NOM" || value === "ADJ") ? "NAN" : value,
    );
    const inflected = merged
      ? nominal.flatMap((each) => (each.tag.values.includes("PRP") ? [] : each.readings))
      : own;
    variables.forEach(({ unmarked }, slot) => {
      if (!unmarked || !"FD".includes(tag.category)) return;
      const seen = features.filter(
        ([wanted, value]) =>
          variableOf.get(value) === slot && inflected.some((each) => fits(each.values, wanted)),
      );
      values.push(seen.length === 1 ? seen[0]![1] : unmarked);
    });
    const participle = values.includes("PPA") || values.includes("PPR");
    const verb = participle
      ? (own.find((each) => each.values[CATEGORY]! & verbs)?.lemma ?? lemma)
      : undefined;
    const isVerb = (base: string): boolean => (vocabulary.categoriesOf(base) & verbs) !== 0;
    const government =
      tag.category === NOMINAL ? governmentOf({ lemma, verb, values }, grammar, isVerb) : undefined;
    // Governed rules ask for a value of DQ, so a word with a frame of its own counts as derived.
    if (government && !participle) values.push(government.kind ?? "DAJ");
    return {
      form: key,
      lemma,
      category: tag.category,
      values,
      tag: tag.name,
      verb,
      frames: government?.frames,
      guessed,
      rare: own[0]!.rare === true,
      uses: own[0]!.uses,
    };
  });
}
