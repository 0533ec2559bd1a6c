import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const ROWS = [
  ["c1", "chaudière à bois", "wood furnace"],
  ["c2", "poêle à granulés", "pellet stove"],
  ["c3", "chaudière à granulés", ""],
  ["c4", "poêle thermique", ""],
  ["c5", "qualité du bois", ""],
];
const label = (text, language) => (text ? `skos:prefLabel "${text}"@${language}; ` : "");
const section = (text, language) =>
  text && `<langSec xml:lang="${language}"><termSec><term>${text}</term></termSec></langSec>`;
const cwd = folderWith({
  "a.tsv": ["id\tfr\ten", ...ROWS.map((row) => row.join("\t"))].join("\n"),
  "rows.csv": [
    "E_ID|L_CODE|T_TERM",
    ...ROWS.flatMap(([id, fr, en]) => [`${id}|fr|${fr}`, ...(en ? [`${id}|en|${en}`] : [])]),
  ].join("\n"),
  "a.tbx": `<tbx type="TBX-Basic" xmlns="urn:iso:std:iso:30042:ed-2"><text><body>${ROWS.map(([id, fr, en]) => `<conceptEntry id="${id}">${section(fr, "fr")}${section(en, "en")}</conceptEntry>`).join("\n")}</body></text></tbx>`,
  "a.ttl": `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n${ROWS.map(([id, fr, en]) => `<${id}> ${label(fr, "fr")}${label(en, "en")}a skos:Concept .`).join("\n")}`,
  "de.tsv":
    "id\tfr\tde\n1\tvin rouge\troter Wein\n2\tvin sec\ttrockener Wein\n3\tsable sec\ttrockener Sand\n4\tsable rouge\t\n",
  "back.tsv": "id\ten\tfr\n1\twood furnace\tchaudière à bois\n2\tgas furnace\t\n",
  "en.txt": "We test the Quality of\nwood.",
  "a.decisions": 'label "pellet furnace" in en for "chaudière à granulés" <c3>\n',
});
const run = (...args) => grappe(args, { cwd });
const gaps = (file, ...args) =>
  records(run("transfer", "--terms", file, "--to", "en", "--format", "jsonl", ...args));

test("a gap is filled from the entries that it names, and a guess is marked", () => {
  const [furnace, stove] = gaps("a.tsv");
  expect(furnace).toMatchObject({ concept: "c3", text: "chaudière à granulés" });
  expect(furnace.targets[0]).toBe("pellet furnace");
  expect(furnace.proposals[0]).toMatchObject({
    entries: [{ source: "poêle à granulés" }, { source: "chaudière à bois" }],
    guessed: [],
  });
  expect(stove.proposals[0]).toMatchObject({ text: "thermic stove", guessed: ["thermique"] });
});

test("what the corpus has comes first", () => {
  expect(gaps("a.tsv")[2].targets[0]).toBe("wood quality");
  expect(gaps("a.tsv", "--corpus", "en.txt")[2].proposals[0]).toMatchObject({
    text: "quality of wood",
    attested: 1,
  });
});

test.each([
  ["de.tsv", "de", /^sable rouge\troter Sand/],
  ["back.tsv", "fr", /^gas furnace\tchaudière à gaz/],
])("%s is filled in %s", (file, to, line) => {
  expect(run("transfer", "--terms", file, "--to", to).stdout).toMatch(line);
});

test("a language that the termbase lacks is refused", () => {
  expect(run("transfer", "--terms", "a.tsv", "--to", "it")).toMatchObject({
    status: 1,
    stderr: 'a.tsv: error: there is no label in "it" to learn from; its other languages are en\n',
  });
});

test.each([
  ["a.tsv", "xlsx", "out.xlsx"],
  ["rows.csv", "xlsx", "rows.xlsx"],
  ["a.tbx", "tbx", "out.tbx"],
  ["a.ttl", "skos", "out.ttl"],
  ["a.tsv", "tbx", "new.tbx"],
])("an accepted label goes from %s into %s, and no proposal does", (file, format, out) => {
  expect(
    run("export", "--terms", file, "-g", "a.decisions", "--format", format, "-o", out).status,
  ).toBe(0);
  expect(gaps(out).map(({ concept }) => concept)).toEqual(["c4", "c5"]);
  expect(
    records(run("terms", "--terms", out, "--lang", "en", "--format", "jsonl"))
      .map(({ term }) => term)
      .sort(),
  ).toEqual(["pellet furnace", "pellet stove", "wood furnace"]);
  expect(readFileSync(join(cwd, out), "latin1")).not.toContain("quality");
});
