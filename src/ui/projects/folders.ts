// The two ways in which a browser hands over a folder.
import { isHidden } from "../../formats/documents/paths.ts";
import type { Picked } from "../../worker/open-files.ts";

/** Must be called during the drop event, after which the browser empties the transfer. */
export function dropped({ items }: DataTransfer): Promise<Picked[]> {
  return Promise.all(
    [...items].flatMap((item): (File | Promise<Picked>)[] => {
      const entry = item.webkitGetAsEntry();
      if (entry?.isDirectory) return [droppedFolder(entry)];
      const file = item.getAsFile();
      return file ? [file] : [];
    }),
  );
}

/** The folder whose files a chooser gave. */
export function chosenFolder(files: readonly File[]): Picked {
  const name = files[0]!.webkitRelativePath.split("/")[0]!;
  const paths = files.map(
    (file) => [file.webkitRelativePath.slice(name.length + 1), file] as const,
  );
  return { name, files: new Map(paths) };
}

async function droppedFolder(root: FileSystemEntry): Promise<Picked> {
  const files = new Map<string, File>();
  const visit = async (entry: FileSystemEntry): Promise<void> => {
    try {
      if (entry.isFile) {
        const file = await new Promise<File>((...ends) =>
          (entry as FileSystemFileEntry).file(...ends),
        );
        return void files.set(entry.fullPath.slice(root.fullPath.length + 1), file);
      }
      for (const child of await childrenOf(entry)) if (!isHidden(child.name)) await visit(child);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      throw new Error(`${entry.fullPath.slice(1)}: ${error.message}`, { cause: error });
    }
  };
  await visit(root);
  return { name: root.name, files };
}

async function childrenOf(folder: FileSystemEntry): Promise<FileSystemEntry[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const children: FileSystemEntry[] = [];
  // Each call gives a hundred at most.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return children;
    children.push(...some);
  }
}
