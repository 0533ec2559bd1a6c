import type { Values } from "../../../features/values.ts";
import type { Reading } from "../../../lexicon/reading.ts";
import { Sequences } from "../../../text/sequences.ts";

const END_OF_LIST = -1;

/** Numbers rows of lists of readings by their features alone. */
export class ReadingLists {
  private readonly rows = new Sequences();
  private readonly features = new Sequences();
  private readonly byValues = new WeakMap<Values, number>();
  private readonly row: number[] = [];
  private length = 0;

  /** Adds a list to the row under way. */
  add(readings: readonly Reading[]): void {
    const { row, byValues } = this;
    for (let i = 0; i < readings.length; i++) {
      const { values, guessed } = readings[i]!;
      let number = byValues.get(values);
      if (number === undefined) byValues.set(values, (number = this.features.number(values)));
      row[this.length++] = 2 * number + (guessed ? 1 : 0);
    }
    row[this.length++] = END_OF_LIST;
  }

  /** Ends the row, and gives its number. */
  close(): number {
    const number = this.rows.number(this.row, this.length);
    this.length = 0;
    return number;
  }
}
