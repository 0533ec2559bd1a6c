import { bare } from "../text/fold.ts";

export interface StemColumns {
  /** Every character that occurs in a stem; `letters` holds positions in this string. */
  alphabet: string;
  /** All stems end to end, sorted by their bare spelling. */
  letters: Uint8Array;
  lengths: Uint8Array;
}

/** Stems searched where they lie, by bisection, whatever their case and accents. */
export class StemTable {
  readonly size: number;
  private readonly offsets: Uint32Array;
  private readonly bareCodes: Uint16Array;

  constructor(private readonly columns: StemColumns) {
    const { alphabet, lengths } = columns;
    this.size = lengths.length;
    this.offsets = new Uint32Array(this.size + 1);
    for (let i = 0; i < this.size; i++) this.offsets[i + 1] = this.offsets[i]! + lengths[i]!;
    this.bareCodes = Uint16Array.from(bare(alphabet).split(""), (char) => char.charCodeAt(0));
  }

  stem(index: number): string {
    const { alphabet, letters } = this.columns;
    let stem = "";
    for (let i = this.offsets[index]!; i < this.offsets[index + 1]!; i++) {
      stem += alphabet[letters[i]!];
    }
    return stem;
  }

  /** The stems whose bare spelling is the first `length` characters of `key`. */
  find(key: string, length: number): number[] {
    const found = [];
    for (let i = this.firstFrom(key, length); i < this.size; i++) {
      if (this.compare(i, key, length) !== 0) break;
      found.push(i);
    }
    return found;
  }

  /** Up to `most` of the stems whose bare spelling begins with `key`. */
  startingWith(key: string, most: number): number[] {
    const found = [];
    for (let i = this.firstFrom(key, key.length); i < this.size && found.length < most; i++) {
      if (!bare(this.stem(i)).startsWith(key)) break;
      found.push(i);
    }
    return found;
  }

  private firstFrom(key: string, length: number): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(middle, key, length) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private compare(index: number, key: string, length: number): number {
    const from = this.offsets[index]!;
    const size = this.offsets[index + 1]! - from;
    const shared = Math.min(size, length);
    for (let i = 0; i < shared; i++) {
      const difference = this.bareCodes[this.columns.letters[from + i]!]! - key.charCodeAt(i);
      if (difference !== 0) return difference;
    }
    return size - length;
  }
}
