import { closeSync, openSync, readSync } from "node:fs";
import { setImmediate as pause } from "node:timers/promises";
import { LIMITS } from "../compounds/limits.ts";
import { DocumentError } from "../formats/documents/document.ts";
import { kindOf } from "../formats/documents/kinds.ts";
import { readCorpusFile } from "../project/archive-reader.ts";
import { StreamDecoder } from "../text/stream-decoder.ts";
import type { CorpusFile } from "./corpus-files.ts";
import { asInputError, reading, sayDoubt } from "./files.ts";
import { fail, say } from "./messages.ts";

/** A stretch of a document's text. */
export interface Block {
  name: string;
  text: string;
  /** The bytes read for it. */
  bytes: number;
  first: boolean;
  last: boolean;
}

/** Small enough for its text and its output to be young objects, which cost least to free. */
const BLOCK_BYTES = 48 << 10;

/**
 * The text of some files, `-` being standard input. One that cannot be read is reported, and the rest
 * go on. With `keepMarkup`, HTML and XML are taken as plain text.
 */
export async function* readBlocks(
  files: readonly CorpusFile[],
  language: string,
  keepMarkup = false,
): AsyncGenerator<Block> {
  for (const { path, bytes } of files) {
    const chunks = path === "-" ? inputChunks() : fileChunks(path, bytes);
    try {
      const head = (await chunks.next()).value as Buffer;
      const kind = kindOf(path, head);
      const plain = kind === "text" || (keepMarkup && (kind === "html" || kind === "translations"));
      yield* plain ? streamed(path, head, chunks) : extracted(path, head, chunks, language);
    } catch (error) {
      fail(asInputError(path, error).message);
    } finally {
      await chunks.return();
    }
  }
}

/**
 * Only the last chunk is shorter than a block, and it may be empty. A thread that waited for each
 * would give up its core to V8's optimiser.
 */
async function* fileChunks(path: string, bytes: number): AsyncGenerator<Buffer, void, undefined> {
  const file = openSync(path, "r");
  try {
    for (let size = BLOCK_BYTES, left = bytes; size === BLOCK_BYTES; left -= size) {
      const chunk = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, left));
      size = 0;
      for (let more = 1; more > 0 && size < chunk.length; size += more)
        more = readSync(file, chunk, size, chunk.length - size, null);
      if (left < BLOCK_BYTES && readSync(file, Buffer.alloc(1)) > 0)
        say(`${path}: warning: what was added to it since the command started is not read`);
      yield chunk.subarray(0, size);
      // Lets in the results of threads, and the news that the output is closed.
      await pause();
    }
  } finally {
    closeSync(file);
  }
}

/** The same for standard input. */
async function* inputChunks(): AsyncGenerator<Buffer, void, undefined> {
  let waiting: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    waiting.push(chunk);
    if ((bytes += chunk.length) < BLOCK_BYTES) continue;
    yield Buffer.concat(waiting);
    waiting = [];
    bytes = 0;
  }
  yield Buffer.concat(waiting);
}

async function* streamed(
  name: string,
  head: Buffer,
  rest: AsyncIterator<Buffer>,
): AsyncGenerator<Block> {
  const decoder = new StreamDecoder(reading.encoding);
  let first = true;
  let bytes = 0;
  for (let chunk = head; ; chunk = (await rest.next()).value as Buffer) {
    const last = chunk.length < BLOCK_BYTES;
    const text = decoder.decode(chunk, last);
    bytes += chunk.length;
    if (decoder.doubt) sayDoubt(name, decoder.doubt);
    if (text === "" && !last) continue;
    yield { name, text, bytes, first, last };
    if (last) return;
    first = false;
    bytes = 0;
  }
}

async function* extracted(
  path: string,
  head: Buffer,
  rest: AsyncIterable<Buffer>,
  language: string,
): AsyncGenerator<Block> {
  const chunks = [head];
  let bytes = head.length;
  for await (const chunk of rest) {
    chunks.push(chunk);
    if ((bytes += chunk.length) > LIMITS.corpusBytes)
      throw new DocumentError(
        `it exceeds the limit of ${LIMITS.corpusBytes / 1e6} MB for a file that is not plain text`,
      );
  }
  const whole = Buffer.concat(chunks.splice(0));
  for await (const document of readCorpusFile(path, whole, () => ({ ...reading, language }))) {
    const { name } = document;
    if ("error" in document) {
      fail(`${name}: error: ${document.error}`);
      continue;
    }
    const { text, doubt, warning } = document;
    if (doubt) sayDoubt(name, doubt);
    if (warning) say(`${name}: warning: ${warning}`);
    for (let from = 0, last = false; !last; bytes = 0) {
      let to = from + BLOCK_BYTES;
      if ((text.codePointAt(to - 1) ?? 0) > 0xffff) to++;
      last = to >= text.length;
      yield { name, text: text.slice(from, to), bytes, first: from === 0, last };
      from = to;
    }
  }
}
