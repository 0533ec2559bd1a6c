// What `-o` does.
import { chmodSync, chownSync, lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { addOwnFile, isOwnFile, realPath, touching } from "./files.ts";
import { InputError, write } from "./messages.ts";

export function isStandardOutput(path: string): boolean {
  return path === "-" || path === "/dev/stdout";
}

/**
 * Refuses an output that would replace one of `texts`, or a file that has been read. `isUpdate` allows the
 * latter, for an output of that file's own kind.
 */
export function reserveOutput(path: string, texts: readonly string[], isUpdate: boolean): void {
  if (isStandardOutput(path)) return;
  const real = realPath(path);
  if ((isOwnFile(path) && !isUpdate) || texts.some((each) => realPath(each) === real))
    throw new InputError(
      `${path}: error: the output would replace this file, which the command reads; give -o another name`,
    );
  addOwnFile(path);
}

export async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  if (isStandardOutput(path)) await write(bytes);
  else touching(path, () => writeWhole(realPath(path), bytes));
}

/** Writes a file so that it is either whole or as it was before. */
function writeWhole(path: string, bytes: Uint8Array): void {
  const old = lstatSync(path, { throwIfNoEntry: false });
  // A device, a pipe, or a link that leads to no file yet, must stay what it is.
  if (old && !old.isFile()) return writeFileSync(path, bytes);
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { flush: true, mode: old?.mode });
    if (old) {
      ifAllowed(() => chownSync(draft, -1, old.gid));
      ifAllowed(() => chownSync(draft, old.uid, -1));
      ifAllowed(() => chmodSync(draft, old.mode));
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function ifAllowed(change: () => void): void {
  try {
    change();
  } catch {
    // Only an administrator may give a file away, and some disks have no owners or permissions.
  }
}
