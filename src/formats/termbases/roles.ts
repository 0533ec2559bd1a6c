import { chooseColumns, headerOf, native } from "./choose.ts";
import { readHeading, readSubject } from "./headers.ts";
import { languageIn, primarySubtag } from "./languages.ts";
import { isReport } from "./table.ts";
import { type Role, type Termbase, type TermColumn, type Wish } from "./termbase.ts";

const FLAG = /^(true|false|vrai|faux|yes|no|oui|non|[01xyno✓-])$/i;

export function holdsTerms(role: Role | undefined): boolean {
  return role === "term" || role === "synonym" || role === "deprecated";
}

/** What each column is to a language. With `column`, no other gives terms. */
export function guessRoles(termbase: Termbase, wish: Wish): { roles: Role[]; sure: boolean } {
  const { columns, sheets, entries } = termbase;
  const { columns: chosen, sure } = chooseColumns(termbase, wish);
  const language = primarySubtag(wish.language);
  const alone = wish.column !== undefined;
  const roles = columns.map((column): Role => {
    if (chosen.includes(column)) return "term";
    const akin = column.language === language || column.language === chosen[0]!.language;
    if (!entries || alone) return "other";
    const isTaken =
      akin || (!column.language && native([chosen[0]!, column], wish).includes(column));
    return isTaken ? "synonym" : "other";
  });
  for (const { offset, width } of sheets ?? []) {
    const own = columns.slice(offset, offset + width);
    const main = own.find((column) => chosen.includes(column));
    if (!main || isReport(own.map(headerOf))) continue;
    const id = idColumn(own);
    const tags = main.language ? undefined : own.find((one) => one !== main && holdsLanguages(one));
    for (const [index, column] of own.entries()) {
      if (chosen.includes(column)) continue;
      const role =
        column === id
          ? "id"
          : column === tags
            ? "language"
            : roleBeside(main, column, own, { ...wish, language });
      if (!alone || !holdsTerms(role)) roles[offset + index] = role;
    }
  }
  return { roles, sure };
}

/** A table with a row for each term may number both its terms and its concepts. */
export function idColumn(columns: TermColumn[]): TermColumn | undefined {
  const ids = columns.filter((column) => readSubject(headerOf(column)) === "id");
  return ids.find((column) => /concept|entr|fiche/i.test(headerOf(column))) ?? ids[0];
}

/** Whether a column says the language of each row. */
function holdsLanguages(column: TermColumn): boolean {
  const header = headerOf(column);
  const values = [...new Set(column.terms)];
  const known = values.filter(languageIn).length;
  if (readSubject(header) === "language") return known > values.length / 2;
  return /^column \d+$/.test(header) && known > 1 && known === values.length;
}

function roleBeside(main: TermColumn, column: TermColumn, all: TermColumn[], wish: Wish): Role {
  const role = companionRole(column);
  if (role === "other") return role;
  if (column.language) return column.language === (main.language ?? wish.language) ? role : "other";
  const owner = ownerOf(column, all, main);
  if (owner === main || (!owner && role === "status")) return role;
  if (role === "status") return "other";
  // Its place does not tell, but its words may. Acronyms are of no language.
  if (!wish.isWord || !column.terms.some((term) => /\p{Ll}/u.test(term)))
    return owner || main.language ? "other" : role;
  const rivals = all.filter(
    (one) => one !== main && one.language && readHeading(headerOf(one)).role === "term",
  );
  const alike = native([main, column, ...rivals], wish);
  return alike.includes(column) && !rivals.some((one) => alike.includes(one)) ? role : "other";
}

function companionRole(column: TermColumn): Role {
  const header = headerOf(column);
  if (readSubject(header) === "status") return "status";
  // A column "deprecated" may well hold ticks.
  if (column.terms.length > 0 && column.terms.every((cell) => FLAG.test(cell))) return "other";
  const { role } = readHeading(header);
  return role === "alternative" ? "synonym" : role === "deprecated" ? role : "other";
}

/**
 * The term column that a column of no language goes with. In `fr, variants, en` that is `fr`, and
 * in `fr, en, variants` there is no telling.
 */
function ownerOf(column: TermColumn, all: TermColumn[], main: TermColumn): TermColumn | undefined {
  const heads = all.filter(
    (one) =>
      one === main ||
      (one.language &&
        one.language !== main.language &&
        readHeading(headerOf(one)).role === "term"),
  );
  if (heads.length === 1) return main;
  const place = (one: TermColumn): number => all.indexOf(one);
  const left = heads.findLast((one) => place(one) < place(column));
  const repeated = all
    .slice(0, left ? place(left) : 0)
    .some((one) => !one.language && companionRole(one) === companionRole(column));
  return left !== heads.at(-1) || repeated ? left : undefined;
}
