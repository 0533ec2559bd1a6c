import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, folderWith, grappe, records } from "./grappe.fixture.ts";

const TEXT = readFileSync(
  "grammars/workplace-hazards/corpus/fiches-risques-professionnels.txt",
  "utf8",
);
const lines = TEXT.split("\n\n")
  .slice(0, 400)
  .map((text, i) => `${JSON.stringify({ id: `doc ${i}`, text })}\n`);
const cwd = folderWith({
  "terms.txt": "risque chimique\nvaleur limite\nmesure de prévention\névaluation des risques\n",
  "one.txt": `${TEXT}\n\n`,
  "many.txt": `${TEXT}\n\n`.repeat(30),
  "docs.jsonl": lines.join(""),
});
grappe(["compile", "--terms", "terms.txt", "-o", "t.grappe"], { cwd });
const ANALYSE = ["analyse", "-g", "t.grappe", "--format", "jsonl"];
const analyse = (args, input) => grappe([...ANALYSE, ...args], { cwd, input });

test("a long file gives each copy of a text the same matches, with any number of threads", () => {
  const one = records(analyse(["one.txt"]));
  const shifted = (copy) =>
    one.map((hit) => ({
      ...hit,
      document: "many.txt",
      start: hit.start + copy * (TEXT.length + 2),
      end: hit.end + copy * (TEXT.length + 2),
    }));
  const many = analyse(["many.txt"]);
  expect(one.length).toBeGreaterThan(100);
  expect(records(many)).toEqual(Array.from({ length: 30 }, (_, copy) => shifted(copy)).flat());
  expect(analyse(["--jobs", "2", "many.txt"])).toEqual(many);
});

test("JSONL documents in shards give the output of the whole", () => {
  const whole = analyse(["-"], lines.join(""));
  expect(new Set(records(whole).map(({ document }) => document)).size).toBeGreaterThan(10);
  const shards = [lines.slice(0, 90), lines.slice(90, 250), lines.slice(250)];
  expect(shards.map((shard) => analyse(["-"], shard.join("")).stdout).join("")).toBe(whole.stdout);
  expect(analyse(["docs.jsonl"]).stdout).toBe(whole.stdout);
});

test.runIf(spawnSync("parallel", ["--version"]).stdout?.includes("GNU parallel"))(
  "GNU parallel gives the output of the whole",
  () => {
    const args = [
      "--pipe",
      "--keep-order",
      "--block",
      "30k",
      "--quote",
      process.execPath,
      BIN,
      ...ANALYSE,
      "--input",
      "jsonl",
      "-",
    ];
    const { stdout } = spawnSync("parallel", args, {
      cwd,
      input: readFileSync(join(cwd, "docs.jsonl")),
      encoding: "utf8",
    });
    expect(stdout).toBe(analyse(["docs.jsonl"]).stdout);
  },
);

test("a bad line is named, and the others are analysed", () => {
  const run = analyse(
    ["-"],
    '{"id":1,"text":"risque chimique"}\n{"id":2}\nnonsense\n{"id":"z","text":"valeurs limites"}',
  );
  expect(records(run).map(({ document }) => document)).toEqual(["1", "z"]);
  expect(run).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^-:2: error: .*"text".*\n-:3: error: this line is not JSON/),
  });
});

test("--jobs takes a whole number from 1", () => {
  expect(analyse(["--jobs", "0", "one.txt"]).status).toBe(2);
});
