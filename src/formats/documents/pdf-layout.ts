// A PDF has only pieces of text at places. Paragraphs are inferred from the gaps, in font sizes.
import { groupBy } from "../../text/multimap.ts";
import { PAGE_END } from "../../text/pages.ts";
import { visibleText } from "./look.ts";
import { continues, inReadingOrder, isProse, overlap } from "./pdf-columns.ts";
import { type Fragment, isSameRow, type Line, linesOf } from "./pdf-lines.ts";
import { withoutMargins } from "./pdf-margins.ts";

const PITCH = { least: 0.8, usual: 1.2, widest: 2.8 };
/** A gap this many times the usual one starts a paragraph, and a wider one does so even within a sentence. */
const PARAGRAPH_GAP = 1.25;
const SENTENCE_GAP = 1.5;
/** So does such a change of size. */
const HEADING_SIZE = 1.12;
/** Notes are this much smaller than the text, and a page has no more of them. */
const NOTE_SIZE = 0.95;
const MOST_NOTES = 20;
const SENTENCE_END = /[.!?:…][\s»”")⁰¹²³⁴-⁹]*$/;

/** Line ends are kept, and with them the hyphens that the tokeniser knows how to read. */
export function layOut(fragments: readonly Fragment[][]): string {
  const pages = withoutMargins(fragments.map(linesOf)).map(inReadingOrder);
  const pitches = usualPitches(pages);
  const paragraphs: Line[][] = [];
  const pageOf = new Map<Line, number>();
  for (const [number, lines] of pages.entries()) {
    for (const [i, line] of lines.entries()) {
      pageOf.set(line, number + 1);
      const previous = lines[i - 1];
      if (previous && (line.y < previous.y || isSameRow(previous, line))) {
        if (!isWrapped(lines, i, pitches)) paragraphs.push([]);
      } else {
        // At the top of a column. The notes at the foot of the last go before the sentence that they cut.
        const cut = unfinished(paragraphs, line, previous === undefined);
        paragraphs.push(cut < 0 ? [] : paragraphs.splice(cut, 1)[0]!);
      }
      paragraphs.at(-1)!.push(line);
    }
  }
  let page = 1;
  const write = (line: Line): string => {
    const starts = Math.max(0, pageOf.get(line)! - page);
    page += starts;
    return PAGE_END.repeat(starts) + visibleText(line.text);
  };
  return `${paragraphs.map((lines) => lines.map(write).join("\n")).join("\n\n")}\n${PAGE_END}`;
}

/** Whether a line goes on from the one before, which is not below it. */
function isWrapped(lines: readonly Line[], at: number, pitches: Map<string, number>): boolean {
  const [previous, line, next] = [lines[at - 1]!, lines[at]!, lines[at + 1]];
  if (!isSameSize(previous, line) || isSameRow(previous, line)) return false;
  const opensRow = next !== undefined && isSameRow(line, next);
  if (!overlap(previous, line) && (opensRow || !isProse(previous) || !continues(line)))
    return false;
  const gap = gapAt(lines, at);
  const usual = pitches.get(sizeOf(line)) ?? PITCH.usual;
  if (gap <= usual * PARAGRAPH_GAP) return true;
  // A passage may have a wider pitch of its own.
  const local = Math.min(gap, gapAt(lines, at - 1), gapAt(lines, at + 1));
  return (
    gap <= Math.min(PITCH.widest, local * SENTENCE_GAP) &&
    continues(line) &&
    !SENTENCE_END.test(previous.text)
  );
}

/** The index of the paragraph that a line at the top of a column continues, or -1. */
function unfinished(paragraphs: readonly Line[][], line: Line, opensPage: boolean): number {
  let at = paragraphs.length - 1;
  const isNote = (lines: Line[]): boolean => lines.at(-1)!.size < line.size * NOTE_SIZE;
  while (at >= 0 && isNote(paragraphs[at]!) && paragraphs.length - at <= MOST_NOTES) at--;
  const last = paragraphs[at]?.at(-1);
  if (!last || !isSameSize(last, line) || SENTENCE_END.test(last.text)) return -1;
  if (opensPage && at === paragraphs.length - 1) return at;
  return isProse(last) && continues(line) ? at : -1;
}

/** How far a line lies below the one before, if they could be of one paragraph. */
function gapAt(lines: readonly Line[], at: number): number {
  const [above, line] = [lines[at - 1], lines[at]];
  if (!above || !line || !isSameSize(above, line) || above.y <= line.y || isSameRow(above, line))
    return Infinity;
  return (above.y - line.y) / line.size;
}

function isSameSize(a: Line, b: Line): boolean {
  return a.turn === b.turn && Math.max(a.size / b.size, b.size / a.size) <= HEADING_SIZE;
}

function sizeOf({ size }: Line): string {
  return size.toFixed(1);
}

/** For each size of font, the distance between two lines of one paragraph. */
function usualPitches(pages: readonly Line[][]): Map<string, number> {
  const gaps = pages
    .flatMap((lines) => lines.map((line, at) => ({ line, gap: gapAt(lines, at) })))
    .filter(({ line, gap }) => gap >= PITCH.least && gap <= PITCH.widest && continues(line))
    .sort((a, b) => a.gap - b.gap);
  const sizes = groupBy(gaps, ({ line }) => sizeOf(line));
  return new Map([...sizes].map(([size, own]) => [size, own[own.length >> 2]!.gap]));
}
