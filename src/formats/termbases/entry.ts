import { isDeprecated, type Status } from "../../compounds/terms/concept.ts";
import type { XmlElement } from "./element.ts";
import { primarySubtag } from "./languages.ts";
import type { Triple } from "./triples.ts";

/** A concept in all its languages, in terms that no one format owns. */
export interface Entry {
  id?: string;
  /** The id is an IRI, though it may be relative. */
  iri?: boolean;
  terms: EntryTerm[];
  fields: Field[];
  /** A string names a concept that the file does not hold. */
  broader: (Entry | string)[];
  /** Where it is in TBX, in SKOS or in a table. */
  element?: XmlElement;
  node?: string;
  place?: { sheet: number; row: number };
}

export interface EntryTerm {
  text: string;
  /** A whole tag, or empty. */
  language: string;
  status?: Status;
  /** How the source sets it apart, other than by a status. */
  rank?: "main" | "alternative" | "hidden";
  fields: Field[];
  /** Its index among the columns of the termbase, unless its row is in another language. */
  column?: number;
  /** Where it is in TBX, in SKOS or in a table. */
  element?: XmlElement;
  triples?: Triple[];
  row?: number;
}

export interface Field {
  kind: "definition" | "note" | "subject" | "context" | "other";
  /** What the source calls it. */
  label: string;
  text: string;
  language?: string;
  /** The statement that it was in SKOS. */
  triple?: Triple;
}

/** The main term first, and otherwise in the order of the source. */
export function byStanding(terms: readonly EntryTerm[]): EntryTerm[] {
  const standing = ({ status, rank }: EntryTerm): number =>
    status === "preferred"
      ? 0
      : (rank === "main" ? 1 : rank === "hidden" ? 3 : 2) + (isDeprecated(status) ? 3 : 0);
  return terms.toSorted((a, b) => standing(a) - standing(b));
}

export function mainTerm({ terms }: Entry, language: string): string {
  const own = terms.filter((term) => primarySubtag(term.language) === language);
  return byStanding(own.length > 0 ? own : terms)[0]?.text ?? "";
}

/** The field as a note, which must say what it is. */
export function labelled({ label, text }: Field): string {
  return /^notes?$/i.test(label) ? text : `${label}: ${text}`;
}

/** Replaces each name of a broader concept by the entry that has it as its id, or as a term. */
export function linkEntries(entries: Entry[], byTerm = false): Entry[] {
  if (entries.every(({ broader }) => broader.length === 0)) return entries;
  const named = new Map<string, Entry | undefined>();
  for (const entry of byTerm ? entries : []) {
    // A term that two concepts share names neither.
    for (const text of new Set(entry.terms.map((term) => term.text)))
      named.set(text, named.has(text) ? undefined : entry);
  }
  for (const entry of entries) {
    for (const id of [entry.element?.attributes.id?.value, entry.node, entry.id])
      if (id !== undefined) named.set(id, entry);
  }
  for (const entry of entries) {
    const links = entry.broader.map(
      (link) => (typeof link === "string" && named.get(link)) || link,
    );
    entry.broader = [...new Set(links)];
  }
  return entries;
}
