import { figure } from "../../compounds/limits.ts";
import { filledCells, findHeaderRow, type Row } from "./header-row.ts";
import { readHeading } from "./headers.ts";
import { TermbaseError, tidy, type Termbase, type TermColumn } from "./termbase.ts";

export const EXPORTED_COLUMNS = ["term", "occurrences", "variant", "via", "count"] as const;

/** The columns of a spreadsheet. */
const MOST_COLUMNS = 16_384;

/** `header` says whether there is a header row, where the guess would be wrong. */
export function readTable(rows: readonly Row[], header?: boolean): Omit<Termbase, "format"> {
  const wide = rows.findIndex((row) => row.length > MOST_COLUMNS);
  if (wide >= 0)
    throw new TermbaseError(
      `row ${wide + 1}: it has more columns than the limit of ${figure(MOST_COLUMNS)}`,
    );
  let at = header === false ? -1 : findHeaderRow(rows);
  if (header && at < 0) at = rows.findIndex((row) => filledCells(row) > 0);
  const names = (rows[at] ?? []).map(tidy);
  // Grappe writes one term a cell, so a bar in its own export belongs to the term.
  const exported = names.join() === EXPORTED_COLUMNS.join();

  const lists: string[][] = names.map(() => []);
  for (const row of rows.slice(at + 1)) {
    row.forEach((cell, index) => {
      const text = cell.trim().replace(/^'(?=\s*[=+\-@])/, "");
      const terms = (lists[index] ??= []);
      for (const term of (exported ? [text] : text.split("|")).map(tidy))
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
    .map((title) => `"${title.slice(0, 60)}" is above the header, so it was read as a title`);
  return { columns, warnings };
}
