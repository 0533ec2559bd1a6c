import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import { headerOf } from "./choose.ts";
import { linkEntries, type Entry, type EntryTerm, type Field } from "./entry.ts";
import { filledCells } from "./header-row.ts";
import { readHeading, readSubject } from "./headers.ts";
import { languageIn, primarySubtag } from "./languages.ts";
import { holdsTerms, idColumn } from "./roles.ts";
import { readStatus } from "./statuses.ts";
import { cellTerms, cellText } from "./table.ts";
import {
  tidy,
  type Choice,
  type Role,
  type Sheet,
  type Termbase,
  type TermColumn,
} from "./termbase.ts";

/** The column after each term of memoQ, where `NonTerm` marks a forbidden one. */
const MEMOQ_OPTIONS = "Term_Info";

/** What a column holds, whether or not it is of the language that is being read. */
export interface Meaning {
  role: Role;
  subject: ReturnType<typeof readSubject>;
  label: string;
  language?: string;
  status?: Status;
  /** The choice gives it a role. */
  chosen: boolean;
}

/** One for each row, or for the rows of a sheet that share an id. */
export function tableEntries(termbase: Termbase, choice: Choice): Entry[] {
  const entries: Entry[] = [];
  for (const [index, sheet] of termbase.sheets!.entries()) {
    if (sheet.hidden) continue;
    const meanings = meaningsOf(termbase, sheet, choice);
    const idAt = meanings.findIndex(({ role }) => role === "id");
    const named = new Map<string | undefined, Entry>();
    for (const [row, cells] of sheet.rows.entries()) {
      if (row <= sheet.header || filledCells(cells) === 0) continue;
      const id = tidy(cellText(cells[idAt])) || undefined;
      let entry = named.get(id);
      if (!entry) {
        entry = { id, terms: [], fields: [], broader: [], place: { sheet: index, row } };
        entries.push(entry);
        if (id) named.set(id, entry);
      }
      readRow(entry, sheet, row, meanings, primarySubtag(choice.language));
    }
  }
  return linkEntries(entries, true);
}

export function meaningsOf({ columns }: Termbase, sheet: Sheet, choice: Choice): Meaning[] {
  const own = columns.slice(sheet.offset, sheet.offset + sheet.width);
  const roles = choice.roles.slice(sheet.offset, sheet.offset + sheet.width);
  const id = roles.some(holdsTerms) ? undefined : idColumn(own);
  return own.map((column, index) =>
    meaningOf(column, column === id ? "id" : roles[index]!, choice),
  );
}

/** The index of the column that gives the status of a term column's terms, or -1. */
export function statusColumn(meanings: Meaning[], of: Meaning): number {
  const fits = ({ role, chosen, language }: Meaning): boolean =>
    role === "status" && (of.chosen ? chosen : !chosen && language === of.language);
  // Where the columns of a language are repeated, each has the status that follows it.
  const at = meanings.indexOf(of);
  const next = meanings.findIndex((one, i) => i > at && (one.role === "term" || fits(one)));
  if (next >= 0 && fits(meanings[next]!)) return next;
  const isFirst =
    meanings.find(({ role, language }) => role === "term" && language === of.language) === of;
  return isFirst ? meanings.findIndex(fits) : -1;
}

function meaningOf(column: TermColumn, given: Role, choice: Choice): Meaning {
  const label = headerOf(column);
  const heading = readHeading(label);
  const subject = readSubject(label);
  const roles = { term: "term", alternative: "synonym", deprecated: "deprecated" } as const;
  const byHeader =
    subject === "status"
      ? subject
      : (roles[heading.role as keyof typeof roles] as Role | undefined);
  const chosen = given !== "other";
  const alone = choice.column !== undefined;
  // Another language's terms are terms too, and so are those that `column` has passed over.
  const passed = column.language && (alone || column.language !== primarySubtag(choice.language));
  const asHeaded = chosen
    ? alone && holdsTerms(given) && holdsTerms(byHeader)
    : passed && heading.certain;
  const role = (asHeaded && byHeader) || given;
  const deprecated = isDeprecated(heading.status);
  const status =
    (role === "deprecated") === deprecated
      ? heading.status
      : role === "deprecated"
        ? role
        : undefined;
  const language = column.language ?? (holdsTerms(role) ? choice.language : undefined);
  return { role, subject, label, language, status, chosen };
}

function readRow(
  entry: Entry,
  sheet: Sheet,
  row: number,
  meanings: Meaning[],
  wanted: string,
): void {
  const cells = sheet.rows[row]!;
  const idAt = meanings.findIndex(({ role }) => role === "id");
  const tag = cellText(cells[meanings.findIndex(({ role }) => role === "language")]);
  const ofRow = tag ? (languageIn(tag) ?? tag) : undefined;
  /** A row that names its language is about its own terms. */
  const own: Field[] = [];
  for (const [index, meaning] of meanings.entries()) {
    const { role, subject, label } = meaning;
    const text = cellText(cells[index]);
    if (!text || index === idAt || role === "language") continue;
    if (role === "status" && readStatus(text)) continue;
    if (holdsTerms(role)) {
      const stated = role === "term" && cells[statusColumn(meanings, meaning)];
      const forbidden =
        meanings[index + 1]?.label === MEMOQ_OPTIONS && /\bNonTerm\b/.test(cells[index + 1] ?? "");
      const status = (stated && readStatus(stated)) || (forbidden ? "deprecated" : meaning.status);
      const rank: EntryTerm["rank"] = role === "term" ? "main" : "alternative";
      const language = ofRow ?? meaning.language!;
      const column = !ofRow || ofRow === wanted ? sheet.offset + index : undefined;
      for (const term of cellTerms(text))
        entry.terms.push({
          text: term,
          language,
          status,
          rank,
          fields: ofRow ? own : [],
          column,
          row,
        });
    } else if (subject === "broader") entry.broader.push(...cellTerms(text));
    else if (!entry.fields.some((field) => field.label === label && field.text === text)) {
      const kind =
        subject === "id" || subject === "status" || subject === "language" ? "other" : subject;
      const language = meaning.language ?? (kind === "definition" ? ofRow : undefined);
      const ofConcept = !ofRow || kind === "definition" || kind === "subject";
      (ofConcept ? entry.fields : own).push({ kind, label, text, language });
    }
  }
}
