import type { Values } from "../../../features/values.ts";
import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { WordTerm } from "../../model.ts";
import { homographs, openReadings } from "../read-words.ts";
import type { Fillers } from "./fillers.ts";
import { ReadingLists } from "./reading-lists.ts";
import { NEXT_PART, type Walker } from "./walker.ts";

/** The matches from one point, as a chain. Null if there is none. */
export type Verdict = {
  /** In points. */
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
 * What the judge found, by all that it can see: the rule's pattern, and the features of each word's
 * readings. `pompes à chaleur` thus settles `machines à vapeur` too.
 */
export class Verdicts {
  private questions = new Sequences();
  /** By question. One that ran out of steps has none. */
  private verdicts: (Verdict | undefined)[] = [];
  private readonly lists = new ReadingLists();
  /** The numbers of the readings of a word, by the open categories or by the filler that takes them. */
  private readonly asOpen = new PairTable();
  private readonly asFiller = new PairTable();
  private readonly question: number[] = [];
  private last = 0;

  constructor(
    private readonly walker: Walker,
    private readonly numberer: Numberer,
  ) {}

  /** Undefined if the case is new. A listed term has `fillers`. */
  find(
    row: number,
    fillers: Fillers | undefined,
    lattice: Lattice,
    from: number,
    to: number,
  ): Verdict | undefined {
    const { question, walker } = this;
    const { filled } = walker;
    const open = walker.openCategories(row);
    let length = 0;
    question[length++] = walker.pattern(row);
    for (let point = from; point < to; point++) {
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const target = lattice.target[arc]!;
        if (target > to) continue;
        const word = lattice.word[arc]!;
        question[length++] =
          ((point - from) << 15) |
          ((target - point) << 5) |
          (lattice.shape[arc]! << 1) |
          Number(lattice.sealed[target]);
        question[length++] = walker.names(row, word) ? ~word : this.kindOf(word, open);
        for (let i = 0, count = walker.findFilled(row, word, 0); i < count; i += 2) {
          question[length++] = ~filled[i]!;
          if (filled[i] !== NEXT_PART)
            question[length++] = this.roleOf(word, filled[i + 1]!, fillers!);
        }
      }
    }
    if (this.verdicts.length === MOST) {
      this.questions = new Sequences();
      this.verdicts = [];
    }
    this.last = this.questions.number(question, length);
    if (this.last === this.verdicts.length) this.verdicts.push(undefined);
    return this.verdicts[this.last];
  }

  /** Records the answer to the last question. */
  add(verdict: Verdict): void {
    this.verdicts[this.last] = verdict;
  }

  /** A word that the grammar does not name can only fill an open term. */
  private kindOf(word: number, open: number): number {
    const known = this.asOpen.get(word, open);
    if (known !== UNKNOWN) return known;
    this.lists.add(openReadings(this.numberer.word(word).readings, open));
    return this.asOpen.add(word, open, this.lists.close());
  }

  private roleOf(word: number, filler: number, fillers: Fillers): number {
    const known = this.asFiller.get(word, filler);
    if (known !== UNKNOWN) return known;
    const term = fillers.terms[filler]!;
    for (const each of "terms" in term ? term.terms : [term])
      this.lists.add(homographs(each as WordTerm, this.numberer.word(word)));
    return this.asFiller.add(word, filler, this.lists.close());
  }
}
