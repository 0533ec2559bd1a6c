// From the fragments of a page to stretches of text on one line. Distances are in font sizes.
import { raisedText } from "./look.ts";

export interface Fragment {
  text: string;
  /** From text to page, as the PDF gives it: a, b, c, d, x, y. */
  matrix: number[];
  width: number;
  font: string;
}

/** A line of one column, or of one cell. Places are measured along its writing and across it. */
export interface Line {
  text: string;
  /** The font size and baseline of its longest fragment, so that a note mark does not count. */
  size: number;
  y: number;
  start: number;
  end: number;
  /** The direction of its writing, in degrees. */
  turn: number;
}

const SAME_LINE = 0.6;
const WORD_GAP = 0.2;
/** A gap this wide is between columns if a neighbouring row has one that ends at the same place. */
const GUTTER = 0.9;
/** This one always is. */
const WIDE_GUTTER = 3;
const ALIGNED = 0.1;
const RAISED = { by: 0.2, size: 0.9 };

/** TeX's older fonts draw an accent apart: before its letter, and a cedilla on either side. */
const LOOSE_ACCENT =
  /([´ˆ¨]) ?([aeiouı])|(?<=\p{L})(`) ?([aeu])|(`) ?(a)(?= |$)|(?<!c ?)(¸) ?(c)|(˜)([nao])|(c) ?(¸) ?/giu;
const COMBINING = new Map(
  [..."´`ˆ¨¸˜"].map((char, i) => [char, "\u0301\u0300\u0302\u0308\u0327\u0303"[i]]),
);

/** In the order of the file. */
export function linesOf(fragments: readonly Fragment[]): Line[] {
  const rows = rowsOf(fragments);
  const gaps = rows.map((row) =>
    row
      .slice(1)
      .flatMap((piece, i) => (piece.start - row[i]!.end > GUTTER * piece.size ? piece : [])),
  );
  return rows.flatMap((row, r) => {
    const others = [-2, -1, 1, 2].flatMap((step) => gaps[r + step] ?? []);
    const isAligned = ({ start, size }: Line): boolean =>
      others.some((other) => Math.abs(other.start - start) < ALIGNED * size);
    const lines: Line[][] = [];
    for (const [i, piece] of row.entries()) {
      const gap = i === 0 ? Infinity : (piece.start - row[i - 1]!.end) / piece.size;
      if (Math.abs(gap) > WIDE_GUTTER || (gap > GUTTER && isAligned(piece))) lines.push([]);
      lines.at(-1)!.push(piece);
    }
    return lines.map(joined).filter(({ text }) => text);
  });
}

export function isSameRow(a: Line, b: Line): boolean {
  return a.turn === b.turn && Math.abs(a.y - b.y) <= SAME_LINE * Math.max(a.size, b.size);
}

/** Consecutive fragments on one baseline, each as a line of its own. */
function rowsOf(fragments: readonly Fragment[]): Line[][] {
  const rows: Line[][] = [];
  let longest: Line | undefined;
  for (const { text, matrix, width } of fragments) {
    const last = rows.at(-1)?.at(-1);
    if (text.trim() === "") {
      if (last && text !== "") last.text += " ";
      continue;
    }
    const [a = 1, b = 0, c = 0, d = 1, left = 0, bottom = 0] = matrix;
    const scale = Math.hypot(a, b) || 1;
    const [start, y] = [(a * left + b * bottom) / scale, (a * bottom - b * left) / scale];
    const size = Math.abs(a * d - b * c) / scale || 1;
    const turn = Math.round((Math.atan2(b, a) * 180) / Math.PI);
    const piece = { text, size, y, start, end: start + width, turn };
    // Some programs draw text twice to make it bold.
    if (
      last?.text.trim() === text.trim() &&
      Math.hypot(last.start - start, last.y - y) < ALIGNED * size
    )
      continue;
    if (!longest || !isSameRow(longest, piece)) {
      rows.push([]);
      longest = piece;
    } else if (text.length > longest.text.length) longest = piece;
    rows.at(-1)!.push(piece);
  }
  return rows;
}

function joined(pieces: readonly Line[]): Line {
  const main = pieces.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  let [text, raised, end] = ["", "", pieces[0]!.start];
  const lower = (): void => {
    text += raised && raisedText(raised, text);
    raised = "";
  };
  for (const piece of pieces) {
    // Some files lower the number of a note. No formula has so long a word before its figure.
    const isMark = /^\d+\s*$/.test(piece.text) && /\p{Ll}{5}$/u.test(text.slice(-5));
    const space = piece.start - end > WORD_GAP * piece.size ? " " : "";
    if (
      piece.size < RAISED.size * main.size &&
      (piece.y - main.y > RAISED.by * main.size || isMark)
    )
      raised += space + piece.text;
    else {
      lower();
      text += space + piece.text;
    }
    // An accent is drawn over its letter, and ends before that does.
    end = Math.max(end, piece.end);
  }
  lower();
  return {
    ...main,
    text: withAccents(text.replace(/ {2,}/g, " ").trim()),
    start: pieces[0]!.start,
    end,
  };
}

function withAccents(text: string): string {
  return text.replace(LOOSE_ACCENT, (pair) => {
    const [accent, letter] = [/[´`ˆ¨¸˜]/.exec(pair)![0], /[a-zı]/i.exec(pair)![0]];
    return `${letter === "ı" ? "i" : letter}${COMBINING.get(accent)}`.normalize("NFC");
  });
}
