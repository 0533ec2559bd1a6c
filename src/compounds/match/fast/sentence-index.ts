import type { Numberer } from "../../../lexicon/homographs.ts";
import type { Point } from "../../../lexicon/lattice.ts";

/** Which keys one sentence has, and where. Its arrays are reused from sentence to sentence. */
export class SentenceIndex {
  points: readonly Point[] = [];
  /** The distinct keys of the sentence. */
  readonly keys: number[] = [];
  /** Counts the sentences indexed. */
  stamp = 0;
  /** Scratch space for a rule, all zero between uses. */
  slotsByKey = new Int32Array(0);
  private stamps = new Int32Array(0);
  /** The occurrences of a key form a chain: `last[key]`, then `before[occurrence]`, until -1. */
  private last = new Int32Array(0);
  private readonly before: number[] = [];
  private readonly at: number[] = [];

  constructor(private readonly numberer: Numberer) {}

  index(points: readonly Point[]): void {
    if (this.stamps.length < this.numberer.size) {
      const size = 2 * this.numberer.size;
      [this.stamps, this.last, this.slotsByKey] = [
        new Int32Array(size),
        new Int32Array(size),
        new Int32Array(size),
      ];
    }
    const { keys, stamps, last, before, at } = this;
    const stamp = ++this.stamp;
    this.points = points;
    keys.length = 0;
    let count = 0;
    for (let p = 0; p < points.length; p++) {
      for (const { word } of points[p]!.arcs) {
        for (let i = 0; i < word.keys.length; i++) {
          const key = word.keys[i]!;
          const isNew = stamps[key] !== stamp;
          if (isNew) keys.push(key);
          stamps[key] = stamp;
          before[count] = isNew ? -1 : last[key]!;
          at[count] = p;
          last[key] = count++;
        }
      }
    }
  }

  hasAny(keys: readonly number[]): boolean {
    for (let i = 0; i < keys.length; i++) if (this.stamps[keys[i]!] === this.stamp) return true;
    return false;
  }

  /** The points from which a word has one of the keys, in no order. */
  pointsWith(keys: readonly number[]): Point[] {
    const found: Point[] = [];
    for (const key of keys) {
      if (this.stamps[key] !== this.stamp) continue;
      for (
        let occurrence = this.last[key]!;
        occurrence >= 0;
        occurrence = this.before[occurrence]!
      ) {
        const point = this.points[this.at[occurrence]!]!;
        if (
          found.length === 0 ||
          (keys.length === 1 ? found.at(-1) !== point : !found.includes(point))
        )
          found.push(point);
      }
    }
    return found;
  }
}
