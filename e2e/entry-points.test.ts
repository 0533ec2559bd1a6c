// One table of projects, each run through the command, the library and the page's session, from its
// sources and from its compiled file. All must write the same records.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { analyse, compile, load } from "../dist/lib/node.js";
import { readCompiledGrammar } from "../src/formats/compiled-grammar.ts";
import { language } from "../src/lexicon/french.fixture.ts";
import { isSourceFile } from "../src/project/project.ts";
import { Session } from "../src/project/session.ts";
import { exportConcordance } from "../src/project/views/concordance.ts";
import { folderWith, grappe, records } from "./cli/grappe.fixture.ts";

function example(name) {
  const paths = readdirSync(`grammars/${name}`).filter(isSourceFile);
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(`grammars/${name}/${path}`, "utf8")]),
  );
}

const CASES = [
  {
    name: "a list, with a word that no lexicon has",
    files: { "a.terms": "pompe à chaleur\nzorglotron électrique" },
    text: "Des pompes électriques à chaleur et des zorglotrons électriques.",
    expected: [
      { text: "pompes électriques à chaleur", term: "pompe à chaleur", via: ["NPN 1"] },
      { text: "zorglotrons électriques", guessed: true },
    ],
  },
  {
    name: "an English list",
    files: { "a.terms": "@language en;\nblood cell" },
    text: "The cells of the blood.",
    expected: [{ text: "cells of the blood", term: "blood cell" }],
  },
  {
    name: "written rules, one of which imports another",
    files: {
      "a.rules": '@import "b.rules"; <pompe> -> pompe{N} à <source>;',
      "b.rules": "@helper <source> -> eau + air;",
    },
    text: "Deux pompes à air.",
    expected: [{ text: "pompes à air", term: "pompe" }],
  },
  {
    name: "a rule that takes over from a listed term",
    files: { "a.terms": "gaz naturel\neau douce", "a.rules": "<gaz naturel> -> GN;" },
    text: "Le gaz naturel, ou GN, et les eaux douces.",
    expected: [{ text: "GN", term: "gaz naturel" }, { text: "eaux douces" }],
  },
  {
    name: "concepts, with a wording accepted and one rejected",
    files: {
      "a.terms": "@terms 2;\ncuve | réservoir tampon {deprecated} <c1>\npersonne morale <c2>",
      "a.decisions":
        'synonym "ballon" of "cuve" <c1>\nreject "personne physique ou morale" for "personne morale" <c2>',
    },
    text: "Des réservoirs tampons, des ballons, des personnes physiques ou morales.",
    expected: [
      { text: "réservoirs tampons", concept: "c1", status: "deprecated", relation: "same" },
      { text: "ballons", concept: "c1", status: "admitted" },
    ],
  },
  {
    name: "graphs and tables",
    files: example("measures"),
    // The page takes this from the project, and the others from their caller.
    policy: "longest",
    text: "La tranchée fait 120 m de long.",
    expected: expect.arrayContaining([
      expect.objectContaining({
        text: expect.stringContaining("120 m"),
        output: expect.any(String),
      }),
    ]),
  },
];

async function inSession(files, text, policy) {
  const host = { loadLanguage: async (code) => language(code), pause: () => setImmediate() };
  const session = new Session(host, () => undefined);
  await session.update({ revision: 1, burst: 1, files, documents: [{ name: "a.txt", text }] });
  const query = { source: "matches", search: "", filters: {}, policy, sort: "position" };
  const lines = await exportConcordance(session.scene, query, "jsonl");
  return records({ lines: lines.filter(Boolean) });
}

describe.each(CASES)("$name", ({ files, text, expected, policy = "all" }) => {
  const sources = Object.entries(files).map(([path, content]) => ({ path, text: content }));
  const project = folderWith(files);
  const cwd = folderWith({ "a.txt": text });
  const byCommand = (grammar, ...more) =>
    records(
      grappe(
        ["analyse", "-g", grammar, "--format", "jsonl", "--policy", policy, ...more, "a.txt"],
        { cwd },
      ),
    );
  const byLibrary = (grammar) =>
    analyse(grammar, text, { policy }).matches.map((match) => ({ document: "a.txt", ...match }));

  test("gives the same records from its sources and once compiled", async () => {
    const found = byCommand(project);
    if (Array.isArray(expected)) expect(found).toMatchObject(expected);
    else expect(found).toEqual(expected);
    expect(byLibrary(await compile({ sources }))).toEqual(found);
    // The page always exports the features.
    const withFeatures = byCommand(project, "--features");
    expect(await inSession(sources, text, policy)).toEqual(withFeatures);

    grappe(["compile", "-g", project, "-o", "a.grappe"], { cwd });
    const bytes = readFileSync(join(cwd, "a.grappe"));
    expect(byCommand("a.grappe")).toEqual(found);
    expect(byLibrary(await load(bytes))).toEqual(found);
    expect(byLibrary(await load((await load(bytes)).toBytes()))).toEqual(found);
    expect(await inSession(readCompiledGrammar(bytes).sources, text, policy)).toEqual(withFeatures);
  });
});
