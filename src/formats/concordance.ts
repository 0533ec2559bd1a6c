import Papa from "papaparse";
import type { Grammar } from "../compounds/grammar.ts";
import type { Match, NearMiss } from "../compounds/match/analyser.ts";
import type { Schema } from "../features/schema.ts";
import { FORM } from "../features/values.ts";
import type { Origin } from "../lexicon/pieces.ts";
import { type LineColumn, lineLocator, oneLine } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import { hasPages, isPdfName, pageLocator } from "../text/pages.ts";
import { escapeMarkup } from "./markup.ts";
import { featuresOf, matchRecord, type MatchSource } from "./match-record.ts";

export const CONCORDANCE_FORMATS = ["text", "jsonl", "csv", "html"] as const;
export type ConcordanceFormat = (typeof CONCORDANCE_FORMATS)[number];

/** A match or a near miss, with the document it is in. */
export interface Hit {
  match: Match | NearMiss;
  document: MatchSource & {
    name: string;
    locate(offset: number): LineColumn;
    /** The same as `line:column`. */
    place(offset: number): string;
  };
}

export interface ConcordanceOptions {
  nearMisses?: boolean;
  /** Adds a column for the outputs of graphs. */
  outputs?: boolean;
  /** Adds the category, gender and number of each match. */
  features?: boolean;
  /** Adds a column for the page of a match in a PDF. */
  pages?: boolean;
}

/** The same, with the schema if the features are wanted. */
type Columns = ConcordanceOptions & { schema?: Schema };

/** A format as pieces of text, so that a long concordance can be written as it is found. */
export interface ConcordanceWriter {
  header: string;
  row(hit: Hit): string;
  footer: string;
}

const CONTEXT_CHARACTERS = 60;

const FORMULA = /^[\s\p{Cc}]*[=+\-@]|^[\t\r]/u;
/** A French spreadsheet splits at semicolons, and then heeds no quotes: a cell can start here too. */
const INNER_FORMULA = /[;\t\r\n](?="*[=+\-@])/g;
export const HTML_POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

export function concordanceWriter(
  format: ConcordanceFormat,
  grammar: Grammar,
  wanted: ConcordanceOptions = {},
): ConcordanceWriter {
  const schema = wanted.features ? grammar.schema : undefined;
  const options = { ...wanted, schema };
  const names = columns(options);
  switch (format) {
    case "text":
      return { header: "", row: (hit) => textRow(hit, schema), footer: "" };
    case "jsonl":
      return {
        header: "",
        row: ({ match, document }) =>
          `${JSON.stringify(matchRecord(match, document, grammar, wanted.features))}\n`,
        footer: "",
      };
    case "csv":
      return { header: csvLine(names), row: (hit) => csvLine(cells(hit, options)), footer: "" };
    case "html":
      return {
        header: htmlHeader(names),
        row: (hit) => htmlRow(cells(hit, options)),
        footer: "</tbody></table></body></html>\n",
      };
  }
}

export function hitDocument(
  name: string,
  text: string,
  partial: boolean,
  origin: Origin = { offset: 0, line: 1, column: 1, page: 1 },
): Hit["document"] {
  const locator = lineLocator(text);
  const locate = (offset: number): LineColumn => {
    const { line, column } = locator(offset);
    return {
      line: origin.line + line - 1,
      column: line === 1 ? origin.column + column - 1 : column,
    };
  };
  const place = (offset: number): string => Object.values(locate(offset)).join(":");
  const isPaged = origin.page > 1 ? isPdfName(name) : hasPages(name, text);
  const pageAt = isPaged ? pageLocator(text, origin.page) : undefined;
  return { name, text, offset: origin.offset, locate, place, partial, pageAt };
}

/** The words on either side of a stretch of text, on one line. */
export function context(text: string, start: number, end: number): { left: string; right: string } {
  const from = Math.max(0, start - CONTEXT_CHARACTERS);
  const to = end + CONTEXT_CHARACTERS;
  // A cut that falls inside a word, or a character, moves to the nearest space.
  const left = text.slice(from, start).replace(from > 0 ? /^\S*\s|^[\udc00-\udfff]/ : /^/, "");
  const right = text.slice(end, to).replace(to < text.length ? /\s\S*$|[\ud800-\udbff]$/ : /$/, "");
  return { left: oneLine(left), right: oneLine(right) };
}

export function csvLine(fields: readonly (string | number | boolean)[]): string {
  const row = fields.map((field) =>
    typeof field === "string" ? field.replace(INNER_FORMULA, "$&'") : field,
  );
  return `${Papa.unparse([row], { escapeFormulae: FORMULA })}\r\n`;
}

function causeOf(match: Hit["match"]): string | undefined {
  return "causes" in match ? match.causes.map(({ message }) => message).join("; ") : undefined;
}

function textRow({ match, document }: Hit, schema?: Schema): string {
  const { start, end, term, via, doubtful } = match;
  const notes = [
    via.join(", "),
    doubtful && "doubtful",
    schema?.show(match.values),
    causeOf(match),
    match.output && oneLine(match.output),
    document.pageAt && t`page ${document.pageAt(start)}`,
  ].filter(Boolean);
  const place = `${document.name}:${document.place(start)}`;
  return `${[place, oneLine(document.text.slice(start, end)), `<${term}>`, ...notes].join("\t")}\n`;
}

function columns({ nearMisses, outputs, schema, pages }: Columns): string[] {
  return [
    "document",
    "start",
    "end",
    "left",
    "text",
    "right",
    "term",
    "via",
    "doubtful",
    ...(schema?.features.slice(0, FORM).map(({ name }) => name) ?? []),
    ...(nearMisses ? ["cause"] : []),
    ...(outputs ? ["output"] : []),
    ...(pages ? ["page"] : []),
  ];
}

function cells(
  { match, document }: Hit,
  { schema, outputs, pages }: Columns,
): (string | number | boolean)[] {
  const { start, end, term, via, doubtful } = match;
  const { left, right } = context(document.text, start, end);
  const cause = causeOf(match);
  return [
    document.name,
    document.offset + start,
    document.offset + end,
    left,
    document.text.slice(start, end),
    right,
    term,
    via.join("; "),
    doubtful,
    ...(schema ? featuresOf(match, schema) : []).map(([, value]) => value),
    ...(cause ? [cause] : []),
    ...(outputs ? [match.output ?? ""] : []),
    ...(pages ? [document.pageAt?.(start) ?? ""] : []),
  ];
}

function htmlHeader(names: string[]): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${HTML_POLICY}">
<title>Concordance</title>
<style>
body { font: 14px system-ui, sans-serif; }
table { border-collapse: collapse; }
th, td { padding: 2px 8px; border-bottom: 1px solid #ddd; text-align: left; white-space: nowrap; }
:is(th, td):nth-child(4) { text-align: right; }
td:nth-child(5) { font-weight: bold; }
</style></head>
<body><table><caption>Offsets count UTF-16 units.</caption>
<thead><tr>${names.map((name) => `<th>${escapeMarkup(name)}</th>`).join("")}</tr></thead><tbody>
`;
}

function htmlRow(row: ReturnType<typeof cells>): string {
  return `<tr>${row.map((cell) => `<td>${escapeMarkup(String(cell))}</td>`).join("")}</tr>\n`;
}
