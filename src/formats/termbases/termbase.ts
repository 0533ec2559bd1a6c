import type { XmlElement } from "./element.ts";
import type { Entry } from "./entry.ts";
import type { Graph } from "./triples.ts";

/** The message names the place and the cause, and leaves out the file name. */
export class TermbaseError extends Error {}

export interface TermColumn {
  name: string;
  /** A primary subtag, in lower case. */
  language?: string;
  /** Set when several sheets have columns. The name then reads `sheet: header`. */
  sheet?: string;
  terms: string[];
}

export const SYNTAXES = ["text", "csv", "tsv", "xlsx", "tbx", "turtle", "rdf/xml"] as const;

/** What a column is to the language that is being read. */
export const ROLES = ["term", "synonym", "deprecated", "status", "id", "other"] as const;
export type Role = (typeof ROLES)[number];

/** What decides which concepts a termbase gives. */
export interface Choice {
  language: string;
  /** One for each column. */
  roles: Role[];
  /** Set if that one column was asked for. */
  column?: string;
}

export interface Sheet {
  name?: string;
  rows: readonly (readonly string[])[];
  /** The index of the header row, or -1. */
  header: number;
  /** Its columns are `width` of those of the termbase, from `offset`. */
  offset: number;
  width: number;
}

export interface Contents {
  format: (typeof SYNTAXES)[number];
  columns: TermColumn[];
  warnings: string[];
  /** Of a table, whose entries depend on the roles of its columns. */
  sheets?: Sheet[];
  /** Of TBX and SKOS. */
  entries?: Entry[];
  /** What they hold that no entry has, in words. */
  beside?: string[];
  root?: XmlElement;
  graph?: Graph;
}

export interface Termbase extends Contents {
  /** The text has line feeds, and is empty for a workbook. */
  source: { name: string; text: string; header?: boolean };
}

export function tidy(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

export function primarySubtag(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/^([a-z]+)[-_].*/, "$1");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const WRITTEN_FORMATS = ["tbx", "skos", "xlsx"] as const;
export type WrittenFormat = (typeof WRITTEN_FORMATS)[number];
