import { fill } from "./fill.ts";
import { type Candidate, sortQuickly, sortStably } from "./priority.ts";
import { capacityOf, type Problem } from "./problem.ts";
import { Progress } from "./progress.ts";
import type { StageOne } from "./stage-one.ts";

/** The three variants of Jacquemin (1991): which word is served first, and how its items are sorted. */
const VARIANTS = {
  1: { first: "lightest", sort: sortStably },
  2: { first: "lightest", sort: sortQuickly },
  3: { first: "heaviest", sort: sortStably },
} as const;

export type MethodVariant = keyof typeof VARIANTS;

/**
 * Stage 2: fills the overloaded words one by one, and never goes back. Undefined if that fails at
 * this threshold, which does not prove that nothing would succeed.
 */
export function stageTwo(
  problem: Problem,
  stageOne: StageOne,
  threshold: number,
  variant: MethodVariant,
): Int32Array | undefined {
  const { first, sort } = VARIANTS[variant];
  const progress = new Progress(problem, stageOne.at(threshold), first);
  let capital = capitalOf(problem, progress, threshold);
  while (capital >= 0 && progress.queue.size > 0) {
    const word = progress.queue.pop();
    const capacity = capacityOf(problem, word, threshold);
    const candidates = stageOne.itemsByWord[word]!.filter((item) => progress.isPending(item)).map(
      (item) => candidateFor(word, item, problem, progress),
    );
    sort(candidates);
    const taken = fill(candidates, capacity);
    if (!taken) return undefined;
    capital -= capacity;
    for (const { item, size } of taken) {
      progress.attach(item, word);
      capital += size;
    }
  }
  return capital >= 0 ? progress.attachment : undefined;
}

/** The room that may yet be wasted: what the words left can take, less what is left to attach. */
function capitalOf(problem: Problem, progress: Progress, threshold: number): number {
  let capital = 0;
  for (let word = 0; word < problem.weights.length; word++)
    if (progress.queue.has(word)) capital += capacityOf(problem, word, threshold);
  problem.items.forEach(({ size, words }, item) => {
    if (words.length > 0 && progress.isPending(item)) capital -= size;
  });
  return capital;
}

function candidateFor(word: number, item: number, problem: Problem, progress: Progress): Candidate {
  const { size, words } = problem.items[item]!;
  let least = Infinity;
  let most = words.length === 1 ? Infinity : 0;
  for (const other of words) {
    if (other === word) continue;
    const load = progress.queue.has(other) ? progress.globalLoad(other) : Infinity;
    least = Math.min(least, load);
    most = Math.max(most, load);
  }
  return { item, size, least, most };
}
