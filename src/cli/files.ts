import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { CompiledGrammarError } from "../formats/compiled-grammar.ts";
import { decode, DecodeError } from "../text/decode.ts";
import { InputError, say } from "./messages.ts";

const REASONS = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EISDIR", "this is a folder; name the files in it"],
  ["EACCES", "permission denied"],
]);

/** Runs a file operation, turning its failure into a message that names the file. */
export function touching<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (
      !(error instanceof DecodeError || error instanceof CompiledGrammarError) &&
      code === undefined
    )
      throw error;
    throw new InputError(`${path}: error: ${REASONS.get(code ?? "") ?? message}`);
  }
}

export function readText(path: string): string {
  return touching(path, () => toText(path, readFileSync(path)));
}

/** Reads a file, or standard input for `-`. */
export async function readDocument(path: string): Promise<string> {
  if (path !== "-") return readText(path);
  const bytes = await buffer(process.stdin);
  return touching(path, () => toText(path, bytes));
}

/** Writes a file so that it is either whole or as it was before. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  touching(path, () => {
    // A device or a pipe cannot be replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
      return writeFileSync(path, bytes);
    const draft = `${path}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, bytes, { flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

export function toText(path: string, bytes: Uint8Array): string {
  const { text, warning } = decode(bytes);
  if (warning) say(`${path}: warning: ${warning}`);
  return text;
}
