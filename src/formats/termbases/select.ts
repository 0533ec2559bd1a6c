import type { Concept } from "../../compounds/terms/concept.ts";
import { headerOf, termsOf } from "./choose.ts";
import { byStanding, groupBy, type Entry, type EntryTerm } from "./entry.ts";
import { readSubject } from "./headers.ts";
import { writeKept } from "./kept.ts";
import { guessRoles, holdsTerms } from "./roles.ts";
import { unknownStatuses } from "./statuses.ts";
import { tableEntries } from "./table-entries.ts";
import { isReport } from "./table.ts";
import { TermbaseError, type Choice, type Role, type Termbase } from "./termbase.ts";

export interface Selection {
  concepts: Concept[];
  /** One for each column. */
  roles: Role[];
  /** The names of the columns that gave terms. */
  taken: string[];
  sure: boolean;
  /** The text of a `.termbase` file, unless the source is a mere list. */
  kept: string | undefined;
  /** Those that the termbase does not have already. */
  warnings: string[];
}

/** An entry as one language sees it. */
export interface View {
  entry: Entry;
  key: { id: string } | { row: number };
  /** The main one first. The source may have the same term in several places. */
  terms: EntryTerm[][];
}

/** The concepts that have a term in a language. `roles` outranks `column`, and either the guess. */
export function selectConcepts(
  termbase: Termbase,
  wish: { language: string; column?: string; roles?: Role[] },
): Selection {
  const { columns } = termbase;
  const { roles, sure } = wish.roles
    ? { roles: wish.roles, sure: true }
    : guessRoles(termbase, wish);
  if (roles.length !== columns.length)
    throw new TermbaseError(`${roles.length} roles were given for ${columns.length} columns`);
  const taken = columns.filter((_, index) => holdsTerms(roles[index])).map(({ name }) => name);
  if (taken.length === 0) throw new TermbaseError("no column is marked as holding terms");
  const unheaded = columns.filter(
    (column, index) => roles[index] === "status" && readSubject(headerOf(column)) !== "status",
  );
  const choice = { language: wish.language, roles, column: wish.column };
  return {
    concepts: conceptsOf(termbase, choice),
    roles,
    taken,
    sure,
    kept: isList(termbase) ? undefined : writeKept(termbase, choice),
    warnings: unknownStatuses(termsOf(unheaded)),
  };
}

export function conceptsOf(termbase: Termbase, choice: Choice): Concept[] {
  if (isList(termbase)) {
    const taken = termbase.columns.filter((_, index) => holdsTerms(choice.roles[index]));
    return termsOf(taken).map((text) => ({ terms: [{ text }] }));
  }
  return viewsOf(termbase, choice)
    .filter(({ terms }) => terms.length > 0)
    .map(({ key, terms }) => ({
      ...key,
      terms: terms.map(([term]) => ({
        text: term!.text,
        ...(term!.status && { status: term!.status }),
      })),
    }));
}

/** One for every entry, with or without terms in the language. */
export function viewsOf(termbase: Termbase, choice: Choice): View[] {
  const entries = termbase.entries ?? (termbase.sheets ? tableEntries(termbase, choice) : []);
  const views = entries.map((entry, index): View => {
    const own = entry.terms.filter(({ column }) => holdsTerms(choice.roles[column!]));
    const terms = [...groupBy(byStanding(own), ({ text }) => text).values()];
    return { entry, key: { row: index + 1 }, terms };
  });
  // An id that two entries have can stand for only one of them.
  for (const [id, rivals] of groupBy(views, ({ entry }) => entry.id)) {
    if (id) (rivals.find(({ terms }) => terms.length > 0) ?? rivals[0]!).key = { id };
  }
  return views;
}

/** Grappe's report repeats each term for its variants, and is no one's termbase. */
function isList({ entries, columns }: Termbase): boolean {
  return !entries && (columns.length === 1 || isReport(columns.map(({ name }) => name)));
}
