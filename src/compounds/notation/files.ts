// The files of terms that are not in the notation, by their extensions.

export function isTermList(path: string): boolean {
  return /\.terms$/i.test(path);
}

export function isDecisionsFile(path: string): boolean {
  return /\.decisions$/i.test(path);
}

/** Whether a file is a term list or a file of decisions. */
export function isListFile(path: string): boolean {
  return isTermList(path) || isDecisionsFile(path);
}

/** Whether a file is the source of a term list, which only an export reads. */
export function isKeptTermbase(path: string): boolean {
  return /\.termbase$/i.test(path);
}

export const DEFAULT_LANGUAGE = "fr";

/** The language that a grammar's own files name, if any. */
export function statedLanguage(
  files: readonly { path: string; text: string }[],
): string | undefined {
  return files
    .filter(({ path }) => !isKeptTermbase(path))
    .flatMap(({ text }) => /^\s*@language\s+([^\s;]+)/m.exec(text)?.[1] ?? [])[0];
}
