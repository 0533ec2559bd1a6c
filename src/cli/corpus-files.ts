import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isHidden } from "../formats/documents/paths.ts";
import { listZip } from "../formats/zip.ts";
import { corpusPaths, NO_DOCUMENT } from "../project/archive-reader.ts";
import { asInputError } from "./files.ts";
import { fail } from "./messages.ts";
import { isPdfName } from "../text/pages.ts";

export const CORPUS_HELP =
  "text, HTML, docx, odt, PDF, TMX or XLIFF files, folders or zips; - is standard input";

/** The files that some arguments name, each once, a folder standing for the documents in it. */
export function corpusFiles(given: readonly string[]): string[] {
  const files = given.flatMap((path) => {
    if (path === "-" || !isFolder(path)) return [path];
    const folder = path.replace(/[\\/]?$/, "/");
    const inside = corpusPaths(filesUnder(folder, new Set()));
    if (inside.length === 0) fail(`${path}: error: ${NO_DOCUMENT}`);
    return inside.map((each) => folder + each);
  });
  return [...new Set(files)];
}

/** Whether a PDF, or its text in a project, is among some files. The header of a table must know before they are read. */
export function hasPdf(paths: readonly string[]): boolean {
  return paths.some((path) => {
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
export function totalBytes(paths: readonly string[]): number | undefined {
  try {
    return paths.includes("-")
      ? undefined
      : paths.reduce((sum, path) => sum + statSync(path).size, 0);
  } catch {
    return undefined;
  }
}

/** What is wrong with a path is reported when it is read. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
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
