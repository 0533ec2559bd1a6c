/**
 * Remembers a number for recent pairs of numbers, in one flat array. A hit touches one line of the
 * processor's cache, where a `Map` touches several.
 */
export class PairCache {
  static readonly MISS = -2;
  private readonly cells: Int32Array;

  constructor(bits: number) {
    this.cells = new Int32Array(4 << bits).fill(-1);
  }

  get(a: number, b: number): number {
    const { cells } = this;
    const at = this.placeOf(a, b);
    return cells[at] === a && cells[at + 1] === b ? cells[at + 2]! : PairCache.MISS;
  }

  set(a: number, b: number, value: number): void {
    const at = this.placeOf(a, b);
    this.cells[at] = a;
    this.cells[at + 1] = b;
    this.cells[at + 2] = value;
  }

  clear(): void {
    this.cells.fill(-1);
  }

  private placeOf(a: number, b: number): number {
    return (Math.imul(Math.imul(a, 0x2c1b3c6d) ^ b, 0x297a2d39) >>> 10) & (this.cells.length - 4);
  }
}
