import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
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
    throw asInputError(path, error);
  }
}

/** Throws again what is no fault of the file. */
export function asInputError(path: string, error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (
    !(error instanceof DecodeError || error instanceof CompiledGrammarError) &&
    code === undefined
  )
    throw error;
  return new InputError(`${path}: error: ${REASONS.get(code ?? "") ?? message}`);
}

export function readText(path: string): string {
  return touching(path, () => toText(path, readFileSync(path)));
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
