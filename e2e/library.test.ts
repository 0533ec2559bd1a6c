import { expect, test } from "vitest";
import * as library from "../dist/lib/node.js";

const { analyse, compile, generate, GrappeError, load } = library;
const RULE = "<pompe> -> {N, !1, !1} pompe{N} à chaleur{N, f, s};";

test("the library exports what it promises, and no more", () => {
  expect(Object.keys(library).sort()).toEqual([
    "GrappeError",
    "analyse",
    "compile",
    "generate",
    "load",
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
      { start: 3, end: 14, text: "gaz naturel", term: "gaz naturel", via: [], doubtful: false },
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
