import type { Anchor } from "../match/fast/anchors.ts";
import type { Problem } from "./problem.ts";

/** How often an anchor occurs in a corpus. */
export type Frequency = (anchor: Anchor) => number;

export interface AnchorProblem extends Problem {
  /** The word that each number stands for. */
  words: string[];
}

/**
 * Numbers the words of each rule's anchors. With a corpus, a word weighs one more than its frequency,
 * so that the words which the corpus lacks still share their rules.
 */
export function anchorProblem(
  anchors: readonly (readonly Anchor[])[],
  sizeOf: (rule: number) => number,
  frequency?: Frequency,
): AnchorProblem {
  const numbers = new Map<string, number>();
  const weights: number[] = [];
  const items = anchors.map((own, rule) => {
    const words: number[] = [];
    for (const anchor of own) {
      let word = numbers.get(anchor.word);
      if (word === undefined) numbers.set(anchor.word, (word = weights.push(1) - 1));
      // Anchors of one word differ when some rules let other words stand in for it.
      if (frequency) weights[word] = Math.max(weights[word]!, frequency(anchor) + 1);
      if (!words.includes(word)) words.push(word);
    }
    return { size: Math.max(1, sizeOf(rule)), words };
  });
  return { items, weights, words: [...numbers.keys()] };
}
