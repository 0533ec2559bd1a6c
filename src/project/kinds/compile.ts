import type { ReadSource, SourceFile } from "../../compounds/compile/sources.ts";
import { DEFAULT_LANGUAGE, statedLanguage } from "../../compounds/notation/files.ts";
import { type Diagnostic, inSourceOrder, type Report } from "../../compounds/diagnostic.ts";
import type { ExampleResult } from "../../compounds/examples.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import type { Language } from "../../lexicon/language.ts";
import type { Lexeme } from "../../lexicon/reading.ts";
import { append } from "../../text/multimap.ts";
import type { KindCompiler, Searcher } from "./compiler.ts";
import { kindOf, termFiles } from "./registry.ts";

const LOADERS = import.meta.glob<KindCompiler>("./*/kind.ts", { import: "default" });

export interface CompiledKind {
  kind: KindCompiler;
  files: readonly SourceFile[];
  terms: Grammar;
  /** Absent if it did not compile. */
  grammar?: unknown;
  searcher?: Searcher;
  diagnostics: Diagnostic[];
}

/** What a kind may reach beyond the project's files. */
export interface Access {
  read?: ReadSource;
  language(code: string): Promise<Language | undefined> | Language | undefined;
}

export type CompiledKinds = ReadonlyMap<string, CompiledKind>;

/** Loads a kind's code if need be, and compiles its files unless nothing has changed. */
export async function compileKind(
  id: string,
  files: readonly SourceFile[],
  terms: Grammar,
  previous?: CompiledKind,
  access?: Access,
): Promise<CompiledKind> {
  if (previous && isSameFiles(previous.files, files)) {
    const { kind, grammar, terms: before } = previous;
    if (before === terms) return previous;
    if (grammar !== undefined && kind.outlives?.(grammar, before, terms))
      return { ...previous, terms };
  }
  const kind = await LOADERS[`./${id}/kind.ts`]!();
  const languages = new Map<string, Language | undefined>();
  for (const code of kind.languages?.(files) ?? [])
    languages.set(code, await access?.language(code));
  const { grammar, diagnostics } = kind.compile({
    files,
    terms,
    read: access?.read,
    languages,
    previous: previous?.grammar,
  });
  const searcher = grammar === undefined ? undefined : kind.searcher?.(grammar);
  return { kind, files, terms, grammar, searcher, diagnostics };
}

export function isSameFiles(a: readonly SourceFile[], b: readonly SourceFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ path, text }, i) => path === b[i]!.path && text === b[i]!.text)
  );
}

function byKind(files: readonly SourceFile[]): Map<string, SourceFile[]> {
  const groups = new Map<string, SourceFile[]>();
  for (const file of files) {
    const id = kindOf(file.path);
    if (id !== undefined) append(groups, id, file);
  }
  return groups;
}

/** The sources of the terms: those written, then those that other kinds make, unless a written one replaces it. */
export async function termSources(files: readonly SourceFile[]): Promise<SourceFile[]> {
  const sources = termFiles(files);
  for (const [id, own] of byKind(files)) {
    const made = (await LOADERS[`./${id}/kind.ts`]!()).generate?.(own) ?? [];
    sources.push(...made.filter(({ path }) => !files.some((file) => file.path === path)));
  }
  return sources;
}

/** The words that other kinds add to the lexicon of some terms. */
export async function borrowedLexemes(
  files: readonly SourceFile[],
  terms: readonly SourceFile[],
  access: Access,
  report: Report,
): Promise<Lexeme[]> {
  const lexemes: Lexeme[] = [];
  for (const [id, own] of byKind(files)) {
    const kind = await LOADERS[`./${id}/kind.ts`]!();
    const language =
      kind.lexemes && (await access.language(statedLanguage(terms) ?? DEFAULT_LANGUAGE));
    if (language) lexemes.push(...kind.lexemes!(own, terms, language, report, access.read));
  }
  return lexemes;
}

export function searcherOf(kinds: CompiledKinds | undefined): Searcher | undefined {
  return [...(kinds?.values() ?? [])].find(({ searcher }) => searcher)?.searcher;
}

/** Compiles each kind that has files among these. */
export async function compileKinds(
  files: readonly SourceFile[],
  terms: Grammar,
  previous?: CompiledKinds,
  access?: Access,
): Promise<CompiledKinds> {
  const compiled = new Map<string, CompiledKind>();
  for (const [id, own] of byKind(files))
    compiled.set(id, await compileKind(id, own, terms, previous?.get(id), access));
  return compiled;
}

export function allCompiled(kinds: CompiledKinds): boolean {
  return [...kinds.values()].every(({ grammar }) => grammar !== undefined);
}

export function diagnosticsOf(kinds: CompiledKinds): Diagnostic[] {
  return [...kinds.values()].flatMap(({ diagnostics }) => inSourceOrder(diagnostics));
}

export function* examplesOf(kinds: CompiledKinds): Generator<ExampleResult> {
  for (const { kind, grammar, terms } of kinds.values())
    if (grammar !== undefined) yield* kind.examples?.(grammar, terms) ?? [];
}
