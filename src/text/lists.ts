import { withRoom } from "./columns.ts";

/** Lists of numbers end to end: list `i` is `items` from `from[i]` up to `from[i + 1]`. */
export interface Lists {
  from: Int32Array;
  items: Int32Array;
}

/** Gathers items for any of the lists in any order. Those of one list keep theirs. */
export class ListMaker {
  /** Pairs of a list and an item. */
  private pairs = new Int32Array(64);
  private length = 0;
  private count = 0;

  add(list: number, item: number): void {
    this.pairs = withRoom(this.pairs, this.length + 2);
    this.pairs[this.length++] = list;
    this.pairs[this.length++] = item;
    if (list >= this.count) this.count = list + 1;
  }

  /** By default, up to the last list that has an item. */
  lists(count = this.count): Lists {
    const { pairs, length } = this;
    // `from` first counts the items of each list, then marks where each ends, and is filled backwards.
    const from = new Int32Array(count + 1);
    for (let at = 0; at < length; at += 2) from[pairs[at]!]!++;
    for (let list = 1; list <= count; list++) from[list]! += from[list - 1]!;
    const items = new Int32Array(length / 2);
    for (let at = length - 2; at >= 0; at -= 2) items[--from[pairs[at]!]!] = pairs[at + 1]!;
    return { from, items };
  }
}
