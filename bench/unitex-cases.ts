// Compares `grappe analyse` with Unitex's own results. The folder holds `locate/cases.json`, which names each graph and its results.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

type Found = [start: number, end: number, text: string, output: string | null];

const folder = process.argv[2]!;
const readJson = <T>(path: string): T => JSON.parse(readFileSync(join(folder, path), "utf8")) as T;
const cases = readJson<{ lang: string; graph: string; expected: string }[]>("locate/cases.json");

const exact = cases.filter(({ lang, graph, expected }) => {
  const data = (name: string): string => join(folder, "locate", lang, name);
  const differences = Object.entries(readJson<Record<string, Found[]>>(expected)).flatMap(
    ([mode, wanted]) => {
      const [policy, output] = mode.split("-") as [string, string];
      const args = [
        "-g",
        join(folder, graph),
        "--lang",
        lang,
        "--dictionary",
        data("delaf.dic"),
        "--no-lexicon",
        "--policy",
        policy,
        "--output",
        output,
      ];
      const printed = execFileSync(
        process.execPath,
        ["dist/cli/grappe.js", "analyse", ...args, "--format", "jsonl", data("text.txt")],
        { encoding: "utf8", stdio: "pipe" },
      );
      const ours = (printed.match(/.+/g) ?? []).map((line) =>
        JSON.stringify(JSON.parse(line), ["start", "end", "output"]),
      );
      const theirs = wanted.map(([start, end, , own]) =>
        JSON.stringify({ start, end, output: own }),
      );
      return [
        ...theirs.filter((each) => !ours.includes(each)).map((each) => `${mode}: missing ${each}`),
        ...ours.filter((each) => !theirs.includes(each)).map((each) => `${mode}: extra ${each}`),
      ];
    },
  );
  if (differences.length > 0)
    console.log(
      `${graph}: ${differences.length} differences\n  ${differences.slice(0, 6).join("\n  ")}`,
    );
  return differences.length === 0;
});
console.log(
  `${exact.length} of ${cases.length} graphs give Unitex's spans and outputs in every mode`,
);
