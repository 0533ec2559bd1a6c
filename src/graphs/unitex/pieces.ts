// The tokens and tags of a text that graphs rewrite, and how an output takes the place of some.
import { oneLine } from "../../text/lines.ts";
import { isMark, skipSpace, tagAt, tokenEnd } from "../characters.ts";
import { type Entry, readEntry, unescaped } from "../delaf.ts";

export interface Piece {
  /** As graphs read it. In a tag, the signs of the form are escaped. */
  text: string;
  /** In the original. What a graph has only added is empty there. */
  start: number;
  end: number;
  tag?: { entry: Entry; inside: Piece[]; stage?: string };
}

/** What ends a tag that an output has opened: its lemma, then its codes. */
const TAG_END = /,(?:\\.|[^{},.\\])*\.[^{},\s][^{},]*\}/y;

/** A piece is a run of spaces, a tag or a token. */
export function pieceEnd(text: string, start: number): number {
  const spaces = skipSpace(text, start);
  if (spaces > start) return spaces;
  const tag = tagAt(text, start);
  return tag ? start + tag.length : tokenEnd(text, start);
}

/** An output as pieces. One that repeats an old piece takes its place, and `{…,.CODE}` makes a tag of what it holds. */
export function piecesOf(output: string, old: readonly Piece[], stage: string): Piece[] {
  const whole = extentOf(old);
  const levels: Piece[][] = [[]];
  const fresh: Piece[] = [];
  let next = 0;
  for (let at = 0; at < output.length;) {
    TAG_END.lastIndex = at;
    const ending = levels.length > 1 ? TAG_END.exec(output)?.[0] : undefined;
    const token = output.slice(at, pieceEnd(output, at));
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
    } else if (token[0] === "{" && !isMark(token)) levels.push([]);
    else {
      const place = old[next - 1]?.end ?? whole.start;
      const text = token === "\\" && levels.length > 1 ? (output[++at] ?? token) : token;
      levels.at(-1)!.push(fresh[fresh.push({ text, start: place, end: place }) - 1]!);
    }
    at += ending?.length ?? (token[0] === "{" && known < 0 && !isMark(token) ? 1 : token.length);
  }
  // Words in the place of others stand for all that they replace.
  const isReplaced = old.slice(next).some(({ text }) => text.trim());
  for (const piece of isReplaced ? fresh : []) piece.end = whole.end;
  const opened = { text: "{", start: whole.start, end: whole.start };
  return levels.reduce((outer, level) => [...outer, opened, ...level]).map(settled);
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

export function extentOf(pieces: readonly Piece[]): { start: number; end: number } {
  const start = pieces.reduce(
    (least, piece) => Math.min(least, piece.start),
    pieces[0]?.start ?? 0,
  );
  return { start, end: pieces.reduce((most, piece) => Math.max(most, piece.end), start) };
}
