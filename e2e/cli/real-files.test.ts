import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { pdf, TMX, zip } from "../../src/formats/documents/samples.fixture.ts";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const FILES = resolve("e2e/files");
const CASES = JSON.parse(readFileSync(`${FILES}/cases.json`, "utf8"));
const termsOf = (...args) => {
  const result = grappe([...args, "--format", "jsonl"], { cwd: FILES });
  expect(result.status).toBe(0);
  return records(result).map(({ term }) => term);
};

test.each(CASES.filter(({ termbase }) => termbase))("$termbase: $about", ({ termbase, terms }) => {
  expect(termsOf("terms", "--terms", termbase).sort()).toEqual(terms.toSorted());
});

test.each(CASES.filter(({ finds }) => finds))("$document: $about", ({ document, list, finds }) => {
  expect(termsOf("analyse", "--terms", list, document)).toEqual(finds);
});

test.each(CASES.filter(({ says }) => says))("$document: $about", ({ document, list, says }) => {
  expect(grappe(["analyse", "--terms", list, document], { cwd: FILES })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(says),
  });
});

/** Long enough to be read in several pieces. */
const filler = (page) =>
  Array.from({ length: 50 }, () => `Ligne de texte sur une page de rang ${"i".repeat(page)}.`);
const book = pdf(
  ["Une pompe", "tourne."],
  ...Array.from({ length: 40 }, (_, i) => filler(i + 1)),
  [],
  ["Une pompe."],
);
const cwd = folderWith({
  "terms.txt": "pompe\npump\n",
  "book.pdf": book,
  "book.zip": zip({ "book.pdf": book }),
  "plain.txt": "Une pompe.\fUne pompe.",
  "memory.tmx": TMX,
  "big.txt": `pompe\n\n${"a".repeat(1001)}\n`,
});
const analyse = (...args) => grappe(["analyse", "--terms", "terms.txt", ...args], { cwd });

test("a match in a PDF has its page, in every format", () => {
  const found = records(analyse("--format", "jsonl", "book.pdf", "plain.txt"));
  expect(found.map(({ page }) => page)).toEqual([1, 43, undefined, undefined]);
  expect(analyse("book.pdf").lines[1]).toMatch(/\tpage 43$/);
  expect(analyse("--format", "csv", "book.zip").stdout).toMatch(/^.*,page\r\n[^]*,43\r\n$/);
  expect(analyse("--format", "html", "book.pdf").stdout).toContain("<td>43</td></tr>");
  expect(analyse("--format", "csv", "plain.txt").stdout).toMatch(/^.*,doubtful\r\n/);
});

test("a translation memory is read in the grammar's language", () => {
  const texts = (lang) =>
    records(analyse("--lang", lang, "--format", "jsonl", "memory.tmx")).map(({ text }) => text);
  expect([texts("fr"), texts("en")]).toEqual([["pompes"], ["pump"]]);
});

test("--bom marks CSV for Excel", () => {
  expect(analyse("--format", "csv", "--bom", "plain.txt").stdout).toMatch(/^\ufeffdocument,/);
  expect(grappe(["export", "--terms", "terms.txt", "--bom", "plain.txt"], { cwd }).stdout).toMatch(
    /^\ufeffterm,/,
  );
});

test("a fault in a term is reported in the user's own file", () => {
  const { stderr } = grappe(["analyse", "--terms", "big.txt", "plain.txt"], { cwd });
  expect(stderr).toMatch(/^big\.txt:3:1: warning: this term is longer/);
  expect(stderr).not.toContain("big.txt.terms");
});
