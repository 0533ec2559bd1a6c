// Scores `grappe discover` on annotated domains: folders that hold `texts/` and `terms.tsv`, as ACTER's do.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";

const plain = (text: string): string => text.toLowerCase().replaceAll("’", "'");

for (const folder of process.argv.slice(2)) {
  const lines = readFileSync(join(folder, "terms.tsv"), "utf8").split("\n");
  const gold = new Set(
    lines.map((line) => plain(line.split("\t")[0]!)).filter((term) => term.includes(" ")),
  );
  const output = execFileSync(
    process.execPath,
    ["dist/cli/grappe.js", "discover", "--format", "jsonl", join(folder, "texts")],
    {
      encoding: "utf8",
      maxBuffer: 1 << 30,
    },
  );
  const found = new Set<string>();
  let [right, firstHundred, best] = [0, 0, { f1: 0, cut: 0 }];
  output
    .trimEnd()
    .split("\n")
    .forEach((line, i) => {
      const hits = (JSON.parse(line) as { forms: string[] }).forms
        .map(plain)
        .filter((form) => gold.has(form));
      hits.forEach((form) => found.add(form));
      right += Number(hits.length > 0);
      if (i < 100) firstHundred = right;
      const [precision, recall] = [right / (i + 1), found.size / gold.size];
      const f1 = (2 * precision * recall) / (precision + recall);
      if (f1 > best.f1) best = { f1, cut: i + 1 };
    });
  console.log(
    `${basename(folder)}: ${found.size} of ${gold.size} terms (${((100 * found.size) / gold.size).toFixed(1)}%), ${firstHundred} of the first 100, F1 ${best.f1.toFixed(3)} at ${best.cut}`,
  );
}
