import { readFileSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { isTbxOrSkosFile } from "../formats/termbases/kinds.ts";
import { listZip } from "../formats/zip.ts";
import { corpusPaths, NO_DOCUMENT } from "../project/archive-reader.ts";
import { asInputError, isOwnFile } from "./files.ts";
import { filesUnder, withSlash } from "./folders.ts";
import { fail, say } from "./messages.ts";
import { groupBy } from "../text/multimap.ts";
import { isPdfName } from "../text/pages.ts";

export const CORPUS_HELP =
  "text, HTML, docx, odt, PDF, TMX or XLIFF files, folders or zips; - is standard input";

export interface CorpusFile {
  path: string;
  /** Its size when it was listed, or Infinity for a pipe. No more is read, so a run never feeds on its own output. */
  bytes: number;
}

/** The files that some arguments name, each once, a folder standing for the documents in it. */
export function corpusFiles(given: readonly string[]): CorpusFile[] {
  const paths = given.flatMap((path) => {
    if (statsOf(path)?.isDirectory()) return documentsUnder(path);
    if (isOwnFile(path) || isTbxOrSkosFile(path))
      say(`${path}: warning: this holds terms or a grammar, but is read as a document`);
    return [path];
  });
  return [...groupBy(paths, (path) => resolve(path)).values()].map(([path]) => {
    const stats = statsOf(path!);
    return { path: path!, bytes: stats?.isFile() ? stats.size : Infinity };
  });
}

/** Whether a PDF, or its text in a project, is among some files. The header of a table must know before they are read. */
export function hasPdf(files: readonly CorpusFile[]): boolean {
  return files.some(({ path }) => {
    try {
      return /\.zip$/i.test(path)
        ? listZip(readFileSync(path)).some((entry) => isPdfName(entry.path))
        : isPdfName(path);
    } catch {
      return false;
    }
  });
}

/** The size of some files, if it can be known. */
export function totalBytes(files: readonly CorpusFile[]): number | undefined {
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  return total < Infinity ? total : undefined;
}

/** What is wrong with a path is reported when it is read. */
function statsOf(path: string): Stats | undefined {
  try {
    return path === "-" ? undefined : statSync(path);
  } catch {
    return undefined;
  }
}

function documentsUnder(path: string): string[] {
  const files = filesUnder(path, {
    onFault: (each, error) => fail(asInputError(each, error).message),
  });
  const documents = corpusPaths(files)
    .map((each) => withSlash(path) + each)
    .filter((each) => !isOwnFile(each));
  if (documents.length === 0) fail(`${path}: error: ${NO_DOCUMENT}`);
  return documents;
}
