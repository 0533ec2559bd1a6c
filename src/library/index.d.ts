// The library's whole interface. What is here keeps working in every later release.

/** A source file. The extension of its path says what it is: `.rules`, `.terms`, `.grf` and so on. */
export interface Source {
  path: string;
  text: string;
}

export interface Diagnostic {
  severity: "error" | "warning";
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  message: string;
}

/** A compiled grammar, from `compile` or `load`. */
export interface Grammar {
  /** The code of its language pack. */
  readonly language: string;
  /** The names of its terms. */
  readonly terms: readonly string[];
  readonly concepts: readonly Concept[];
  readonly warnings: readonly Diagnostic[];
  /** The content of a `.grappe` file, which `load`, the command line and the page all read. */
  toBytes(): Uint8Array;
}

export interface LoadOptions {
  /** The address of a folder of `.lexicon` files. By default, the package's own. */
  lexicons?: string | URL;
}

export interface CompileInput extends LoadOptions {
  /** The text of one `.rules` file, or several files, which may import one another. */
  sources?: string | readonly Source[];
  /** Terms, which the language's metagrammar varies. */
  terms?: readonly string[];
  /** A termbase as a file: TBX, SKOS, a table or a list. `column` takes the terms of one column alone. */
  termbase?: { name: string; bytes: Uint8Array; column?: string };
  /** What has been decided of variants, such as those that `review` gave. */
  decisions?: readonly Decision[];
  /** `fr` or `en`. By default the language that the sources state, or French. */
  language?: string;
}

export type Relation = "same" | "narrower" | "coordinated" | "phrasal" | "related";
export type Status = "preferred" | "admitted" | "deprecated" | "superseded";

/** A concept in the grammar's language, with the accepted decisions. */
export interface Concept {
  /** Its id or IRI, if the termbase gave one. */
  id?: string;
  terms: { text: string; status?: Status }[];
}

export interface Decision {
  verdict: "synonym" | "narrower" | "reject";
  wording: string;
  /** The concept: its main term, and its id if it has one. */
  term: string;
  concept?: string;
}

/** One wording of a concept, with all its inflections. With a `verdict`, it is a decision. */
export interface Variant extends Omit<Decision, "verdict"> {
  verdict?: Decision["verdict"];
  relation?: Relation;
  via: string[];
  count: number;
  /** As the texts write it, commonest first. */
  forms: string[];
  /** The term of another concept that it already is. */
  listedAs?: string;
}

/** An occurrence of a deprecated or superseded term. */
export interface Misuse extends Match {
  /** Both count from 1. */
  line: number;
  column: number;
  /** The term to use, as listed and inflected to fit. Null if the concept has no other. */
  preferred: string | null;
  replacement: string | null;
  genderChange?: { from: string; to: string };
}

export interface Match {
  /** Offsets in the text, in UTF-16 units. */
  start: number;
  end: number;
  text: string;
  /** The rule's name, or the term as the list spells it. */
  term: string;
  /** The simplest derivation. It is empty for the base form. */
  via: string[];
  doubtful: boolean;
  /** What it is to its term. */
  relation: Relation;
  /** The id of its concept and the status of its term, if the termbase gave them. */
  concept?: string;
  status?: Status;
  /** Only the match of a graph has one. It is null if the graph's outputs are ignored. */
  output?: string | null;
  /** Present if a word of it is in no lexicon, so that its reading was guessed. */
  guessed?: true;
  /** Present if the analysis has shortfalls. */
  partial?: true;
}

export interface Analysis {
  /** By start, then longest first. */
  matches: Match[];
  /** If there are any, a limit cut the search short and matches may be missing. */
  shortfalls: string[];
}

export interface Generation {
  forms: string[];
  /** If there are any, a limit cut the list short. */
  shortfalls: string[];
}

/** A fault in what was given. For a grammar that did not compile, `diagnostics` has the places. */
export class GrappeError extends Error {
  constructor(message: string, diagnostics?: readonly Diagnostic[]);
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles any of sources, a list of terms and a termbase. */
export function compile(input: CompileInput): Promise<Grammar>;

/** Opens the content of a `.grappe` file. */
export function load(bytes: Uint8Array, options?: LoadOptions): Promise<Grammar>;

/** Finds a grammar's terms and their variants. `policy` says which of nested matches to keep. */
export function analyse(
  grammar: Grammar,
  text: string,
  options?: { policy?: "all" | "longest" | "shortest" },
): Analysis;

/** The forms of one rule, named without angle brackets. */
export function generate(grammar: Grammar, rule: string): Generation;

/** The distinct variants that some texts have, commonest first, and the decisions already taken. */
export function review(
  grammar: Grammar,
  texts: readonly string[],
): { variants: Variant[]; shortfalls: string[] };

/** Finds the deprecated and superseded terms of a text. */
export function lint(grammar: Grammar, text: string): { matches: Misuse[]; shortfalls: string[] };

/** The termbase with the accepted decisions. `warnings` name what the format cannot hold. */
export function exportTermbase(
  grammar: Grammar,
  format: "tbx" | "skos" | "xlsx",
): Promise<{ bytes: Uint8Array; warnings: string[] }>;
