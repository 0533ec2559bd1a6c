import { readFileSync } from "node:fs";
import type { Schema } from "../../src/features/schema.ts";
import { CATEGORY } from "../../src/features/values.ts";
import { type Lexeme, lexemeOf, type Reading } from "../../src/lexicon/reading.ts";

/** The words of a file whose lines are a form, its lemma and its features, between tabs. */
export function readWordTable(path: string, schema: Schema): Lexeme[] {
  const words = new Map<string, Reading[]>();
  for (const [index, line] of readFileSync(path, "utf8").normalize().split(/\r?\n/).entries()) {
    if (line.trim() === "") continue;
    try {
      const [form, lemma, tag, ...more] = line.trim().split("\t");
      if (!form || !lemma || !tag || more.length > 0)
        throw new Error("a line is a form, its lemma and its features, between tabs");
      const values = schema.parse(tag);
      if (!values[CATEGORY]) throw new Error(`"${tag}" names no category`);
      const key = `${lemma}\t${values[CATEGORY]}`;
      (words.get(key) ?? words.set(key, []).get(key)!).push({ form, lemma, values });
    } catch (error) {
      throw new Error(`${path}:${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  }
  return Array.from(words.values(), (readings) => lexemeOf(readings[0]!.lemma, readings));
}
