import type { Concept } from "../../compounds/terms/concept.ts";
import { t } from "../../text/messages/messages.ts";
import { groupBy } from "../../text/multimap.ts";
import { headerOf, termsOf } from "./choose.ts";
import { crowdedCells } from "./crowded-cells.ts";
import { byStanding, type Entry, type EntryTerm } from "./entry.ts";
import { readSubject } from "./headers.ts";
import { writeKept } from "./kept.ts";
import { guessRoles, holdsTerms } from "./roles.ts";
import { unknownStatuses } from "./statuses.ts";
import { tableEntries } from "./table-entries.ts";
import { isReport } from "./table.ts";
import { TermbaseError, type Choice, type Role, type Termbase, type Wish } from "./termbase.ts";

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
export function selectConcepts(termbase: Termbase, wish: Wish & { roles?: Role[] }): Selection {
  const { columns } = termbase;
  const { roles, sure } = wish.roles
    ? { roles: wish.roles, sure: true }
    : guessRoles(termbase, wish);
  if (roles.length !== columns.length)
    throw new TermbaseError(t`${roles.length} roles were given for ${columns.length} columns`);
  const taken = columns.filter((_, index) => holdsTerms(roles[index])).map(({ name }) => name);
  if (taken.length === 0) throw new TermbaseError(t`no column is marked as holding terms`);
  const unheaded = columns.filter(
    (column, index) => roles[index] === "status" && readSubject(headerOf(column)) !== "status",
  );
  const choice = { language: wish.language, roles, column: wish.column };
  const concepts = conceptsOf(termbase, choice);
  if (concepts.length === 0 && roles.includes("language")) {
    const tags = termsOf(columns.filter((_, index) => roles[index] === "language"));
    throw new TermbaseError(
      t`no terms in the language "${wish.language}"; the file has ${tags.slice(0, 30).join(", ")}`,
    );
  }
  return {
    concepts,
    roles,
    taken,
    sure,
    kept: isList(termbase) ? undefined : writeKept(termbase, choice),
    warnings: [
      ...unknownStatuses(termsOf(unheaded)),
      ...untaggedLabels(termbase, choice),
      ...crowdedCells(termbase, choice),
    ],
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

function untaggedLabels({ entries, columns }: Termbase, { roles, column }: Choice): string[] {
  if (!entries || column !== undefined || columns.every(({ language }) => !language)) return [];
  return columns.flatMap(({ language, terms, name }, index) => {
    if (language) return [];
    const fate = holdsTerms(roles[index]) ? t`taken` : t`left out, in the column "${name}"`;
    return t`labels with no language were ${fate}: ${examples(terms)}`;
  });
}

function examples(terms: readonly string[]): string {
  return `"${terms[0]!.slice(0, 60)}"${terms.length > 1 ? t` and ${terms.length - 1} more` : ""}`;
}

/** Grappe's report repeats each term for its variants, and is no one's termbase. */
export function isList({ entries, columns }: Termbase): boolean {
  return !entries && (columns.length === 1 || isReport(columns.map(({ name }) => name)));
}
