import { addedLines, glossary, REPORT } from "./glossary.fixture.ts";
import { expect, test } from "vitest";
import * as library from "../dist/lib/node.js";

const { analyse, compile, generate, GrappeError, load } = library;
const RULE = "<pompe> -> {N, !1, !1} pompe{N} à chaleur{N, f, s};";

test("the library exports what it promises, and no more", () => {
  expect(Object.keys(library).sort()).toEqual([
    "GrappeError",
    "analyse",
    "compile",
    "exportTermbase",
    "generate",
    "lint",
    "load",
    "review",
  ]);
});

test("a match has the fields of the command line, and the policy applies", async () => {
  const grammar = await compile({ terms: ["gaz naturel", "gaz naturel liquéfié"] });
  expect(grammar).toMatchObject({
    language: "fr",
    terms: ["gaz naturel", "gaz naturel liquéfié"],
    warnings: [],
  });
  const text = "Du gaz naturel liquéfié.";
  expect(analyse(grammar, text, { policy: "shortest" })).toEqual({
    matches: [
      {
        start: 3,
        end: 14,
        text: "gaz naturel",
        term: "gaz naturel",
        relation: "same",
        via: [],
        doubtful: false,
      },
    ],
    shortfalls: [],
  });
  expect(analyse(grammar, text).matches).toHaveLength(2);
});

test("an English list keeps its language through a compiled file", async () => {
  const bytes = (await compile({ terms: ["blood cell"], language: "en" })).toBytes();
  const grammar = await load(bytes, { lexicons: "public/lexicons" });
  expect(analyse(grammar, "The cells of the blood.").matches).toMatchObject([
    { text: "cells of the blood" },
  ]);
  await expect(load(bytes.subarray(0, 60))).rejects.toThrow(/truncated/);
});

test("faults are located errors", async () => {
  const error = await compile({
    sources: [{ path: "a.rules", text: `${RULE}\n<b> -> <pomp>;` }],
  }).catch((e) => e);
  expect(error).toBeInstanceOf(GrappeError);
  expect(error.diagnostics).toMatchObject([{ severity: "error", file: "a.rules", line: 2 }]);
  await expect(compile({ terms: [], language: "xx" })).rejects.toThrow('no language pack "xx"');
  await expect(compile({ sources: RULE, lexicons: "nowhere" })).rejects.toThrow(
    /nowhere\/fr.lexicon/,
  );
  const grammar = await compile({ sources: RULE });
  expect(generate(grammar, "pompe").forms).toEqual(["pompe à chaleur", "pompes à chaleur"]);
  expect(() => generate(grammar, "other")).toThrow('unknown rule "other"');
});

test("a termbase is reviewed, checked against a text and written back", async () => {
  const termbase = { name: "g.tbx", bytes: new TextEncoder().encode(glossary()) };
  const written = async (grammar) =>
    new TextDecoder().decode((await library.exportTermbase(grammar, "tbx")).bytes);
  const grammar = await library.compile({ termbase });
  expect(grammar.concepts[0]).toEqual({
    id: "c1",
    terms: [
      { text: "cuve d'inertie", status: "preferred" },
      { text: "réservoir tampon", status: "deprecated" },
    ],
  });
  expect(await written(grammar)).toBe(glossary());
  expect(library.lint(grammar, REPORT).matches).toMatchObject([
    { line: 1, column: 6, replacement: "cuves d'inertie" },
  ]);

  const { variants } = library.review(grammar, [REPORT]);
  expect(variants.slice(0, 2)).toMatchObject([
    { wording: "infarctus du myocarde", concept: "c2", relation: "same", count: 3 },
    { wording: "contrat saisonnier de travail", relation: "narrower", count: 2 },
  ]);
  const decisions = variants.map((each, i) => ({ ...each, verdict: i ? "reject" : "synonym" }));
  const reviewed = await library.load((await library.compile({ termbase, decisions })).toBytes());
  expect(library.analyse(reviewed, REPORT).matches.flatMap(({ via }) => via)).toEqual([]);
  expect(addedLines(glossary(), await written(reviewed)).join("")).toMatch(
    /^<termSec><term>infarctus du myocarde<\/term><termNote[^>]*>admitted[^<]*<\/termNote><\/termSec>$/,
  );
});
