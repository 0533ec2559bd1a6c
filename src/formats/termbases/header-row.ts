import { readHeading } from "./headers.ts";
import { languageIn } from "./languages.ts";

export type Row = readonly string[];

const SEARCHED_ROWS = 10;
const SAMPLED_ROWS = 20;
/** Header words that could as well open a one-column list of terms. */
const ALSO_A_TERM =
  /^(entr[ée]e|entry|expression|mot|word|vedette|lemm[ea]|cible|target|source|langue|texte)s?( \p{L}{3,})?$/iu;

export function filledCells(row: Row): number {
  return row.filter((cell) => cell.trim()).length;
}

/** The index of the row that names the columns, or -1. Only titles may stand above it. */
export function findHeaderRow(rows: readonly Row[]): number {
  const filled: number[] = [];
  for (let i = 0; i < rows.length && filled.length < SEARCHED_ROWS + SAMPLED_ROWS; i++) {
    if (filledCells(rows[i]!) > 0) filled.push(i);
  }
  let found = -1;
  let widestAbove = 0;
  for (const [rank, index] of filled.slice(0, SEARCHED_ROWS).entries()) {
    const row = rows[index]!.map((cell) => cell.trim());
    const width = filledCells(row);
    const below = filled.slice(rank + 1).map((i) => rows[i]!);
    const names = columnNames(row, below);
    const underTitle =
      width > widestAbove ||
      (found < 0 && rank <= 2 && filled[rank - 1] !== index - 1) ||
      (found < 0 &&
        names.length > 1 &&
        names.some((name) => /\b[a-z]{2}\b(?!\P{ASCII})/u.test(name)));
    if (
      underTitle &&
      (isHeader(names, width) || (width > widestAbove && headsNumbers(row, below)))
    ) {
      // A lone cell such as "Termes" may yet prove to be the title of a wider table.
      if (width > 1) return index;
      found = index;
    }
    widestAbove = Math.max(widestAbove, width);
  }
  return found;
}

/** A column of languages or parts of speech has header words all the way down: they do not count. */
function columnNames(row: Row, below: Row[]): string[] {
  return row.filter((cell, column) => {
    if (!readHeading(cell).certain) return false;
    const next = below.map((cells) => cells[column]?.trim() ?? "").filter(Boolean);
    const alike = next.filter((other) => other === cell || (languageIn(cell) && languageIn(other)));
    return alike.length * 2 <= next.length;
  });
}

function isHeader(names: string[], width: number): boolean {
  if (width === 1 && names.some((name) => ALSO_A_TERM.test(name))) return false;
  return (
    names.length > 1 ||
    names.some((name) => readHeading(name).role === "term" || (width > 1 && /^id$/i.test(name)))
  );
}

function headsNumbers(row: Row, below: Row[]): boolean {
  return (
    below.length > 1 &&
    filledCells(row) > 1 &&
    row.every((cell) => !/^[\d.,]+$/.test(cell)) &&
    row.some(
      (cell, column) =>
        /\p{L}/u.test(cell) &&
        below.every((cells) => /^\s*\d[\d.,]*\s*$/.test(cells[column] ?? "")),
    )
  );
}
