import { zipSync } from "fflate";
import { kindByName } from "../formats/documents/kinds.ts";
import { t } from "../text/messages/messages.ts";
import { CORPUS_FOLDER, MANIFEST, type Project, PROJECT_FORMAT } from "./project.ts";
import { encodeSource } from "./source-bytes.ts";

/** A file that cannot be opened. The message names it. */
export class UnreadableFile extends Error {}

/** Zip dates start in 1980. A fixed one gives the same archive for the same project. */
const EPOCH = new Date(1980, 0, 2);

/** A name that every file system takes. */
export function fileNameFor(name: string): string {
  return name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, "-").replace(/^[. ]+|[. ]+$/g, "") || "project";
}

/** A project as a zip of one folder, which the command line reads as it is. */
export function writeArchive(project: Project): Uint8Array {
  const entries = [...storedTexts(project)].map(([path, text]) => [
    `${fileNameFor(project.name)}/${path}`,
    storedBytes(path, text),
  ]);
  return zipSync(Object.fromEntries(entries) as Record<string, Uint8Array>, { mtime: EPOCH });
}

/** The files of a project's folder, by path. */
export function storedTexts({ name, description, files, documents }: Project): Map<string, string> {
  return new Map([
    [MANIFEST, `${JSON.stringify({ format: PROJECT_FORMAT, name, description }, null, 2)}\n`],
    ...files.map(({ path, text }) => [path, text] as const),
    ...documents.map((each) => [CORPUS_FOLDER + storedName(each.name), each.text] as const),
  ]);
}

export function storedBytes(path: string, text: string): Uint8Array {
  return path.startsWith(CORPUS_FOLDER) ? new TextEncoder().encode(text) : encodeSource(path, text);
}

/** A project keeps only the text of `a.html`, which must not be read as HTML again: it is `a.html.txt`. */
export function storedName(name: string): string {
  return isExtracted(name) ? `${name}.txt` : name;
}

/** The name of the document that is stored under this one. */
export function documentName(stored: string): string {
  return isExtracted(stored) ? stored.replace(/\.txt$/, "") : stored;
}

function isExtracted(name: string): boolean {
  let end = name.length;
  while (name.endsWith(".txt", end)) end -= ".txt".length;
  return kindByName(name.slice(0, end)) !== "text";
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
      `${place}: ${newer ? t`the project is in format ${format}, from a newer Grappe` : t`"format" should be ${PROJECT_FORMAT}`}`,
    );
  }
  return {
    name: typeof name === "string" ? name : "Untitled",
    description: typeof description === "string" ? description : "",
  };
}
