import { locale } from "../text/messages/messages.ts";

/** The limits that docs/formats.md states. */
export const LIMITS = {
  rules: 500_000,
  /** Of all the documents of a project in the page, and of what a zip may expand to. */
  corpusBytes: 200_000_000,
  /** Of parentheses in a rule, and of rules calling rules. */
  nesting: 200,
  /** Of a listed term, and of a word, a quoted term or a name in the notation. */
  termCharacters: 1_000,
  /** Terms side by side in a rule or a metarule. */
  concatenation: 1_000,
  /** Made by all the metatransformations of a grammar. */
  derivedMetarules: 5_000,
  /** For fitting a metatransformation to the metarules of one derived column. */
  stepsPerDerivation: 100_000,
  /** The largest count that a repeated term may have. */
  repeat: 20,
  /** Of a compiled dictionary, that begin with one word. A look-up lists them all. */
  compoundsPerWord: 10_000_000,
  /** Of a compiled dictionary, read to find a lemma's forms. Unitex's Arabic verbs take five million. */
  lettersPerLemma: 15_000_000,
  formsPerLemma: 100_000,
  /** Of one rule, compositions included. */
  variants: 5_000,
  /** Machine steps for one rule in one sentence. */
  stepsPerSentence: 500_000,
  /** After so many spent budgets, a rule is left out of the rest of a document. */
  overrunsPerDocument: 10,
  /** Distinct forms generated for one rule. */
  forms: 10_000,
  stepsPerGeneration: 2_000_000,
  /** On the machine's stack, for one generated form. */
  blocksPerForm: 10_000,
  traceSteps: 500_000,
} as const;

/** A call takes up to five levels of a tree: call, variant, list, concatenation, repetition. */
export const DEEPEST_TREE = 5 * LIMITS.nesting;

export function figure(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, locale() === "fr" ? "\u202f" : ",");
}
