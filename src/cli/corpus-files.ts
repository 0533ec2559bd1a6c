import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { resolve } from "node:path";
import { isHidden } from "../formats/documents/paths.ts";
import { isTbxOrSkosFile } from "../formats/termbases/kinds.ts";
import { listZip } from "../formats/zip.ts";
import { corpusPaths, NO_DOCUMENT } from "../project/archive-reader.ts";
import { asInputError, isOwnFile } from "./files.ts";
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
  const folder = path.replace(/[\\/]?$/, "/");
  const documents = corpusPaths(filesUnder(folder, new Set()))
    .map((each) => folder + each)
    .filter((each) => !isOwnFile(each));
  if (documents.length === 0) fail(`${path}: error: ${NO_DOCUMENT}`);
  return documents;
}

/** Follows links, but enters no folder twice. Pipes and devices, which might never end, are left out. */
function filesUnder(folder: string, entered: Set<string>): string[] {
  const reporting = (path: string, list: () => string[]): string[] => {
    try {
      return list();
    } catch (error) {
      fail(asInputError(path, error).message);
      return [];
    }
  };
  const names = reporting(folder, () => {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    return readdirSync(folder).filter((name) => !isHidden(name));
  });
  return names.sort().flatMap((name) =>
    reporting(folder + name, () => {
      const stats = statSync(folder + name);
      if (!stats.isDirectory()) return stats.isFile() ? [name] : [];
      return filesUnder(`${folder}${name}/`, entered).map((path) => `${name}/${path}`);
    }),
  );
}
