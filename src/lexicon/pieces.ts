import { countLineEnds } from "../text/decode.ts";
import { type LineColumn, lineStart } from "../text/lines.ts";
import { pageLocator } from "../text/pages.ts";
import { LONG_SENTENCE, LONGEST_SENTENCE } from "../text/sentences.ts";
import type { Language, TokenisedText } from "./language.ts";

/** Whole sentences of a document, which can be analysed apart from the rest with the same result. */
export interface Piece {
  /** The sentences lie from `from` to `to`, between margins of context. */
  text: string;
  from: number;
  to: number;
  /** Where `text` begins in the document. */
  origin: Origin;
}

export interface Origin extends LineColumn {
  offset: number;
  /** One more than the form feeds before. */
  page: number;
}

/** More than any context that is read around a word, or printed around a match. */
const MARGIN = 256;
/**
 * How much of the end of the text so far is searched for the start of a sentence, at each try.
 * None is long enough to be cut for its length, which depends on where a sentence began.
 */
const TAILS = [1024, 2048, LONG_SENTENCE];

/** Cuts a document into pieces as it arrives. Only a sentence is ever held whole. */
export class PieceCutter {
  private text = "";
  private from = 0;
  private origin: Origin = { offset: 0, line: 1, column: 1, page: 1 };

  constructor(private readonly language: Language) {}

  /** The sentences that `more` completes, if it can tell. With `last`, all that is left. */
  add(more: string, last: boolean): Piece | undefined {
    const text = (this.text += more);
    const { from, origin } = this;
    const to = last ? text.length : (this.lastBoundary() ?? this.lastCut());
    if (to === undefined) return undefined;
    if (!last) this.drop(to);
    return { text, from, to, origin };
  }

  private lastBoundary(): number | undefined {
    for (const tail of TAILS) {
      const start = Math.max(this.from, this.text.length - tail);
      const { starts, sentences } = this.language.tokenise(this.text.slice(start));
      // The first boundary may be due to a word cut in two.
      for (let i = sentences.length - 2; i >= 2; i--) {
        const offset = start + starts[sentences[i]!]!;
        if (offset + MARGIN < this.text.length) return offset;
      }
    }
    return undefined;
  }

  /** Where the text was last cut for want of a full stop. */
  private lastCut(): number | undefined {
    const { text, from } = this;
    const end = text.length - MARGIN;
    if (end - from <= LONGEST_SENTENCE) return undefined;
    const tokens = this.language.tokenise(text.slice(from));
    const { starts, sentences } = tokens;
    // After so much space, whatever comes next begins a sentence.
    const written = starts.length > 0 ? this.language.endOf(tokens, starts.length - 1) : 0;
    if (end - from - written > LONGEST_SENTENCE) return end;
    const first = sentences.subarray(1, -1).findLast((token) => from + starts[token]! < end);
    return first === undefined ? undefined : from + starts[first]!;
  }

  private drop(to: number): void {
    const { text } = this;
    let cut = Math.max(0, to - MARGIN);
    if (cut > 0 && text[cut - 1] === "\r" && text[cut] === "\n") cut--;
    const line = this.origin.line + countLineEnds(text.slice(0, cut));
    const start = lineStart(text, cut);
    const column = cut - start + (start > 0 ? 1 : this.origin.column);
    const page = pageLocator(text, this.origin.page)(cut);
    this.origin = { offset: this.origin.offset + cut, line, column, page };
    this.text = text.slice(cut);
    this.from = to - cut;
  }
}

export function tokenisePiece({ text, from, to }: Piece, language: Language): TokenisedText {
  const { starts, forms, sentences } = language.tokenise(text.slice(from, to));
  shift(starts, from);
  return { text, starts, forms, sentences };
}

/** Where the first sentence of a piece that ran past the limit begins. */
export function overlongSentence(
  { to }: Piece,
  { starts, sentences }: TokenisedText,
): number | undefined {
  for (let i = 1; i < sentences.length; i++) {
    const start = starts[sentences[i - 1]!]!;
    const end = i < sentences.length - 1 ? starts[sentences[i]!]! : to;
    if (end - start >= LONGEST_SENTENCE) return start;
  }
  return undefined;
}

function shift(offsets: Int32Array, by: number): void {
  for (let i = 0; i < offsets.length; i++) offsets[i]! += by;
}
