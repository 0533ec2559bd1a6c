// How much each word of a corpus looks like a word of its subject.
import { append } from "../text/multimap.ts";
import type { CandidateCounter } from "./candidates.ts";
import type { Word } from "./corpus-word.ts";
import type { GeneralShare } from "./general-language.ts";
import type { PhraseGrammar } from "./model.ts";

export interface Lemma {
  key: string;
  /** Counts the lemmas of one corpus. */
  id: number;
  frequency: number;
  /** The powers of ten by which it is commoner here than in general language, from 0 to `MOST_SPECIFIC`. */
  specificity: number;
  /** The same for the words that begin as it does: rider and riding, éolien and éolienne. */
  family: number;
  isLearned: boolean;
  isVague: boolean;
  /** It holds a figure or a sign, or is very short. */
  isSymbol: boolean;
  /** The share of its occurrences that have a capital for no other reason. */
  named: number;
  /** Neither the lexicon nor general language has it: it may be foreign, a name, or part of a formula. */
  isGuessed: boolean;
}

const MOST_SPECIFIC = 4;
/** In a short text any word is far commoner than it should be, so it counts as halfway to this length. */
const SHORT_TEXT = 20_000;
const ROOT_LETTERS = 5;
/** In Latin letters, with a vowel. */
const ORDINARY_WORD = /^(?=.*[aeiouyà-ÿœ])[\p{sc=Latin}][\p{sc=Latin}'-]+[\p{sc=Latin}]$/iu;

export function rootOf(key: string): string {
  return key.slice(0, ROOT_LETTERS);
}

/** By their keys, the lemmas of the content words. */
export function lemmasOf(
  { words, size }: CandidateCounter,
  { lists }: PhraseGrammar,
  general: GeneralShare,
): Map<string, Lemma> {
  const groups = new Map<string, Word[]>();
  for (const word of words) if (word?.isContent) append(groups, word.key, word);
  // A piece is written with a hyphen where the rest of the word goes, which has three letters at least.
  const pieces = [...lists.learned].map((piece) => {
    const letters = piece.replace(/^-|-$/g, "").replace(/[^\p{L}\d]/gu, "\\$&");
    return piece.startsWith("-") ? `...${letters}$` : `^${letters}...`;
  });
  const learned = new RegExp(pieces.join("|") || "(?!)");
  const specificity = (frequency: number, share: number): number =>
    Math.max(
      0,
      Math.min(
        MOST_SPECIFIC,
        Math.log10(frequency / Math.max(size, Math.sqrt(size * SHORT_TEXT)) / share),
      ),
    );

  const roots = new Map<string, { frequency: number; share: number }>();
  const lemmas = [...groups].map(([key, own], id): Lemma => {
    const frequency = own.reduce((sum, word) => sum + word.frequency, 0);
    const share = Math.max(general(key), ...own.map(({ form }) => general(form.toLowerCase())));
    const root = roots.get(rootOf(key)) ?? { frequency: 0, share: 0 };
    roots.set(rootOf(key), { frequency: root.frequency + frequency, share: root.share + share });
    const written = own.reduce((a, b) => (b.frequency > a.frequency ? b : a)).form;
    const isSymbol = !ORDINARY_WORD.test(written);
    return {
      key,
      id,
      frequency,
      specificity: isSymbol ? 0 : specificity(frequency, share),
      family: 0,
      isLearned: learned.test(key),
      isVague: own.some(({ lemma }) => lists.vague.has(lemma)) || lists.vague.has(key),
      isSymbol,
      named: own.reduce((sum, word) => sum + word.capitals, 0) / frequency,
      isGuessed:
        share === general("") &&
        !key.includes("-") &&
        own.every(({ guessed, values }) => guessed || values.includes("PRP")),
    };
  });
  for (const lemma of lemmas) {
    const { frequency, share } = roots.get(rootOf(lemma.key))!;
    if (!lemma.isSymbol) lemma.family = specificity(frequency, share);
  }
  return new Map(lemmas.map((lemma) => [lemma.key, lemma]));
}
