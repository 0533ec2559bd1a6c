import { describe, expect, test } from "vitest";
import { compileText } from "../../compounds/grammar.fixture.ts";
import { sessionOn } from "../session.fixture.ts";
import { complete } from "./complete.ts";
import { edited } from "./edits.ts";
import { exampleEdits } from "./examples.ts";
import { hoverAt } from "./hover.ts";
import { markCell } from "./rows.ts";
import { definitionAt, rename, usagesAt } from "./symbols.ts";

const PATH = "test.rules";
const SOURCE = `<eau chaude> -> {N, !1, !1} eau{N} chaud{A, a1, a1} [NAdj +1];
<ballon> -> ballon d'eau <eau chaude>{N, a3};
NAdj (1 "adverb") !x{N, !g} <!y> -> !x{N, !g} <>{Av} !y;
NAdj (2) !x !y -> !x DE $1;
@accept <eau chaude> "eau chaude", "eaux chaudes";`;
const compilation = compileText(SOURCE);
const { sources } = compilation;
/** The offset of ‸ in a piece of the source. */
const at = (piece) => SOURCE.indexOf(piece.replace("‸", "")) + piece.indexOf("‸");
const textOf = ({ from, to }) => SOURCE.slice(from, to);

describe("completion", () => {
  test.each([
    ["<a> -> pompe à chale", "chaleur", 5],
    ["<a> -> ENERG", undefined, 5],
    ["<a> -> coeu", "cœur", 4],
    ["<a> -> <eau c", "eau chaude>", 5],
    ["<a> -> <chau", "eau chaude>", 4],
    ["<a> -> eau{N, f, ", "p", 0],
    ["<a> -> eau{D", "Dd", 1],
    ["<a> -> être{V, ten", "tense=", 3],
    ["<a> -> être{V, tense=", "K", 0],
    ["zorg{A, ", "7", 0],
    ["<a> -> eau [NA", "NAdj", 2],
    ["<a> -> eau [() (1) (NAdj +1 ?", "?2", 1],
    ["@acc", "@accept", 4],
  ])("after %j", (before, label, typed) => {
    const found = complete(compilation, `${SOURCE}\n${before}`);
    expect(found.typed).toBe(typed);
    const labels = found.options.map((option) => option.label);
    if (label) expect(labels).toContain(label);
    else expect(labels).not.toContain("énergie");
  });

  test.each(["// pomp", '@accept <a> "pomp', "<ea"])("offers nothing after %j", (before) => {
    expect(complete(compilation, `${SOURCE}\n${before}`)).toBeUndefined();
  });
});

test.each([
  ["ch‸aud{A", "Any form of chaud", "chaudes {A, f, p} of chaud"],
  ["{A, a‸1", "Agrees in gender with term 1", "eau"],
  ["{N, a‸3", "Agrees in gender with term 3", "eau"],
  ["!1, !‸1}", "Takes its number from term 1", "eau"],
  ["+‸1]", "Column NAdj 1: adverb", expect.stringContaining("<>{Av}")],
  ["<eau ‸chaude>{", "Rule, in test.rules", expect.stringContaining("chaud{A")],
])("hover at %s", (piece, title, line) => {
  expect(hoverAt(compilation, PATH, at(piece))).toMatchObject({
    title,
    code: expect.arrayContaining([line]),
  });
});

test("definitions and usages", () => {
  expect(definitionAt(sources, PATH, at("<eau ‸chaude>{")).from).toBe(0);
  expect(textOf(definitionAt(sources, PATH, at("+‸1]")))).toBe("1");
  expect(usagesAt(sources, PATH, 3).places.map(({ line, defines }) => [line, defines])).toEqual([
    [1, true],
    [2, false],
    [5, false],
  ]);
});

describe("rename", () => {
  const renamed = (piece, name) => edited(PATH, SOURCE, rename(sources, PATH, at(piece), name));

  test("reaches every mention, and no other text", () => {
    expect(renamed("<eau ‸chaude>{", "ECS")).toBe(SOURCE.replaceAll("<eau chaude>", "<ECS>"));
    expect(renamed("[NA‸dj", "T")).toBe(SOURCE.replaceAll("NAdj", "T"));
    expect(renamed("<>{Av} !‸y", "!adj")).toBe(
      SOURCE.replace("<!y>", "<!adj>").replace("{Av} !y", "{Av} !adj"),
    );
  });

  test.each([
    ["ballon", "already in use"],
    ["a > b", "none of"],
  ])("refuses %j", (name, reason) => {
    expect(rename(sources, PATH, 3, name)).toContain(reason);
  });
});

test.each([
  ["<a> -> eau gaz;", "<a> -> eau gaz [T +2];"],
  ["<a> -> eau gaz [(EG) (1)];", "<a> -> eau gaz [(EG) (1) (T +2)];"],
  ["<a> -> eau gaz [T +1 +3];", "<a> -> eau gaz [T +1 +2 +3];"],
  ["<a> -> eau gaz [T -2(air)];", "<a> -> eau gaz [T +2(air)];"],
])("marks a cell of %s", (source, expected) => {
  expect(
    edited(PATH, source, markCell(compileText(source).sources, undefined, "a", "T", 2, "+")),
  ).toBe(expected);
});

test("a hit becomes an example that passes, whatever its context holds", async () => {
  const source = "<a> -> eau chaud{A}; // hot\n<b> -> gaz;";
  const {
    scene,
    project: { compilation: current },
  } = await sessionOn(source, 'Voir \\ [eau\r\nchaude"] ici.');
  const id = { document: "a.txt", ...scene.results.documents[0].matches.all[0] };
  const changed = edited(PATH, source, exampleEdits(scene.results, current, id, true));
  expect(changed).toBe(
    '<a> -> eau chaud{A}; // hot\n@accept <a> "\\\\ \\[[eau\\nchaude]\\"\\]";\n<b> -> gaz;',
  );
  const next = await sessionOn(changed);
  expect(next.project.grammar.examples).toMatchObject([
    { text: '\\ [eau\nchaude"]', range: { start: 3, end: 13 } },
  ]);
});
