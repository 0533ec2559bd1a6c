import type { TokenisedText } from "./language.ts";
import { Lattice, WORD } from "./lattice.ts";
import type { Vocabulary } from "./vocabulary.ts";

// A sentence's row of `bounds`: its first point, then its last, which is 0 until it is built.
const LAST = 1;
const ROW = 2;

export interface LatticeRows {
  cells: Int32Array<ArrayBuffer>;
  bounds: Int32Array;
}

/** The lattices of a text's sentences, end to end, so that each is tagged and built once. An arc takes 32 bytes. */
export class KeptLattices {
  private readonly lattice: Lattice;
  private readonly bounds: Int32Array;

  /** It may be given `cells` to build in, or what `all` made of the same text. */
  constructor(
    private readonly text: TokenisedText,
    vocabulary: Vocabulary,
    { cells, bounds }: Partial<LatticeRows> = {},
  ) {
    this.lattice = new Lattice(vocabulary);
    if (cells) this.lattice.cells = cells;
    this.bounds = bounds ?? new Int32Array(ROW * text.sentences.length);
  }

  /** It holds until the next call. */
  of(sentence: number): Lattice {
    const { lattice, bounds } = this;
    const row = ROW * sentence;
    if (bounds[row + LAST] === 0) {
      const { first, last } = lattice.read(this.text, sentence, lattice.end);
      bounds[row] = first;
      bounds[row + LAST] = last;
    }
    lattice.first = bounds[row]!;
    lattice.last = bounds[row + LAST]!;
    return lattice;
  }

  /** Builds them all. Each row then holds the id of a word, even a last point's, which has no arc. */
  all(): LatticeRows {
    const { lattice, bounds } = this;
    for (let sentence = 0; sentence < this.text.sentences.length - 1; sentence++) {
      const { cells, last } = this.of(sentence);
      cells[last + WORD] = 0;
    }
    return { cells: lattice.cells.subarray(0, lattice.end), bounds };
  }
}
