import type { Rule } from "../chart/grammar.ts";
import type { Span } from "../compounds/diagnostic.ts";
import type { Example } from "../compounds/model.ts";
import type { Values } from "../features/values.ts";

export interface Variable {
  name: string;
  values: string[];
  /** A variable that has an unmarked value takes part in agreement. */
  unmarked?: string;
}

export const AGREE = "agree";

/** A child has one of these values or is one of these words. Children count from 0. */
export type Test = typeof AGREE | { child: number; values: Set<string>; words: Set<string> };

/** The parent takes these variables, by number, from a child. */
export type Gift = typeof AGREE | { child: number; variables: number[] };

export interface PhraseRule extends Rule {
  tests: Test[];
  gifts: Gift[];
  /** The child that holds the head: the first that the transfer names. */
  head: number;
  /** Its last children are the complements that its first governs. */
  governed: boolean;
  /** Tried only when the other rules give nothing. */
  fallback: boolean;
  span: Span;
}

/** The prepositions of the slots C0 to C5. `BARE` stands for a noun phrase without one. */
export type Frame = readonly (readonly string[])[];
export const BARE = "Ø";
export const SLOTS = 6;

export const DERIVATIONS = ["DVB", "AGE", "DAJ"] as const;
export type Derivation = (typeof DERIVATIONS)[number] | "PPA" | "PPR";

/** A class of the tagger, and how a reading of the lexicon or a word of a treebank gets it. */
export interface Tag {
  name: string;
  reading: Values;
  /** The only lemmas or forms concerned, if there are any. */
  words: Set<string>;
  category: string;
  values: string[];
  /** Each is a universal part of speech, then features. */
  treebank: string[][];
}

/** Each of two neighbours has only categories of its set, and keeps the one that is given. */
export interface ContextRule {
  among: [string[], string[]];
  keep: [string, string];
}

/** By tag. */
export type Counts = Map<string, number>;

export interface TaggerModel {
  /** By the tag before. `edge` is both ends of a sentence. */
  follows: Map<string, Counts>;
  /** By form, in lower case. */
  words: Map<string, Counts>;
  /** By the tags that a word can have, sorted and between spaces. */
  classes: Map<string, Counts>;
}

export const WORD_LISTS = [
  "generator",
  "boundary",
  "locution",
  "determined",
  "circumstantial",
  "genitive",
  "agent",
  "whole",
  "plain",
  "vague",
  "learned",
  "dismiss",
] as const;

export interface PhraseGrammar {
  start: string;
  /** The symbol that candidate terms derive from. */
  term?: string;
  variables: Variable[];
  /** The number of each value's variable. */
  variableOf: Map<string, number>;
  rules: PhraseRule[];
  frames: Map<string, Frame[]>;
  derivations: { kind: Derivation; ending: string; base: string }[];
  tags: Tag[];
  /** The values that features of the lexicon give. */
  features: [Values, string][];
  context: ContextRule[];
  model: TaggerModel;
  /** The correlatives of negation, and the words that replace each. */
  negatives: Map<string, string[]>;
  /** The auxiliaries, each with the verbs that take it. An empty set is any verb. */
  auxiliaries: Map<string, Set<string>>;
  /** By tag, the share of its odds that a candidate keeps if it holds one. */
  discounts: Map<string, number>;
  lists: Record<(typeof WORD_LISTS)[number], Set<string>>;
  examples: Example[];
}
