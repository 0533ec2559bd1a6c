import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { docx, pdf, run, zip } from "../../src/formats/documents/samples.fixture.ts";
import { TBX } from "../../src/formats/termbases/samples.fixture.ts";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const TEXT =
  "Le cœur d'un réacteur très récent.\n\nDes pompes électriques à chaleur : l'huile d'été, l'eau glacée.\n";
const LIST = "pompe à chaleur\nhuile d'été\ncœur de réacteur\n";
const RULES = `// Écrit à la main\n<eau glacée> -> eau glacer{V, a1, a1};\n@accept <eau glacée> "l'[eau glacée]";\n`;
const FOUND = ["cœur de réacteur", "pompe à chaleur", "huile d'été", "eau glacée"];

const legacy = (letters, bytes) => (text) =>
  Uint8Array.from(text, (char) => bytes[letters.indexOf(char)] ?? char.charCodeAt(0));
const FORMS = {
  "UTF-8": (text) => text,
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252 with CRLF": (text) => legacy("œ", [0x9c])(text.replaceAll("\n", "\r\n")),
  "Mac Roman with CR": (text) =>
    legacy("œéèàÉ", [0xcf, 0x8e, 0x8f, 0x88, 0x83])(text.replaceAll("\n", "\r")),
  NFD: (text) => text.normalize("NFD"),
  "typographic quotes and spaces": (text) =>
    text
      .replaceAll("'", "’")
      .replace(/"(.*)"/, "“$1”")
      .replaceAll(" à ", "\u00a0à\u202f")
      .replaceAll("eau gl", "eau\u00a0gl"),
};
const plain = (term) => term.normalize("NFC").replaceAll("’", "'").replace(/\s/g, " ");

function analyse(files, ...args) {
  const result = grappe(["analyse", "--format", "jsonl", ...args], { cwd: folderWith(files) });
  return { ...result, terms: records(result).map(({ term }) => plain(term)) };
}

test.each(Object.keys(FORMS))("a corpus, a list and a grammar in %s", (name) => {
  const form = FORMS[name];
  const files = { "a.txt": form(TEXT), "t.txt": form(LIST), "g.rules": form(RULES) };
  const result = analyse(files, "-g", "g.rules", "--terms", "t.txt", "a.txt");
  expect(result).toMatchObject({ status: 0, stderr: "", terms: FOUND });
});

test.each([
  ["t.csv", "Glossaire 2024;;\n\nID; TERME ;Note\n1; pompe à chaleur ;x\n;;\n2;HUILE D'ÉTÉ;y\n"],
  ["t.txt", "Glossaire\n\nid\tterm\n1\tPompe À Chaleur\n\n2\t huile d'été\n"],
  ["t.csv", 'sep=,\nnote,Term\n"a, b", "pompe à chaleur"\nc,huile d\'été'],
])("an untidy table, %#", (name, table) => {
  const { terms } = analyse({ [name]: table, "a.txt": TEXT }, "--terms", name, "a.txt");
  expect(terms.map((term) => term.toLowerCase())).toEqual(["pompe à chaleur", "huile d'été"]);
});

test("a doubtful encoding is explained, and --encoding settles it", () => {
  const cwd = folderWith({ "a.txt": Buffer.from("5 \xd6 2", "latin1") });
  expect(grappe(["text", "a.txt"], { cwd }).stderr).toMatch(
    /^a\.txt: warning: .*line 1 is .*"5 ÷ 2" in Mac Roman.*--encoding/,
  );
  for (const [encoding, stdout] of [
    ["mac-roman", "5 ÷ 2"],
    ["cp1252", "5 Ö 2"],
  ])
    expect(grappe(["text", "--encoding", encoding, "a.txt"], { cwd })).toMatchObject({
      stdout,
      stderr: "",
    });
});

describe("documents", () => {
  const sentence = "Une pompe à chaleur.";
  const documents = {
    "a.txt": sentence,
    "b.html": `<p>${sentence}</p>`,
    "sub/c.docx": docx(run(sentence)),
    "sub/d.pdf": pdf([sentence]),
    ".hidden.txt": sentence,
  };
  const inFolder = Object.fromEntries(
    Object.entries(documents).map(([path, data]) => [`docs/${path}`, data]),
  );

  test.each(["docs", "docs.zip"])("%s gives each of its documents", (name) => {
    const result = analyse(
      { ...inFolder, "docs.zip": zip(documents), "t.txt": LIST },
      "--terms",
      "t.txt",
      name,
    );
    expect(result.stderr).toBe("");
    expect(records(result).map(({ document, start }) => [document, start])).toEqual(
      ["a.txt", "b.html", "sub/c.docx", "sub/d.pdf"].map((path) => [`${name}/${path}`, 4]),
    );
  });

  test("a PDF whose table misplaces a page does not stop the other files", () => {
    const whole = Buffer.from(pdf(["Rien."], ["Rien."])).toString("latin1");
    const files = {
      "d.pdf": whole.replace("4 0 obj", "9 0 obj"),
      "a.txt": sentence,
      "t.txt": LIST,
    };
    expect(analyse(files, "--terms", "t.txt", "d.pdf", "a.txt")).toMatchObject({
      terms: ["pompe à chaleur"],
      stderr: expect.stringMatching(/^d\.pdf: error: this PDF .*\n$/),
    });
  });

  test("a scan and a picture are named, and the rest is analysed", () => {
    const files = {
      "s.pdf": pdf([]),
      "p.png": Buffer.of(0x89, 0, 0, 1),
      "a.txt": sentence,
      "t.txt": LIST,
    };
    expect(analyse(files, "--terms", "t.txt", "s.pdf", "p.png", "a.txt")).toMatchObject({
      status: 1,
      terms: ["pompe à chaleur"],
      stderr: expect.stringMatching(/^s\.pdf: error: .*scan.*\np\.png: error: .*binary.*\n$/),
    });
  });
});

describe("a folder that holds the whole job", () => {
  const job = { "job/a.txt": TEXT, "job/t.txt": LIST, "job/g.rules": RULES };
  const documentsOf = (result) => [...new Set(records(result).map(({ document }) => document))];

  test("is searched without its terms, its grammar and its other termbases", () => {
    const files = { ...job, "job/old.tbx": TBX, "job/old.terms": LIST };
    const result = analyse(files, "-g", "job/g.rules", "--terms", "./job/t.txt", "job");
    expect(result).toMatchObject({ status: 0, stderr: "", terms: FOUND });
    expect(documentsOf(result)).toEqual(["job/a.txt"]);
  });

  test("has no document if it has nothing else", () => {
    expect(analyse({ "job/t.txt": LIST }, "--terms", "job/t.txt", "job")).toMatchObject({
      status: 1,
      stderr: "job: error: there is no document in it\n",
    });
  });

  test.each(["job/t.txt", "b.ttl"])("%s is searched if it is named, with a warning", (name) => {
    const result = analyse({ ...job, "b.ttl": LIST }, "--terms", "job/t.txt", "job/a.txt", name);
    expect(documentsOf(result)).toEqual(["job/a.txt", name]);
    expect(result.stderr).toBe(
      `${name}: warning: this holds terms or a grammar, but is read as a document\n`,
    );
  });

  test.each(["1", "2"])("is searched without the output written into it, by %s threads", (jobs) => {
    const args = ["analyse", "--terms", "job/t.txt", "--format", "csv", "--jobs", jobs, "job"];
    const cwd = folderWith(job);
    const expected = grappe(args, { cwd }).stdout;
    const path = join(cwd, "job/out.csv");
    const output = openSync(path, "w");
    const { stderr } = grappe(args, { cwd, stdio: ["ignore", output, "pipe"] });
    closeSync(output);
    expect(readFileSync(path, "utf8")).toBe(expected);
    expect(stderr).toMatch(/^job\/out\.csv: warning: what was added .*\n$/);
  });

  test("gives the same report again, written over the last one", () => {
    const cwd = folderWith(job);
    const report = () => {
      grappe(["export", "--terms", "job/t.txt", "-o", "job/out.csv", "job"], { cwd });
      return readFileSync(join(cwd, "job/out.csv"), "utf8");
    };
    const first = report();
    expect(first).toContain("pompe à chaleur,1,");
    expect(report()).toBe(first);
  });
});

test("a second termbase replaces the first, and that is said", () => {
  const files = { "a.txt": TEXT, "t.txt": LIST, "u.txt": "huile d'été\n" };
  const others = ["--off", "elision", "--off", "pronoun", "--format", "jsonl"];
  expect(analyse(files, "--terms", "t.txt", "--terms", "u.txt", ...others, "a.txt")).toMatchObject({
    status: 0,
    terms: ["huile d'été"],
    stderr: 'warning: --terms takes one value, so "u.txt" replaces "t.txt"\n',
  });
});

test("an error in a dictionary names it as it was given, whatever its extension", () => {
  const files = { "a.txt": TEXT, "g.graphs": "", "d.txt": "chat,.N:ms\nchien\n" };
  const { stderr } = analyse(files, "-g", "g.graphs", "--dictionary", "d.txt", "a.txt");
  expect(stderr).toMatch(/^d\.txt:2:1: error: /);
});

test("the names of JavaScript are ordinary words", () => {
  const names = ["constructor", "__proto__", "toString", "hasOwnProperty"];
  const rules = `constructor (1) !x !y -> !x <>{A} !y;\n<__proto__> -> "constructor" "valueOf" [constructor +1];`;
  const files = {
    "t.txt": names.map((name) => `${name} rapide`).join("\n"),
    "g.rules": rules,
    "a.txt": `${names.map((name) => `Un ${name} rapide.`).join(" ")} Un constructor bleu valueOf.`,
  };
  expect(analyse(files, "-g", "g.rules", "--terms", "t.txt", "a.txt").terms).toEqual([
    ...names.map((name) => `${name} rapide`),
    "__proto__",
  ]);
});
