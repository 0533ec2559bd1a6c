// Where a term stands in the user's own file.
import type { Concept } from "../../compounds/terms/concept.ts";
import { type LineColumn, lineLocator } from "../../text/lines.ts";
import type { EntryTerm } from "./entry.ts";
import { isList, viewsOf } from "./select.ts";
import { cellTerms } from "./table.ts";
import { tidy, type Choice, type Sheet, type Termbase } from "./termbase.ts";

/** In a table, the column is that of the cell. */
export type Place = LineColumn & { sheet?: string };

/** Gives the place of a concept's term. `index` counts the concepts that `choice` gives. */
export function placeFinder(
  termbase: Termbase,
  choice: Choice,
): (index: number, term: Concept["terms"][number]) => Place {
  const { source, sheets = [] } = termbase;
  const locate = lineLocator(source.text);
  const lines = new Map(sheets.map((sheet) => [sheet, linesOfRows(sheet)]));
  const inSheet = (sheet: Sheet, row: number, column: number): Place => ({
    line: lines.get(sheet)![row]!,
    column: column + 1,
    ...(sheets.length > 1 && { sheet: sheet.name }),
  });

  if (isList(termbase)) {
    const sheet = sheets.find(({ width }) => width > 0);
    const rows = sheet?.rows ?? source.text.split("\n").map((line) => [line]);
    const first = new Map<string, [row: number, column: number]>();
    rows.forEach((cells, row) => {
      for (const [column, cell] of cells.entries())
        for (const text of [tidy(cell), ...cellTerms(cell)])
          if (row > (sheet?.header ?? -1) && !first.has(text)) first.set(text, [row, column]);
    });
    return (_, { text }) => {
      const [row, column] = first.get(text) ?? [0, 0];
      return sheet ? inSheet(sheet, row, column) : { line: row + 1, column: 1 };
    };
  }

  const views = viewsOf(termbase, choice).filter(({ terms }) => terms.length > 0);
  return (index, { text }) => {
    const { entry, terms } = views[index]!;
    const { element, row, column }: EntryTerm = terms.flat().find((one) => one.text === text)!;
    const sheet = entry.place && sheets[entry.place.sheet];
    if (sheet) return inSheet(sheet, row!, column! - sheet.offset);
    if (element) return locate(element.innerStart);
    // A graph keeps no places, so the label is looked for as each syntax would write it.
    const found = [JSON.stringify(text), `>${text}<`, text.slice(0, 40)].map((form) =>
      source.text.indexOf(form),
    );
    return locate(found.find((at) => at >= 0) ?? 0);
  };
}

/** The line on which each row begins. In a text, which gives its sheet no name, a cell may take several. */
function linesOfRows({ name, rows }: Sheet): number[] {
  const lines = [1];
  for (const row of rows)
    lines.push(lines.at(-1)! + (name === undefined ? row.join("").split("\n").length : 1));
  return lines;
}
