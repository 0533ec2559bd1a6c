import { digestOf, leavesOf, type Phrase } from "./phrase.ts";
import type { TermList } from "./term-list.ts";

/** The eight cases of figure 34 in Jacquemin (1991), for `code de calcul mécanique`. */
export const NESTINGS = [
  "free phrase",
  "modified term", // (code de calcul) mécanique
  "term as modifier", // code de (calcul mécanique)
  "ambiguous phrase",
  "juxtaposition on the right", // (code de (calcul mécanique))
  "juxtaposition on the left", // ((code de calcul) mécanique)
  "overlap", // ((code de (calcul) mécanique))
  "simple term",
] as const;

export type Nesting = (typeof NESTINGS)[number];

/** Classifies a phrase of three content words or more by which of its parts are listed terms. */
export function nestingOf(phrase: Phrase, list: TermList): Nesting | undefined {
  const { content } = list.inferrer;
  const words = leavesOf(phrase).filter(
    (leaf) => leaf.kind === "word" && leaf.categories & content,
  );
  if (words.length < 3) return undefined;
  const has = (from: number, to?: number): boolean => {
    const parts = words.slice(from, to);
    return list.hasWords({ parts, digest: digestOf(parts) });
  };
  const cuts = Array.from({ length: words.length - 2 }, (_, i) => i + 1);
  const [left, right] = [cuts.some((cut) => has(0, cut + 1)), cuts.some((cut) => has(cut))];
  if (!has(0)) return NESTINGS[left && right ? 3 : right ? 2 : left ? 1 : 0];
  return NESTINGS[left && right ? 6 : left ? 5 : right ? 4 : 7];
}
