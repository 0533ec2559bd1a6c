/** The limits that docs/formats.md states. */
export const LIMITS = {
  rules: 500_000,
  /** Of all the documents of a project in the page, and of what a zip may expand to. */
  corpusBytes: 200_000_000,
  /** Of parentheses in a rule, and of rules calling rules. */
  nesting: 200,
  /** The largest count that a repeated term may have. */
  repeat: 20,
  /** Of one rule, compositions included. */
  variants: 5_000,
  /** Machine steps for one rule in one sentence. */
  stepsPerSentence: 500_000,
  /** After so many spent budgets, a rule is left out of the rest of a document. */
  overrunsPerDocument: 10,
  /** Distinct forms generated for one rule. */
  forms: 10_000,
  stepsPerGeneration: 2_000_000,
  traceSteps: 500_000,
} as const;

export function figure(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
