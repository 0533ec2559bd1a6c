import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({
  "a.txt": "Une pompe à chaleur. Des pompes à chaleur. Il n'a pas vu le ballon tampon.",
  "p/own.phrases": '@dismiss "ballon tampon";\n@reject "la pompe";',
  "b.txt": `Une pompe à chaleur (PAC) a un compresseur. La PAC chauffe. Les pompes à chaleur ont un compresseur.
Une pompe électrique à chaleur suffit. Fluide frigorigène : il est important. Le protocole de Kyoto date de
cette année. On aime l'énergie éolienne ou solaire.`,
  "held.txt": "énergies éoliennes\nterme absent\n",
  "rejected.phrases": '@dismiss "énergie éolienne";',
  "en.txt": `The wind turbine turns. Wind turbines reach their rated power. They reduced noise. The angle of
attack is small. We built offshore and onshore farms.`,
  "bad.phrases": "\nN -> Q2;",
  "en.rules": "@language en;",
  "bad.conllu": "1 mot",
});
const run = (line) => grappe(line.split(" "), { cwd });

const found = (line) => records(run(`discover --format jsonl ${line}`));
const terms = (line) => found(line).map(({ term }) => term);

test("discover prints candidates best first, without those that a project dismisses", () => {
  expect(found("--min-words 2 a.txt")).toMatchObject([
    {
      term: "pompe à chaleur",
      forms: ["pompe à chaleur", "pompes à chaleur"],
      frequency: 2,
      proposed: true,
    },
    { term: "ballon tampon", forms: ["ballon tampon"], frequency: 1 },
  ]);
  expect(run("discover -g p --min-words 2 a.txt").lines).toEqual([
    expect.stringMatching(/^\d+\.\d\d\t2\tpompe à chaleur$/),
  ]);
});

test("words are in the same list, and the proposed come first", () => {
  const all = found("b.txt");
  const score = (term) => all.find((each) => each.term === term).score;
  expect(score("compresseur")).toBeGreaterThan(score("année"));
  expect(score("frigorigène")).toBeGreaterThan(score("important"));
  const marks = all.map(({ proposed }) => proposed);
  expect(marks.lastIndexOf(true) + 1).toBe(marks.indexOf(false));
  expect(marks[0]).toBe(true);
});

test("variants and acronyms count with their term, and capitals stay where they belong", () => {
  const all = found("b.txt");
  expect(all.find(({ term }) => term === "pompe à chaleur")).toMatchObject({
    frequency: 5,
    acronym: "PAC",
    forms: expect.arrayContaining(["PAC"]),
    variants: [{ text: "pompe électrique à chaleur", relation: "narrower", count: 1 }],
  });
  const printed = all.map(({ term }) => term);
  expect(printed).not.toContain("PAC");
  expect(printed).toEqual(
    expect.arrayContaining(["protocole de Kyoto", "fluide frigorigène", "énergie solaire"]),
  );
});

test("a list is marked, and raises what is like its terms", () => {
  const score = (line) => found(line).find(({ term }) => term === "énergie solaire").score;
  expect(found("--terms held.txt b.txt").filter(({ known }) => known)).toMatchObject([
    { term: "énergie éolienne" },
  ]);
  expect(score("--terms held.txt b.txt")).toBeGreaterThan(score("b.txt"));
  expect(score("-g rejected.phrases b.txt")).toBeLessThan(score("b.txt"));
});

test("English has its own phrases and tags", () => {
  const all = terms("--lang en --min-words 2 en.txt");
  expect(all[0]).toBe("wind turbine");
  expect(all).toEqual(expect.arrayContaining(["angle of attack", "rated power", "offshore farms"]));
  expect(all).not.toContain("reduced noise");
  expect(terms("-g en.rules --min-words 2 en.txt")).toEqual(all);
  expect(run("tag --lang en en.txt").lines[0]).toBe("The/D wind/F turbine/F turns/V | ./T");
});

test("tag prints minimal phrases", () => {
  expect(run("tag --regroup a.txt").lines[2]).toBe(
    "Il/Y vu-a/V ne+pas/G | le/D ballon/F tampon/F | ./T",
  );
});

test("test runs the examples of the project", () => {
  expect(run("test p")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^p\/own\.phrases:2:9: failed: .*\n0 passed, 1 failed/),
  });
});

test.each([
  ["discover -g bad.phrases a.txt", "bad.phrases:2:6: error: Q2 is no category"],
  ["discover -g en.rules --lang fr a.txt", "the grammar's language is en, not fr"],
  ["train bad.conllu -o t.phrases", "bad.conllu: error: line 1"],
])("%s is refused", (line, message) => {
  expect(run(line)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
