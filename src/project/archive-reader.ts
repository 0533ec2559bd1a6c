// Reading the files of a zip or a folder, as a project or as a corpus.
import { DEFAULT_LANGUAGE, statedLanguage } from "../compounds/notation/files.ts";
import type { Reading, ReadOptions } from "../formats/documents/document.ts";
import { sortedPaths } from "../formats/documents/paths.ts";
import { isFileFault, readDocument, unpackFolder } from "../formats/documents/read.ts";
import { isTbxOrSkosFile } from "../formats/termbases/kinds.ts";
import { fullAllowance } from "../formats/zip.ts";
import { t } from "../text/messages/messages.ts";
import { documentName, readManifest, UnreadableFile } from "./archive.ts";
import { CORPUS_FOLDER, isSourceFile, isTermSource, MANIFEST, type Project } from "./project.ts";
import { decodeSource } from "./source-bytes.ts";

export interface Folder {
  name: string;
  /** Those of its visible files. */
  paths: string[];
  bytes(path: string): Uint8Array | Promise<Uint8Array>;
  /** The documents that a file is or holds, named from the folder's own name on. */
  read(path: string, optionsOf: OptionsOf): AsyncIterable<Reading>;
}

/** How to read the document of that name. */
export type OptionsOf = (name: string) => ReadOptions;

/** The folder that a file is, if it is a zip. */
export function zipFolder(name: string, bytes: Uint8Array): Folder | undefined {
  const allowance = fullAllowance();
  const files = unpackFolder(name, bytes, allowance);
  if (!files) return undefined;
  return {
    name,
    paths: [...files.keys()],
    bytes: (path) => files.get(path)!,
    async *read(path, optionsOf) {
      const full = `${name}/${path}`;
      yield readDocument(full, files.get(path)!, optionsOf(full), allowance);
    },
  };
}

/** The document that a file is, or those of a zip. */
export async function* readCorpusFile(
  name: string,
  bytes: Uint8Array,
  optionsOf: OptionsOf,
): AsyncGenerator<Reading> {
  try {
    const folder = zipFolder(name, bytes);
    yield* folder ? readCorpus(folder, optionsOf) : [readDocument(name, bytes, optionsOf(name))];
  } catch (error) {
    if (!isFileFault(error)) throw error;
    yield { name, error: error.message };
  }
}

export const NO_DOCUMENT = t`there is no document in it`;

export async function* readCorpus(folder: Folder, optionsOf: OptionsOf): AsyncGenerator<Reading> {
  const paths = corpusPaths(folder.paths);
  if (paths.length === 0) yield { name: folder.name, error: NO_DOCUMENT };
  for (const path of paths) yield* folder.read(path, optionsOf);
}

/** The documents among some paths, in order: a project's `corpus/`, or else all but those that hold terms. */
export function corpusPaths(paths: readonly string[]): string[] {
  const root = projectRoot(paths);
  return sortedPaths(
    paths.filter((path) =>
      root === undefined
        ? !isTermSource(path) && !isTbxOrSkosFile(path)
        : path.startsWith(root + CORPUS_FOLDER),
    ),
  );
}

/** The folder of the outermost manifest. One that lies beside other things is not the whole's. */
export function projectRoot(paths: readonly string[]): string | undefined {
  const root = paths
    .filter((path) => path.split("/").at(-1) === MANIFEST)
    .sort((a, b) => a.length - b.length)[0]
    ?.slice(0, -MANIFEST.length);
  const beside = (path: string): boolean => path.includes("/") && !path.startsWith(root!);
  return root === undefined || paths.some(beside) ? undefined : root;
}

/**
 * The project at `root`, in the folder's order. `note` sees each file that is read, and a document
 * that cannot be is left out.
 */
export async function readProject(
  folder: Folder,
  root: string,
  optionsOf: OptionsOf,
  note: (reading: Reading) => void,
): Promise<Project> {
  const source = async (path: string): Promise<string> => {
    const name = `${folder.name}/${path}`;
    try {
      const { text, doubt } = decodeSource(
        path,
        await folder.bytes(path),
        optionsOf(name).encoding,
      );
      note({ name, text, doubt });
      return text;
    } catch (error) {
      throw isFileFault(error) ? new UnreadableFile(`${name}: ${error.message}`) : error;
    }
  };
  const manifest = root + MANIFEST;
  const about = readManifest(`${folder.name}: ${manifest}`, await source(manifest));
  const project: Project = { ...about, files: [], documents: [] };
  const corpus = root + CORPUS_FOLDER;
  const stored = new Set(folder.paths);
  for (const path of folder.paths) {
    if (path.startsWith(root) && !path.startsWith(corpus) && isSourceFile(path))
      project.files.push({ path: path.slice(root.length), text: await source(path) });
  }
  const language = statedLanguage(project.files) ?? DEFAULT_LANGUAGE;
  for (const path of folder.paths.filter((each) => each.startsWith(corpus))) {
    for await (const reading of folder.read(path, (name) => ({ ...optionsOf(name), language }))) {
      note(reading);
      if ("error" in reading) continue;
      const own = reading.name.slice(`${folder.name}/${corpus}`.length);
      const name = stored.has(corpus + documentName(own)) ? own : documentName(own);
      project.documents.push({ name, text: reading.text });
    }
  }
  return project;
}

/** The project in a zip, whole or not at all. */
export async function readArchive(name: string, bytes: Uint8Array): Promise<Project> {
  const guess = (): ReadOptions => ({ language: DEFAULT_LANGUAGE });
  try {
    const folder = zipFolder(name, bytes);
    const root = folder && projectRoot(folder.paths);
    if (root === undefined)
      throw new UnreadableFile(t`${name}: there is no ${MANIFEST} in it, so it is not a project`);
    return await readProject(folder!, root, guess, (reading) => {
      if ("error" in reading) throw new UnreadableFile(`${reading.name}: ${reading.error}`);
    });
  } catch (error) {
    throw isFileFault(error) ? new UnreadableFile(`${name}: ${error.message}`) : error;
  }
}
