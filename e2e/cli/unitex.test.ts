import { expect, test } from "vitest";
import { grf } from "../../src/graphs/grf.fixture.ts";
import { FOLDER, NEWS } from "../../src/graphs/unitex/samples.fixture.ts";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const FILES = {
  ...Object.fromEntries(
    Object.entries(FOLDER).map(([path, text]) => [
      `French/${path}`,
      path.endsWith(".bin") ? Buffer.from(text, "base64") : text,
    ]),
  ),
  "Call.grf": grf("::Shared:Alien"),
  "Noun.grf": grf("<N:p>"),
  "a.txt": NEWS,
  "b.txt": "Two children & <b>",
  "long.txt": `${NEWS}\n`.repeat(12_000),
  "terms.txt": "blorbal\nzorg\n",
};
const cwd = folderWith(FILES);
const run = (...args) => grappe(args, { cwd });
const found = (...args) =>
  records(run("analyse", "--format", "jsonl", ...args)).map(({ term, text }) => `${term}: ${text}`);

test("a language folder runs its cascade", () => {
  expect(found("-g", "French", "a.txt")).toEqual([
    "Landing: 3 zorgs des bases lunaires",
    "Crew: 3 zorgs",
    "Crew: 2 blorbaux",
  ]);
});

test.each(["Crew", "French/Graphs/Crew.grf", "Graphs\\Crew"])(
  "--graph %s runs one graph with the folder's dictionaries",
  (name) => {
    expect(found("-g", "French", "--graph", name, "a.txt")).toEqual([
      "Crew: 3 zorgs",
      "Crew: 2 blorbaux",
    ]);
  },
);

test("a draft in the folder stops neither --graph nor --cascade", () => {
  const drafts = folderWith({ ...FILES, "French/Graphs/Draft.grf": grf(":Missing") });
  const statusOf = (...args) => grappe([...args, "-g", "French", "a.txt"], { cwd: drafts }).status;
  expect(statusOf("analyse")).toBe(1);
  expect(statusOf("analyse", "--graph", "Crew", "--graph", "Draft")).toBe(1);
  expect(statusOf("analyse", "--graph", "Crew")).toBe(0);
  expect(statusOf("annotate", "--cascade", "news")).toBe(0);
});

test("--graph needs graphs", () => {
  expect(run("analyse", "--terms", "terms.txt", "--graph", "Crew", "a.txt")).toMatchObject({
    status: 1,
    stderr: "terms.txt: error: --graph is for graphs, and this grammar has none\n",
  });
});

test("two threads give the same", () => {
  const [one, two] = ["1", "2"].map((jobs) =>
    run("analyse", "-g", "French", "--jobs", jobs, "long.txt"),
  );
  expect(one.lines).toHaveLength(36_000);
  expect(two.stdout === one.stdout).toBe(true);
});

test("annotate writes XML whose offsets are the original's", () => {
  expect(run("annotate", "-g", "French", "a.txt", "b.txt").lines.slice(2, 4)).toEqual([
    '<document name="a.txt">Voici <tag code="Landing" features="Event" stage="Landing" start="6" end="32">' +
      '<tag code="Crew" stage="Crew" start="6" end="13">3 zorgs</tag> de les bases lunaires</tag>, et ' +
      '<tag code="Crew" stage="Crew" start="37" end="47">2 blorbaux</tag> à 5 km.</document>',
    '<document name="b.txt">Two children &#38; &#60;b&#62;</document>',
  ]);
  expect(run("annotate", "-g", "French", "--format", "csc", "a.txt").stdout).toContain(
    "<csc><form>2 blorbaux</form><code>Crew</code></csc>",
  );
});

test("annotate needs a cascade", () => {
  expect(run("annotate", "-g", "Noun.grf", "a.txt")).toMatchObject({
    status: 1,
    stderr: "Noun.grf: error: this grammar has no .csc file\n",
  });
});

test("a lone graph takes a repository and a compiled dictionary", () => {
  const options = ["--repository", "French/Graphs", "--dictionary", "French/Dela/words.bin"];
  expect(found("-g", "Call.grf", ...options, "a.txt")).toEqual(["Call: zorgs"]);
});

test("a graph has no language of its own", () => {
  expect(found("-g", "Noun.grf", "--lang", "en", "b.txt")).toContain("Noun: children");
});

test("inflect prints a DELAF, and its words serve the terms", () => {
  const delas = "French/Dela/mine.dic";
  expect(run("inflect", delas).lines).toEqual([
    "blorbal,.N+Alien:ms",
    "blorbaux,blorbal.N+Alien:mp",
  ]);
  const options = ["--dictionary", delas, "--dictionary", "French/Dela/words.bin"];
  const matches = records(
    run("analyse", "--terms", "terms.txt", ...options, "--format", "jsonl", "a.txt"),
  );
  expect(matches.map(({ text, guessed }) => [text, guessed])).toEqual([
    ["zorgs", undefined],
    ["blorbaux", undefined],
  ]);
});
