import { readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { CompiledGrammarError } from "../formats/compiled-grammar.ts";
import { isFileFault } from "../formats/documents/read.ts";
import { decodeSource } from "../project/source-bytes.ts";
import type { Doubt, Encoding } from "../text/decode.ts";
import { InputError, say } from "./messages.ts";

const REASONS = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EISDIR", "this is a folder; name a file in it"],
  ["EACCES", "permission denied"],
]);

/** Why a path may lead nowhere, other than a slip. */
const MISSING: [RegExp, string][] = [
  // Node reads names as UTF-8, and then cannot find one that was not.
  [/\ufffd/, "this name is not in UTF-8, so it cannot be opened; rename it"],
  [/^(?:https?|ftp):\/\//i, "this is a web address; save the file, and name that"],
  // The shells of Windows leave wildcards to the program.
  [
    /[*?]/,
    "no such file or folder, and Grappe does not expand * or ?; name the files, or their folder",
  ],
  [/^-$/, "only texts are read from standard input; name a file"],
];

/** What `--encoding` says, for every file that the command reads. */
export const reading: { encoding?: Encoding } = {};
const doubted = new Set<string>();
/** What the command reads as no document, or writes. */
const own = new Set<string>();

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
  return new InputError(`${path}: error: ${reasonFor(path, error)}`);
}

export function reasonFor(path: string, error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!(isFileFault(error) || error instanceof CompiledGrammarError) && code === undefined)
    throw error;
  const missing = code === "ENOENT" ? MISSING.find(([sign]) => sign.test(path)) : undefined;
  return missing?.[1] ?? REASONS.get(code ?? "") ?? message;
}

/** Reads a file that is no document: a source, a termbase or a dictionary. */
export function readBytes(path: string): Buffer {
  addOwnFile(path);
  return touching(path, () => readFileSync(path));
}

export function isOwnFile(path: string): boolean {
  return own.has(realPath(path));
}

export function addOwnFile(path: string): void {
  own.add(realPath(path));
}

/** Where a path leads, through any links. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function readText(path: string): string {
  return touching(path, () => toText(path, readBytes(path)));
}

export function toText(path: string, bytes: Uint8Array): string {
  const { text, doubt } = decodeSource(path, bytes, reading.encoding);
  if (doubt) sayDoubt(path, doubt);
  return text;
}

/** Once for each file, though a grammar may be read twice. */
export function sayDoubt(path: string, { message, readings }: Doubt): void {
  if (doubted.has(path)) return;
  doubted.add(path);
  const options = readings.map(({ encoding }) => `--encoding ${encoding}`).join(" or ");
  say(`${path}: warning: ${message}; choose with ${options}`);
}
