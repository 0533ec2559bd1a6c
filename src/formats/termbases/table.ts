import { figure } from "../../compounds/limits.ts";
import { t } from "../../text/messages/messages.ts";
import { filledCells, findHeaderRow, type Row } from "./header-row.ts";
import { readHeading, readSubject } from "./headers.ts";
import { unknownStatuses } from "./statuses.ts";
import {
  TermbaseError,
  tidy,
  unstyled,
  type Contents,
  type Sheet,
  type Table,
  type TermColumn,
} from "./termbase.ts";

export const EXPORTED_COLUMNS = ["term", "occurrences", "variant", "via", "count"] as const;

/** The columns of a spreadsheet. */
const MOST_COLUMNS = 16_384;

/** `header` says whether there is a header row, where the guess would be wrong. */
export function readTables(
  format: Contents["format"],
  tables: readonly Table[],
  header?: boolean,
): Contents {
  const read = tables.map(({ rows, hidden }) => readTable(hidden ? [] : rows, header));
  const several = read.filter(({ columns }) => columns.length > 0).length > 1;
  const columns: TermColumn[] = [];
  const warnings: string[] = [];
  const statuses: string[][] = [];
  const sheets = tables.map((given, index): Sheet => {
    const { name: sheet, hidden } = given;
    if (hidden) warnings.push(t`sheet ${sheet} is hidden, so it was not read`);
    const table = read[index]!;
    const offset = columns.length;
    for (const one of table.columns) {
      columns.push(several ? { ...one, name: `${sheet}: ${one.name}`, sheet } : one);
      if (readSubject(one.name) === "status") statuses.push(one.terms);
    }
    for (const text of table.warnings) warnings.push(sheet ? t`sheet ${sheet}: ${text}` : text);
    return { ...given, header: table.header, offset, width: table.columns.length };
  });
  return { format, columns, warnings: [...warnings, ...unknownStatuses(statuses.flat())], sheets };
}

/** Whether these are the headers of Grappe's own report, whose variants are not synonyms. */
export function isReport(names: readonly string[]): boolean {
  return EXPORTED_COLUMNS.every((name, index) => names[index] === name);
}

/** Without the apostrophe that keeps a spreadsheet from seeing a formula. */
export function cellText(cell = ""): string {
  return cell.trim().replace(/^'(?=\s*[=+\-@])/, "");
}

export function cellTerms(cell = ""): string[] {
  return cellText(cell).split("|").map(unstyled).filter(Boolean);
}

function readTable(
  rows: readonly Row[],
  header?: boolean,
): { columns: TermColumn[]; warnings: string[]; header: number } {
  const wide = rows.findIndex((row) => row.length > MOST_COLUMNS);
  if (wide >= 0)
    throw new TermbaseError(
      t`row ${wide + 1}: it has more columns than the limit of ${figure(MOST_COLUMNS)}`,
    );
  let at = header === false ? -1 : findHeaderRow(rows);
  if (header && at < 0) at = rows.findIndex((row) => filledCells(row) > 0);
  const names = (rows[at] ?? []).map(tidy);
  // Grappe writes one term a cell, so a bar in its own export belongs to the term.
  const exported = isReport(names);

  const lists: string[][] = names.map(() => []);
  for (const row of rows.slice(at + 1)) {
    row.forEach((cell, index) => {
      const terms = (lists[index] ??= []);
      for (const term of exported ? [tidy(cellText(cell))] : cellTerms(cell))
        if (term) terms.push(term);
    });
  }
  const width = lists.findLastIndex((terms, index) => terms.length > 0 || names[index]) + 1;
  const columns = lists.slice(0, width).map((terms, index): TermColumn => {
    const { language } = readHeading(names[index] ?? "");
    return { name: names[index] || `column ${index + 1}`, ...(language && { language }), terms };
  });

  const titles = rows.slice(0, Math.max(at, 0)).map((row) => tidy(row.join(" ")));
  const warnings = titles
    .filter(Boolean)
    .map((title) => t`"${title.slice(0, 60)}" is above the header, so it was read as a title`);
  return { columns, warnings, header: at };
}
