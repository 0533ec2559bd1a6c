import { filledCells } from "./header-row.ts";
import type { Termbase } from "./termbase.ts";

/** The first rows that are not blank, or the first concepts. Sheets stand side by side. */
export function previewRows(
  { columns, sheets, entries }: Termbase,
  count: number,
): { columns: string[]; rows: string[][] } {
  const names = columns.map(({ name }) => name);
  if (entries) {
    const rows = entries
      .slice(0, count)
      .map(({ terms }) =>
        names.map((_, index) =>
          terms.flatMap(({ column, text }) => (column === index ? text : [])).join(" | "),
        ),
      );
    return { columns: names, rows };
  }
  if (!sheets)
    return { columns: names, rows: columns[0]!.terms.slice(0, count).map((term) => [term]) };
  const bodies = sheets.map(({ rows, header }) =>
    rows.filter((row, index) => index > header && filledCells(row) > 0).slice(0, count),
  );
  const length = Math.max(0, ...bodies.map((body) => body.length));
  const rows = Array.from({ length }, (_, row) =>
    sheets.flatMap(({ width }, sheet) =>
      Array.from({ length: width }, (_, column) => bodies[sheet]![row]?.[column] ?? ""),
    ),
  );
  return { columns: names, rows };
}
