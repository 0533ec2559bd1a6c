import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import type { Match } from "../findings.ts";

/** The matches from one point, with their ends counted in points from there. */
export type Verdict = { length: number; match: Match }[];

interface Known {
  question: number[];
  verdict: Verdict;
  /** Another with the same hash. */
  next: Known | undefined;
}

/** Beyond this many it starts afresh, so memory stays bounded. */
const MOST = 60_000;

/** What the machine found for each rule on each run of words that it has been given. */
export class Verdicts {
  private readonly known = new Map<number, Known>();
  /** The last question: a rule, then all that the machine can see of the words. */
  private readonly question: number[] = [];
  private length = 0;
  private hash = 0;

  find(rule: number, lattice: Lattice, from: number, to: number): Verdict | undefined {
    const { question } = this;
    let length = 0;
    question[length++] = rule;
    for (let point = from; point < to; point++) {
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const target = lattice.target[arc]!;
        if (target > to) continue;
        question[length++] = lattice.word[arc]!.id;
        question[length++] =
          ((point - from) << 15) |
          ((target - point) << 5) |
          (lattice.shape[arc]! << 1) |
          Number(lattice.sealed[target]);
      }
    }
    let hash = 0;
    for (let i = 0; i < length; i++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + question[i]!) | 0;
    this.length = length;
    this.hash = hash & 0x3fffffff;
    for (let known = this.known.get(this.hash); known; known = known.next) {
      let i = 0;
      while (i < length && known.question[i] === question[i]) i++;
      if (i === length && known.question.length === length) return known.verdict;
    }
    return undefined;
  }

  /** Records the answer to the last question. */
  add(verdict: Verdict): void {
    if (this.known.size >= MOST) this.known.clear();
    this.known.set(this.hash, {
      question: this.question.slice(0, this.length),
      verdict,
      next: this.known.get(this.hash),
    });
  }
}
