import type { Values } from "../../../features/values.ts";
import type { Numberer } from "../../../lexicon/homographs.ts";
import type { Reading } from "../../../lexicon/reading.ts";
import { withRoom } from "../../../text/columns.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { WordTerm } from "../../model.ts";
import { homographs, openReadings } from "../read-words.ts";
import type { HoleWords } from "./hole-words.ts";

const END_OF_LIST = -1;

/** Numbers lists of readings by their features alone, whatever their words. */
export class ReadingLists {
  private readonly rows = new Sequences();
  private readonly features = new Sequences();
  private readonly byValues = new WeakMap<Values, number>();
  /** By word, what `asOpen` gives plus one, or 0. */
  private byWord = new Int32Array(0);
  private readonly byHoleWord = new PairTable();

  constructor(
    private readonly holeWords: HoleWords,
    private readonly numberer: Numberer,
  ) {}

  /** The number of the readings in which a word fills open categories. */
  asOpen(word: number): number {
    if (word >= this.byWord.length || this.byWord[word] === 0) {
      this.byWord = withRoom(this.byWord, word + 1);
      this.byWord[word] = this.number([openReadings(this.numberer.word(word).readings, 0)]) + 1;
    }
    return this.byWord[word]! - 1;
  }

  /** The number of those in which it is a hole word. */
  as(word: number, holeWord: number): number {
    const known = this.byHoleWord.get(word, holeWord);
    return known === UNKNOWN ? this.add(word, holeWord) : known;
  }

  /** Apart from `as`, where its closure would have each call allocate. */
  private add(word: number, holeWord: number): number {
    const term = this.holeWords.all[holeWord]!.term!;
    const lists = ("terms" in term ? term.terms : [term]).map((each) =>
      homographs(each as WordTerm, this.numberer.word(word)),
    );
    return this.byHoleWord.add(word, holeWord, this.number(lists));
  }

  /** The number of one list, or of several in a row. */
  private number(lists: readonly (readonly Reading[])[]): number {
    const row: number[] = [];
    for (const readings of lists) {
      for (const { values, guessed } of readings)
        row.push(2 * this.numberOf(values) + (guessed ? 1 : 0));
      row.push(END_OF_LIST);
    }
    return this.rows.number(row);
  }

  private numberOf(values: Values): number {
    if (!this.byValues.has(values)) this.byValues.set(values, this.features.number(values));
    return this.byValues.get(values)!;
  }
}
