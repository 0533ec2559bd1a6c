import type { ReadSource, SourceFile } from "../../compounds/compile/sources.ts";
import type { Diagnostic, Report, Span } from "../../compounds/diagnostic.ts";
import type { ExampleResult } from "../../compounds/examples.ts";
import type { Match, Shortfall } from "../../compounds/match/analyser.ts";
import type { TreeNode } from "../../compounds/match/tree.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import type { LocateOptions } from "../../graphs/locator.ts";
import type { Language, TokenisedText } from "../../lexicon/language.ts";
import type { Lexeme } from "../../lexicon/reading.ts";

export interface KindInput<G> {
  /** The project's files that have its extensions. There may be none. */
  files: readonly SourceFile[];
  /** The project's terms, which give the language and the vocabulary too. */
  terms: Grammar;
  /** Reads a file that a source names and that is not among `files`. Only the command line has a disk. */
  read?: ReadSource;
  /** By code, those that it asked for and that exist. */
  languages?: ReadonlyMap<string, Language | undefined>;
  /** What the last compilation gave, whose unchanged work may be reused. */
  previous?: G;
}

/** Finds matches that join those of the terms. `terms` are the terms' matches in the same text. */
export interface Searcher {
  /** Where each grammar that it reports is written, by name. */
  sources: ReadonlyMap<string, Span>;
  /** False if it reads only the characters of a text, and neither its tokens nor its sentences. */
  needsTokens(): boolean;
  /** The characters that it reads on each side of a stretch. It heeds no term beyond them. */
  margin: number;
  /** The matches that begin in a stretch of the text. */
  find(
    text: TokenisedText,
    stretch: [number, number],
    terms: readonly Match[],
    options?: Partial<LocateOptions>,
  ): { matches: Match[]; shortfalls: Shortfall[] };
  tree(text: TokenisedText, match: Match, terms: readonly Match[]): TreeNode | undefined;
  /** Takes the examples that the user marks. */
  examplesFile: string;
}

/** What makes a kind of grammar ready to run. */
export interface KindCompiler<G = unknown> {
  /** Files of term rules that its own files make, before the terms are compiled. */
  generate?(files: readonly SourceFile[]): SourceFile[];
  /** Words of its own files that some terms use. */
  lexemes?(
    files: readonly SourceFile[],
    terms: readonly SourceFile[],
    language: Language,
    report: Report,
    read?: ReadSource,
  ): Lexeme[];
  /** The codes of the languages that its files need. */
  languages?(files: readonly SourceFile[]): string[];
  /** `grammar` is absent if any diagnostic is an error. */
  compile(input: KindInput<G>): { grammar?: G; diagnostics: Diagnostic[] };
  /** Whether its files would compile with the terms `after` as they did with `before`. */
  outlives?(grammar: G, before: Grammar, after: Grammar): boolean;
  /** Slow examples should run only as they are asked for, so that an edit can come between two. */
  examples?(grammar: G, terms: Grammar): Iterable<ExampleResult>;
  searcher?(grammar: G): Searcher;
}
