import { type Problem, UNATTACHED } from "./problem.ts";
import { WordQueue } from "./word-queue.ts";

/** For each word, the items that have it. */
export function itemsByWord({ items, weights }: Problem): number[][] {
  const byWord = weights.map((): number[] => []);
  items.forEach(({ words }, item) => {
    for (const word of words) byWord[word]!.push(item);
  });
  return byWord;
}

/** An attachment under way. Words are served one at a time, and each only once. */
export class Progress {
  /** For each word, the total size of the unattached items that have it. */
  readonly demand: Float64Array;
  /** The words not yet served. */
  readonly queue: WordQueue;
  private readonly sign: number;

  constructor(
    private readonly problem: Problem,
    readonly attachment: Int32Array,
    first: "lightest" | "heaviest",
  ) {
    this.sign = first === "lightest" ? 1 : -1;
    this.demand = new Float64Array(problem.weights.length);
    this.queue = new WordQueue(problem.weights.length);
    problem.items.forEach(({ size, words }, item) => {
      if (this.isPending(item)) for (const word of words) this.demand[word]! += size;
    });
    this.demand.forEach((size, word) => {
      if (size > 0) this.queue.set(word, this.sign * this.globalLoad(word));
    });
  }

  isPending(item: number): boolean {
    return this.attachment[item] === UNATTACHED;
  }

  /** The load that a word would bear if it took every unattached item that has it. */
  globalLoad(word: number): number {
    return this.demand[word]! * this.problem.weights[word]!;
  }

  attach(item: number, to: number): void {
    const { size, words } = this.problem.items[item]!;
    this.attachment[item] = to;
    for (const word of words) {
      this.demand[word]! -= size;
      if (this.queue.has(word)) this.queue.set(word, this.sign * this.globalLoad(word));
    }
  }
}
