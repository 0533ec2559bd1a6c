// Reading the files of a zip or a folder, as a project or as a corpus.
import type { Reading } from "../formats/documents/document.ts";
import { sortedPaths } from "../formats/documents/paths.ts";
import { isFileFault, readDocument, unpackFolder } from "../formats/documents/read.ts";
import { fullAllowance } from "../formats/zip.ts";
import { decode, type Encoding } from "../text/decode.ts";
import { documentName, readManifest, UnreadableFile } from "./archive.ts";
import { CORPUS_FOLDER, isSourceFile, MANIFEST, type Project } from "./project.ts";

export interface Folder {
  name: string;
  /** Those of its visible files. */
  paths: string[];
  bytes(path: string): Uint8Array | Promise<Uint8Array>;
  /** The documents that a file is or holds, named from the folder's own name on. */
  read(path: string): AsyncIterable<Reading>;
}

/** The encoding that the user has chosen for a document, if any. */
export type EncodingOf = (name: string) => Encoding | undefined;

/** The folder that a file is, if it is a zip. */
export function zipFolder(
  name: string,
  bytes: Uint8Array,
  encodingOf: EncodingOf,
): Folder | undefined {
  const allowance = fullAllowance();
  const files = unpackFolder(name, bytes, allowance);
  if (!files) return undefined;
  return {
    name,
    paths: [...files.keys()],
    bytes: (path) => files.get(path)!,
    async *read(path) {
      const full = `${name}/${path}`;
      yield readDocument(full, files.get(path)!, encodingOf(full), allowance);
    },
  };
}

/** The document that a file is, or those of a zip. */
export async function* readCorpusFile(
  name: string,
  bytes: Uint8Array,
  encodingOf: EncodingOf,
): AsyncGenerator<Reading> {
  try {
    const folder = zipFolder(name, bytes, encodingOf);
    yield* folder ? readCorpus(folder) : [readDocument(name, bytes, encodingOf(name))];
  } catch (error) {
    if (!isFileFault(error)) throw error;
    yield { name, error: error.message };
  }
}

export const NO_DOCUMENT = "there is no document in it";

export async function* readCorpus(folder: Folder): AsyncGenerator<Reading> {
  const paths = corpusPaths(folder.paths);
  if (paths.length === 0) yield { name: folder.name, error: NO_DOCUMENT };
  for (const path of paths) yield* folder.read(path);
}

/** The documents among some paths, in order: all of them, or a project's `corpus/`. */
export function corpusPaths(paths: readonly string[]): string[] {
  const root = projectRoot(paths);
  return sortedPaths(
    root === undefined ? paths : paths.filter((path) => path.startsWith(root + CORPUS_FOLDER)),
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
  encodingOf: EncodingOf,
  note: (reading: Reading) => void,
): Promise<Project> {
  const source = async (path: string): Promise<string> => {
    const name = `${folder.name}/${path}`;
    try {
      const { text, doubt } = decode(await folder.bytes(path), encodingOf(name));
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
    if (path.startsWith(corpus)) {
      for await (const reading of folder.read(path)) {
        note(reading);
        if ("error" in reading) continue;
        const own = reading.name.slice(`${folder.name}/${corpus}`.length);
        const name = stored.has(corpus + documentName(own)) ? own : documentName(own);
        project.documents.push({ name, text: reading.text });
      }
    } else if (path.startsWith(root) && isSourceFile(path))
      project.files.push({ path: path.slice(root.length), text: await source(path) });
  }
  return project;
}

/** The project in a zip, whole or not at all. */
export async function readArchive(name: string, bytes: Uint8Array): Promise<Project> {
  const guess = (): undefined => undefined;
  try {
    const folder = zipFolder(name, bytes, guess);
    const root = folder && projectRoot(folder.paths);
    if (root === undefined)
      throw new UnreadableFile(`${name}: there is no ${MANIFEST} in it, so it is not a project`);
    return await readProject(folder!, root, guess, (reading) => {
      if ("error" in reading) throw new UnreadableFile(`${reading.name}: ${reading.error}`);
    });
  } catch (error) {
    throw isFileFault(error) ? new UnreadableFile(`${name}: ${error.message}`) : error;
  }
}
