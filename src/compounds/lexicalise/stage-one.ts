import { type Problem, UNATTACHED } from "./problem.ts";
import { itemsByWord, Progress } from "./progress.ts";

/** One word taking all the items that are left to it. */
export interface Turn {
  word: number;
  /** Of the items that it takes. */
  size: number;
  load: number;
}

/**
 * Stage 1: while some word can take all its items without passing the threshold, the lightest does.
 * The order of the words does not depend on the threshold, so it is worked out once, to the end.
 */
export class StageOne {
  readonly turns: Turn[] = [];
  readonly itemsByWord: readonly (readonly number[])[];
  private readonly attachment: Int32Array;
  /** For each item, the least threshold at which this stage attaches it. */
  private readonly needs: Float64Array;

  constructor(problem: Problem) {
    this.itemsByWord = itemsByWord(problem);
    this.attachment = new Int32Array(problem.items.length).fill(UNATTACHED);
    this.needs = new Float64Array(problem.items.length);
    const progress = new Progress(problem, this.attachment, "lightest");
    let heaviest = 0;
    while (progress.queue.size > 0) {
      const word = progress.queue.pop();
      const load = progress.globalLoad(word);
      this.turns.push({ word, size: progress.demand[word]!, load });
      heaviest = Math.max(heaviest, load);
      for (const item of this.itemsByWord[word]!) {
        if (!progress.isPending(item)) continue;
        progress.attach(item, word);
        this.needs[item] = heaviest;
      }
    }
  }

  /** What the stage attaches at a threshold. The items left have only overloaded words. */
  at(threshold: number): Int32Array {
    return this.attachment.map((word, item) =>
      this.needs[item]! <= threshold ? word : UNATTACHED,
    );
  }
}
