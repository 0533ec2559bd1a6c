import type { Sources } from "../../compounds/compile/sources.ts";
import { isListFile } from "../../compounds/notation/files.ts";

import { insertion, type TextEdit } from "./edits.ts";

const NEW_FILE = "terms.rules";

/** Adds statements at the end of the project's own rules, in a new file if it has none. */
export function appended({ texts, builtIn, language }: Sources, statements: string): TextEdit {
  const file =
    [...texts.keys()].find(
      (path) => !isListFile(path) && !builtIn.has(path) && !path.startsWith(`${language}/`),
    ) ?? NEW_FILE;
  const text = texts.get(file) ?? "";
  const gap = text === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  return insertion(file, text.length, `${gap}${statements}\n`);
}

/** The statement that opens the metagrammar's tables to written rules, if it is still needed. */
export function missingImport({ listsOnly }: Sources): string {
  return listsOnly === undefined ? "" : `@import ${JSON.stringify(listsOnly)};\n`;
}
