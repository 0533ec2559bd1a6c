import { oneLine } from "../text/lines.ts";
import type { Frame } from "./model.ts";

/** A word with one reading, in the categories of Lallich-Boidin (1986). */
export interface TaggedWord {
  /** As the text has it. The two words of a contraction are written out, and share one place. */
  form: string;
  lemma: string;
  /** F, V, D, Y, C, Q, W, T, P, G or H. */
  category: string;
  /** Bare values of the variables, such as NOM, FEM and SNG. */
  values: readonly string[];
  start: number;
  end: number;
  /** The finer class that the tagger chose. */
  tag?: string;
  /** For a participle, its verb. */
  verb?: string;
  /** What it governs, if it inherits that. */
  frames?: readonly Frame[];
  guessed?: boolean;
}

export const NOMINAL = "F";
export const VERB = "V";
export const DETERMINER = "D";
export const PREPOSITION = "P";
export const COORDINATOR = "C";
export const ADVERB = "W";
export const NEGATION = "G";

export function isAdjective({ category, values }: TaggedWord): boolean {
  return category === NOMINAL && !values.includes("NOM");
}

export function isNoun({ category, values }: TaggedWord): boolean {
  return category === NOMINAL && !values.includes("ADJ");
}

export function formsOf(words: readonly TaggedWord[]): string {
  return words
    .map(({ form }) => form)
    .join(" ")
    .replaceAll("' ", "'");
}

/** The words as the text has them. They need not all be neighbours. */
export function textOf(words: readonly TaggedWord[], source: string): string {
  let text = "";
  words.forEach(({ start, end }, i) => {
    const previous = words[i - 1]?.end ?? start;
    if (start >= previous) text += (start > previous ? " " : "") + source.slice(start, end);
  });
  return unwrapped(text);
}

/** On one line, and with the words that a line's end had cut made whole. */
export function unwrapped(text: string): string {
  return oneLine(text.replace(/[-\u00ad]\s*\n\s*/g, ""));
}
