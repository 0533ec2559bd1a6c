// Blanks the English label of every tenth concept, and counts how often Grappe proposes it for a term of several words.
// Usage: npx tsx bench/transfer.ts FILE.tsv, which has the columns fr and en.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const [header, ...rows] = readFileSync(process.argv[2]!, "utf8")
  .split("\n")
  .map((line) => line.split("\t"));
const [fr, en] = ["fr", "en"].map((column) => header!.indexOf(column)) as [number, number];
const pairs = rows.flatMap((row) =>
  row[fr] && row[en] ? { source: row[fr], target: row[en].split("|")[0]!.trim() } : [],
);
const folder = mkdtempSync(join(tmpdir(), "grappe-transfer-"));

for (let fold = 0; fold < 10; fold++) {
  const lines = pairs.map(
    ({ source, target }, i) => `${i}\t${source}\t${i % 10 === fold ? "" : target}\n`,
  );
  writeFileSync(join(folder, "gaps.tsv"), `id\tfr\ten\n${lines.join("")}`);
  const args = ["transfer", "--terms", join(folder, "gaps.tsv"), "--to", "en", "--format", "jsonl"];
  const printed = execFileSync(process.execPath, ["dist/cli/grappe.js", ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const ranks = printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as { concept: string; text: string; targets: string[] })
    .filter(({ text }) => text.includes(" "))
    .map(({ concept, targets }) =>
      targets.findIndex(
        (each) => each.toLowerCase() === pairs[Number(concept)]!.target.toLowerCase(),
      ),
    );
  const within = (most: number): string =>
    (ranks.filter((rank) => rank >= 0 && rank < most).length / ranks.length).toFixed(3);
  console.log(`tenth ${fold}: ${ranks.length} terms, first ${within(1)}, among five ${within(5)}`);
}
rmSync(folder, { recursive: true });
