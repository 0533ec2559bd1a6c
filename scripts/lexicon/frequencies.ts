import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { readPackageFile } from "./lefff.ts";
import { readPackFile } from "./pack.ts";

const OUTPUT = "generated/frequencies";
const recipe = z.strictObject({ lists: z.array(z.string()), licences: z.array(z.string()) });
const WORD = /^\p{L}[\p{L}-]+$/u;
/** Beyond this, a list says more of its source than of the language. */
const LAST_RANK = 30_000;

/**
 * Writes a pack's words of general language, those of one rank on a line, and gives the text of their
 * licences. They are apart from the lexicon, since only discovery loads them.
 */
export function buildFrequencies(folder: string): string {
  const path = join(folder, "frequencies.yaml");
  if (!existsSync(path)) return "";
  const { lists, licences } = readPackFile(path, recipe);
  const lines = Array.from({ length: LAST_RANK }, (): string[] => []);
  const seen = new Set<string>();
  for (const list of lists) {
    for (const [rank, word] of (JSON.parse(readPackageFile(list)) as string[]).entries()) {
      if (!seen.has(word) && WORD.test(word)) lines[rank]?.push(word);
      seen.add(word);
    }
  }
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(
    `${OUTPUT}/${basename(folder)}.txt`,
    lines.map((line) => line.join(" ")).join("\n"),
  );
  return licences.map((file) => `\n\n${file}\n\n${readPackageFile(file)}`).join("");
}
