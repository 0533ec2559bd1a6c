// Finds a grammar's files on disk for `openProject`, and says what is wrong with them.
import { existsSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { SourceFile } from "../compounds/compile/sources.ts";
import { describe, type Diagnostic, type Span } from "../compounds/diagnostic.ts";
import { type Grammar, namesIn, ruleNamed } from "../compounds/grammar.ts";
import type { Rule } from "../compounds/model.ts";

import {
  type CompiledGrammar,
  isCompiledGrammar,
  readCompiledGrammar,
} from "../formats/compiled-grammar.ts";
import { usefulFiles } from "../graphs/unitex/folder.ts";
import { readManifest } from "../project/archive.ts";
import { compileKind } from "../project/kinds/compile.ts";
import { KINDS } from "../project/kinds/registry.ts";
import { type OpenedProject, openProject } from "../project/open.ts";
import { CORPUS_FOLDER, isSourceFile, MANIFEST } from "../project/project.ts";
import { closest } from "../text/suggest.ts";
import { asInputError, readBytes, readText, reasonFor, toText, touching } from "./files.ts";
import { filesUnder } from "./folders.ts";
import { language } from "./languages.ts";
import { count, InputError, say } from "./messages.ts";

export const GRAMMAR_HELP = "a project folder, a source file or a compiled grammar";

/** A grammar's files, read but not compiled. */
export interface GrammarFiles {
  /** What the user named, for messages. */
  name: string;
  files: SourceFile[];
  folder: string;
  /** Set for a compiled grammar, which holds all that it needs. */
  stored?: CompiledGrammar;
  /** What its files named, as it was found on opening them. Opening them again then reads nothing. */
  imported: Map<string, string | undefined>;
  /** Set if the command has `--terms`. */
  takesTerms?: true;
}

export type LoadedGrammar = OpenedProject & { grammar: Grammar };

/** No path gives no file. */
export function readGrammar(path: string | undefined): GrammarFiles {
  const imported: GrammarFiles["imported"] = new Map();
  if (path === undefined) return { name: "grappe", files: [], folder: ".", imported };
  return touching(path, () => {
    if (statSync(path).isDirectory())
      return { name: path, files: projectSources(path), folder: path, imported };
    const bytes = readBytes(path);
    if (isCompiledGrammar(path, bytes)) {
      const stored = readCompiledGrammar(bytes);
      return { name: path, files: stored.sources, folder: ".", stored, imported };
    }
    if (/\.zip$/i.test(path))
      throw new InputError(`${path}: error: this is a zip; unpack it, and give its folder`);
    const files = [{ path: slashed(path), text: toText(path, bytes) }];
    return { name: path, files, folder: dirname(path), imported };
  });
}

/** With further sources of terms, which go first and lie in the grammar's folder. `given` is their name. */
export function withSources(
  grammar: GrammarFiles,
  added: readonly SourceFile[],
  given?: string,
): GrammarFiles {
  const { name, files, folder, stored } = grammar;
  if (added.length === 0) return grammar;
  const placed = added.map((each) => {
    let free = each.path;
    while (files.some((file) => file.path === slashed(join(folder, free)))) free = `+${free}`;
    return { ...each, path: slashed(join(folder, free)) };
  });
  return {
    ...grammar,
    name: files.length > 0 ? name : (given ?? added.at(-1)!.path),
    files: [...placed, ...files],
    stored: stored && { ...stored, linked: undefined },
  };
}

/** `kinds` are the other kinds of grammar to compile; by default, all. */
export function openGrammar(
  { files, stored, imported }: GrammarFiles,
  kinds?: readonly string[],
): Promise<OpenedProject> {
  const read = (path: string): string | undefined =>
    (imported.has(path) ? imported : imported.set(path, readImport(path))).get(path);
  return openProject(files, { language, kinds, stored, read: stored ? undefined : read });
}

/** Opens a grammar for use. Its diagnostics go to standard error, and errors end the command. */
export async function loadGrammar(
  files: GrammarFiles,
  kinds?: readonly string[],
): Promise<LoadedGrammar> {
  const opened = await openGrammar(files, kinds);
  messagesOf(opened).forEach(say);
  if (opened.grammar) return opened as LoadedGrammar;
  throw new InputError(notCompiled(files, count(errorCount(opened), "error")));
}

export function notCompiled({ name, files, takesTerms }: GrammarFiles, counts: string): string {
  if (files.every(({ path }) => isSourceFile(path)))
    return `${name}: the grammar did not compile (${counts})`;
  const advice = takesTerms
    ? "a termbase or a list of terms goes after --terms"
    : "grappe compile --terms makes a grammar of a termbase or a list of terms";
  return `${name}: the grammar did not compile (${counts}); ${advice}`;
}

/** The same for a command that runs one other kind of grammar, which is `own`. */
export async function loadKind<G>(
  id: string,
  path: string | undefined,
): Promise<LoadedGrammar & { own: G }> {
  const files = readGrammar(path);
  return ownKind(id, files, await loadGrammar(files, [id]));
}

export async function ownKind<G>(
  id: string,
  files: GrammarFiles,
  loaded: LoadedGrammar,
): Promise<LoadedGrammar & { own: G }> {
  const { always, extensions } = KINDS.get(id)!;
  if (!loaded.kinds.has(id) && !always)
    throw new InputError(`${files.name}: error: this grammar has no ${extensions[0]} file`);
  const { grammar: own, diagnostics } =
    loaded.kinds.get(id) ?? (await compileKind(id, [], loaded.grammar));
  if (own === undefined) throw new InputError(`${files.name}: error: ${diagnostics[0]!.message}`);
  return { ...loaded, own: own as G };
}

/** A place in the sources as `file:line:column`. */
export function placeOf({ locate }: OpenedProject, span: Span): string {
  const { file, line, column } = locate(span);
  return `${file}:${line}:${column}`;
}

export function messagesOf(
  opened: OpenedProject,
  diagnostics: readonly Diagnostic[] = opened.diagnostics,
): string[] {
  return diagnostics.map(
    (each) => `${placeOf(opened, each.span)}: ${each.severity}: ${describe(each)}`,
  );
}

export function errorCount({ diagnostics }: OpenedProject): number {
  return diagnostics.filter(({ severity }) => severity === "error").length;
}

export function findRule(grammar: Grammar, name: string, path: string): Rule {
  const rule = ruleNamed(grammar, name.replace(/^<(.*)>$/, "$1"));
  if (rule) return rule;
  const near = closest(name, namesIn(grammar));
  const hint =
    near.length > 0 ? `; did you mean ${near.map((each) => `"${each}"`).join(" or ")}?` : "";
  throw new InputError(`${path}: error: unknown rule "${name}"${hint}`);
}

export function readImport(path: string): string | undefined {
  return existsSync(path) ? readText(path) : undefined;
}

function projectSources(folder: string): SourceFile[] {
  const manifest = join(folder, MANIFEST);
  if (existsSync(manifest)) readManifest(`${manifest}: error`, readText(manifest));
  const names = filesUnder(folder, {
    enters: (path) => path !== CORPUS_FOLDER,
    onFault: (path, error) => {
      if (path.endsWith("/") || isSourceFile(path)) throw asInputError(path, error);
      // With no extension, it may be a folder of sources.
      if (!/\.[a-z]\w*$/i.test(path)) say(`${path}: warning: left out: ${reasonFor(path, error)}`);
    },
  }).filter(isSourceFile);
  if (names.length === 0)
    throw new InputError(
      `${folder}: error: this folder holds no .rules, .terms or other grammar file`,
    );
  return usefulFiles(names)
    .sort()
    .map((name) => ({ path: slashed(join(folder, name)), text: readText(join(folder, name)) }));
}

function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}
