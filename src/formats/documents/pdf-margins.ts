// Running titles and page numbers: what stands apart at the top or the foot of page after page.
import { groupBy } from "../../text/multimap.ts";
import { isSameRow, type Line } from "./pdf-lines.ts";

/** The rows that a margin may have. */
const MOST_ROWS = 4;
/** From a margin to the body, in font sizes. */
const APART = 1.7;
/** Places on two pages count as the same within this many points. */
const SLACK = 3;
const PAGE_NUMBER =
  /^[-–— ]*(?:page |p\. ?)?(?:\d{1,4}|[ivx]{1,6})(?: ?(?:\/|sur|of) ?\d{1,4})?[-–— ]*$/i;

interface Row {
  lines: Line[];
  y: number;
  size: number;
  text: string;
  /** What stays the same from page to page. */
  key: string;
}

export function withoutMargins(pages: readonly Line[][]): Line[][] {
  const left = new Set<Line>();
  const rows = pages.map(rowsOf);
  for (const edges of [rows, rows.map((page) => page.toReversed())]) {
    const alike = groupBy(
      edges.flatMap((page) => page.slice(0, MOST_ROWS)),
      ({ key }) => key,
    );
    const isRepeated = (row: Row): boolean =>
      alike.get(row.key)!.some((other) => other !== row && Math.abs(other.y - row.y) < SLACK);
    const margins = edges.map((page) => marginOf(page, isRepeated));
    // A chapter of two pages has its title once, where the others have theirs.
    const places = groupBy(
      margins.flat().filter(({ text }) => !PAGE_NUMBER.test(text)),
      placeOf,
    );
    const isUsual = (row: Row): boolean =>
      (places.get(placeOf(row))?.length ?? 0) >= Math.max(2, pages.length / 3);
    for (const page of edges) {
      const margin = marginOf(page, (row) => isRepeated(row) || isUsual(row));
      const isNumbered = page.length > 1 && PAGE_NUMBER.test(page[0]!.text);
      for (const { lines } of margin.length === 0 && isNumbered ? page.slice(0, 1) : margin)
        for (const line of lines) left.add(line);
    }
  }
  return pages.map((page) => page.filter((line) => !left.has(line)));
}

/** The first rows, if they pass the test and stand apart from the rest. */
function marginOf(rows: readonly Row[], test: (row: Row) => boolean): Row[] {
  let count = 0;
  for (let i = 0; i < Math.min(MOST_ROWS, rows.length - 1); i++) {
    const [row, next] = [rows[i]!, rows[i + 1]!];
    if (!PAGE_NUMBER.test(row.text) && !test(row)) break;
    if (Math.abs(row.y - next.y) > APART * Math.min(row.size, next.size)) count = i + 1;
  }
  return rows.slice(0, count);
}

function placeOf({ y, size }: Row): string {
  return `${Math.round(y)} ${size.toFixed(1)}`;
}

/** From the top down, in the direction that most of the page is written in. */
function rowsOf(page: readonly Line[]): Row[] {
  const [lines = []] = [...groupBy(page, ({ turn }) => turn).values()].sort(
    (a, b) => b.length - a.length,
  );
  const rows: Line[][] = [];
  for (const line of lines.toSorted((a, b) => b.y - a.y)) {
    if (rows.length === 0 || !isSameRow(rows.at(-1)![0]!, line)) rows.push([]);
    rows.at(-1)!.push(line);
  }
  return rows.map((own) => {
    const text = own
      .toSorted((a, b) => a.start - b.start)
      .map((line) => line.text)
      .join(" ");
    const { y, size } = own.reduce((a, b) => (b.text.length > a.text.length ? b : a));
    return {
      lines: own,
      y,
      size,
      text,
      key: `${Math.round(size)} ${text.replace(/[\d\s]+/g, "")}`,
    };
  });
}
