// A termbase goes in, is checked against a text, and comes out with its decisions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { addedLines, DECISIONS, glossary, REPORT } from "../glossary.fixture.ts";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({ "g.tbx": glossary(), "a.txt": REPORT, "r.decisions": DECISIONS });
const run = (line, folder = cwd) => grappe(line.split(" "), { cwd: folder });

describe("export", () => {
  test("with no decision gives the file back, whatever the corpus holds", () => {
    expect(run("export --terms g.tbx --format tbx a.txt")).toMatchObject({
      status: 0,
      stdout: glossary(),
      stderr: "",
    });
  });

  test("as HTML is a report in which the user's words stay text", () => {
    const folder = folderWith({
      "t.terms": "pompe à chaleur\ngaz naturel\n",
      "a.txt": "Une <img src=x> pompe électrique à chaleur & un four.",
    });
    const { stdout, status } = run("export --terms t.terms --format html a.txt", folder);
    expect(status).toBe(0);
    expect(stdout).toContain("Concepts found in the texts: 1 of 2.");
    expect(stdout).toContain("&#60;img src=x&#62; <b>pompe électrique à chaleur</b> &#38; un four");
    expect(stdout).toMatch(/Concepts not found[^]*<li>gaz naturel/);
  });

  test("adds the accepted wordings and nothing else", () => {
    const { stdout } = run("export --terms g.tbx -g r.decisions --format tbx");
    const said = addedLines(glossary(), stdout).filter((line) =>
      /<\/(term|termNote|ref)>/.test(line),
    );
    expect(said).toEqual([
      "<term>infarctus du myocarde</term>",
      '<termNote type="administrativeStatus">admittedTerm-admn-sts</termNote>',
      expect.stringContaining('target="c3"'),
      "<term>contrat saisonnier de travail</term>",
    ]);
  });

  test("to another format says what has no place there", () => {
    const { stdout, stderr } = run("export --terms g.tbx --format skos a.txt");
    expect(stdout).toContain('skos:hiddenLabel "réservoir tampon"@fr');
    expect(stdout).not.toContain("altLabel");
    expect(stderr).toContain("g.tbx: warning: SKOS has no deprecated terms");
  });

  test("a spreadsheet reads back with its ids, statuses and decisions", () => {
    expect(run("export --terms g.tbx -g r.decisions --format xlsx -o g.xlsx").status).toBe(0);
    const found = records(run("analyse --terms g.xlsx --format jsonl a.txt"));
    expect(found.slice(0, 2)).toMatchObject([
      { term: "réservoir tampon", concept: "c1", status: "deprecated" },
      { term: "infarctus du myocarde", concept: "c2", via: [] },
    ]);
  });

  test("the report has the concept and the relation after its other columns", () => {
    const { stdout } = run("export --terms g.tbx a.txt");
    expect(stdout.split("\r\n")).toEqual(
      expect.arrayContaining([
        "term,occurrences,variant,via,count,concept,relation",
        "cuve d'inertie,0,,,,c1,",
        "personne morale,1,personne physique ou morale,NAdj 3,1,c4,coordinated",
      ]),
    );
  });

  test("says when the output is named as another format", () => {
    expect(run("export --terms g.tbx -o named.xlsx a.txt").stderr).toBe(
      "named.xlsx: warning: the format is csv, whatever the name; give --format xlsx\n",
    );
    expect(run("export --terms g.tbx --format skos -o named.ttl").stderr).not.toContain("named");
  });

  test("makes no report if no text can be read, and one if some can", () => {
    expect(run("export --terms g.tbx missing.txt")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("no document could be read"),
    });
    expect(run("export --terms g.tbx missing.txt a.txt")).toMatchObject({
      status: 1,
      stdout: run("export --terms g.tbx a.txt").stdout,
    });
  });

  test("counts a text once, by whatever paths it is named", () => {
    expect(run("export --terms g.tbx a.txt ./a.txt").stdout).toBe(
      run("export --terms g.tbx a.txt").stdout,
    );
  });

  test("the report guards formulas, and reads back as its terms", () => {
    const odd = ["=1+1", '<b> & "c", d\\', "a|b", "term", "__proto__"];
    const folder = folderWith({ "a.terms": odd.join("\n"), "a.txt": REPORT });
    run("export --terms a.terms -o a.csv a.txt", folder);
    expect(readFileSync(join(folder, "a.csv"), "utf8")).toContain(`"'=1+1",0`);
    const read = records(run("terms --format jsonl --terms a.csv", folder));
    expect(read.map(({ term }) => term)).toEqual(odd);
  });
});

describe("lint", () => {
  test("names the place and the term to write, and fails", () => {
    expect(run("lint --terms g.tbx a.txt")).toMatchObject({
      status: 1,
      stdout: `a.txt:1:6: "réservoirs tampons" is deprecated: write "cuves d'inertie", which is feminine, not masculine\n`,
    });
    expect(records(run("lint --terms g.tbx --format jsonl a.txt"))).toMatchObject([
      {
        line: 1,
        column: 6,
        concept: "c1",
        preferred: "cuve d'inertie",
        replacement: "cuves d'inertie",
        genderChange: { from: "masculine", to: "feminine" },
      },
    ]);
  });

  test("does not offer the bare term in the place of a longer variant", () => {
    const folder = folderWith({ "g.tbx": glossary(), "a.txt": "Un réservoir vertical tampon." });
    expect(run("lint --terms g.tbx a.txt", folder).stdout).toContain(
      `reword it with "cuve d'inertie"`,
    );
  });

  test("passes a clean text, and warns of a termbase that deprecates nothing", () => {
    const folder = folderWith({
      "g.tbx": glossary(),
      "a.txt": "Une cuve d'inertie.",
      "l.txt": "cuve",
    });
    expect(run("lint --terms g.tbx a.txt", folder)).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect(run("lint --terms l.txt a.txt", folder).stderr).toContain("nothing to look for");
  });
});

test("check points out two concepts that list the same term", () => {
  const folder = folderWith({
    "a.terms":
      "@terms 2;\ninfarctus myocardique <a>\ninfarctus du myocarde <b>\neau | eau douce <c>\n",
  });
  const { status, stdout, stderr } = run("check a.terms", folder);
  expect(status).toBe(0);
  expect((stdout + stderr).match(/.*warning:.*/g)).toEqual([
    expect.stringMatching(
      /^a\.terms:[23]:1: warning: "infarctus .*", in the concept [ab], is a variant of /,
    ),
  ]);
  const table = folderWith({ "a.csv": "id,terme\n1,eau douce\n2,eaux douces\n" });
  expect(run("check --terms a.csv", table).stdout).toMatch(
    /^a\.csv:2:2: warning: "eau douce", in the concept 1/,
  );
});

test("a file of decisions leaves the language to --lang", () => {
  const folder = folderWith({
    "a.csv": "id,en\n1,blood cell\n",
    "r.decisions": 'synonym "corpuscle" of "blood cell" <1>',
    "a.txt": "Two corpuscles.",
  });
  const found = run("analyse --lang en --terms a.csv -g r.decisions --format jsonl a.txt", folder);
  expect(records(found)).toMatchObject([{ text: "corpuscles", concept: "1" }]);
});

test("a decision that cannot be read stops the command, with its place", () => {
  const folder = folderWith({ "g.tbx": glossary(), "r.decisions": `${DECISIONS}refuse "x"\n` });
  const { status, stdout, stderr } = run(
    "export --terms g.tbx -g r.decisions --format tbx",
    folder,
  );
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("r.decisions:5:1: error: a decision is one of");
});

test.each([
  ["export -g g.tbx a.txt", /did not compile .* after --terms\n$/],
  ["check a.txt", /did not compile .* after --terms\n$/],
  ["test a.txt", /did not compile .*; grappe compile --terms makes a grammar of/],
  ["check p.zip", /^p\.zip: error: this is a zip; unpack it/],
])("what is no grammar gets advice: %s", (line, advice) => {
  const folder = folderWith({ "g.tbx": glossary(), "a.txt": REPORT, "p.zip": "PK\x05\x06" });
  expect(run(line, folder)).toMatchObject({ status: 1, stderr: expect.stringMatching(advice) });
});
