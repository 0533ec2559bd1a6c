import { oneLine } from "../../text/lines.ts";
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

/** "xlsx" stands for any workbook. */
export const SYNTAXES = [
  "text",
  "csv",
  "tsv",
  "xlsx",
  "tbx",
  "multiterm",
  "turtle",
  "rdf/xml",
  "json-ld",
] as const;

/** What a column is to the language that is being read. */
export const ROLES = [
  "term",
  "synonym",
  "deprecated",
  "status",
  "id",
  "language",
  "other",
] as const;
export type Role = (typeof ROLES)[number];

/** What decides which concepts a termbase gives. */
export interface Choice {
  language: string;
  /** One for each column. */
  roles: Role[];
  /** Set if that one column was asked for. */
  column?: string;
}

/** What a caller wants of a termbase. */
export interface Wish {
  language: string;
  column?: string;
  /** Whether the lexicon of that language has a word, which tells its columns when no header does. */
  isWord?: (word: string) => boolean;
}

export interface Table {
  name?: string;
  rows: readonly (readonly string[])[];
  /** A hidden sheet gives no columns, and is only kept for the way out. */
  hidden?: boolean;
}

export interface Sheet extends Table {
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
  /** Of the formats that are not tables. */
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
  return oneLine(text).trim();
}

const STYLED = /<(b|i|u|em|strong|sub|sup|span|font|small)(?: [^<>]*)?>([^<]*)<\/\1>/gi;
const ESCAPES: Record<string, string> = { amp: "&", lt: "<", gt: ">", nbsp: " " };
/** Tags are taken off from the inside, so this bounds the work. */
const DEEPEST_STYLE = 4;

/** A term without the HTML that styles it, as in `CO<sub>2</sub>`. A tag with no partner is text. */
export function unstyled(text: string): string {
  let bare = text;
  for (let i = 0; i < DEEPEST_STYLE && bare.includes("</"); i++) bare = bare.replace(STYLED, "$2");
  return tidy(
    bare === text ? text : bare.replace(/&(amp|lt|gt|nbsp);/g, (_, name: string) => ESCAPES[name]!),
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export const WRITTEN_FORMATS = ["tbx", "skos", "xlsx"] as const;
export type WrittenFormat = (typeof WRITTEN_FORMATS)[number];
