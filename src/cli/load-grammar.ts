import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { compile } from "../compounds/compile/compile.ts";
import type { ReadSource, SourceFile } from "../compounds/compile/sources.ts";
import { describe, type Diagnostic, type Span } from "../compounds/diagnostic.ts";
import { type Grammar, type Rule, ruleKey } from "../compounds/model.ts";
import {
  isCompiledGrammar,
  linkedGrammar,
  readCompiledGrammar,
} from "../formats/compiled-grammar.ts";
import { readManifest } from "../project/archive.ts";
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
  /** Its diagnostics, one a line. */
  messages: string[];
  errors: number;
  /** A place in the sources as `file:line:column`. */
  place(span: Span): string;
}

export function openGrammar(path: string): OpenedGrammar {
  const { grammar, texts, diagnostics } = touching(path, () => compileAt(path));
  const locators = new Map<string, ReturnType<typeof lineLocator>>();
  const place = ({ file, from }: Span): string => {
    if (!locators.has(file)) locators.set(file, lineLocator(texts.get(file) ?? ""));
    const { line, column } = locators.get(file)!(from);
    return `${file}:${line}:${column}`;
  };
  const messages = diagnostics.map(
    (each) => `${place(each.span)}: ${each.severity}: ${describe(each)}`,
  );
  return {
    grammar,
    texts,
    messages,
    errors: diagnostics.filter(({ severity }) => severity === "error").length,
    place,
  };
}

/** Opens a grammar for use. Its diagnostics go to standard error, and errors end the command. */
export function loadGrammar(path: string): Required<OpenedGrammar> {
  const opened = openGrammar(path);
  for (const message of opened.messages) say(message);
  if (opened.grammar) return { ...opened, grammar: opened.grammar };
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

type Compiled = Pick<OpenedGrammar, "grammar" | "texts"> & { diagnostics: Diagnostic[] };

function compileAt(path: string): Compiled {
  if (statSync(path).isDirectory()) return compileSources(projectSources(path), readImport);
  const bytes = readFileSync(path);
  if (!isCompiledGrammar(path, bytes))
    return compileSources([{ path: slashed(path), text: toText(path, bytes) }], readImport);
  const compiled = readCompiledGrammar(bytes);
  const pack = language(compiled.language);
  const grammar = pack && linkedGrammar(compiled, pack);
  if (!grammar) return compileSources(compiled.sources);
  return {
    grammar,
    texts: new Map(compiled.sources.map((file) => [file.path, file.text])),
    diagnostics: [],
  };
}

function compileSources(files: SourceFile[], read?: ReadSource): Compiled {
  const { grammar, sources, diagnostics } = compile(files, { language, read });
  return { grammar, texts: sources.texts, diagnostics };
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
    throw new InputError(`${folder}: error: this folder holds no .rules file`);
  return names
    .sort()
    .map((name) => ({ path: slashed(join(folder, name)), text: readText(join(folder, name)) }));
}

function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}
