import { rehashed, slotOf, withRoom } from "./columns.ts";

/** Numbers lists of integers from 0, in the order in which they are first met. */
export class Sequences {
  size = 0;
  /** List `n` lies in `items` from `from[n]` to `from[n + 1]`. */
  from = new Int32Array(8);
  items = new Int32Array(16);
  /** Open addressing, on pairs of a hash and a number plus one. */
  private slots = new Int32Array(16);

  /** The number of the first `length` of some integers. */
  number(list: ArrayLike<number>, length = list.length): number {
    const { slots, from, items } = this;
    let hash = 0;
    for (let i = 0; i < length; i++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + list[i]! + 1) | 0;
    const mask = slots.length - 2;
    let slot = slotOf(hash) & mask;
    for (let known; (known = slots[slot + 1]!) !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const start = from[known - 1]!;
      if (from[known] !== start + length) continue;
      let i = 0;
      while (i < length && items[start + i] === list[i]) i++;
      if (i === length) return known - 1;
    }
    slots[slot] = hash;
    slots[slot + 1] = ++this.size;
    return this.append(list, length);
  }

  private append(list: ArrayLike<number>, length: number): number {
    const { size } = this;
    const from = (this.from = withRoom(this.from, size + 1));
    const start = from[size - 1]!;
    const items = (this.items = withRoom(this.items, (from[size] = start + length)));
    for (let i = 0; i < length; i++) items[start + i] = list[i]!;
    if (4 * size > this.slots.length) this.slots = rehashed(this.slots);
    return size - 1;
  }
}
