import { once } from "node:events";

export const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;

/** A fault in what the user gave. Its message is shown as it is, and names the file. */
export class InputError extends Error {}

export function say(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** Reports a fault in the input. The command may go on, but will not exit with success. */
export function fail(message: string): void {
  say(message);
  process.exitCode = EXIT_FAULT;
}

const CHUNK_CHARACTERS = 1 << 16;

/** Writes to standard output, waiting for a slow reader. */
export async function write(data: string | Uint8Array): Promise<void> {
  if (data.length > 0 && !process.stdout.write(data)) await once(process.stdout, "drain");
}

/** The same for many small pieces, in large chunks. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let chunk = "";
  const flush = async (): Promise<void> => {
    await write(chunk);
    chunk = "";
  };
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length >= CHUNK_CHARACTERS) await flush();
  }
  await flush();
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
