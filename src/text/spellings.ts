import { rehashed, slotOf, withRoom } from "./columns.ts";

const CODES_AT_ONCE = 1024;

/** Numbers stretches of text by their characters, without cutting a string out of it. */
export class Spellings {
  size = 0;
  /** Open addressing, on pairs of a hash and a number plus one. */
  private slots = new Int32Array(1 << 12);
  /** Spelling `n` lies in `codes` from `offsets[n]` to `offsets[n + 1]`. */
  private offsets = new Int32Array(1 << 10);
  private codes = new Uint16Array(1 << 12);
  /** The hash of the last search. */
  private hash = 0;

  number(text: string, from: number, to: number): number {
    const slot = this.search(text, from, to);
    const known = this.slots[slot + 1]!;
    return known > 0 ? known - 1 : this.add(slot, text, from, to);
  }

  /** Like `number`, but -1 for a text that has none yet. */
  find(text: string): number {
    return this.slots[this.search(text, 0, text.length) + 1]! - 1;
  }

  /** A copy. A slice would keep the whole text in memory, and take two bytes a letter if the text does. */
  text(number: number): string {
    const end = this.offsets[number + 1]!;
    let text = "";
    for (let at = this.offsets[number]!; at < end;) {
      const some = new Array<number>(Math.min(end - at, CODES_AT_ONCE));
      for (let i = 0; i < some.length; i++) some[i] = this.codes[at++]!;
      text += String.fromCharCode(...some);
    }
    return text;
  }

  /** The slot that has a stretch, or would take it. */
  private search(text: string, from: number, to: number): number {
    const { slots, offsets, codes } = this;
    let hash = 0;
    for (let i = from; i < to; i++) hash = (Math.imul(hash, 0x01000193) + text.charCodeAt(i)) | 0;
    this.hash = hash;
    const mask = slots.length - 2;
    let slot = slotOf(hash) & mask;
    for (let known; (known = slots[slot + 1]!) !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const shift = offsets[known - 1]! - from;
      if (offsets[known] !== to + shift) continue;
      let i = from;
      while (i < to && codes[i + shift] === text.charCodeAt(i)) i++;
      if (i === to) break;
    }
    return slot;
  }

  private add(slot: number, text: string, from: number, to: number): number {
    const number = this.size++;
    const offsets = (this.offsets = withRoom(this.offsets, number + 2));
    const shift = offsets[number]! - from;
    const end = (offsets[number + 1] = to + shift);
    if (end > this.codes.length) {
      const codes = new Uint16Array(2 * end);
      codes.set(this.codes);
      this.codes = codes;
    }
    for (let i = from; i < to; i++) this.codes[i + shift] = text.charCodeAt(i);
    this.slots[slot] = this.hash;
    this.slots[slot + 1] = this.size;
    if (3 * this.size > this.slots.length) this.slots = rehashed(this.slots);
    return number;
  }
}
