// The .grf file of Unitex: a header, then a line for each box. Box 0 is initial and box 1 final.
import type { Span } from "../compounds/diagnostic.ts";
import { Misread } from "../statements/cursor.ts";
import { t } from "../text/messages/messages.ts";

export interface Box {
  /** As Unitex's editor shows it: alternatives between `+`, then any output after `/`. */
  text: string;
  x: number;
  y: number;
  next: number[];
  /** Where its text is written; for a box made from a table, the first cell that it uses. */
  span: Span;
}

export interface Drawing {
  /** Size, fonts and colours, which are kept unread. */
  header: string[];
  boxes: Box[];
}

export const [INITIAL, FINAL] = [0, 1];

const HEADER = `#Unigraph|SIZE 1188 840|FONT Times New Roman:  12|OFONT Times New Roman:B 12|BCOLOR 16777215|FCOLOR 0
ACOLOR 13487565|SCOLOR 16711680|CCOLOR 255|DBOXES y|DFRAME y|DDATE y|DFILE y|DDIR n|DRIG n|DRST n|FITS 100|PORIENT L`;
const BOX = /^(s?")(.*)"\s+(-?\d+)\s+(-?\d+)\s+(\d+)([\d\s]*)$/s;

export function emptyDrawing(): Drawing {
  const span = { file: "", from: 0, to: 0 };
  const boxes = [
    { text: "<E>", x: 40, y: 120, next: [], span },
    { text: "", x: 480, y: 120, next: [], span },
  ];
  return { header: HEADER.split(/[|\n]/), boxes };
}

export function readGrf(file: string, text: string): Drawing {
  const lines = [...text.matchAll(/[^\r\n]+/g)];
  const refuse = (at: number, message: string): never => {
    const from = lines[at]?.index ?? text.length;
    throw new Misread("syntax", { file, from, to: from + (lines[at]?.[0].length ?? 0) }, message);
  };
  const end = lines.findIndex(([line]) => line.trim() === "#");
  if (end < 0) refuse(0, t`this is not a graph: no line # ends its header`);
  const count = Number(lines[end + 1]?.[0]);
  if (!Number.isInteger(count) || count < 2)
    refuse(end + 1, t`expected the number of boxes, 2 at least`);
  if (lines.length < end + 2 + count)
    refuse(end + 1, t`the graph has ${lines.length - end - 2} boxes, not ${count}`);
  const boxes = lines.slice(end + 2, end + 2 + count).map((line, i): Box => {
    const at = end + 2 + i;
    const [, opening, written, x, y, arrows, targets] =
      BOX.exec(line[0]) ?? refuse(at, t`expected a box, written "text" x y count targets`);
    const next = targets!.match(/\d+/g)?.map(Number) ?? [];
    if (next.length !== Number(arrows))
      refuse(at, t`this box has ${next.length} arrows, not ${arrows}`);
    const stray = next.find((target) => target >= count);
    if (stray !== undefined)
      refuse(at, t`an arrow leads to box ${stray}, and the last is ${count - 1}`);
    const from = line.index + opening!.length;
    const shown = written!.replace(/\\\\\\"|\\[^]/g, (escape) =>
      escape.endsWith('"') ? escape.slice(escape.length / 2) : escape,
    );
    return {
      text: shown,
      x: Number(x),
      y: Number(y),
      next,
      span: { file, from, to: from + written!.length },
    };
  });
  return { header: lines.slice(0, end).map(([line]) => line), boxes };
}

/** The format cannot tell an escaped backslash before a quote from an escaped quote. */
export function writeGrf({ header, boxes }: Drawing): string {
  const lines = boxes.map(({ text, x, y, next }) => {
    const written = text
      .replace(/[\r\n]+/g, " ")
      .replace(/\\[^]?|"/g, (piece) =>
        piece === '"' ? '\\"' : piece === '\\"' ? '\\\\\\"' : piece === "\\" ? "\\\\" : piece,
      );
    return `"${written}" ${Math.round(x)} ${Math.round(y)} ${[next.length, ...next].join(" ")} `;
  });
  return `${[...header, "#", boxes.length, ...lines].join("\n")}\n`;
}

/** The boxes on some path from the initial one to the final one. The others are comments. */
export function liveBoxes(boxes: readonly Pick<Box, "next">[]): Set<number> {
  const reached = new Set([INITIAL]);
  const before = boxes.map((): number[] => []);
  for (const box of reached)
    for (const next of box === FINAL ? [] : boxes[box]!.next) {
      reached.add(next);
      before[next]!.push(box);
    }
  const live = new Set(reached.has(FINAL) ? [FINAL] : []);
  for (const box of live) for (const previous of before[box]!) live.add(previous);
  return live;
}

/** A box's alternatives and its output, as they are written. */
export function splitBox(text: string): { lines: string[]; output?: string } {
  const lines = [""];
  for (const { 0: piece, index } of text.matchAll(
    /\\[^]|"(?:\\[^]|[^"\\])*"|<<.*?>>|<(?:\\[^]|[^>\\/])*>|\{(?:\\[^]|[^}\\/])*\}|[^\\"<{/+]+|[^]/g,
  )) {
    if (piece === "/") return { lines, output: text.slice(index + 1) };
    if (piece === "+") lines.push("");
    else lines[lines.length - 1] += piece;
  }
  return { lines };
}

export function graphName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.grf$/i, "");
}
