import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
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

describe("with a list long enough for one thread to tag and another to match", () => {
  const pairs = new Set(TEXT.toLowerCase().match(/\p{L}{4,} (?:de |d')?\p{L}{4,}/gu));
  const folder = folderWith({
    "terms.txt": [...pairs].join("\n"),
    "g.rules": "nanotubal{A, 7, v, n} ->;\n<un adjectif> -> structure nanotubal{A, a1, a1};",
    "a.txt": `${TEXT}\n\nDes structures nanotubales.\n\n`.repeat(6),
    "empty.txt": "",
    "docs.jsonl": lines.join(""),
  });

  test.each([
    ["--features", "a.txt", "empty.txt", "docs.jsonl"],
    ["--near-misses", "-"],
  ])("two threads give the output of one: %s", (...args) => {
    const run = (jobs) =>
      grappe(["analyse", "--terms", "terms.txt", "-g", "g.rules", "--jobs", jobs, ...args], {
        cwd: folder,
        input: args.includes("-") ? TEXT.repeat(6) : undefined,
      });
    const one = run("1");
    expect(pairs.size).toBeGreaterThan(1000);
    expect(one.lines.length).toBeGreaterThan(100);
    expect(run("2")).toEqual(one);
  });
});

test("a grammar that does not compile ends the threads too", () => {
  const folder = folderWith({ "g.rules": "}", "a.txt": "" });
  const run = grappe(["analyse", "-g", "g.rules", "--jobs", "2", "a.txt"], {
    cwd: folder,
    timeout: 30_000,
  });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("did not compile") });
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
