// Times the fast matcher with each way of attaching rules to words.
// Usage: npx tsx bench/attachment.ts TEXT TERMS
import { readFileSync } from "node:fs";
import { toBalancedWord, toBalancedWordByFrequency } from "../src/compounds/lexicalise/attach.ts";
import { Analyser } from "../src/compounds/match/analyser.ts";
import type { Attach } from "../src/compounds/match/fast/attachment.ts";
import { compile, language } from "./engine.ts";
import { readBytes } from "./files.ts";
import { quantile } from "./measure.ts";

const [source, list] = process.argv.slice(2);
if (!source || !list) throw new Error("give a text, then a list of terms");
const grammar = compile([{ path: "list.terms", text: readFileSync(list, "utf8") }], {
  language,
}).grammar!;
const text = grammar.vocabulary.language.tokenise(String(readBytes(source)));

const ways: [string, Attach | undefined, number[]][] = [
  ["First word", (anchors) => anchors.map(([first]) => first), []],
  ["Even load", toBalancedWord, []],
  ["Even load, weighted by frequency", toBalancedWordByFrequency, []],
  ["Rarest word", undefined, []],
];
// The first run fills the caches that all of them share.
new Analyser(grammar).analyse(text);
for (let round = 0; round < 7; round++) {
  for (const [, attach, times] of ways) {
    const start = performance.now();
    new Analyser(grammar, { attach }).analyse(text);
    times.push((performance.now() - start) / 1000);
  }
}
for (const [name, , times] of ways)
  console.log(`${name.padEnd(36)}${quantile(times, 0.5).toFixed(2)} s`);
