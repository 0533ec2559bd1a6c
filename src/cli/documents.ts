import type { Language } from "../lexicon/language.ts";
import { type Piece, PieceCutter } from "../lexicon/pieces.ts";
import type { CorpusFile } from "./corpus-files.ts";
import { fail } from "./messages.ts";
import { readBlocks } from "./text-blocks.ts";

export const INPUT_FORMATS = ["auto", "text", "jsonl"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** What one block of a file completes: pieces of one document, or several short ones. */
export interface Batch {
  pieces: (Piece & { document: string })[];
  /** The bytes read for it. */
  bytes: number;
}

/** Reads the files of a corpus. One that cannot be read is reported, and the rest go on. */
export async function* readBatches(
  files: readonly CorpusFile[],
  language: Language,
  format: InputFormat = "auto",
): AsyncGenerator<Batch> {
  let cut: Cutter;
  for await (const { name, text, bytes, first, last } of readBlocks(
    files,
    language.description.code,
    format !== "auto",
  )) {
    if (first) cut = (isJsonl(name, text, format) ? jsonlCutter : textCutter)(name, language);
    yield { pieces: cut!(text, last), bytes };
  }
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
  let afterReturn = false;
  return (more, last) => {
    const lines = more.slice(Number(afterReturn && more.startsWith("\n"))).split(/\r\n?|\n/);
    afterReturn = more.endsWith("\r");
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
