import { fold } from "../text/fold.ts";
import { type Candidate, isArticle, isContent } from "./candidates.ts";
import type { PhraseGrammar } from "./model.ts";
import { PREPOSITION } from "./tagged-word.ts";

export interface RankedCandidate {
  key: string;
  term: string;
  /** The spellings seen, commonest first. */
  forms: string[];
  frequency: number;
  score: number;
}

/** The share of its score that a candidate keeps for each of these. */
const KEPT = {
  vagueWord: 0.2,
  symbol: 0.15,
  otherPreposition: 0.35,
  headless: 0.25,
  furtherWord: 0.8,
};
const ORDINARY_WORD = /^\p{L}[\p{L}'-]{2,}$/u;

/** The keys of the shorter stretches that begin or end a candidate. */
export function shorterKeys(key: string): { beginnings: string[]; endings: string[] } {
  const cuts = [...key.matchAll(/\t/g)].map(({ index }) => index);
  return {
    beginnings: cuts.map((at) => key.slice(0, at)),
    endings: cuts.map((at) => key.slice(at + 1)),
  };
}

export function spellingKey(text: string): string {
  return fold(text).toLowerCase();
}

/**
 * Best first, without those that the grammar dismisses. A score counts the occurrences that the
 * commonest longer candidate does not explain, and is then lowered for each thing that terms seldom have.
 */
export function rank(
  candidates: ReadonlyMap<string, Candidate>,
  grammar: PhraseGrammar,
): RankedCandidate[] {
  const nested = new Map<string, number>();
  for (const [key, { frequency }] of candidates) {
    const { beginnings, endings } = shorterKeys(key);
    for (const part of [...beginnings, ...endings])
      if (frequency > (nested.get(part) ?? 0) && candidates.has(part)) nested.set(part, frequency);
  }
  const dismissed = new Set([...grammar.lists.dismiss].map(spellingKey));
  const ranked: RankedCandidate[] = [];
  for (const [key, candidate] of candidates) {
    const { frequency } = candidate;
    const forms = [...candidate.forms].sort(([, a], [, b]) => b - a).map(([form]) => form);
    if (dismissed.size > 0 && forms.some((form) => dismissed.has(spellingKey(form)))) continue;
    const own = Math.max(0, frequency - Math.max(candidate.unfinished, nested.get(key) ?? 0)) + 0.5;
    const score = Number((own * plausibility(candidate, grammar)).toPrecision(3));
    ranked.push({ key, term: citation(candidate, forms), forms, frequency, score });
  }
  return ranked.sort((a, b) => b.score - a.score || b.frequency - a.frequency);
}

function plausibility(
  { words, articles, frequency }: Candidate,
  { discounts, lists }: PhraseGrammar,
): number {
  const content = words.filter(isContent);
  const tags = new Set(
    words.flatMap((word) => (isArticle(word) || word.values.includes("ANA") ? [] : [word.tag!])),
  );
  let kept = KEPT.furtherWord ** Math.max(0, content.length - 2);
  for (const tag of tags) kept *= discounts.get(tag) ?? 1;
  kept *= (discounts.get("determiner") ?? 1) ** (articles / frequency);
  if (content.some(({ lemma }) => lists.vague.has(lemma))) kept *= KEPT.vagueWord;
  if (!content.every(({ lemma }) => ORDINARY_WORD.test(lemma))) kept *= KEPT.symbol;
  if (words.some(({ category, lemma }) => category === PREPOSITION && !lists.plain.has(lemma)))
    kept *= KEPT.otherPreposition;
  const [{ values }] = words as [Candidate["words"][number]];
  return values.includes("COM") || values.includes("PRP") || values.includes("FFN")
    ? kept
    : kept * KEPT.headless;
}

/** The commonest spelling, or the singular if that is as good, with no capitals but those of names. */
function citation({ words, singular }: Candidate, forms: string[]): string {
  const [commonest] = forms as [string];
  const length = (form: string): number => form.split(/[ '’]/).length;
  const chosen =
    singular !== undefined && length(singular) <= length(commonest) ? singular : commonest;
  const lower = chosen.toLowerCase();
  if (words.some(({ lemma }) => lemma !== lemma.toLowerCase())) return chosen;
  // A capital may have lost its accent.
  return (
    forms.find(
      (form) =>
        form.length === lower.length &&
        form === form.toLowerCase() &&
        form.endsWith(lower.slice(1)),
    ) ?? lower
  );
}
