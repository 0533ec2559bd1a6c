import { existsSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type Compilation, compile } from "../compounds/compile/compile.ts";
import type { SourceFile } from "../compounds/compile/sources.ts";
import { describe, type Span } from "../compounds/diagnostic.ts";
import { type Grammar, type Rule, ruleKey } from "../compounds/model.ts";
import { lineLocator } from "../text/lines.ts";
import { closest } from "../text/suggest.ts";
import { readText, touching } from "./files.ts";
import { language } from "./languages.ts";
import { count, InputError, say } from "./messages.ts";

export const GRAMMAR_HELP = "a project folder or a source file";

export interface LoadedGrammar {
  grammar: Grammar;
  /** A place in the sources as `file:line:column`. */
  place(span: Span): string;
}

export function compilePath(
  path: string,
): Compilation & Pick<LoadedGrammar, "place"> & { messages: string[] } {
  const read = (imported: string): string | undefined =>
    existsSync(imported) ? readText(imported) : undefined;
  const compilation = compile(sourcesAt(path), { language, read });
  const locators = new Map(
    [...compilation.sources.texts].map(([file, text]) => [file, lineLocator(text)]),
  );
  const place = ({ file, from }: Span): string => {
    const { line, column } = locators.get(file)?.(from) ?? { line: 1, column: 1 };
    return `${file}:${line}:${column}`;
  };
  const messages = compilation.diagnostics.map(
    (each) => `${place(each.span)}: ${each.severity}: ${describe(each)}`,
  );
  return { ...compilation, place, messages };
}

/** Compiles a grammar for use. Its diagnostics go to standard error, and errors end the command. */
export function loadGrammar(path: string): LoadedGrammar {
  const { grammar, diagnostics, messages, place } = compilePath(path);
  for (const message of messages) say(message);
  if (grammar) return { grammar, place };
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  throw new InputError(`${path}: the grammar did not compile (${count(errors, "error")})`);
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

function sourcesAt(path: string): SourceFile[] {
  const paths = touching(path, () => (statSync(path).isDirectory() ? rulesIn(path) : [path]));
  if (paths.length === 0) throw new InputError(`${path}: error: this folder holds no .rules file`);
  return paths.map((file) => ({ path: file.replaceAll(sep, "/"), text: readText(file) }));
}

function rulesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const visible = names.filter(
    (name) => !name.split(sep).some((part) => part.startsWith(".") || part === "node_modules"),
  );
  return visible
    .filter((name) => /\.rules$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}
