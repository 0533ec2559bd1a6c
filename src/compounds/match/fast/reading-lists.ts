import type { Values } from "../../../features/values.ts";
import type { Reading } from "../../../lexicon/reading.ts";
import { Sequences } from "../../../text/sequences.ts";

const END_OF_LIST = -1;

/** Numbers lists of readings by their features alone, whatever their words. */
export class ReadingLists {
  private readonly rows = new Sequences();
  private readonly features = new Sequences();
  private readonly byValues = new WeakMap<Values, number>();

  /** The number of one list, or of several in a row. */
  number(lists: readonly (readonly Reading[])[]): number {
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
