// A project's folder, through the File System Access API.
import { isHidden } from "../../formats/documents/paths.ts";
import { CORPUS_FOLDER, isSourceFile, MANIFEST } from "../../project/project.ts";

/** What a project loses in the page goes here, since the browser has no way to the system's bin. */
const BIN = ".grappe-removed/";

/** The files that belong to a project, by path. */
export async function listFiles(
  folder: FileSystemDirectoryHandle,
  prefix = "",
): Promise<Map<string, File>> {
  const files = new Map<string, File>();
  for await (const [name, handle] of folder.entries()) {
    const path = prefix + name;
    // Chromium writes a file through one of that ending.
    if (isHidden(name) || name === "node_modules" || name.endsWith(".crswap")) continue;
    if (handle.kind === "directory")
      for (const entry of await listFiles(handle, `${path}/`)) files.set(...entry);
    else if (path === MANIFEST || path.startsWith(CORPUS_FOLDER) || isSourceFile(path))
      files.set(path, await handle.getFile());
  }
  return files;
}

export function stampOf({ lastModified, size }: File): string {
  return `${lastModified} ${size}`;
}

async function parentOf(
  root: FileSystemDirectoryHandle,
  path: string,
): Promise<[FileSystemDirectoryHandle, string]> {
  const names = path.split("/");
  let folder = root;
  for (const name of names.slice(0, -1))
    folder = await folder.getDirectoryHandle(name, { create: true });
  return [folder, names.at(-1)!];
}

export async function writeFile(
  root: FileSystemDirectoryHandle,
  path: string,
  content: Blob,
): Promise<File> {
  const [folder, name] = await parentOf(root, path);
  const handle = await folder.getFileHandle(name, { create: true });
  const stream = await handle.createWritable();
  await stream.write(content);
  await stream.close();
  return handle.getFile();
}

export async function removeFile(
  root: FileSystemDirectoryHandle,
  path: string,
  file: File,
): Promise<void> {
  await writeFile(root, `${BIN}${Date.now()}/${path}`, file);
  const [folder, name] = await parentOf(root, path);
  await folder.removeEntry(name);
}
