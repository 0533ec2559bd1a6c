import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { parseFile } from "../notation/parse.ts";
import type { FileSyntax } from "../notation/syntax.ts";

/** The version of the notation that a file without `@notation` is in, and the newest known. */
export const NOTATION_VERSION = 1;
export const DEFAULT_LANGUAGE = "fr";

export interface SourceFile {
  /** With `/` between its parts. Imports are resolved against it. */
  path: string;
  text: string;
}

/** Gives the text of an imported file, or undefined if there is none at that path. */
export type ReadSource = (path: string) => string | undefined;

/** A grammar's files, parsed. */
export interface Sources {
  files: FileSyntax[];
  texts: Map<string, string>;
  language: string;
}

/** Parses `roots` and whatever they import, each file once. Unchanged files reuse `previous`. */
export function loadSources(
  roots: readonly SourceFile[],
  report: Report,
  read: ReadSource = () => undefined,
  previous?: Sources,
): Sources {
  const texts = new Map(roots.map(({ path, text }) => [normalise(path), text]));
  const parsed = new Map(previous?.files.map((file) => [file.path, file]));
  const files: FileSyntax[] = [];
  // Iterating a map also visits the entries added meanwhile.
  for (const [path, text] of texts) {
    const file = previous?.texts.get(path) === text ? parsed.get(path)! : parseFile(path, text);
    files.push(file);
    for (const diagnostic of file.diagnostics) report.add(diagnostic);
    for (const { text: name, span } of file.imports) {
      const target = name.startsWith("/") ? normalise(name) : normalise(`${path}/../${name}`);
      const imported = texts.get(target) ?? read(target);
      if (imported !== undefined) texts.set(target, imported);
      else {
        const near = closest(name, texts.keys()).map((other) => JSON.stringify(other));
        report.error("import", span, `cannot import "${name}": there is no file ${target}`, near);
      }
    }
    for (const { text: version, span } of file.versions) {
      if (Number(version) === NOTATION_VERSION) continue;
      const message = `this file is in notation ${version}, and this Grappe reads notation ${NOTATION_VERSION}`;
      report.error("notation-version", span, message);
    }
  }
  return { files, texts, language: languageOf(files, report) };
}

function languageOf(files: FileSyntax[], report: Report): string {
  const [first, ...others] = files.flatMap((file) => file.languages);
  for (const { text, span } of others) {
    if (text === first!.text) continue;
    report.error(
      "language",
      span,
      `a grammar has one language, and ${first!.span.file} says ${first!.text}`,
    );
  }
  return first?.text ?? DEFAULT_LANGUAGE;
}

function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "." || (part === "" && parts.length > 0)) continue;
    if (part === ".." && parts.at(-1) && parts.at(-1) !== "..") parts.pop();
    else parts.push(part);
  }
  return parts.join("/");
}
