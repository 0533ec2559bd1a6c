// A PDF has only pieces of text at places. Lines and paragraphs are inferred from the gaps.
import { joinParagraphs } from "./document.ts";

export interface Fragment {
  text: string;
  /** From text to page, as the PDF gives it: a, b, c, d, x, y. */
  matrix: number[];
  width: number;
}

interface Line {
  text: string;
  /** The font size and baseline of its longest fragment, so that a note mark does not count. */
  size: number;
  y: number;
  longest: number;
  /** Where its last fragment ends. */
  end: number;
}

// Distances, in font sizes.
const SAME_LINE = 0.6;
const WORD_GAP = 0.2;
const WIDEST_PITCH = 2.4;
/** A gap this many times the usual one, or such a change of size, starts a paragraph. */
const PARAGRAPH_GAP = 1.25;
const HEADING_SIZE = 1.12;

const PAGE_NUMBER = /^[-–— ]*(?:page )?\d{1,4}(?: ?(?:\/|sur|of) ?\d{1,4})?[-–— ]*$/i;
/** TeX's older fonts draw an accent, then its letter. */
const LOOSE_ACCENT = /([´ˆ¨])([aeiouı])|(?<=\p{L})(`)([aeu])|(`)(a)(?= )|(¸)(c)/giu;
const COMBINING = new Map(
  [..."´`ˆ¨¸"].map((char, i) => [char, "\u0301\u0300\u0302\u0308\u0327"[i]]),
);

/** Line ends are kept, and with them the hyphens that the tokeniser knows how to read. */
export function layOut(pages: readonly Fragment[][]): string {
  const lines = pages.map((page) => withoutPageNumber(linesOf(page)));
  const pitch = usualPitch(lines);
  const paragraphs: string[][] = [];
  let previous: Line | undefined;
  for (const page of lines) {
    for (const line of page) {
      // A sentence runs on to the next page, and upwards to the next column.
      const gap = previous && line !== page[0] ? (previous.y - line.y) / line.size : 0;
      const growth = previous ? line.size / previous.size : Infinity;
      if (gap > pitch * PARAGRAPH_GAP || Math.max(growth, 1 / growth) > HEADING_SIZE)
        paragraphs.push([]);
      paragraphs.at(-1)!.push(withAccents(line.text.trim()));
      previous = line;
    }
  }
  return joinParagraphs(paragraphs.map((each) => each.join("\n")));
}

function linesOf(fragments: readonly Fragment[]): Line[] {
  const lines: Line[] = [];
  for (const { text, matrix, width } of fragments) {
    let line = lines.at(-1);
    if (text.trim() === "") {
      if (line && text !== "") line.text += " ";
      continue;
    }
    const [a = 1, b = 0, c = 0, d = 1, left = 0, bottom = 0] = matrix;
    // Measured along the writing and across it, since a page may be turned.
    const scale = Math.hypot(a, b) || 1;
    const [x, y] = [(a * left + b * bottom) / scale, (a * bottom - b * left) / scale];
    const size = Math.abs(a * d - b * c) / scale || 1;
    if (!line || Math.abs(line.y - y) > SAME_LINE * Math.max(size, line.size))
      lines.push((line = { text: "", size, y, longest: 0, end: x }));
    if (x - line.end > WORD_GAP * size || line.end - x > 2 * size) line.text += " ";
    line.text += text;
    line.end = x + width;
    if (text.length > line.longest) Object.assign(line, { size, y, longest: text.length });
  }
  return lines.map((line) => ({ ...line, text: line.text.replace(/ {2,}/g, " ") }));
}

function withoutPageNumber(lines: Line[]): Line[] {
  const isEdge = (i: number): boolean => lines.length > 1 && (i === 0 || i === lines.length - 1);
  return lines.filter(({ text }, i) => !isEdge(i) || !PAGE_NUMBER.test(text.trim()));
}

/** The distance between two lines of one paragraph. */
function usualPitch(pages: readonly Line[][]): number {
  const gaps = pages
    .flatMap((lines) => lines.slice(1).map(({ y, size }, i) => (lines[i]!.y - y) / size))
    .filter((gap) => gap >= 0.95 && gap <= WIDEST_PITCH)
    .sort((a, b) => a - b);
  return gaps[gaps.length >> 2] ?? 1.2;
}

function withAccents(text: string): string {
  return text.replace(LOOSE_ACCENT, ([accent, letter]) =>
    `${letter === "ı" ? "i" : letter}${COMBINING.get(accent!)}`.normalize("NFC"),
  );
}
