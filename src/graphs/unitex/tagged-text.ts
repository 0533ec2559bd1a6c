// A text that graphs have rewritten, in which every character still knows its place in the original.
import type { Match } from "../../compounds/match/analyser.ts";
import { countUpTo, oneLine } from "../../text/lines.ts";
import { type Entry, readEntry, unescaped } from "../delaf.ts";

export interface Piece {
  /** As graphs read it. In a tag, the signs of the form are escaped. */
  text: string;
  /** In the original. What a graph has only added is empty there. */
  start: number;
  end: number;
  tag?: { entry: Entry; inside: Piece[]; stage?: string };
}

const TOKEN = /\{(?:S|(?:\\.|[^{},\\\n])+,[^{}\n]*)\}|[\p{L}\p{M}]+|\s+|[^]/guy;
/** What ends a tag that an output has opened: its lemma, then its codes. */
const TAG_END = /,(?:\\.|[^{},.\\])*\.[^{},\s][^{},]*\}/y;

export class TaggedText {
  readonly text: string;
  /** Where each piece begins in `text`. */
  private readonly places: number[] = [];

  constructor(readonly pieces: readonly Piece[]) {
    let at = 0;
    for (const { text } of pieces) at = text.length + this.places[this.places.push(at) - 1]!;
    this.text = pieces.map(({ text }) => text).join("");
  }

  static of(text: string): TaggedText {
    TOKEN.lastIndex = 0;
    const pieces = Array.from(text.matchAll(TOKEN), ({ 0: own, index: start }): Piece => {
      const piece = { text: own, start, end: start + own.length };
      const entry = own.length > 3 && own[0] === "{" ? readEntry(own.slice(1, -1)) : undefined;
      return entry ? { ...piece, tag: { entry, inside: [{ ...piece, text: entry.form }] } } : piece;
    });
    return new TaggedText(pieces);
  }

  /** The place in the original of a stretch of `text`. */
  origin(from: number, to: number): { start: number; end: number } {
    return extentOf(this.pieces.slice(this.indexAt(from), this.indexAt(to - 1) + 1));
  }

  /** Matches in the original, where their words are still there. */
  moved(matches: readonly Match[]): Match[] {
    const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
    for (const [i, { text, start, end }] of matches.length > 0 ? this.pieces.entries() : []) {
      if (end > start && !starts.has(start)) starts.set(start, this.places[i]!);
      if (end > start) ends.set(end, this.places[i]! + text.length);
    }
    return matches.flatMap((match) => {
      const [start, end] = [starts.get(match.start), ends.get(match.end)];
      return start === undefined || end === undefined ? [] : { ...match, start, end };
    });
  }

  /** With the output of each match in its place. They come in order, and do not overlap. */
  rewritten(matches: readonly Match[], stage: string): TaggedText {
    const pieces: Piece[] = [];
    let done = 0;
    for (const { start, end, output } of matches) {
      const [first, last] = [Math.max(done, this.indexAt(start)), this.indexAt(end - 1)];
      for (; done < first; done++) pieces.push(this.pieces[done]!);
      if (last < first) continue;
      // With an alphabet of its own, a match may begin or end inside a piece.
      const before = this.text.slice(this.places[first], Math.max(start, this.places[first]!));
      const after = this.text.slice(end, this.places[last + 1]);
      for (const piece of piecesOf(
        before + output! + after,
        this.pieces.slice(first, last + 1),
        stage,
      ))
        pieces.push(piece);
      done = last + 1;
    }
    return new TaggedText(pieces.concat(this.pieces.slice(done)));
  }

  private indexAt(offset: number): number {
    return countUpTo(this.places, offset) - 1;
  }
}

/** An output as pieces. One that repeats an old piece takes its place, and `{…,.CODE}` makes a tag of what it holds. */
function piecesOf(output: string, old: readonly Piece[], stage: string): Piece[] {
  const whole = extentOf(old);
  const levels: Piece[][] = [[]];
  const fresh: Piece[] = [];
  let next = 0;
  for (let at = 0; at < output.length;) {
    TAG_END.lastIndex = at;
    const ending = levels.length > 1 ? TAG_END.exec(output)?.[0] : undefined;
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(output)![0];
    const isSame = ({ text }: Piece): boolean => text === token || (!text.trim() && !token.trim());
    // A space is too common to say that the pieces before it were left out.
    const known = old.findIndex(
      (piece, i) =>
        i >= next &&
        isSame(piece) &&
        (i === next || /[\p{L}{]/u.test(token) || (!old[next]!.text.trim() && i === next + 1)),
    );
    if (ending) {
      const tag = tagOf(levels.pop()!, ending, stage);
      levels.at(-1)!.push(...tag);
    } else if (known >= 0) {
      levels.at(-1)!.push(old[known]!);
      next = known + 1;
    } else if (token[0] === "{" && token !== "{S}") levels.push([]);
    else {
      const place = old[next - 1]?.end ?? whole.start;
      const text = token === "\\" && levels.length > 1 ? (output[++at] ?? token) : token;
      levels.at(-1)!.push(fresh[fresh.push({ text, start: place, end: place }) - 1]!);
    }
    at += ending?.length ?? (token[0] === "{" && known < 0 && token !== "{S}" ? 1 : token.length);
  }
  // Words in the place of others stand for all that they replace.
  const isReplaced = old.slice(next).some(({ text }) => text.trim());
  for (const piece of isReplaced ? fresh : []) piece.end = whole.end;
  const opened = { text: "{", start: whole.start, end: whole.start };
  return levels.flatMap((level, depth) => (depth > 0 ? [opened, ...level] : level)).map(settled);
}

/** Spaces at its start stay outside. */
function tagOf(content: Piece[], ending: string, stage: string): Piece[] {
  const spaces = content.splice(
    0,
    Math.max(
      0,
      content.findIndex(({ text }) => text.trim()),
    ),
  );
  const form = oneLine(content.map(({ text }) => text).join(""));
  const text = `{${form.replace(/[\\{},.:+]/g, "\\$&")}${ending}`;
  const entry = readEntry(text.slice(1, -1)) ?? {
    form,
    lemma: form,
    codes: [unescaped(ending.slice(2, -1))],
    inflections: [],
  };
  return [...spaces, { text, start: 0, end: -1, tag: { entry, inside: content, stage } }];
}

/** A new tag lies where its pieces do. */
function settled(piece: Piece): Piece {
  if (piece.end >= 0) return piece;
  const inside = piece.tag!.inside.map(settled);
  return { ...piece, ...extentOf(inside), tag: { ...piece.tag!, inside } };
}

function extentOf(pieces: readonly Piece[]): { start: number; end: number } {
  const start = pieces.reduce(
    (least, piece) => Math.min(least, piece.start),
    pieces[0]?.start ?? 0,
  );
  return { start, end: pieces.reduce((most, piece) => Math.max(most, piece.end), start) };
}
