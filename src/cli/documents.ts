import { createReadStream, statSync } from "node:fs";
import type { Language } from "../lexicon/language.ts";
import { type Piece, PieceCutter } from "../lexicon/pieces.ts";
import { StreamDecoder } from "../text/stream-decoder.ts";
import { asInputError } from "./files.ts";
import { fail, say } from "./messages.ts";

export const INPUT_FORMATS = ["auto", "text", "jsonl"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** What one block of a file completes: pieces of one document, or several short ones. */
export interface Batch {
  pieces: (Piece & { document: string })[];
  /** The bytes read for it. */
  bytes: number;
}

/** Small enough for its text and its output to be young objects, which cost least to free. */
const BLOCK_BYTES = 1 << 16;

/** The size of some files, if it can be known. */
export function totalBytes(paths: readonly string[]): number | undefined {
  try {
    return paths.includes("-")
      ? undefined
      : paths.reduce((sum, path) => sum + statSync(path).size, 0);
  } catch {
    return undefined;
  }
}

/** Reads files, `-` being standard input. One that cannot be read is reported, and the rest go on. */
export async function* readBatches(
  paths: readonly string[],
  language: Language,
  format: InputFormat = "auto",
): AsyncGenerator<Batch> {
  for (const path of paths) {
    try {
      let cut: Cutter | undefined;
      for await (const { text, bytes, last } of readBlocks(path)) {
        cut ??= isJsonl(path, text, format)
          ? jsonlCutter(path, language)
          : textCutter(path, language);
        yield { pieces: cut(text, last), bytes };
      }
    } catch (error) {
      fail(asInputError(path, error).message);
    }
  }
}

async function* readBlocks(
  path: string,
): AsyncGenerator<{ text: string; bytes: number; last: boolean }> {
  const stream =
    path === "-" ? process.stdin : createReadStream(path, { highWaterMark: BLOCK_BYTES });
  const decoder = new StreamDecoder();
  let waiting: Buffer[] = [];
  let bytes = 0;
  const take = (last: boolean): { text: string; bytes: number; last: boolean } => {
    const warned = decoder.warning !== undefined;
    const block = { text: decoder.decode(Buffer.concat(waiting), last), bytes, last };
    if (decoder.warning && !warned) say(`${path}: warning: ${decoder.warning}`);
    waiting = [];
    bytes = 0;
    return block;
  };
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    waiting.push(chunk);
    if ((bytes += chunk.length) >= BLOCK_BYTES) yield take(false);
  }
  yield take(true);
}

function isJsonl(path: string, start: string, format: InputFormat): boolean {
  if (format !== "auto") return format === "jsonl";
  return path === "-" ? /^\s*\{\s*"[^"\n]*"\s*:/.test(start) : /\.(?:jsonl|ndjson)$/i.test(path);
}

type Cutter = (text: string, last: boolean) => Batch["pieces"];

function textCutter(document: string, language: Language): Cutter {
  const cutter = new PieceCutter(language);
  return (text, last) => {
    const piece = cutter.add(text, last);
    return piece ? [{ ...piece, document }] : [];
  };
}

function jsonlCutter(path: string, language: Language): Cutter {
  let unfinished = "";
  let number = 0;
  return (more, last) => {
    const lines = more.split("\n");
    lines[0] = unfinished + lines[0]!;
    unfinished = last ? "" : lines.pop()!;
    return lines.flatMap((line) => {
      number++;
      const record = line.trim() === "" ? undefined : readRecord(line);
      if (typeof record === "string") fail(`${path}:${number}: error: ${record}`);
      return typeof record === "object" ? textCutter(record.id, language)(record.text, true) : [];
    });
  };
}

/** A document, or what is wrong with the line. */
function readRecord(line: string): { id: string; text: string } | string {
  let record: { id?: unknown; text?: unknown } | null;
  try {
    record = JSON.parse(line) as typeof record;
  } catch {
    return "this line is not JSON; for plain text, add --input text";
  }
  if (typeof record?.text !== "string") return 'this line has no "text" that is a string';
  if (typeof record.id !== "string" && typeof record.id !== "number")
    return 'this line has no "id" that is a string or a number';
  return { id: String(record.id), text: record.text };
}
