// What speaks for a candidate or against it. Each reason adds to the logarithm of its odds of being a term.
// The factors are round figures, set by judgement: docs/discovery.md says with which texts in view.
import type { Candidate } from "./tallies.ts";
import type { PhraseGrammar } from "./model.ts";
import { PREPOSITION } from "./tagged-word.ts";
import type { Lemma } from "./termhood.ts";

export const REASONS = [
  "frequency",
  "specificity",
  "spread",
  "nesting",
  "roots",
  "structure",
  "words",
  "variants",
] as const;
export type Reason = (typeof REASONS)[number];

/** What is known of the whole corpus. */
export interface Setting {
  grammar: PhraseGrammar;
  lemmas: ReadonlyMap<string, Lemma>;
  size: number;
  passages: number;
}

/** What the other candidates and the metagrammar say of one. */
export interface Relations {
  /** With its variants. */
  frequency: number;
  /** The frequency of the commonest candidate that it begins or ends. */
  commonestLonger: number;
  /** The number of its distinct variants. */
  variants: number;
  hasAcronym: boolean;
}

/** A corpus of more words than this needs more occurrences to say as much. */
const USUAL_SIZE = 50_000;
/** Beyond so many passages, one more says nothing. */
const WIDE_SPREAD = 4;

export function evidenceOf(
  candidate: Candidate,
  relations: Relations,
  setting: Setting,
): Record<Reason, number> {
  const { words, frequency, passages, unfinished, named } = candidate;
  const lemmas: Lemma[] = [];
  for (const word of words) if (word.isContent) lemmas.push(setting.lemmas.get(word.key)!);
  let [sum, least] = [0, Infinity];
  for (const { specificity, family } of lemmas) {
    sum += (specificity + family) / 2;
    least = Math.min(least, (specificity + family) / 2);
  }
  const mean = sum / lemmas.length;
  const scale = Math.log(Math.max(1, setting.size / USUAL_SIZE)) / 2;
  /** The share of its occurrences that no longer phrase explains. */
  const free = 1 - Math.min(frequency, Math.max(unfinished, relations.commonestLonger)) / frequency;
  /** Near 1 for a word that falls at random, as those of general language do. A term comes in bursts. */
  const evenness = passages / (setting.passages * (1 - Math.exp(-frequency / setting.passages)));
  const isWord = words.length === 1;
  return {
    // The specificity of a word holds its frequency already.
    frequency: isWord ? 0 : 1.1 * (Math.log(relations.frequency) - scale),
    specificity: isWord ? 2 * (mean - 1) : mean + least / 2 - 1.5,
    spread:
      0.3 * Math.log(Math.min(passages, WIDE_SPREAD)) +
      (isWord ? 1.5 * (1 - Math.min(1, evenness)) : 0),
    nesting: isWord ? free - 1 : 1.5 * Math.log(0.03 + 0.97 * free),
    roots: Number(lemmas.some(({ isLearned }) => isLearned)),
    structure: structureOf(candidate, lemmas.length, setting.grammar),
    words:
      -2.5 * Number(lemmas.some(({ isVague }) => isVague)) -
      2 * Number(lemmas.some(({ isSymbol }) => isSymbol)) -
      Number(lemmas.some(({ isGuessed, isLearned }) => isGuessed && !isLearned)) -
      (1.5 * named) / frequency,
    variants: 0.2 * Math.log(1 + relations.variants) + 3 * Number(relations.hasAcronym),
  };
}

function structureOf(
  { words, articles, frequency }: Candidate,
  length: number,
  { discounts, lists }: PhraseGrammar,
): number {
  let odds = words.length === 1 ? -0.5 * Number(words[0]!.isAdjective) : -0.6 * (length - 2);
  const discount = (tag: string): number => Math.log(discounts.get(tag) ?? 1);
  for (let i = 0; i < words.length; i++) {
    const { tag, category, lemma, values, isArticle } = words[i]!;
    let first = 0;
    while (words[first]!.tag !== tag) first++;
    if (first === i && !isArticle && !values.includes("ANA")) odds += discount(tag);
    if (category === PREPOSITION && !lists.plain.has(lemma)) odds -= 1;
    if (values.includes("CMP")) odds -= 2;
  }
  return odds + (discount("determiner") * articles) / frequency;
}
