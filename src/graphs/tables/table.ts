import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import { type Cursor, Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";

export interface Cell {
  text: string;
  span: Span;
}

export interface Row {
  table: Table;
  /** From 1, below the header. */
  number: number;
  cells: Cell[];
  span: Span;
}

/** Cells between tabs, under a row of headings. Columns count from 0 here, and from A or 1 in sources. */
export interface Table {
  name: string;
  path: string;
  headings: string[];
  rows: Row[];
  /** Each column of foreign keys, and the rows that its values name. */
  links: { column: number; target: Table; rows: Map<string, Row> }[];
}

export function readTable({ path, text }: SourceFile): Table {
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/\.table$/i, "");
  const table: Table = { name, path, headings: [], rows: [], links: [] };
  const lines = [...text.matchAll(/[^\r\n]+/g)].filter(([line]) => line.trim());
  const [header, ...rows] = lines.map(({ 0: line, index }, number) => {
    let to = index - 1;
    const cells = line.split("\t").map((cell) => ({
      text: cell.trim().normalize("NFC"),
      span: { file: path, from: to + 1, to: (to += cell.length + 1) },
    }));
    return { table, number, cells, span: { file: path, from: index, to } };
  });
  return Object.assign(table, { headings: header?.cells.map((cell) => cell.text) ?? [], rows });
}

/** From `A`, `AB` or `3`. */
export function columnNumber(name: string): number {
  return (
    (/^\d/.test(name)
      ? Number(name)
      : [...name].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)) - 1
  );
}

export function columnName(column: number): string {
  return (
    (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") +
    String.fromCharCode(65 + (column % 26))
  );
}

/** A column by its letter, its number, or its heading in quotes. */
export function readColumn(cursor: Cursor, { name, headings }: Table): number {
  const { type, text, span } = cursor.next(t`a column`, "Name", "Number", "String");
  const column = type === "String" ? headings.indexOf(text) : columnNumber(text);
  if (column < 0 || column >= headings.length)
    throw new Misread("unknown-column", span, t`${name} has no column ${text}`);
  return column;
}

/** A spreadsheet leaves out the empty cells that end a row. */
export function cellOf({ cells, span }: Row, column: number): Cell {
  return cells[column] ?? { text: "", span: { ...span, from: span.to } };
}

export function link(source: Table, column: number, target: Table, key: number): void {
  const rows = new Map<string, Row>();
  for (const row of target.rows) {
    const { text, span } = cellOf(row, key);
    if (rows.has(text))
      throw new Misread(
        "duplicate",
        span,
        t`row ${rows.get(text)!.number} has the key ${text} too`,
      );
    rows.set(text, row);
  }
  for (const { text, span } of source.rows.map((row) => cellOf(row, column)))
    if (!rows.has(text))
      throw new Misread("unknown-value", span, t`no row of ${target.name} has the key ${text}`);
  source.links.push({ column, target, rows });
}
