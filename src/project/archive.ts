import { unzipSync, zipSync } from "fflate";
import { decode, DecodeError } from "../text/decode.ts";
import { CORPUS_FOLDER, isSourceFile, MANIFEST, type Project, PROJECT_FORMAT } from "./project.ts";
import { figure, LIMITS } from "../compounds/limits.ts";

/** A file that cannot be opened. The message names it. */
export class UnreadableFile extends Error {}

/** Zip dates start in 1980. A fixed one gives the same archive for the same project. */
const EPOCH = new Date(1980, 0, 2);

/** A name that every file system takes. */
export function fileNameFor(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, "-").replace(/^[. ]+|[. ]+$/g, "") || "project";
}

/** A project as a zip of one folder, which the command line reads as it is. */
export function writeArchive({ name, description, files, documents }: Project): Uint8Array {
  const manifest = { format: PROJECT_FORMAT, name, description };
  const entries = [
    { path: MANIFEST, text: `${JSON.stringify(manifest, null, 2)}\n` },
    ...files,
    ...documents.map((document) => ({ path: CORPUS_FOLDER + document.name, text: document.text })),
  ];
  const encoder = new TextEncoder();
  const tree = Object.fromEntries(
    entries.map(({ path, text }) => [`${fileNameFor(name)}/${path}`, encoder.encode(text)]),
  );
  return zipSync(tree, { mtime: EPOCH });
}

/** The visible files of a zip, by path. */
export function unzip(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  const admit = ({ name: path, originalSize }: { name: string; originalSize: number }): boolean => {
    const parts = path.split(/[\\/]/);
    if (parts.includes("..") || /^(?:[\\/]|[a-z]:)/i.test(path))
      throw new UnreadableFile(`${name}: "${path}" lies outside the archive`);
    if (parts.some((part) => /^(?:\.[^.]|__MACOSX$|$)/.test(part))) return false;
    if ((total += originalSize) <= LIMITS.corpusBytes) return true;
    throw new UnreadableFile(
      `${name}: it expands beyond the limit of ${figure(LIMITS.corpusBytes / 1e6)} MB`,
    );
  };
  try {
    const entries = Object.entries(unzipSync(bytes, { filter: admit }));
    return new Map(
      entries.map(([path, data]) => [path.replaceAll("\\", "/").replace(/^\.\//, ""), data]),
    );
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile(
      `${name}: this zip is damaged or incomplete (${(error as Error).message})`,
    );
  }
}

export function readArchive(name: string, bytes: Uint8Array): Project {
  return projectFrom(name, unzip(name, bytes));
}

/** The project that some files make, wherever its folder lies among their paths. */
export function projectFrom(origin: string, entries: ReadonlyMap<string, Uint8Array>): Project {
  const read = (path: string): string => {
    try {
      return decode(entries.get(path)!).text;
    } catch (error) {
      throw error instanceof DecodeError
        ? new UnreadableFile(`${origin}: ${path}: ${error.message}`)
        : error;
    }
  };
  const paths = [...entries.keys()];
  const manifest = paths
    .filter((path) => path.split("/").at(-1) === MANIFEST)
    .sort((a, b) => a.length - b.length)[0];
  if (manifest === undefined)
    throw new UnreadableFile(`${origin}: there is no ${MANIFEST} in it, so it is not a project`);
  const root = manifest.slice(0, -MANIFEST.length);
  const inside = paths
    .filter((path) => path.startsWith(root))
    .map((path) => path.slice(root.length));
  const inCorpus = (path: string): boolean => path.startsWith(CORPUS_FOLDER);
  return {
    ...readManifest(`${origin}: ${manifest}`, read(manifest)),
    files: inside
      .filter((path) => isSourceFile(path) && !inCorpus(path))
      .map((path) => ({ path, text: read(root + path) })),
    documents: inside
      .filter(inCorpus)
      .map((path) => ({ name: path.slice(CORPUS_FOLDER.length), text: read(root + path) })),
  };
}

export function readManifest(place: string, text: string): Pick<Project, "name" | "description"> {
  let manifest: { format?: unknown; name?: unknown; description?: unknown } | null;
  try {
    manifest = JSON.parse(text) as typeof manifest;
  } catch (error) {
    throw new UnreadableFile(`${place}: ${(error as Error).message}`);
  }
  const { format, name, description } = manifest ?? {};
  if (format !== PROJECT_FORMAT) {
    const newer = typeof format === "number" && format > PROJECT_FORMAT;
    throw new UnreadableFile(
      `${place}: ${newer ? `the project is in format ${format}, from a newer Grappe` : `"format" should be ${PROJECT_FORMAT}`}`,
    );
  }
  return {
    name: typeof name === "string" ? name : "Untitled",
    description: typeof description === "string" ? description : "",
  };
}
