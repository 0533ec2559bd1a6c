// Measures the French word families against published lists of derived words.
// Usage: npx tsx bench/families.ts verbaction.tsv fra.derivational.v1.tsv
import { readFileSync } from "node:fs";
import { CATEGORY } from "../src/features/values.ts";
import { fold } from "../src/text/fold.ts";
import { compile, language } from "./engine.ts";

const [verbaction, morphynet] = process.argv.slice(2, 4).map((path) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t").map(fold)),
);
if (!verbaction || !morphynet) throw new Error("give the Verbaction file, then the MorphyNet file");

const path = "grammars/fr/families.rules";
const { families, vocabulary, schema } = compile([{ path, text: readFileSync(path, "utf8") }], {
  language,
}).grammar!;

/** Only pairs whose two words are in the lexicon count, and only words that the list covers. */
function measure(name: string, pairs: string[][], from: string, to: string): void {
  const [source, target] = [from, to].map((category) => schema.parse(category)[CATEGORY]!) as [
    number,
    number,
  ];
  const gold = new Map<string, Set<string>>();
  for (const [word = "", derived = ""] of pairs) {
    if (vocabulary.categoriesOf(word) & source && vocabulary.categoriesOf(derived) & target)
      gold.set(word, (gold.get(word) ?? new Set<string>()).add(derived));
  }
  let [right, proposed, wanted] = [0, 0, 0];
  for (const [lemma, expected] of gold) {
    const found = families.relatives({ lemma, categories: source }, target);
    right += found.filter((word) => expected.has(word)).length;
    proposed += found.length;
    wanted += expected.size;
  }
  console.log(
    `${name}: ${wanted} pairs, precision ${(right / proposed).toFixed(2)}, recall ${(right / wanted).toFixed(2)}`,
  );
}

measure("Verbaction, verb to action noun", verbaction, "V", "Nc");
const adjectives = morphynet.filter(
  (row) => row[2] === "N" && row[3] === "J" && row[5] === "suffix",
);
measure("MorphyNet, noun to adjective", adjectives, "Nc", "A");
