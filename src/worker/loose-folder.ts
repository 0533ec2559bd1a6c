// Which files are what, in a folder or a zip that has no manifest.
import { headOf, xmlRoot } from "../formats/documents/kinds.ts";
import { extensionOf, isTableFile, isTbxOrSkosFile } from "../formats/termbases/kinds.ts";
import { folderOf, homeOf } from "../graphs/unitex/folder.ts";
import type { Folder } from "../project/archive-reader.ts";
import { CORPUS_FOLDER, isSourceFile } from "../project/project.ts";

/** Other programs use these too, so such a file alone does not make a grammar of a folder of texts. */
const COMMON_EXTENSION = /\.(?:bin|inf|dic|table|template)$/i;
const TERMBASE_ROOT = /^(?:tbx|martif|mtf|.+:RDF)$/i;
/** More tables than this are data to search, not glossaries to ask about one by one. */
const MOST_TABLES = 3;

export function pathsOfSources(paths: readonly string[]): string[] {
  const sources = paths.filter((path) => isSourceFile(path) && !path.startsWith(CORPUS_FOLDER));
  return sources.every((path) => COMMON_EXTENSION.test(path)) ? [] : sources;
}

export async function pathsOfTermbases(folder: Folder): Promise<string[]> {
  const { paths } = folder;
  const termbases: string[] = [];
  for (const path of paths)
    if (isTbxOrSkosFile(path) || (await isXmlTermbase(folder, path))) termbases.push(path);
  const tables = paths.filter((path) => isTableFile(path) && !path.startsWith(CORPUS_FOLDER));
  // The tables of a Unitex folder are for its graphs.
  const areGlossaries = tables.length <= MOST_TABLES && homeOf(paths) === undefined;
  return areGlossaries ? [...termbases, ...tables] : termbases;
}

/** Of a folder that has sources. `home` is Unitex's language folder in it, if any. */
export function pathsOfDocuments(paths: readonly string[], home: string | undefined): string[] {
  const own = paths.filter((path) => path.startsWith(CORPUS_FOLDER));
  if (own.length > 0) return own;
  if (home === undefined) return paths.filter((path) => !isSourceFile(path));
  return paths.filter((path) => folderOf(path) === `${home}Corpus/` && path.endsWith(".txt"));
}

/** A file that cannot be read is reported later, as a document. */
async function isXmlTermbase(folder: Folder, path: string): Promise<boolean> {
  if (extensionOf(path) !== "xml") return false;
  try {
    return TERMBASE_ROOT.test(xmlRoot(headOf(await folder.bytes(path))));
  } catch {
    return false;
  }
}
