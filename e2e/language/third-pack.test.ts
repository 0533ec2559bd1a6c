// A language is added by its folder alone.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { analyse, compile, generate } from "../../dist/lib/node.js";
import { folderWith } from "../cli/grappe.fixture.ts";

const lexicons = folderWith({});
const build = (pack) =>
  spawnSync(
    process.execPath,
    ["node_modules/tsx/dist/cli.mjs", "scripts/build-lexicons.ts", "--out", lexicons, pack],
    { encoding: "utf8" },
  );

beforeAll(() => {
  const { status, stderr } = build("e2e/language/es");
  expect(status, stderr).toBe(0);
});

test("listed terms inflect, agree and vary", async () => {
  const terms = ["bomba de calor", "energía solar", "consumo de agua"];
  const grammar = await compile({ terms, language: "es", lexicons });
  const text = `Las bombas eléctricas de calor reducen el consumo de las aguas y el consumo del calor.
    La energía eólica y solar. Las energías solares. Las energías solar. La bomba eléctricos de calor.`;
  expect(grammar.warnings).toEqual([]);
  expect(analyse(grammar, text).matches.map((match) => [match.text, match.relation])).toEqual([
    ["bombas eléctricas de calor", "narrower"],
    ["consumo de las aguas", "same"],
    ["energía eólica y solar", "coordinated"],
    ["energías solares", "same"],
  ]);
});

test("rules use its contractions and its classes", async () => {
  const sources = `@language es; térmico{A, 1, v, n} ->;
    <a> -> energía{N} térmico{A, a1, a1};
    <b> -> consumo de el{D} calor;`;
  const grammar = await compile({ sources, lexicons });
  expect(generate(grammar, "a").forms).toEqual(["energía térmica", "energías térmicas"]);
  expect(analyse(grammar, "El consumo del calor.").matches).toMatchObject([{ term: "b" }]);
});

test("a language that has no pack is refused", async () => {
  await expect(compile({ terms: ["a"], language: "it", lexicons })).rejects.toThrow(
    'there is no language pack "it"',
  );
});

test("a slip in the words names its file and line", () => {
  const pack = join(folderWith({}), "es");
  cpSync("e2e/language/es", pack, { recursive: true });
  appendFileSync(join(pack, "words.tsv"), "sol\tsol\tNc x\n");
  const { status, stderr } = build(pack);
  expect(status).toBe(1);
  expect(stderr).toMatch(/words\.tsv:29: unknown feature "x"/);
});

test("a damaged lexicon is not taken for a missing one", async () => {
  const damaged = folderWith({ "pt.lexicon": "not a lexicon" });
  await expect(compile({ terms: ["a"], language: "pt", lexicons: damaged })).rejects.toThrow(
    /pt\.lexicon could not be loaded: the lexicon file was not built by this version/,
  );
});
