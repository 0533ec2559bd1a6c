export const UNKNOWN = -2;
const EMPTY = -(2 ** 30);
const CELL = 3;

/**
 * Holds a number for each of some pairs of numbers, in one flat array. A look-up touches one line of the
 * processor's cache, where a `Map` touches several.
 */
export class PairTable {
  private cells = emptyCells(8);
  private mask = 7;
  private size = 0;

  /** `UNKNOWN` if the pair has not been set. */
  get(a: number, b: number): number {
    const { cells, mask } = this;
    for (let slot = slotOf(a, b); ; slot++) {
      const at = CELL * (slot & mask);
      if (cells[at] === a && cells[at + 1] === b) return cells[at + 2]!;
      if (cells[at] === EMPTY) return UNKNOWN;
    }
  }

  /** Sets a pair that is new, and gives the value back. */
  add(a: number, b: number, value: number): number {
    if (2 * ++this.size > this.mask) this.grow();
    this.put(a, b, value);
    return value;
  }

  private put(a: number, b: number, value: number): void {
    const { cells, mask } = this;
    let slot = slotOf(a, b);
    while (cells[CELL * (slot & mask)] !== EMPTY) slot++;
    const at = CELL * (slot & mask);
    cells[at] = a;
    cells[at + 1] = b;
    cells[at + 2] = value;
  }

  private grow(): void {
    const old = this.cells;
    this.mask = 2 * this.mask + 1;
    this.cells = emptyCells(this.mask + 1);
    for (let at = 0; at < old.length; at += CELL)
      if (old[at] !== EMPTY) this.put(old[at]!, old[at + 1]!, old[at + 2]!);
  }
}

function emptyCells(count: number): Int32Array {
  return new Int32Array(CELL * count).fill(EMPTY);
}

function slotOf(a: number, b: number): number {
  return Math.imul(Math.imul(a, 0x2c1b3c6d) ^ b, 0x297a2d39) >>> 10;
}
