import type { Values } from "../../../features/values.ts";
import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { WordTerm } from "../../model.ts";
import { homographs, openReadings } from "../read-words.ts";
import type { HoleWords } from "./hole-words.ts";
import { ReadingLists } from "./reading-lists.ts";
import { NEXT_PART, type Walker } from "./walker.ts";

/** What the judge finds from one point: its matches as a chain, or null if there is none. */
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
 * Keeps each verdict under its question, which is all that the judge can see of the case. So
 * `pompes à chaleur` settles `machines à vapeur` too.
 */
export class Verdicts {
  /** By question. There is none for a new one, or for one that ran out of steps. */
  answers: (Verdict | undefined)[] = [];
  private questions = new Sequences();
  private readonly readingLists = new ReadingLists();
  /** The number of a word's readings: by the open categories, or by the hole word, that take them. */
  private readonly asOpen = new PairTable();
  private readonly asHoleWord = new PairTable();
  private readonly draft: number[] = [];

  constructor(
    private readonly holeWords: HoleWords,
    private readonly numberer: Numberer,
  ) {}

  /**
   * The number of the question that a row asks between two points. A question is a list of numbers:
   *
   *   the row's pattern, then for each arc
   *     its place: where it starts and how far it goes, its shape, and whether it ends in a compound;
   *     `~word` if the variants name the word, and else the number of its readings as an open term;
   *     for each slot that it may fill, `~slot` and the number of its readings there.
   */
  question(walker: Walker, row: number, lattice: Lattice, from: number, to: number): number {
    const { draft } = this;
    const { filled } = walker;
    const open = walker.openCategories(row);
    let length = 0;
    draft[length++] = walker.pattern(row);
    for (let point = from; point < to; point++) {
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const target = lattice.target[arc]!;
        if (target > to) continue;
        const word = lattice.word[arc]!;
        draft[length++] =
          ((point - from) << 15) |
          ((target - point) << 5) |
          (lattice.shape[arc]! << 1) |
          lattice.sealed[target]!;
        draft[length++] = walker.names(row, word) ? ~word : this.readingsAsOpen(word, open);
        const end = walker.findFilled(row, word, 0);
        for (let i = 0; i < end; i += 2) {
          draft[length++] = ~filled[i]!;
          if (filled[i] !== NEXT_PART) draft[length++] = this.readingsAs(word, filled[i + 1]!);
        }
      }
    }
    if (this.answers.length === MOST) {
      this.questions = new Sequences();
      this.answers = [];
    }
    const question = this.questions.number(draft, length);
    if (question === this.answers.length) this.answers.push(undefined);
    return question;
  }

  private readingsAsOpen(word: number, open: number): number {
    const known = this.asOpen.get(word, open);
    if (known !== UNKNOWN) return known;
    const readings = openReadings(this.numberer.word(word).readings, open);
    return this.asOpen.add(word, open, this.readingLists.number([readings]));
  }

  private readingsAs(word: number, holeWord: number): number {
    const known = this.asHoleWord.get(word, holeWord);
    if (known !== UNKNOWN) return known;
    const term = this.holeWords.all[holeWord]!.term!;
    const lists = ("terms" in term ? term.terms : [term]).map((each) =>
      homographs(each as WordTerm, this.numberer.word(word)),
    );
    return this.asHoleWord.add(word, holeWord, this.readingLists.number(lists));
  }
}
