// A text that graphs have rewritten, in which every character still knows its place in the original.
import type { Match } from "../../compounds/match/analyser.ts";
import { withRoom } from "../../text/columns.ts";
import { countUpTo } from "../../text/lines.ts";
import { readEntry } from "../delaf.ts";
import { extentOf, type Piece, pieceEnd, piecesOf } from "./pieces.ts";

// A piece's row: its `start`, its `end`, and the place of its `tag` in `tags`.
const [START, END, TAG, ROW] = [0, 1, 2, 3];
const NO_TAG = 0;

/** Every stage makes one of the whole text, so its pieces lie in arrays, and are objects only on demand. */
export class TaggedText {
  text = "";
  private count = 0;
  /** Where each piece begins in `text`, and then where the last ends. */
  private places = new Int32Array(1);
  private rows = new Int32Array(0);

  /** The texts that are made from one another share their tags. */
  private constructor(private readonly tags: Piece["tag"][]) {}

  static of(text: string): TaggedText {
    const made = new TaggedText([undefined]);
    made.text = text;
    for (let start = 0, end; start < text.length; start = end) {
      end = pieceEnd(text, start);
      const isTag = end - start > 3 && text[start] === "{";
      const entry = isTag ? readEntry(text.slice(start + 1, end - 1)) : undefined;
      const tag = entry && { entry, inside: [{ text: entry.form, start, end }] };
      made.addRow(end - start, start, end, tag ? made.tags.push(tag) - 1 : NO_TAG);
    }
    return made;
  }

  /** By their ranks. */
  pieces(from = 0, to = this.count): Piece[] {
    const { places, rows } = this;
    const pieces: Piece[] = [];
    for (let i = from; i < to; i++)
      pieces.push({
        text: this.text.slice(places[i], places[i + 1]),
        start: rows[ROW * i + START]!,
        end: rows[ROW * i + END]!,
        tag: this.tags[rows[ROW * i + TAG]!],
      });
    return pieces;
  }

  /** The place in the original of a stretch of `text`. */
  origin(from: number, to: number): { start: number; end: number } {
    return extentOf(this.pieces(this.indexAt(from), this.indexAt(to - 1) + 1));
  }

  /** A character of the original to point to for one of `text`. What a graph added goes with the one before. */
  placeOf(offset: number): number {
    const { start, end } = this.origin(offset, offset + 1);
    return Math.max(0, Math.min(start, end - 1));
  }

  /** Where the pieces begin that began at some offsets of the original. */
  movedStarts(starts: ReadonlySet<number>): Set<number> {
    return new Set(this.having(START, starts).map((i) => this.places[i]!));
  }

  /** Matches in the original, where their words are still there. */
  moved(matches: readonly Match[]): Match[] {
    const { places, rows } = this;
    const firsts = this.having(START, new Set(matches.map(({ start }) => start))).reverse();
    const lasts = this.having(END, new Set(matches.map(({ end }) => end)));
    const starts = new Map(firsts.map((i) => [rows[ROW * i + START], places[i]]));
    const ends = new Map(lasts.map((i) => [rows[ROW * i + END], places[i + 1]]));
    return matches.flatMap((match) => {
      const [start, end] = [starts.get(match.start), ends.get(match.end)];
      return start === undefined || end === undefined ? [] : { ...match, start, end };
    });
  }

  /** With the output of each match in its place. They come in order, and do not overlap. */
  rewritten(matches: readonly Match[], stage: string): TaggedText {
    const { text, places } = this;
    const made = new TaggedText(this.tags);
    let done = 0;
    for (const { start, end, output } of matches) {
      const [first, last] = [Math.max(done, this.indexAt(start)), this.indexAt(end - 1)];
      if (last < first) continue;
      made.copy(this, done, first);
      // With an alphabet of its own, a match may begin or end inside a piece.
      const before = text.slice(places[first], Math.max(start, places[first]!));
      const after = text.slice(end, places[last + 1]);
      for (const piece of piecesOf(before + output! + after, this.pieces(first, last + 1), stage))
        made.add(piece);
      done = last + 1;
    }
    made.copy(this, done, this.count);
    return made;
  }

  /** The ranks of the pieces that come from the original, and have one of some offsets in a column. */
  private having(column: number, offsets: ReadonlySet<number>): number[] {
    const { rows } = this;
    const ranks: number[] = [];
    for (let i = 0; offsets.size > 0 && i < this.count; i++)
      if (rows[ROW * i + END]! > rows[ROW * i + START]! && offsets.has(rows[ROW * i + column]!))
        ranks.push(i);
    return ranks;
  }

  private indexAt(offset: number): number {
    return countUpTo(this.places.subarray(0, this.count), offset) - 1;
  }

  private add({ text, start, end, tag }: Piece): void {
    this.text += text;
    this.addRow(text.length, start, end, tag ? this.tags.push(tag) - 1 : NO_TAG);
  }

  private copy({ text, places, rows }: TaggedText, from: number, to: number): void {
    this.text += text.slice(places[from], places[to]);
    for (let i = from, row = ROW * from; i < to; i++, row += ROW)
      this.addRow(
        places[i + 1]! - places[i]!,
        rows[row + START]!,
        rows[row + END]!,
        rows[row + TAG]!,
      );
  }

  private addRow(length: number, start: number, end: number, tag: number): void {
    const i = this.count++;
    const places = (this.places = withRoom(this.places, i + 2));
    const rows = (this.rows = withRoom(this.rows, ROW * (i + 1)));
    places[i + 1] = places[i]! + length;
    rows[ROW * i + START] = start;
    rows[ROW * i + END] = end;
    rows[ROW * i + TAG] = tag;
  }
}
