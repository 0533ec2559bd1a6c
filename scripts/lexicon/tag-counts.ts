import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "../../src/compounds/diagnostic.ts";
import type { Schema } from "../../src/features/schema.ts";
import { readPhrases } from "../../src/indexing/compile.ts";
import type { Counts } from "../../src/indexing/model.ts";
import type { TagCounts } from "../../src/lexicon/tag-model.ts";

/** The tagger's model in a pack's `.phrases` files, as plain data. */
export function tagCountsOf(folder: string, schema: Schema): TagCounts {
  const report = new Report();
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".phrases"))
    .sort()
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), "utf8") }));
  const { tags, model } = readPhrases(files, schema, report);
  const [fault] = report.diagnostics;
  if (fault)
    throw new Error(`${fault.span.file}, at character ${fault.span.from}: ${fault.message}`);
  const plain = (table: Map<string, Counts>): TagCounts["words"] =>
    Array.from(table, ([key, counts]) => [key, [...counts]] as const);
  return {
    tags: tags.map(({ name, reading, words }) => ({ name, reading, words: [...words] })),
    follows: plain(model.follows),
    classes: plain(model.classes),
    words: plain(model.words),
  };
}
