import { figure } from "../limits.ts";
import { approximate } from "./approximate.ts";
import { capacityOf, type Problem, type Solution, thresholdOf, UNATTACHED } from "./problem.ts";
import { StageOne } from "./stage-one.ts";
import { t } from "../../text/messages/messages.ts";

export const EXACT_LIMITS = { rules: 100, steps: 5_000_000 } as const;

/** The problem is beyond the exact search. The message names the limit. */
export class TooLargeForExactSearch extends Error {}

/** An attachment with the least threshold, which is then its own lower bound. */
export function exact(problem: Problem): Solution {
  const search = new Search(problem);
  const stageOne = new StageOne(problem);
  const start = approximate(problem);
  let { attachment, threshold } = start;
  while (threshold > start.lowerBound) {
    // Stage 1 loses no threshold: the words that it fills are of no use to the other items.
    const better = stageOne.at(threshold - 1);
    if (search.complete(better, threshold - 1, 1) === 0) break;
    [attachment, threshold] = [better, thresholdOf(problem, better)];
  }
  return { attachment, threshold, lowerBound: threshold };
}

/** How many attachments keep every load within a threshold. */
export function countAttachments(problem: Problem, threshold: number): number {
  const empty = new Int32Array(problem.items.length).fill(UNATTACHED);
  return new Search(problem).complete(empty, threshold, Infinity);
}

/** Depth-first search, with one budget of steps for all its runs. */
class Search {
  private steps = 0;

  constructor(private readonly problem: Problem) {
    const rules = problem.items.filter(({ words }) => words.length > 0).length;
    if (rules > EXACT_LIMITS.rules)
      throw new TooLargeForExactSearch(
        t`the exact search is limited to ${EXACT_LIMITS.rules} rules, and there are ${figure(rules)}`,
      );
  }

  /**
   * Counts the ways to attach the items left, whose words must all be unloaded. On reaching `enough`
   * it stops, and `attachment` holds the last way found.
   */
  complete(attachment: Int32Array, threshold: number, enough: number): number {
    const pending = this.problem.items
      .map((item, index) => ({ ...item, index }))
      .filter(({ words, index }) => words.length > 0 && attachment[index] === UNATTACHED)
      .sort((a, b) => a.words.length - b.words.length || b.size - a.size);
    const room = this.problem.weights.map((_, word) => capacityOf(this.problem, word, threshold));
    const demand = room.map(() => 0);
    for (const { size, words } of pending) for (const word of words) demand[word]! += size;
    const usable = (word: number): number => Math.min(room[word]!, demand[word]!);
    let found = 0;

    /** `capital` is the room that can still be used, less the size of the items left. */
    const visit = (depth: number, capital: number): void => {
      if (capital < 0) return;
      const item = pending[depth];
      if (!item) return void found++;
      const { size, words, index } = item;
      let left = capital + size;
      for (const word of words) {
        left -= usable(word);
        demand[word]! -= size;
        left += usable(word);
      }
      for (const word of words) {
        this.spendStep();
        if (room[word]! < size) continue;
        const before = usable(word);
        room[word]! -= size;
        attachment[index] = word;
        visit(depth + 1, left - before + usable(word));
        if (found >= enough) return;
        room[word]! += size;
      }
      for (const word of words) demand[word]! += size;
    };

    const total = pending.reduce((sum, { size }) => sum + size, 0);
    visit(0, room.reduce((sum, _, word) => sum + usable(word), 0) - total);
    return found;
  }

  private spendStep(): void {
    if (++this.steps > EXACT_LIMITS.steps)
      throw new TooLargeForExactSearch(
        t`the exact search is limited to ${figure(EXACT_LIMITS.steps)} steps, and these rules need more`,
      );
  }
}
