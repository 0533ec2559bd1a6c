import type { Values } from "../../../features/values.ts";
import type { Reading } from "../../../lexicon/reading.ts";

const END_OF_LIST = 0;

/** Numbers sequences of lists of readings by their features alone, as the nodes of a trie. 0 is none. */
export class ReadingLists {
  private readonly edges: (Map<number, number> | undefined)[] = [undefined];
  private readonly byValues = new WeakMap<Values, number>();
  private readonly byText = new Map<string, number>();

  extend(sequence: number, readings: readonly Reading[]): number {
    let node = sequence;
    for (let i = 0; i < readings.length; i++) {
      const { values, guessed } = readings[i]!;
      node = this.after(
        node,
        2 * (this.byValues.get(values) ?? this.add(values)) + (guessed ? 1 : 0),
      );
    }
    return this.after(node, END_OF_LIST);
  }

  private after(node: number, symbol: number): number {
    const edges = (this.edges[node] ??= new Map());
    let next = edges.get(symbol);
    if (next === undefined) edges.set(symbol, (next = this.edges.push(undefined) - 1));
    return next;
  }

  private add(values: Values): number {
    const text = values.join();
    const number = this.byText.get(text) ?? this.byText.set(text, this.byText.size + 1).size;
    this.byValues.set(values, number);
    return number;
  }
}
