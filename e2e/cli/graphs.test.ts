import { expect, test } from "vitest";
import { grf } from "../../src/graphs/grf.fixture.ts";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
const cwd = folderWith({
  "Main.grf": utf16(grf("<E>/[ > :Number > <N+Unit> > <E>/]")),
  "Number.grf": utf16(grf("<NB>")),
  "Noun.grf": grf("<N>"),
  "Broken.grf": grf(":Absent"),
  "units.dic": utf16("mètres,mètre.N+Unit:mp\n"),
  "a.txt": "Un mur de 12 mètres.",
  "long.txt": "Un mur de 12 mètres. Il pleut.\n".repeat(20_000),
});
const analyse = (...args) =>
  grappe(
    ["analyse", "--format", "jsonl", "--policy", "longest", "--dictionary", "units.dic", ...args],
    { cwd },
  );

test.each([
  ["merge", "[12 mètres]"],
  ["replace", "[]"],
  ["ignore", null],
])("--output %s", (mode, output) => {
  expect(records(analyse("-g", "Main.grf", "--output", mode, "a.txt"))).toEqual([
    {
      document: "a.txt",
      start: 10,
      end: 19,
      text: "12 mètres",
      term: "Main",
      via: [],
      doubtful: false,
      relation: "same",
      output,
    },
  ]);
});

test("--no-lexicon uses the dictionaries alone", () => {
  const nouns = (...args) =>
    records(analyse("-g", "Noun.grf", ...args, "a.txt")).map(({ text }) => text);
  expect(nouns()).toContain("mur");
  expect(nouns("--no-lexicon")).toEqual(["mètres"]);
});

test("threads give what one thread gives", () => {
  const one = analyse("-g", "Main.grf", "--jobs", "1", "long.txt");
  expect(one.lines).toHaveLength(20_000);
  expect(analyse("-g", "Main.grf", "--jobs", "2", "long.txt").stdout).toBe(one.stdout);
});

test.each([
  ["a graph that calls one of its own name", "Main.grf", 1],
  ["two graphs of one name", "two", 2],
  ["the same, compiled", "two.grappe", 2],
])("threads give what one thread gives for %s", (_, grammar, matchesInLine) => {
  // It takes longer to analyse than a thread takes to start.
  const line = `Un mur de 12 mètres. ${"Il pleut de la neige. ".repeat(50)}\n`;
  const own = folderWith({
    "Main.grf": grf("de > :parts:Main"),
    "parts/Main.grf": grf("<NB> > mètres"),
    "two/a/Main.grf": grf("mur"),
    "two/b/Main.grf": grf("mètres"),
    "long.txt": line.repeat(20_000),
  });
  grappe(["compile", "-g", "two", "-o", "two.grappe"], { cwd: own });
  const [one, two] = ["1", "2"].map((jobs) =>
    grappe(["analyse", "-g", grammar, "--jobs", jobs, "long.txt"], { cwd: own }),
  );
  expect(one.lines).toHaveLength(20_000 * matchesInLine);
  expect(two.stdout === one.stdout).toBe(true);
});

test("a compiled grammar holds the graphs that it calls", () => {
  expect(grappe(["compile", "-g", "Main.grf", "-o", "main.grappe"], { cwd })).toMatchObject({
    status: 0,
  });
  const elsewhere = folderWith({ "a.txt": "3 mètres", "units.dic": "mètres,.N+Unit\n" });
  const run = grappe(
    [
      "analyse",
      "-g",
      `${cwd}/main.grappe`,
      "--dictionary",
      "units.dic",
      "--format",
      "jsonl",
      "a.txt",
    ],
    { cwd: elsewhere },
  );
  expect(records(run).map(({ output }) => output)).toEqual(["[3 mètres]"]);
});

test("a graph that does not compile is an error with its place", () => {
  const { status, stdout, stderr } = analyse("-g", "Broken.grf", "a.txt");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^Broken.grf:6:2: error: there is no graph Absent.grf/);
});

test("the faults of a graph come in the order of its lines", () => {
  const cwd = folderWith({ "G.grf": grf(":Absent > :Gone > :Missing") });
  const { stdout } = grappe(["check", "G.grf"], { cwd });
  expect(stdout.match(/^G.grf:\d+/gm)).toEqual(["G.grf:6", "G.grf:7", "G.grf:8"]);
});

test("a graph sees where sentences begin, be it only in one that it calls", () => {
  const cwd = folderWith({
    "Main.grf": grf(":Opening > <MOT>"),
    "Opening.grf": grf("{S} > Il"),
    "a.txt": "Un mur, et Il tombe. Il pleut.",
  });
  const found = records(
    grappe(["analyse", "-g", "Main.grf", "--format", "jsonl", "a.txt"], { cwd }),
  );
  expect(found.map(({ text }) => text)).toEqual(["Il pleut"]);
});
