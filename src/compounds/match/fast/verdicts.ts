import type { Values } from "../../../features/values.ts";
import {
  type Lattice,
  NEXT,
  NO_ARC,
  SEALED,
  SHAPE,
  STEP,
  TARGET,
  WORD,
} from "../../../lexicon/lattice.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { ReadingLists } from "./reading-lists.ts";
import { NEXT_PART, type Walker } from "./walker.ts";

/** What the judge finds from one point: its matches as a chain, or null if there is none. */
export type Verdict = {
  /** From its first point to its last. */
  length: number;
  via: string[];
  doubtful: boolean;
  guessed: boolean;
  values: Values;
  next: Verdict;
} | null;

/** Beyond this many it starts afresh, so memory stays bounded. */
const MOST = 30_000;

/**
 * Keeps each verdict under its question, which is all that the judge can see of the case. So
 * `pompes à chaleur` settles `machines à vapeur` too.
 */
export class Verdicts {
  /** By question. There is none for a new one, or for one that ran out of steps. */
  answers: (Verdict | undefined)[] = [];
  /** By question, once near misses have been sought in it. */
  readonly mayMiss = new Map<number, boolean>();
  private questions = new Sequences();
  private readonly draft: number[] = [];

  constructor(private readonly readings: ReadingLists) {}

  /**
   * The number of the question that a row asks between two points. A question is a list of numbers:
   *
   *   the row's pattern, then for each arc
   *     its place: where it starts and how far it goes, its shape, and whether it ends in a compound;
   *     `~word` if the variants name the word, and else the number of its readings as an open term;
   *     for each slot that it may fill, `~slot` and the number of its readings there.
   */
  question(walker: Walker, row: number, lattice: Lattice, from: number, to: number): number {
    const { draft, readings } = this;
    const { filled } = walker;
    const { classes } = walker.automaton(row);
    const { cells } = lattice;
    let length = 0;
    draft[length++] = walker.pattern(row);
    for (let point = from; point < to; point += STEP) {
      for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
        const target = cells[arc + TARGET]!;
        if (target > to) continue;
        const word = cells[arc + WORD]!;
        draft[length++] =
          ((point - from) << 12) |
          ((target - point) << 2) |
          (cells[arc + SHAPE]! << 1) |
          cells[target + SEALED]!;
        draft[length++] = classes.mayName(word) ? ~word : readings.asOpen(word);
        const end = walker.findFilled(row, word, 0);
        for (let i = 0; i < end; i += 2) {
          draft[length++] = ~filled[i]!;
          if (filled[i] !== NEXT_PART) draft[length++] = readings.as(word, filled[i + 1]!);
        }
      }
    }
    if (this.answers.length === MOST) {
      this.questions = new Sequences();
      this.answers = [];
      this.mayMiss.clear();
    }
    const question = this.questions.number(draft, length);
    if (question === this.answers.length) this.answers.push(undefined);
    return question;
  }
}
