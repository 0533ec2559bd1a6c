// A small project in the fragment of an address, which no server sees: `#project=1.`, then deflated JSON in base 64.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { t } from "../text/messages/messages.ts";
import { isSourceFile, type Project } from "./project.ts";

export const LINK_START = "#project=";
const VERSION = 1;
/** In characters. Mail and chat programs cut longer ones. */
export const LONGEST_LINK = 32_000;
const MOST_BYTES = 2_000_000;
const ADVICE = t`Ask for the project as a zip.`;

/** Undefined if it is too large. */
export function writeLink(project: Project): string | undefined {
  const { name, description, files, documents } = project;
  const bytes = strToU8(
    JSON.stringify({
      name,
      description,
      files: files.map(({ path, text }) => ({ path, text })),
      documents,
    }),
  );
  if (bytes.length > MOST_BYTES) return undefined;
  const packed = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  return packed.length > LONGEST_LINK ? undefined : `${LINK_START}${VERSION}.${packed}`;
}

export function readLink(fragment: string): Project {
  const [version, packed = ""] = fragment.slice(LINK_START.length).split(".");
  if (Number(version) > VERSION) throw new Error(t`This link is from a newer Grappe. ${ADVICE}`);
  if (packed.length > LONGEST_LINK) throw new Error(t`This link is too long to open. ${ADVICE}`);
  let project: Partial<Project> | undefined;
  let size = 0;
  try {
    const bytes = inflateSync(
      strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true),
      { out: new Uint8Array(MOST_BYTES + 1) },
    );
    size = bytes.length;
    project = JSON.parse(strFromU8(bytes)) as Partial<Project>;
  } catch {
    // Either of the next two tests says what is wrong.
  }
  if (size > MOST_BYTES) throw new Error(t`This link expands beyond the limit of 2 MB. ${ADVICE}`);
  const { name, description, files, documents } = project ?? {};
  const areTexts = (...values: unknown[]): boolean =>
    values.every((value) => typeof value === "string");
  const isPlain = (path: string): boolean =>
    path.split(/[\\/]/).every((part) => part !== "" && !part.startsWith("."));
  const isWhole =
    areTexts(name, description) &&
    Array.isArray(files) &&
    Array.isArray(documents) &&
    files.every(
      (file) => areTexts(file?.path, file?.text) && isSourceFile(file.path) && isPlain(file.path),
    ) &&
    documents.every((each) => areTexts(each?.name, each?.text) && isPlain(each.name));
  if (!isWhole) throw new Error(t`This link is cut short or damaged. ${ADVICE}`);
  return {
    name: name!,
    description: description!,
    files: files.map(({ path, text }) => ({ path, text })),
    documents: documents.map(({ name: own, text }) => ({ name: own, text })),
  };
}
