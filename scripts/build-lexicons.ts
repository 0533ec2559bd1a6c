// Compiles the language packs of grammars/ into the files that the page and the command line load.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { Schema } from "../src/features/schema.ts";
import { CATEGORY } from "../src/features/values.ts";
import type { LanguageDescription } from "../src/lexicon/description.ts";
import { writeLexiconFile } from "../src/lexicon/lexicon-file.ts";
import type { Lexeme } from "../src/lexicon/reading.ts";
import { tabulate } from "../src/lexicon/tables.ts";
import { englishDoublets, frenchSpellings } from "./lexicon/doublets.ts";
import { englishLexemes, readEnglishRecipe } from "./lexicon/english.ts";
import { buildFrequencies } from "./lexicon/frequencies.ts";
import { readLefff, readPackageFile, readRecipe } from "./lexicon/lefff.ts";
import { toLexemes } from "./lexicon/lexemes.ts";
import { readDescription } from "./lexicon/pack.ts";
import { trainGuesser } from "./lexicon/train-guesser.ts";
import { readWordTable } from "./lexicon/word-table.ts";
import { load } from "./load-module.ts";

const { parseFile } = await load<typeof import("../src/compounds/notation/parse.ts")>(
  "./src/compounds/notation/parse.ts",
);

const { tagCountsOf } = await load<typeof import("./lexicon/tag-counts.ts")>(
  "./scripts/lexicon/tag-counts.ts",
);

const { values, positionals } = parseArgs({
  options: { out: { type: "string", default: "public/lexicons" } },
  allowPositionals: true,
});
const OUTPUT = values.out;

/** Gives a pack's words, those that are spellings of one, and the text of the licence that they come under. */
type WordSource = (
  path: string,
  schema: Schema,
  description: LanguageDescription,
) => { lexemes: Lexeme[]; doublets: string[]; licence: string };

function build(folder: string): void {
  const words = Object.keys(SOURCES).find((name) => existsSync(`${folder}/${name}`));
  if (!words) throw new Error(`${folder}: a pack needs its words, in words.tsv`);
  const description = readDescription(folder);
  for (const file of description.sources)
    if (file.path.endsWith(".rules")) file.syntax = parseFile(file.path, file.text);
  const schema = new Schema(description.features);
  description.tagger = tagCountsOf(folder, schema);
  const { lexemes, doublets, licence } = SOURCES[words]!(`${folder}/${words}`, schema, description);
  description.respelling.doublets = doublets;
  const { tables, paradigmId } = tabulate(lexemes);
  const guesses = trainGuesser(lexemes, schema.parse(description.open)[CATEGORY]!, paradigmId);
  const content = { description, guesses, tables };
  const digest = createHash("sha256").update(writeLexiconFile({ fingerprint: "", ...content }));
  const bytes = writeLexiconFile({ fingerprint: digest.digest("hex").slice(0, 16), ...content });
  // Static hosts do not compress a type they do not know, so the file is stored compressed.
  const compressed = gzipSync(bytes, { level: 9 });

  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(`${OUTPUT}/${description.code}.lexicon`, compressed);
  writeFileSync(`${OUTPUT}/${description.code}.LICENSE.txt`, licence + buildFrequencies(folder));
  const kB = (data: Uint8Array): number => Math.round(data.length / 1000);
  console.log(
    `${description.name} lexicon: ${lexemes.length} lexemes, ${kB(bytes)} kB, ${kB(compressed)} kB compressed`,
  );
}

/** By the file of a pack that lists its words, or says how to get them. */
const SOURCES: Record<string, WordSource> = {
  "words.tsv": (path, schema) => ({
    lexemes: readWordTable(path, schema),
    doublets: [],
    licence: readFileSync(path.replace(/words\.tsv$/, "LICENSE.txt"), "utf8"),
  }),
  "lefff.yaml"(path, schema, description) {
    const recipe = readRecipe(path);
    const listed = toLexemes(readLefff(recipe, schema), recipe, description, schema);
    return { ...frenchSpellings(listed, recipe, schema), licence: readPackageFile(recipe.licence) };
  },
  "wordnet.yaml"(path, schema) {
    const recipe = readEnglishRecipe(path);
    const licence = recipe.licences.map((file) => `${file}\n\n${readPackageFile(file)}`).join("\n");
    return { lexemes: englishLexemes(recipe, schema), doublets: englishDoublets(recipe), licence };
  },
};

// Folders given as arguments are built instead of those of grammars/.
const packs = readdirSync("grammars")
  .map((name) => `grammars/${name}`)
  .filter((folder) => existsSync(`${folder}/language.yaml`));
for (const folder of positionals.length > 0 ? positionals : packs) build(folder);
