import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { compile } from "../compounds/compile/compile.ts";
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { describe, type Diagnostic, type Span } from "../compounds/diagnostic.ts";
import { type Grammar, type Rule, ruleKey } from "../compounds/model.ts";
import {
  type CompiledGrammar,
  isCompiledGrammar,
  linkedGrammar,
  readCompiledGrammar,
} from "../formats/compiled-grammar.ts";
import { readManifest } from "../project/archive.ts";
import { termSources } from "../project/kinds/compile.ts";
import { kindFiles } from "../project/kinds/registry.ts";
import { CORPUS_FOLDER, isSourceFile, MANIFEST } from "../project/project.ts";
import { lineLocator } from "../text/lines.ts";
import { closest } from "../text/suggest.ts";
import { readText, toText, touching } from "./files.ts";
import { language } from "./languages.ts";
import { count, InputError, say } from "./messages.ts";

export const GRAMMAR_HELP = "a project folder, a source file or a compiled grammar";

export interface OpenedGrammar {
  /** Absent if it did not compile. */
  grammar?: Grammar;
  texts: Map<string, string>;
  /** The paths of the files that came from the language pack. */
  builtIn: Set<string>;
  /** The files of the other kinds of grammar, which `openKinds` compiles. */
  others: SourceFile[];
  /** Reads a file that a source names. A compiled grammar holds all that it needs. */
  read?: ReadSource;
  /** Its diagnostics, one a line. */
  messages: string[];
  errors: number;
  /** A place in the sources as `file:line:column`. */
  place(span: Span): string;
}

/** `added` are further sources, which go first and lie in the grammar's folder. */
export async function openGrammar(
  path: string | undefined,
  added: SourceFile[] = [],
): Promise<OpenedGrammar> {
  const { diagnostics, ...opened } = await (path === undefined
    ? compileSources(added)
    : compileAt(path, added));
  const locators = new Map<string, ReturnType<typeof lineLocator>>();
  const place = ({ file, from }: Span): string => {
    const inPack = opened.grammar?.vocabulary.language.description.sources;
    const text = opened.texts.get(file) ?? inPack?.find((each) => each.path === file)?.text;
    if (!locators.has(file)) locators.set(file, lineLocator(text ?? ""));
    const { line, column } = locators.get(file)!(from);
    return `${file}:${line}:${column}`;
  };
  for (const { path, text } of opened.others) opened.texts.set(path, text);
  return withDiagnostics({ ...opened, messages: [], errors: 0, place }, diagnostics);
}

export function withDiagnostics<O extends OpenedGrammar>(opened: O, diagnostics: Diagnostic[]): O {
  const messages = diagnostics.map(
    (each) => `${opened.place(each.span)}: ${each.severity}: ${describe(each)}`,
  );
  return {
    ...opened,
    messages: [...opened.messages, ...messages],
    errors: opened.errors + diagnostics.filter(({ severity }) => severity === "error").length,
  };
}

export type LoadedGrammar = OpenedGrammar & { grammar: Grammar };

/** Opens a grammar for use. Its diagnostics go to standard error, and errors end the command. */
export async function loadGrammar(
  path: string | undefined,
  added: SourceFile[] = [],
): Promise<LoadedGrammar> {
  return forUse(await openGrammar(path, added), path ?? added.at(-1)?.path);
}

export function forUse<O extends OpenedGrammar>(opened: O, path = "grappe"): O & LoadedGrammar {
  for (const message of opened.messages) say(message);
  if (opened.grammar && opened.errors === 0)
    return { ...opened, grammar: opened.grammar, messages: [] };
  throw new InputError(`${path}: the grammar did not compile (${count(opened.errors, "error")})`);
}

export function findRule(grammar: Grammar, name: string, path: string): Rule {
  const rule = grammar.rules.get(ruleKey(name.replace(/^<(.*)>$/, "$1")));
  if (rule) return rule;
  const near = closest(
    name,
    [...grammar.rules.values()].map((each) => each.name),
  );
  const hint =
    near.length > 0 ? `; did you mean ${near.map((each) => `"${each}"`).join(" or ")}?` : "";
  throw new InputError(`${path}: error: unknown rule "${name}"${hint}`);
}

/** The language that a grammar's own files name, if any. */
export function statedLanguage(path: string): string | undefined {
  const { files } = touching(path, () => sourcesAt(path));
  return files.flatMap(({ text }) => /^\s*@language\s+([^\s;]+)/m.exec(text)?.[1] ?? [])[0];
}

type Compiled = Pick<OpenedGrammar, "grammar" | "texts" | "builtIn" | "others" | "read"> & {
  diagnostics: Diagnostic[];
};

function sourcesAt(path: string): {
  files: SourceFile[];
  folder: string;
  compiled?: CompiledGrammar;
} {
  if (statSync(path).isDirectory()) return { files: projectSources(path), folder: path };
  const bytes = readFileSync(path);
  if (!isCompiledGrammar(path, bytes))
    return { files: [{ path: slashed(path), text: toText(path, bytes) }], folder: dirname(path) };
  const compiled = readCompiledGrammar(bytes);
  return { files: compiled.sources, folder: ".", compiled };
}

async function compileAt(path: string, added: SourceFile[]): Promise<Compiled> {
  const { files, folder, compiled } = touching(path, () => sourcesAt(path));
  const pack = compiled && added.length === 0 && language(compiled.language);
  const grammar = pack && linkedGrammar(compiled, pack);
  if (grammar)
    return {
      grammar,
      texts: new Map(files.map((file) => [file.path, file.text])),
      builtIn: new Set(),
      others: kindFiles(files),
      diagnostics: [],
    };
  const placed = added.map(({ path: name, text }) => {
    let free = name;
    while (files.some((file) => file.path === slashed(join(folder, free)))) free = `+${free}`;
    return { path: slashed(join(folder, free)), text };
  });
  return compileSources([...placed, ...files], compiled ? undefined : readImport);
}

async function compileSources(files: SourceFile[], read?: ReadSource): Promise<Compiled> {
  const { grammar, sources, diagnostics } = compile(await termSources(files), { language, read });
  const { texts, builtIn } = sources;
  return { grammar, texts, builtIn, others: kindFiles(files), read, diagnostics };
}

function readImport(path: string): string | undefined {
  return existsSync(path) ? readText(path) : undefined;
}

function projectSources(folder: string): SourceFile[] {
  const manifest = join(folder, MANIFEST);
  if (existsSync(manifest)) readManifest(`${manifest}: error`, readText(manifest));
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map(slashed)
    .filter(
      (name) =>
        isSourceFile(name) &&
        !/(?:^|\/)(?:\.|node_modules\/)/.test(name) &&
        !name.startsWith(CORPUS_FOLDER),
    );
  if (names.length === 0)
    throw new InputError(
      `${folder}: error: this folder holds no .rules, .terms or other grammar file`,
    );
  return names
    .sort()
    .map((name) => ({ path: slashed(join(folder, name)), text: readText(join(folder, name)) }));
}

function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}
