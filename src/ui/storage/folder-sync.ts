// Brings a project and its folder to the same state, file by file, from what both had the last time.
import { documentName, storedBytes, storedName, storedTexts } from "../../project/archive.ts";
import { CORPUS_FOLDER, MANIFEST, type Project } from "../../project/project.ts";
import { withPlainLineEnds } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { readFiles } from "../state/engine.ts";
import { changeProject, useWorkspace } from "../state/workspace.ts";
import { notify } from "../widgets/notices.ts";
import { listFiles, removeFile, stampOf, writeFile } from "./disk.ts";

/** By the path that the page would write: the file on disk, which may be a PDF, and the digest of its text. */
export type Base = Map<string, { path: string; stamp: string; digest?: string }>;

const digests = new Map<string, { text: string; digest: string }>();

async function digestOf(key: string, text: string | undefined): Promise<string | undefined> {
  if (text === undefined) return undefined;
  if (digests.get(key)?.text !== text) {
    const bytes = new Uint8Array(
      await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)),
    );
    digests.set(key, { text, digest: bytes.join() });
  }
  return digests.get(key)!.digest;
}

function keyOf(path: string): string {
  return path.startsWith(CORPUS_FOLDER) ? storedName(documentName(path)) : path;
}

/** Changes `base` as it goes. It stops if `isOpen` turns false. */
export async function synchronise(
  folder: FileSystemDirectoryHandle,
  base: Base,
  isOpen: () => boolean,
): Promise<void> {
  const disk = new Map(
    [...(await listFiles(folder))].map(([path, file]) => [keyOf(path), { path, file }]),
  );
  const touched = [...disk].filter(([key, { file }]) => stampOf(file) !== base.get(key)?.stamp);
  const read = await readSome(
    folder.name,
    new Map(touched.map(([, { path, file }]) => [path, file])),
  );
  const before = storedTexts(useWorkspace.getState().project!);
  /** The files whose version in the folder is to be taken, each with what notes that in `base`. */
  const taken = new Map<string, () => void>();

  for (const key of new Set([...before.keys(), ...disk.keys(), ...base.keys()])) {
    if (!isOpen()) return;
    const [old, there, ours] = [base.get(key), disk.get(key), before.get(key)];
    const mine = await digestOf(key, ours);
    const isTouched = there !== undefined && stampOf(there.file) !== old?.stamp;
    // A file that cannot be read has been reported, and counts as unchanged.
    const theirs =
      isTouched && read.has(key)
        ? await digestOf(`disk ${key}`, read.get(key))
        : there && old?.digest;
    const agree = (
      file: { path: string; file: File } | undefined,
      digest: string | undefined,
    ): void =>
      void (file
        ? base.set(key, { path: file.path, stamp: stampOf(file.file), digest })
        : base.delete(key));
    const blob = (): Blob => new Blob([storedBytes(key, ours!).slice()]);
    if (mine === theirs) agree(there, theirs);
    else if (theirs === old?.digest || (theirs === undefined && mine !== old?.digest)) {
      // A file that only the page has changed, or that was deleted there and edited here.
      if (there && (ours === undefined || there.path !== key || theirs === undefined))
        await removeFile(folder, there.path, there.file);
      agree(
        ours === undefined ? undefined : { path: key, file: await writeFile(folder, key, blob()) },
        mine,
      );
    } else if (key === MANIFEST && theirs === undefined)
      agree({ path: key, file: await writeFile(folder, key, blob()) }, mine);
    else {
      if (ours !== undefined && mine !== old?.digest && key !== MANIFEST) {
        const copy = `${key.replace(CORPUS_FOLDER, "")}.conflict-${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}`;
        await writeFile(folder, copy, blob());
        notify(
          t`${key} was changed both here and in the folder. The folder's version is open, and yours is there as ${copy}.`,
          "error",
        );
      }
      taken.set(key, () => agree(there, theirs));
    }
  }
  if (taken.size === 0 || !isOpen()) return;
  // What was typed meanwhile stays, and meets the folder's version the next time.
  const now = storedTexts(useWorkspace.getState().project!);
  const keys = [...taken.keys()].filter((key) => now.get(key) === before.get(key));
  for (const key of keys) taken.get(key)!();
  if (keys.length > 0)
    changeProject((project) =>
      keys.reduce((own, key) => withText(own, key, read.get(key)), project),
    );
}

/** By key, the texts of some files. The worker reads them as it would a whole project. */
async function readSome(name: string, files: Map<string, File>): Promise<Map<string, string>> {
  if (files.size === 0) return new Map();
  const manifest =
    files.get(MANIFEST) ??
    new File([storedTexts(useWorkspace.getState().project!).get(MANIFEST)!], MANIFEST);
  const { opened, problems, doubts } = await readFiles(
    [{ name, files: new Map([...files, [MANIFEST, manifest]]) }],
    new Map(),
  );
  for (const problem of problems) notify(problem, "error");
  for (const doubt of doubts)
    notify(
      t`${doubt.name}: its encoding is not certain. Save it as UTF-8 if its accents look wrong.`,
      "error",
    );
  const [first] = opened;
  if (first?.kind !== "project") throw new Error(problems[0]);
  const sources = first.project.files.map(({ path, text }) => ({
    path,
    text: withPlainLineEnds(text),
  }));
  return storedTexts({ ...first.project, files: sources });
}

function withText(project: Project, key: string, text: string | undefined): Project {
  const put = <T>(items: T[], isIt: (item: T) => boolean, item: T | undefined): T[] =>
    item === undefined
      ? items.filter((each) => !isIt(each))
      : items.some(isIt)
        ? items.map((each) => (isIt(each) ? item : each))
        : [...items, item];
  if (key === MANIFEST) {
    const { name, description } = JSON.parse(text!) as Project;
    return { ...project, name, description };
  }
  if (!key.startsWith(CORPUS_FOLDER))
    return {
      ...project,
      files: put(
        project.files,
        ({ path }) => path === key,
        text === undefined ? undefined : { path: key, text },
      ),
    };
  const name = documentName(key.slice(CORPUS_FOLDER.length));
  return {
    ...project,
    documents: put(
      project.documents,
      (each) => each.name === name,
      text === undefined ? undefined : { name, text },
    ),
  };
}
