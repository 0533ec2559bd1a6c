import { withRoom } from "../text/columns.ts";
import { bare, bareCode } from "../text/fold.ts";

export interface StemColumns {
  /** Every character that occurs in a stem; `letters` holds positions in this string. */
  alphabet: string;
  /** All stems end to end, sorted by their bare spelling. */
  letters: Uint8Array;
  lengths: Uint8Array;
}

function mix(hash: number, code: number): number {
  const mixed = Math.imul(hash + code, 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 15)) & 0x1fffffff;
}

/** Stems searched where they lie, whatever their case and accents: by hash, or by bisection for a prefix. */
export class StemTable {
  readonly size: number;
  private readonly offsets: Uint32Array;
  private readonly bareCodes: Uint16Array;
  private readonly codes: Uint16Array;
  /** Open addressing. Each slot holds a stem's index plus one, under the high bits of its hash. */
  private readonly slots: Int32Array;
  /** The word that is sought, as bare codes. */
  sought = new Int32Array(0);
  /** By length, the hash of its beginning. */
  private hashes = new Int32Array(1);

  constructor(private readonly columns: StemColumns) {
    const { alphabet, letters, lengths } = columns;
    this.codes = Uint16Array.from(alphabet.split(""), (char) => char.charCodeAt(0));
    this.size = lengths.length;
    this.offsets = new Uint32Array(this.size + 1);
    this.bareCodes = Uint16Array.from(bare(alphabet).split(""), (char) => char.charCodeAt(0));
    this.slots = new Int32Array(2 << (32 - Math.clz32(this.size)));
    const { offsets, bareCodes, slots } = this;
    const mask = slots.length - 1;
    for (let index = 0, at = 0; index < this.size; index++) {
      let hash = 0;
      for (const end = (offsets[index + 1] = at + lengths[index]!); at < end; at++) {
        hash = mix(hash, bareCodes[letters[at]!]!);
      }
      // The first of equal stems is met first by a search, which then reads on through the others.
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | (index + 1);
    }
  }

  stem(index: number): string {
    const codes: number[] = [];
    for (let at = this.offsets[index]!; at < this.offsets[index + 1]!; at++)
      codes.push(this.codes[this.columns.letters[at]!]!);
    return String.fromCharCode(...codes);
  }

  /** Whether a stem is exactly how `word` begins. */
  begins(word: string, index: number): boolean {
    const from = this.offsets[index]!;
    for (let at = from; at < this.offsets[index + 1]!; at++)
      if (this.codes[this.columns.letters[at]!] !== word.charCodeAt(at - from)) return false;
    return true;
  }

  /** Gives `first` and `next` their word. */
  seek(word: string): void {
    const sought = (this.sought = withRoom(this.sought, word.length));
    const hashes = (this.hashes = withRoom(this.hashes, word.length + 1));
    for (let i = 0, hash = 0; i < word.length; i++)
      hashes[i + 1] = hash = mix(hash, (sought[i] = bareCode(word.charCodeAt(i))));
  }

  /** The first stem that is spelt as the first `length` characters of the word, or -1. */
  first(length: number): number {
    const { slots } = this;
    const hash = this.hashes[length]!;
    const mask = slots.length - 1;
    for (let at = hash & mask; slots[at] !== 0; at = (at + 1) & mask) {
      const index = (slots[at]! & mask) - 1;
      if ((slots[at]! ^ hash) <= mask && this.compare(index, length) === 0) return index;
    }
    return -1;
  }

  /** The one after `index` that is spelt so too, or -1. */
  next(index: number, length: number): number {
    return index + 1 < this.size && this.compare(index + 1, length) === 0 ? index + 1 : -1;
  }

  /** Up to `most` of the stems whose bare spelling begins with `key`. */
  startingWith(key: string, most: number): number[] {
    const found = [];
    this.seek(key);
    for (let i = this.firstFrom(key.length); i < this.size && found.length < most; i++) {
      if (!bare(this.stem(i)).startsWith(key)) break;
      found.push(i);
    }
    return found;
  }

  private firstFrom(length: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, length) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private compare(index: number, length: number): number {
    const { bareCodes, sought } = this;
    const { letters } = this.columns;
    const from = this.offsets[index]!;
    const size = this.offsets[index + 1]! - from;
    const shared = Math.min(size, length);
    for (let i = 0; i < shared; i++) {
      const difference = bareCodes[letters[from + i]!]! - sought[i]!;
      if (difference !== 0) return difference;
    }
    return size - length;
  }
}
