import Papa from "papaparse";
import { figure } from "../../compounds/limits.ts";
import { lineLocator } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { filledCells, findHeaderRow, type Row } from "./header-row.ts";
import { TermbaseError } from "./termbase.ts";

const SEPARATOR_LINE = /^"?sep=([^\p{L}\p{N}"\n])"?[,;\t ]*(?=\n|$)/iu;
const NO_SEPARATOR = "\0";
const BAR = "|";
/** What a table in Markdown has below its header. */
const RULE = /^[|: ]*-{3}[-|: ]*\|[-|: ]*$/m;
const SAMPLED_CHARACTERS = 50_000;
/** The rows of a spreadsheet. */
const MOST_LINES = 1_048_576;

/** Like every function here, it takes text whose lines end in a line feed. */
export function csvRows(text: string): Row[] {
  checkLines(text);
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  const body = text.replace(SEPARATOR_LINE, "").replace(RULE, "");
  const separator = declared ?? guessSeparator(body);
  const { rows, error } = parse(body, separator);
  if (!error) return rows;
  // IATE quotes nothing.
  if (separator === BAR) return body.split("\n").map((line) => line.split(BAR));
  throw new TermbaseError(error);
}

/** Excel quotes a cell between tabs, and other tools quote nothing: quotes that make no cells are text. */
export function tsvRows(text: string): Row[] {
  if ((SEPARATOR_LINE.exec(text)?.[1] ?? "\t") !== "\t") return csvRows(text);
  checkLines(text);
  const body = withoutComments(text.replace(SEPARATOR_LINE, ""));
  const quoted = body.includes('"') ? parse(body, "\t") : undefined;
  return quoted && !quoted.error ? quoted.rows : body.split("\n").map((line) => line.split("\t"));
}

/** Blanks the lines that OmegaT takes for comments. */
export function withoutComments(text: string): string {
  return text.replace(/^# [^\t\n]*$/gm, "");
}

export function checkLines(text: string): void {
  for (
    let line = 1, at = 0;
    at < text.length;
    line++, at = text.indexOf("\n", at) + 1 || text.length
  ) {
    if (line > MOST_LINES)
      throw new TermbaseError(
        t`line ${line}: the file has more lines than the limit of ${figure(MOST_LINES)}`,
      );
  }
}

/** Lines that are merely indented with tabs, or end in them, are not a table. */
export function isTabSeparated(text: string): boolean {
  if (!text.includes("\t")) return false;
  const all = tsvRows(text.replace(SEPARATOR_LINE, ""));
  const rows = all.slice(Math.max(findHeaderRow(all), 0)).filter((row) => filledCells(row) > 0);
  return rows.some((row) => filledCells(row) > 1) && shareOf(rows, (row) => row.length > 1) >= 0.5;
}

/** Terms hold commas and semicolons too, so text is a table only if it has a header or is regular. */
export function looksLikeCsv(text: string): boolean {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  return (
    SEPARATOR_LINE.test(text) ||
    [";", ",", BAR].some((mark) => {
      // Reading a header needs the names of languages, which take long to load.
      if (2 * sample.split(mark).length <= sample.trim().split(/\n+/).length + 2) return false;
      const all = parse(sample, mark).rows;
      const rows = all.filter((row) => filledCells(row) > 0);
      if (hasWideHeader(all)) return shareOf(rows, (row) => row.length > 1) > 0.5;
      const isCut = (row: Row): boolean =>
        row.length > 1 && (mark !== "," || /^[^\s\d]/.test(row[1]!));
      return rows.length > 1 && shareOf(rows, isCut) > 0.9;
    })
  );
}

/** A one-column file has no separator, and spreadsheets then leave its commas unquoted. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  let best = { separator: NO_SEPARATOR, score: 0 };
  for (const separator of ["\t", ";", ",", BAR]) {
    const all = parse(sample, separator).rows;
    const rows = all.filter((row) => filledCells(row) > 0);
    const share = shareOf(rows, (row) => row.length > 1);
    const width = rows[0]?.length ?? 0;
    // A bar also stands between the synonyms of one cell.
    const isTable =
      separator === BAR
        ? width > 2 && rows.length > 2 && rows.slice(0, -1).every((row) => row.length === width)
        : share > 0.5 || (separator !== "," && width > 1);
    const score = hasWideHeader(all) ? 1 + share : isTable ? share : 0;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function shareOf(rows: readonly Row[], test: (row: Row) => boolean): number {
  return rows.filter(test).length / (rows.length || 1);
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
    error: t`line ${line}: a quote opens a cell and is not closed at the end of that cell`,
  };
}
