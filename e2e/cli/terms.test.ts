import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const TEXT =
  "Une perte réduite de chaleur. La pompe tourne. Des pompes à chaleur, une pompe à chaleur.";
const CSV =
  "id;Terme (fr);English\r\n1;perte de chaleur;heat loss\r\n2;Pompe à chaleur;heat pump\r\n";
const cwd = folderWith({ "terms.csv": CSV, "a.txt": TEXT });
const analyse = (...args) => grappe(["analyse", ...args, "--format", "jsonl", "a.txt"], { cwd });

test("the metagrammar passes its own examples", () => {
  expect(grappe(["test", "grammars/fr"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^\d\d+ passed, 0 failed/),
  });
});

test("a spreadsheet's terms are reported as it spells them", () => {
  const run = analyse("--terms", "terms.csv");
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(records(run).map(({ text, term, via }) => [text, term, via])).toEqual([
    ["perte réduite de chaleur", "perte de chaleur", ["NPN 1"]],
    ["pompes à chaleur", "Pompe à chaleur", []],
    ["pompe à chaleur", "Pompe à chaleur", []],
  ]);
});

test("families switch on and off, and a misspelt one is refused", () => {
  const texts = records(
    analyse("--terms", "terms.csv", "--on", "elision", "--off", "inserted adjective"),
  ).map(({ text }) => text);
  expect(texts).toContain("pompe");
  expect(texts).not.toContain("perte réduite de chaleur");
  expect(analyse("--terms", "terms.csv", "--on", "elison")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining('"elision"'),
  });
});

test.each([
  [[], 2, "give a grammar with -g, a term list with --terms, or both"],
  [["--terms", "none.csv"], 1, "none.csv: error: no such file"],
  [["--terms", "terms.csv", "--column", "nom"], 1, 'terms.csv: error: no column "nom"'],
  [["--terms", "terms.csv", "--lang", "xx"], 1, 'there is no language pack "xx"'],
])("%j is refused", (args, status, message) => {
  expect(analyse(...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a compiled term list gives the same matches, and the same bytes from any folder", () => {
  const other = folderWith({ "lists/terms.csv": CSV });
  grappe(["compile", "--terms", "terms.csv", "-o", "t.grappe"], { cwd });
  grappe(["compile", "--terms", join(other, "lists/terms.csv"), "-o", join(other, "t.grappe")]);
  expect(readFileSync(join(cwd, "t.grappe"))).toEqual(readFileSync(join(other, "t.grappe")));
  expect(analyse("-g", "t.grappe")).toEqual(analyse("--terms", "terms.csv"));
});

test("a source file beside a list gets only its own metarules", () => {
  const folder = folderWith({
    "g.rules":
      "<own> -> perte{N} DE chaleur{N} [NPN +1];\nNPN (1) !x{N} DE !y{N} -> !x DE <>{D} !y;",
    "t.txt": "pompe à chaleur",
  });
  const run = analyse("-g", join(folder, "g.rules"), "--terms", join(folder, "t.txt"));
  expect(records(run).map(({ term }) => term)).toEqual(["pompe à chaleur", "pompe à chaleur"]);
});

test("terms shows structures, lists the literal terms, and writes rules that match the same", () => {
  const folder = folderWith({
    "t.txt": "perte de chaleur\ncâble à haute tension\nBirmanie : Myanmar\n",
  });
  const terms = (...args) => grappe(["terms", "--terms", join(folder, "t.txt"), ...args]);
  expect(terms().lines[1]).toBe(
    "câble à haute tension\tNPN\tcâble/Nc à/P [haut/A tension/Nc]\tsimple term",
  );
  expect(records(terms("--literal", "--format", "jsonl"))).toMatchObject([
    { term: "Birmanie : Myanmar" },
  ]);
  const rules = folderWith({ "t.rules": terms("--format", "rules").stdout });
  const run = analyse("-g", rules);
  expect(run.lines).toHaveLength(1);
  expect(run).toEqual(analyse("--terms", join(folder, "t.txt")));
});

test("export counts each term's attested variants", () => {
  expect(
    grappe(["export", "--terms", "terms.csv", "a.txt"], { cwd }).stdout.split("\r\n").slice(1),
  ).toEqual([
    "perte de chaleur,1,perte réduite de chaleur,NPN 1,1,1,narrower",
    "Pompe à chaleur,2,pompes à chaleur,,1,2,same",
    "",
  ]);
});
