import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

test("the English examples pass", () => {
  const { status, stdout } = grappe(["test", "grammars/en"]);
  expect(stdout).toMatch(/^[1-9]\d+ passed, 0 failed/);
  expect(status).toBe(0);
});

test("a plain English list is found with its variants, and elision only on request", () => {
  const cwd = folderWith({
    "list.txt": "blood cell\n",
    "text.txt":
      "We took blood mononuclear cells. The cells of the blood divide. Blood contains cells.",
  });
  const found = (...more) =>
    records(
      grappe(
        [
          "analyse",
          "--lang",
          "en",
          "--terms",
          "list.txt",
          "text.txt",
          "--format",
          "jsonl",
          ...more,
        ],
        { cwd },
      ),
    ).map(({ text }) => text);
  expect(found()).toEqual(["blood mononuclear cells", "cells of the blood"]);
  expect(found("--on", "elision")).toContain("cells");
});

test("English terms get their structures", () => {
  const cwd = folderWith({
    "list.txt": "DNA repair\nred blood cell\nlaw of the sea\ndriver's licence\nroll-call vote\n",
  });
  const terms = records(
    grappe(["terms", "--lang", "en", "--terms", "list.txt", "--format", "jsonl"], { cwd }),
  );
  expect(terms.map(({ table, head }) => `${table} ${head}`)).toEqual([
    "NN repair",
    "AdjN cell",
    "NPN law",
    "NsN licence",
    "NN vote",
  ]);
});

test("declared English words inflect by their class", () => {
  const folder = folderWith({
    "words.rules": `@language en;
      protogalaxy{N, 2} ->; geotag{V, 3} [geotagg] ->; micronucleus{N, 3} ->; dormouse{N, 4} [dormice] ->;
      <word> -> protogalaxy{N} + geotag{V} + micronucleus{N} + dormouse{N};
      @accept <word> "protogalaxies", "geotagged", "micronuclei", "dormice";`,
  });
  expect(grappe(["test", folder]).lines).toEqual(["4 passed, 0 failed"]);
});
