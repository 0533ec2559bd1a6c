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
  /** `fr` or `en`. By default the language that the sources state, or French. */
  language?: string;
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

/** Compiles sources, a list of terms, or both. */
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
