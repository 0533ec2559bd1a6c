// The one way from files to a grammar that can be run: for the command line, the library and the page.
import { type Compilation, compile } from "../compounds/compile/compile.ts";
import { type SourceFile, sourceOf } from "../compounds/compile/sources.ts";
import { type Diagnostic, Report, type Span } from "../compounds/diagnostic.ts";
import type { Grammar } from "../compounds/grammar.ts";
import { type CompiledGrammar, writeCompiledGrammar } from "../formats/compiled-grammar.ts";
import type { Lexeme } from "../lexicon/reading.ts";
import { type LineColumn, lineLocator } from "../text/lines.ts";
import {
  type Access,
  allCompiled,
  borrowedLexemes,
  type CompiledKinds,
  compileKinds,
  diagnosticsOf,
  isSameFiles,
  termSources,
} from "./kinds/compile.ts";
import { kindFiles, kindOf } from "./kinds/registry.ts";

export interface OpenOptions extends Access {
  /** The project before an edit. What the edit did not touch is not done again. */
  previous?: OpenedProject;
  /** The other kinds of grammar to compile; by default, all that have files. */
  kinds?: readonly string[];
  /** The compiled file that the sources come from, whose linked grammar spares compiling them. */
  stored?: CompiledGrammar;
}

/** The file is the user's own, which the one that was compiled may have been made from. */
type Place = LineColumn & { file: string };

export interface OpenedProject {
  /** Of the terms, whether or not they compiled. */
  compilation: Compilation;
  /** Absent if the terms, or any other kind of grammar, did not compile. */
  grammar?: Grammar;
  /** The other kinds, as they were when the terms last compiled. */
  kinds: CompiledKinds;
  diagnostics: (Diagnostic & Place)[];
  /** Every source by its path, with those that others import, make or were made from. */
  texts: Map<string, string>;
  locate(span: Span): Place;
  /** What `compilation` was made from. */
  termFiles: readonly SourceFile[];
}

export async function openProject(
  files: readonly SourceFile[],
  options: OpenOptions,
): Promise<OpenedProject> {
  const { previous, kinds: wanted } = options;
  const termFiles = await termSources(files);
  const report = new Report();
  const lexemes = await borrowedLexemes(files, termFiles, options, report);
  const hasSameWords = JSON.stringify(previous?.compilation.lexemes) === JSON.stringify(lexemes);
  // The very same grammar lets the other kinds keep their work.
  const compilation =
    previous && hasSameWords && isSameFiles(previous.termFiles, termFiles)
      ? previous.compilation
      : await compileTerms(termFiles, lexemes, options);
  const { grammar, sources } = compilation;

  const others = kindFiles(files);
  const texts = new Map([
    ...sources.texts,
    ...others.map(({ path, text }) => [path, text] as const),
  ]);
  const read = (path: string): string | undefined => {
    const text = texts.get(path) ?? options.read?.(path);
    if (text !== undefined) texts.set(path, text);
    return text;
  };
  for (const path of (grammar?.lists ?? []).flatMap((list) => sourceOf(list) ?? [])) {
    const kept = files.find((file) => file.path === path)?.text ?? read(path);
    if (kept !== undefined) texts.set(path, kept);
  }
  const chosen = others.filter(({ path }) => wanted?.includes(kindOf(path)!) ?? true);
  const kinds =
    grammar &&
    (await compileKinds(chosen, grammar, previous?.kinds, { read, language: options.language }));

  const locate = locatorOf(files, texts, compilation);
  const diagnostics = [
    ...report.diagnostics,
    ...compilation.diagnostics,
    ...(kinds ? diagnosticsOf(kinds) : []),
  ];
  return {
    compilation,
    grammar: kinds && allCompiled(kinds) && report.errors === 0 ? grammar : undefined,
    kinds: kinds ?? previous?.kinds ?? new Map(),
    diagnostics: diagnostics.map((each) => ({ ...each, ...locate(each.span) })),
    texts,
    locate,
    termFiles,
  };
}

/** The content of a `.grappe` file, for a project that compiled. */
export function compiledBytes({ grammar, texts, compilation }: OpenedProject): Uint8Array {
  return writeCompiledGrammar(grammar!, { texts, builtIn: compilation.sources.builtIn });
}

async function compileTerms(
  files: readonly SourceFile[],
  lexemes: Lexeme[],
  { language, read, previous, stored }: OpenOptions,
): Promise<Compilation> {
  const storedPack = stored?.linked !== undefined && (await language(stored.language));
  const linked =
    storedPack && (await import("../formats/linked.ts")).linkedCompilation(stored, storedPack);
  if (linked) return linked;

  // The sources must be parsed before their language is known. It is seldom other than before.
  const known = previous?.compilation.draft?.vocabulary.language;
  const first = compile(files, {
    language: (code) => (code === known?.description.code ? known : undefined),
    read,
    lexemes,
    previous: previous?.compilation,
  });
  const pack = first.draft ? undefined : await language(first.sources.language);
  return pack ? compile(files, { language: () => pack, read, lexemes, previous: first }) : first;
}

function locatorOf(
  files: readonly SourceFile[],
  texts: ReadonlyMap<string, string>,
  { draft }: Compilation,
): OpenedProject["locate"] {
  const locators = new Map<string, ReturnType<typeof lineLocator>>();
  const inPack = draft?.vocabulary.language.description.sources ?? [];
  return ({ file, from }) => {
    const origin = files.find(({ path }) => path === file)?.origin;
    if (origin) return origin(from);
    if (!locators.has(file)) {
      const text = texts.get(file) ?? inPack.find(({ path }) => path === file)?.text;
      locators.set(file, lineLocator(text ?? ""));
    }
    return { file, ...locators.get(file)!(from) };
  };
}
