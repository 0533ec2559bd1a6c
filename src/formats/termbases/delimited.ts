import Papa from "papaparse";
import { figure } from "../../compounds/limits.ts";
import { lineLocator } from "../../text/lines.ts";
import { filledCells, findHeaderRow, type Row } from "./header-row.ts";
import { TermbaseError } from "./termbase.ts";

const SEPARATOR_LINE = /^"?sep=([^\p{L}\p{N}"\n])"?[,;\t ]*(?=\n|$)/iu;
const NO_SEPARATOR = "\0";
const SAMPLED_CHARACTERS = 50_000;
/** The rows of a spreadsheet. */
const MOST_LINES = 1_048_576;

/** Like every function here, it takes text whose lines end in a line feed. */
export function csvRows(text: string): Row[] {
  checkLines(text);
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  const body = text.replace(SEPARATOR_LINE, "");
  const { rows, error } = parse(body, declared ?? guessSeparator(body));
  if (error) throw new TermbaseError(error);
  return rows;
}

export function tsvRows(text: string): Row[] {
  if ((SEPARATOR_LINE.exec(text)?.[1] ?? "\t") !== "\t") return csvRows(text);
  checkLines(text);
  return text
    .replace(SEPARATOR_LINE, "")
    .split("\n")
    .map((line) => line.split("\t"));
}

export function checkLines(text: string): void {
  for (
    let line = 1, at = 0;
    at < text.length;
    line++, at = text.indexOf("\n", at) + 1 || text.length
  ) {
    if (line > MOST_LINES)
      throw new TermbaseError(
        `line ${line}: the file has more lines than the limit of ${figure(MOST_LINES)}`,
      );
  }
}

/** Lines that are merely indented with tabs, or end in them, are not a table. */
export function isTabSeparated(text: string): boolean {
  if (!text.includes("\t")) return false;
  const all = tsvRows(text.replace(SEPARATOR_LINE, ""));
  const rows = all.slice(Math.max(findHeaderRow(all), 0)).filter((row) => filledCells(row) > 0);
  return rows.some((row) => filledCells(row) > 1) && rows.every((row) => row.length > 1);
}

export function looksLikeCsv(text: string): boolean {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  return (
    SEPARATOR_LINE.test(text) || [";", ","].some((mark) => hasWideHeader(parse(sample, mark).rows))
  );
}

/** A one-column file has no separator, and spreadsheets then leave its commas unquoted. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  let best = { separator: NO_SEPARATOR, score: 0 };
  for (const separator of ["\t", ";", ","]) {
    const all = parse(sample, separator).rows;
    const rows = all.filter((row) => filledCells(row) > 0);
    const share = rows.filter((row) => row.length > 1).length / (rows.length || 1);
    const opensTable = separator !== "," && (rows[0]?.length ?? 0) > 1;
    const score = hasWideHeader(all) ? 1 + share : share > 0.5 || opensTable ? share : 0;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function hasWideHeader(rows: Row[]): boolean {
  return (rows[findHeaderRow(rows)]?.length ?? 0) > 1;
}

function parse(text: string, delimiter: string): { rows: Row[]; error?: string } {
  // Papa Parse sees a quoted cell only if no space comes before the quote.
  const mark = delimiter.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  // The bound, and the lack of a `u` flag, keep a giant cell from overflowing the matcher's stack.
  const quoted = new RegExp(`(^|\\n|${mark}) *("[^"]*(?:""[^"]*){0,10000}")`, "g");
  const source = `${text.replace(quoted, "$1$2")}\n`;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: "\n" });
  const fault = errors.find(({ type }) => type === "Quotes");
  if (!fault) return { rows: data };
  const { line } = lineLocator(source)(fault.index ?? 0);
  return {
    rows: data,
    error: `line ${line}: a quote opens a cell and is not closed at the end of that cell`,
  };
}
