// Compiles the language packs of grammars/ into the files that the page and the command line load.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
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
import { load } from "./load-module.ts";

const { parseFile } = await load<typeof import("../src/compounds/notation/parse.ts")>(
  "./src/compounds/notation/parse.ts",
);

const { tagCountsOf } = await load<typeof import("./lexicon/tag-counts.ts")>(
  "./scripts/lexicon/tag-counts.ts",
);

const OUTPUT = "public/lexicons";

/** Gives a pack's words, those that are spellings of one, and the text of the licence that they come under. */
type WordSource = (
  schema: Schema,
  description: LanguageDescription,
) => { lexemes: Lexeme[]; doublets: string[]; licence: string };

function build(folder: string, source: WordSource): void {
  const description = readDescription(folder);
  for (const file of description.sources)
    if (file.path.endsWith(".rules")) file.syntax = parseFile(file.path, file.text);
  const schema = new Schema(description.features);
  description.tagger = tagCountsOf(folder, schema);
  const { lexemes, doublets, licence } = source(schema, description);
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

const SOURCES: Record<string, WordSource> = {
  fr(schema, description) {
    const recipe = readRecipe("grammars/fr/lefff.yaml");
    const listed = toLexemes(readLefff(recipe, schema), recipe, description, schema);
    return { ...frenchSpellings(listed, recipe, schema), licence: readPackageFile(recipe.licence) };
  },
  en(schema) {
    const recipe = readEnglishRecipe("grammars/en/wordnet.yaml");
    const licence = recipe.licences.map((path) => `${path}\n\n${readPackageFile(path)}`).join("\n");
    return { lexemes: englishLexemes(recipe, schema), doublets: englishDoublets(recipe), licence };
  },
};

// Codes given as arguments limit the build to those packs.
const wanted = process.argv.slice(2);
for (const [code, source] of Object.entries(SOURCES)) {
  if (wanted.length === 0 || wanted.includes(code)) build(`grammars/${code}`, source);
}
