// Translates the two-word terms of EuroVoc with a glossary made of the single words of some termbases.
// Usage: npx tsx bench/transfer.ts FOLDER, which holds eurovoc.tsv and franceterme.tsv, with columns fr and en.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fold } from "../src/text/fold.ts";
import { language } from "./engine.ts";

function pairsOf(name: string): [string, string][] {
  const [header, ...rows] = readFileSync(join(process.argv[2]!, name), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));
  const [fr, en] = ["fr", "en"].map((column) => header!.indexOf(column)) as [number, number];
  return rows.flatMap((row) =>
    row[fr] && row[en] ? [[row[fr], row[en].split("|")[0]!.trim()] as [string, string]] : [],
  );
}

const eurovoc = pairsOf("eurovoc.tsv");
const entries = [...eurovoc, ...pairsOf("franceterme.tsv")].filter(([fr]) => !fr.includes(" "));
const glossed = new Set(entries.map(([fr]) => fold(fr)));
const { lexicon } = language("fr")!;
const isCovered = (word: string): boolean =>
  glossed.has(word) || lexicon.read(word).some(({ lemma }) => glossed.has(lemma));
const terms = eurovoc.filter(
  ([fr]) => fr.split(" ").length === 2 && fold(fr).split(" ").every(isCovered),
);

function score(name: string, files: string[], more = ""): void {
  const folder = mkdtempSync(join(tmpdir(), "grappe-transfer-"));
  for (const file of files)
    copyFileSync(`grammars/transfer/${file}.transfer`, join(folder, `${file}.transfer`));
  writeFileSync(join(folder, "more.transfer"), more);
  writeFileSync(
    join(folder, "words.glossary"),
    entries.map((pair) => `${pair.join("\t")}\n`).join(""),
  );
  const input = terms.map(([fr]) => `${fr}\n`).join("");
  const printed = execFileSync(
    process.execPath,
    ["dist/cli/grappe.js", "transfer", "-g", folder, "--format", "jsonl", "-"],
    { input, encoding: "utf8" },
  );
  rmSync(folder, { recursive: true });
  const ranks = printed
    .trim()
    .split("\n")
    .map((line, i) =>
      (JSON.parse(line) as { targets: string[] }).targets
        .map((each) => each.toLowerCase())
        .indexOf(terms[i]![1].toLowerCase()),
    );
  console.log(
    `${name}: ${ranks.filter((rank) => rank === 0).length} get the official label first, ${ranks.filter((rank) => rank >= 0).length} among their targets`,
  );
}

console.log(`${entries.length} entries cover ${terms.length} two-word terms`);
score("Grappe", ["french", "pivot", "english"]);
score("Word for word", ["french"], "@target en last; @steps glossary;");
