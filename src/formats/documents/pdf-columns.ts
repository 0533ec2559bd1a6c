// Most files give their text in reading order, but some write their columns row by row.
import { isSameRow, type Line } from "./pdf-lines.ts";

/** The lines of prose have this many words, and those of a table's cells fewer. */
const WORDS_IN_PROSE = 4;

export function isProse({ text }: Line): boolean {
  return text.split(" ", WORDS_IN_PROSE).length === WORDS_IN_PROSE;
}

/** Whether a line begins in the middle of a sentence. */
export function continues({ text }: Line): boolean {
  return /^[(«“"' ]*\p{Ll}/u.test(text);
}

export function overlap(a: Line, b: Line): boolean {
  return a.turn === b.turn && a.start < b.end && b.start < a.end;
}

/** Puts one after the other the columns of prose that were written across. */
export function inReadingOrder(lines: readonly Line[]): Line[] {
  const ordered: Line[] = [];
  for (let from = 0; from < lines.length;) {
    const columns = columnsFrom(lines, from);
    const count = columns.reduce((sum, { length }) => sum + length, 0);
    const isText = columns.every(
      (column) => column.filter(isProse).length >= column.length / 2 && column.some(continues),
    );
    for (const line of isText ? columns.flat() : lines.slice(from, from + count))
      ordered.push(line);
    from += count;
  }
  return ordered;
}

/** The row at `from` if it has several lines, each with those below it as far as they keep to their columns. */
function columnsFrom(lines: readonly Line[], from: number): Line[][] {
  const columns = [[lines[from]!]];
  let at = from + 1;
  for (; at < lines.length && isSameRow(lines[from]!, lines[at]!); at++) columns.push([lines[at]!]);
  const spans = columns.map(([line]) => ({ ...line! }));
  for (; columns.length > 1 && at < lines.length; at++) {
    const line = lines[at]!;
    const own = spans.filter((span) => overlap(span, line));
    const column = columns[spans.indexOf(own[0]!)];
    if (own.length !== 1 || line.y >= column!.at(-1)!.y) break;
    column!.push(line);
    own[0]!.start = Math.min(own[0]!.start, line.start);
    own[0]!.end = Math.max(own[0]!.end, line.end);
  }
  return columns;
}
