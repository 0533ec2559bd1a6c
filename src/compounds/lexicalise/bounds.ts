import type { Problem } from "./problem.ts";
import type { Turn } from "./stage-one.ts";

/** Keeps a rounding error from lifting a bound past a whole number. */
const MARGIN = 1 - 1e-10;

/** Thresholds that no attachment can beat, from the weakest to the strongest. */
export interface Bounds {
  /** The total size, spread evenly over all the words. */
  mean: number;
  /** The same over the words that stage 1 leaves, as Jacquemin (1991) takes it. */
  afterStageOne: number;
  /** Also counts denser sets of words, items that have no choice, and the largest item. */
  best: number;
}

export function boundsOf(problem: Problem, turns: readonly Turn[]): Bounds {
  const means = meansLeft(problem, turns);
  const mean = means[0] ?? 0;
  let afterStageOne = mean;
  for (let i = 0; i < turns.length && turns[i]!.load <= afterStageOne; i++)
    afterStageOne = Math.max(afterStageOne, means[i + 1] ?? 0);
  const best = means.reduce((a, b) => Math.max(a, b), unavoidableLoad(problem));
  return { mean, afterStageOne, best };
}

/** Before each turn, the load of the words left if they shared the items left evenly. */
function meansLeft({ weights }: Problem, turns: readonly Turn[]): Float64Array {
  const means = new Float64Array(turns.length);
  let total = 0;
  let shares = 0;
  for (let i = turns.length - 1; i >= 0; i--) {
    total += turns[i]!.size;
    shares += 1 / weights[turns[i]!.word]!;
    means[i] = Math.ceil((total / shares) * MARGIN);
  }
  return means;
}

function unavoidableLoad({ items, weights }: Problem): number {
  const forced = new Float64Array(weights.length);
  let most = 0;
  for (const { size, words } of items) {
    if (words.length === 0) continue;
    const lightest = words.reduce((least, word) => Math.min(least, weights[word]!), Infinity);
    const borne = words.length === 1 ? (forced[words[0]!]! += size) : size;
    most = Math.max(most, borne * lightest);
  }
  return most;
}
