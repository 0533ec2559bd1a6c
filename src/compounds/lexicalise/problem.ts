/** A rule, reduced to its size and to the distinct words that it may be attached to. */
export interface Item {
  /** A whole number, at least 1. */
  size: number;
  words: readonly number[];
}

/** The load of a word is its weight times the total size of the items attached to it. */
export interface Problem {
  items: readonly Item[];
  /** For each word, a whole number, at least 1. They are all 1 in Jacquemin (1991). */
  weights: readonly number[];
}

/** The word of an item that has none. */
export const UNATTACHED = -1;

export interface Solution {
  /** For each item, its word. */
  attachment: Int32Array;
  /** The heaviest load. */
  threshold: number;
  /** No attachment has a lower threshold. */
  lowerBound: number;
}

export function loadsOf({ items, weights }: Problem, attachment: Int32Array): Float64Array {
  const loads = new Float64Array(weights.length);
  attachment.forEach((word, item) => {
    if (word !== UNATTACHED) loads[word]! += items[item]!.size * weights[word]!;
  });
  return loads;
}

export function thresholdOf(problem: Problem, attachment: Int32Array): number {
  return loadsOf(problem, attachment).reduce((most, load) => Math.max(most, load), 0);
}

/** The total size that a word can take without passing the threshold. */
export function capacityOf({ weights }: Problem, word: number, threshold: number): number {
  return Math.floor(threshold / weights[word]!);
}
