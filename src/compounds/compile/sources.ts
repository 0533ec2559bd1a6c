import type { Language } from "../../lexicon/language.ts";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { parseDecisions } from "../notation/decisions.ts";
import { DEFAULT_LANGUAGE, isDecisionsFile, isTermList } from "../notation/files.ts";
import { parseFile } from "../notation/parse.ts";
import type { FileSyntax } from "../notation/syntax.ts";
import { parseTermList, settingsOf } from "../notation/term-list.ts";
import type { LineColumn } from "../../text/lines.ts";

/** The version of the notation that a file without `@notation` is in, and the newest known. */
export const NOTATION_VERSION = 1;

export interface SourceFile {
  /** With `/` between its parts. Imports are resolved against it. */
  path: string;
  text: string;
  /** For a file made from one of the user's, the place there of an offset here. */
  origin?: (offset: number) => LineColumn & { file: string };
}

/** Gives the text of an imported file, or undefined if there is none at that path. */
export type ReadSource = (path: string) => string | undefined;

/** A grammar's files, parsed. The user's come before those of the language pack. */
export interface Sources {
  files: FileSyntax[];
  texts: Map<string, string>;
  /** The paths of the files that came from the language pack. */
  builtIn: Set<string>;
  /** The metagrammar's path if no file imports it: it then serves listed terms alone. */
  listsOnly?: string;
  language: string;
}

export interface LoadOptions {
  language(code: string): Language | undefined;
  read?: ReadSource;
  /** Its unchanged files are not parsed again. */
  previous?: Sources;
}

/** The path of the file that keeps the termbase which a list was made from. */
export function sourceOf(list: FileSyntax): string | undefined {
  const { source } = settingsOf(list);
  return source === undefined ? undefined : normalise(`${list.path}/../${source}`);
}

/** The file of a language pack that term lists use, unless the grammar has structures of its own. */
export function metagrammarOf(language: string): string {
  return `${language}/variants.rules`;
}

/** Parses `roots` and whatever they import, each file once. */
export function loadSources(
  roots: readonly SourceFile[],
  report: Report,
  { language: pack, read, previous }: LoadOptions,
): Sources {
  const texts = new Map(roots.map(({ path, text }) => [normalise(path), text]));
  const parsed = new Map(previous?.files.map((file) => [file.path, file]));
  const builtIn = new Set<string>();
  const preparsed = new Map<string, FileSyntax | undefined>();
  const files: FileSyntax[] = [];
  const parse = (path: string, text: string): FileSyntax => {
    const [file, before] = [parsed.get(path), previous?.texts.get(path)];
    if (file && before === text) return file;
    if (isTermList(path)) return parseTermList(path, text, file && { text: before!, file });
    if (isDecisionsFile(path)) return parseDecisions(path, text);
    return preparsed.get(path) ?? parseFile(path, text);
  };
  const parseNew = (): void => {
    for (const [path, text] of [...texts].slice(files.length)) {
      const file = parse(path, text);
      files.push(file);
      for (const diagnostic of file.diagnostics) report.add(diagnostic);
      checkVersions(file, report);
    }
  };
  /** Looks beside the importing file, then in the pack. */
  const include = (name: string, from: string): boolean => {
    const target = name.startsWith("/") ? normalise(name) : normalise(`${from}/../${name}`);
    const own = texts.get(target) ?? (builtIn.has(from) ? undefined : read?.(target));
    // A project's copy of one of the pack's files still finds the others.
    const inPack = (path: string): boolean =>
      [name, target].some((wanted) => wanted === path || wanted.endsWith(`/${path}`));
    const shared =
      own === undefined
        ? pack(languageOf(files))?.description.sources.find(({ path }) => inPack(path))
        : undefined;
    if (own !== undefined) texts.set(target, own);
    else if (shared && !texts.has(shared.path)) {
      texts.set(shared.path, shared.text);
      builtIn.add(shared.path);
      preparsed.set(shared.path, shared.syntax as FileSyntax | undefined);
    }
    parseNew();
    return own !== undefined || shared !== undefined;
  };

  parseNew();
  for (let done = 0; done < files.length; done++) {
    const { imports, path } = files[done]!;
    for (const { text: name, span } of imports) {
      if (include(name, path) || !pack(languageOf(files))) continue;
      const near = closest(name, texts.keys()).map((other) => JSON.stringify(other));
      report.error(
        "import",
        span,
        t`cannot import "${name}": there is no file ${normalise(`${path}/../${name}`)}`,
        near,
      );
    }
    if (done < files.length - 1 || files.some(({ structures }) => structures.length > 0)) continue;
    const list = files.find((file) => isTermList(file.path) || file.list?.entries.length);
    if (list) include(metagrammarOf(languageOf(files)), list.path);
  }
  const language = languageOf(files, report);
  const named = (path: string): boolean => `/${path}`.endsWith(`/${metagrammarOf(language)}`);
  const imported = files.some(({ path, imports }) =>
    imports.some(({ text }) => named(normalise(`${path}/../${text}`))),
  );
  return {
    files,
    texts,
    builtIn,
    listsOnly: imported ? undefined : [...texts.keys()].find(named),
    language,
  };
}

function checkVersions({ versions }: FileSyntax, report: Report): void {
  for (const { text, span } of versions) {
    if (Number(text) === NOTATION_VERSION) continue;
    report.error(
      "notation-version",
      span,
      t`this file is in notation ${text}, and this Grappe reads notation ${NOTATION_VERSION}`,
    );
  }
}

function languageOf(files: FileSyntax[], report?: Report): string {
  const [first, ...others] = files.flatMap((file) => file.languages);
  for (const { text, span } of others) {
    if (text === first!.text) continue;
    report?.error(
      "language",
      span,
      t`a grammar has one language, and ${first!.span.file} says ${first!.text}`,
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
