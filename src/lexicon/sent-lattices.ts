// One thread tokenises and tags some pieces of text, and another matches terms in their lattices.
import { KeptLattices, type LatticeRows } from "./kept-lattices.ts";
import type { TokenisedText } from "./language.ts";
import { STEP, WORD } from "./lattice.ts";
import { type Piece, tokenisePiece } from "./pieces.ts";
import { WordReceiver, WordSender } from "./sent-words.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface SentLattices {
  words: string;
  pieces: (LatticeRows & Pick<TokenisedText, "starts" | "sentences">)[];
}

/** Its text has no forms, since their numbers mean nothing to another tokeniser. */
export interface TaggedText {
  text: TokenisedText;
  lattices: KeptLattices;
}

const NO_FORMS = new Int32Array(0);

export class LatticeSender {
  private readonly words: WordSender;

  constructor(private readonly vocabulary: Vocabulary) {
    this.words = new WordSender(vocabulary.numberer);
  }

  /** The lattices are built in `room` as far as they fit. If that is shared memory, a message does not copy them. */
  send(pieces: readonly Piece[], room: Int32Array): SentLattices {
    const { vocabulary } = this;
    let free = room as Int32Array<ArrayBuffer>;
    const sent = pieces.map((piece) => {
      const text = tokenisePiece(piece, vocabulary.language);
      const rows = new KeptLattices(text, vocabulary, { cells: free }).all();
      free = free.subarray(rows.cells.length);
      return { ...rows, starts: text.starts, sentences: text.sentences };
    });
    return { words: this.words.news(), pieces: sent };
  }
}

/** Its vocabulary must have the sender's language and declared words. */
export class LatticeReceiver {
  private readonly words: WordReceiver;

  constructor(private readonly vocabulary: Vocabulary) {
    this.words = new WordReceiver(vocabulary.numberer);
  }

  /** Must be given all that one sender made, in order. */
  receive(pieces: readonly Piece[], sent: SentLattices): TaggedText[] {
    this.words.add(sent.words);
    return sent.pieces.map(({ starts, sentences, ...rows }, i) => {
      renumber(rows.cells, this.words.ids);
      const text = { text: pieces[i]!.text, starts, forms: NO_FORMS, sentences };
      return { text, lattices: new KeptLattices(text, this.vocabulary, rows) };
    });
  }
}

function renumber(cells: Int32Array, ids: Int32Array): void {
  for (let cell = WORD; cell < cells.length; cell += STEP) cells[cell] = ids[cells[cell]!]!;
}
