import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const noun = (word) => `${word}{N, v, v, n}`;
const rule = (...words) => `<${words.join(" ")}> -> {N, !1, !1} ${words.map(noun).join(" ")};\n`;

const cwd = folderWith({
  "grammar.rules": [
    rule("mot", "clé"),
    rule("mot", "valise"),
    rule("valise", "clé"),
    "<deux noms> -> {N, !1, !1} <>{N} <>{N};\n",
  ].join(""),
  "list.terms": "eau potable\neau minérale\n",
  "long.terms": Array.from({ length: 101 }, (_, i) => `moteur ${i + 2}\n`).join(""),
  "one.txt": "Un mot, deux mots. De l'eau.",
  "two.txt": "Un mot sur les eaux.",
});
const run = (...args) => grappe(["lexicalise", ...args], { cwd });

test("prints the threshold, its bound and the rules of each word", () => {
  const { status, lines, stderr } = run("grammar.rules");
  expect([status, stderr]).toEqual([0, ""]);
  expect(lines).toEqual([
    "threshold 2, lower bound 2: 3 rules on 3 words, 1 unattached",
    "mot\t2\tmot clé",
    "clé\t2\tvalise clé",
    "valise\t2\tmot valise",
    "(unattached)\t-\tdeux noms",
  ]);
});

test.each([["--variant=2"], ["--variant=3"], ["--exact"]])("%s attaches each rule once", (flag) => {
  const [summary, ...words] = records(run("grammar.rules", flag, "--format", "jsonl"));
  expect(summary).toEqual({ threshold: 2, lowerBound: 2, unattached: ["deux noms"] });
  expect(words.flatMap(({ rules }) => rules).sort()).toEqual([
    "mot clé",
    "mot valise",
    "valise clé",
  ]);
});

test("a corpus keeps rules off its frequent words", () => {
  const [summary, ...words] = records(
    run("grammar.rules", "--format", "jsonl", "--corpus", "one.txt", "two.txt"),
  );
  expect(summary.threshold).toBe(4);
  expect(words.map(({ word }) => word).sort()).toEqual(["clé", "valise"]);
});

test("a word weighs one more than its occurrences in all the files", () => {
  const folder = folderWith({ "eau.terms": "eau\n" });
  const result = run(`${folder}/eau.terms`, "--format=jsonl", "--corpus", "one.txt", "two.txt");
  expect(records(result)[1]).toEqual({ word: "eau", load: 3, weight: 3, rules: ["eau"] });
});

test("a long file, which is read in pieces, has each word counted once", () => {
  const folder = folderWith({ "eau.terms": "eau\n", "long.txt": "Voici une eau. ".repeat(40_000) });
  const result = run(`${folder}/eau.terms`, "--format=jsonl", "--corpus", `${folder}/long.txt`);
  expect(records(result)[1].weight).toBe(40_001);
});

test("takes a term list, alone or with a grammar", () => {
  expect(run("--terms", "list.terms").lines[0]).toContain("2 rules on 2 words");
  expect(run("grammar.rules", "--terms", "list.terms").lines[0]).toContain("5 rules on 5 words");
});

test("the exact search refuses a large grammar, and names its limit", () => {
  const { status, stdout, stderr } = run("--terms", "long.terms", "--exact");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("long.terms: error: the exact search is limited to 100 rules");
});

test.each([
  [[], 2, "give a grammar"],
  [["grammar.rules", "-g", "grammar.rules"], 2, "give the grammar once"],
  [["grammar.rules", "--variant", "4"], 2, "1, 2, 3"],
  [["grammar.rules", "--variant", "3", "--exact"], 2, "cannot be used with"],
  [["grammar.rules", "--corpus", "absent.txt"], 1, "absent.txt: error: no such file"],
])("refuses %j", (args, status, message) => {
  const result = run(...args);
  expect(result.status).toBe(status);
  expect(result.stderr).toContain(message);
});
