import type { TokenisedText } from "./language.ts";
import { Lattice } from "./lattice.ts";
import type { Vocabulary } from "./vocabulary.ts";

// A sentence's row: its first point, then its last.
const LAST = 1;
const ROW = 2;

/** The lattices of a text's sentences, end to end, so that each is tagged and built once. An arc takes 32 bytes. */
export class KeptLattices {
  private readonly lattice: Lattice;
  private readonly rows: Int32Array;

  constructor(
    private readonly text: TokenisedText,
    vocabulary: Vocabulary,
  ) {
    this.lattice = new Lattice(vocabulary);
    this.rows = new Int32Array(ROW * text.sentences.length);
  }

  /** It holds until the next call. */
  of(sentence: number): Lattice {
    const { lattice, rows } = this;
    const row = ROW * sentence;
    if (rows[row + LAST] === 0) {
      const { first, last } = lattice.read(this.text, sentence, lattice.end);
      rows.set([first, last], row);
    }
    lattice.first = rows[row]!;
    lattice.last = rows[row + LAST]!;
    return lattice;
  }
}
