import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decode, DecodeError } from "../text/decode.ts";
import { InputError, say } from "./messages.ts";

const REASONS = new Map([
  ["ENOENT", "no such file"],
  ["ENOTDIR", "no such file"],
  ["EISDIR", "this is a folder; name the files in it"],
  ["EACCES", "permission denied"],
]);

/** Runs a file operation, turning its failure into a message that names the file. */
export function touching<T>(path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof DecodeError) && code === undefined) throw error;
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

function toText(path: string, bytes: Uint8Array): string {
  const { text, warning } = decode(bytes);
  if (warning) say(`${path}: warning: ${warning}`);
  return text;
}
