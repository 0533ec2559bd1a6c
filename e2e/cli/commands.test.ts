import { execSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { BIN, folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({
  "g.rules": `<perte de chaleur> -> {N, !1, !1} perte{N} DE chaleur{N} [NdeN +1];
NdeN (1) !x{N} DE !y{N} -> !x <>{A, a1, a1} DE !y;
@accept <perte de chaleur> "une [perte de chaleur]";`,
  "bad.rules": "// faulty\n<a> -> eau{N, fem};",
  "failing.rules": '<a> -> eau;\n@accept <a> "gaz";\n@reject <a> "gaz";',
  "wild.rules": "<wild> -> (<> + <> + <>)*1..20;",
  "a.txt": "\ufeffUne perte réduite de chaleur.\r\nDes pertes réduite de chaleur.",
  "latin.txt": Buffer.from("perte r\xe9duite de chaleur", "latin1"),
  "markup.txt": "=1+1 <b> perte de chaleur <script>alert(1)</script>",
  "long.txt": "Une perte de chaleur. ".repeat(20_000),
});
const run = (line, options) =>
  grappe(
    line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', "")),
    { cwd, ...options },
  );

describe("analyse", () => {
  test("prints JSON lines with offsets after the byte-order mark", () => {
    expect(run("analyse -g g.rules --format jsonl a.txt").stdout).toBe(
      '{"document":"a.txt","start":4,"end":28,"text":"perte réduite de chaleur","term":"perte de chaleur","via":["NdeN 1"],"doubtful":false,"relation":"related"}\n',
    );
  });

  test("prints text by default, and reads standard input", () => {
    expect(run("analyse -g g.rules -", { input: "\nLa perte de chaleur" }).stdout).toBe(
      "-:2:4\tperte de chaleur\t<perte de chaleur>\n",
    );
  });

  test("succeeds without matches", () => {
    expect(run("analyse -g g.rules -", { input: "" })).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "",
    });
  });

  test("keeps text inert in HTML and CSV", () => {
    const html = run("analyse -g g.rules --format html markup.txt").stdout;
    expect(html).toContain("<td>perte de chaleur</td>");
    expect(html).not.toMatch(/<b>|<script>/);
    expect(run("analyse -g g.rules --format csv markup.txt").lines[1]).toContain(
      `"'=1+1 <b> ",perte de chaleur,`,
    );
  });

  test("lists near misses with their cause", () => {
    const [miss] = records(run("analyse -g g.rules --near-misses --format jsonl a.txt"));
    expect(miss).toMatchObject({
      text: "pertes réduite de chaleur",
      causes: [{ feature: "number", found: { words: "réduite" } }],
    });
  });

  test("reads Windows-1252", () => {
    expect(run("analyse -g g.rules latin.txt")).toMatchObject({ status: 0, lines: { length: 1 } });
  });

  test("names a missing file and still does the others", () => {
    expect(run("analyse -g g.rules none.txt a.txt")).toMatchObject({
      status: 1,
      lines: { length: 1 },
      stderr: "none.txt: error: no such file or folder\n",
    });
  });

  test("does not pass off a broken grammar as no matches", () => {
    const stderr = expect.stringMatching(
      /^bad\.rules:2:15: error: .*\nbad\.rules: the grammar did not compile/,
    );
    expect(run("analyse -g bad.rules a.txt")).toMatchObject({ status: 1, stdout: "", stderr });
  });

  test("marks a result as partial when a budget is spent", () => {
    const result = run("analyse -g wild.rules --format jsonl -", { input: "gaz ".repeat(30) });
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("-:1:1: error: <wild> spent its budget"),
    });
    expect(records(result)[0].partial).toBe(true);
  });

  test("ends quietly when its reader has seen enough", () => {
    const output = execSync(
      `("${process.execPath}" "${BIN}" analyse -g g.rules long.txt | head -1) 2>&1`,
      { cwd, encoding: "utf8" },
    );
    expect(output).toBe("long.txt:1:5\tperte de chaleur\t<perte de chaleur>\n");
  });
});

test("check prints file:line:column with a suggestion", () => {
  const stdout =
    'bad.rules:2:15: error: unknown gender "fem": its values are m, f and v; did you mean f?\n';
  expect(run("check bad.rules")).toMatchObject({ status: 1, stdout });
  expect(run("check g.rules")).toMatchObject({ status: 0, stdout: "" });
});

test("test reports each failing example", () => {
  const lines = [
    'failing.rules:2:13: failed: <a> "gaz": it should match, but does not',
    "1 passed, 1 failed",
  ];
  expect(run("test failing.rules")).toMatchObject({ status: 1, lines });
});

test("generate suggests the rule meant", () => {
  expect(run('generate -g g.rules "perte de chaleu"')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did you mean "perte de chaleur"?'),
  });
});

test("trace prints the thesis's 25 steps", () => {
  const args = [
    "trace",
    "-g",
    "e2e/cases/panneau",
    "panneau de comptage",
    "panneau de comptage électrique",
  ];
  const { lines } = grappe(args);
  expect(lines).toHaveLength(26);
  expect(lines[15]).toMatch(/^ +15 +14 +électrique \{A, f, s, n\} +=> no agreement in gender/);
  const steps = records(grappe([...args, "--format", "jsonl"]));
  expect(steps.filter(({ outcome }) => outcome === "match").map(({ step }) => step)).toEqual([
    14, 25,
  ]);
});

test.each([
  "analyse a.txt",
  "analyse -g g.rules",
  "analyse -g g.rules --format xml a.txt",
  "frobnicate",
  "trace -g g.rules a",
])("wrong usage exits with 2: %s", (line) => {
  expect(run(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("error:"),
  });
});
