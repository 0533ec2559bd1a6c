import type { TokenisedText } from "./language.ts";
import { Lattice } from "./lattice.ts";
import type { Vocabulary } from "./vocabulary.ts";

// A sentence's row: the number of its first point and arc, then where each of those end.
const POINTS_END = 1;
const ARCS_END = 2;
const ROW = 3;

/** The lattices of a text's sentences, end to end, so that each is tagged and built once. An arc takes 40 bytes. */
export class KeptLattices {
  private readonly lattice: Lattice;
  private readonly rows: Int32Array;
  private free = 0;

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
    if (rows[row + POINTS_END] === 0) {
      const { first, pointsEnd, arcsEnd } = lattice.read(this.text, sentence, this.free);
      rows.set([first, pointsEnd, arcsEnd], row);
      this.free = arcsEnd + 1;
    }
    lattice.first = rows[row]!;
    lattice.pointsEnd = rows[row + POINTS_END]!;
    lattice.arcsEnd = rows[row + ARCS_END]!;
    return lattice;
  }
}
