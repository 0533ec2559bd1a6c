// The examples are those of Constant (2003).
import { expect, test } from "vitest";
import { Dictionary } from "../delaf.ts";
import { graphsOf } from "../graphs.fixture.ts";
import { readLine } from "../labels.ts";
import { Words } from "../words.ts";
import { components } from "./components.ts";
import { deletion } from "./dependencies.ts";
import { lemmasOf, Library, searchTexts } from "./queries.ts";
import { compatible, normalise } from "./terminals.ts";

const words = new Words([
  new Dictionary(
    "a.dic",
    `donne,.N+z1:fs|donne,donna.N+z3:fp|donne,donner.V+z1:P1s:P3s:S1s:S3s:Y2s|Tours,.N+Top+NPR:fs|Paul,.N+NPR:ms
${["A", "N"].map((code) => `bleu,.${code}:ms|bleue,bleu.${code}:fs|bleus,bleu.${code}:mp|bleues,bleu.${code}:fp`).join("|")}
grammaires,grammaire.N:fp|grammaire,.N:fs|grammaires locales,grammaire locale.N:fp|grammaire locale,.N:fs
mots composés,mot composé.N:mp|mot composé,.N:ms`.replaceAll("|", "\n"),
  ),
]);
const terminals = (label) => normalise(readLine(label, { file: "", from: 0, to: 0 })[0], words);

function callsOf(arcs) {
  const pairs = arcs.split(" ").map((arc) => arc.split(">"));
  return new Map(
    pairs.flat().map((node) => [node, pairs.filter(([from]) => from === node).map(([, to]) => to)]),
  );
}

test("labels are normalised", () => {
  expect(terminals("donne").map(({ lemma }) => lemma)).toEqual(["donne", "donna", "donner"]);
  expect(terminals("donne").flatMap(({ inflections }) => inflections)).toHaveLength(7);
  expect(terminals("<bleu.N:f>").map(({ form }) => form)).toEqual(["bleue", "bleues"]);
  expect(terminals("<N+z1+Hum:ms>")).toEqual([
    { category: "N", features: ["Hum", "z1"], inflections: ["ms"] },
  ]);
});

test.each([
  ["<N+Top>", "<N+NPR>", true],
  ["<N+Top>", "<N+z1>", false],
  ["<Paul>", "<N+Top>", false],
  ["<V:P1s:P2s:I1s>", "<V:J1p:J2p:I1s>", true],
  ["<N:m>", "<N:s>", true],
  ["<N:m>", "<N:f>", false],
  ["<DIC>", "<PRE>", true],
  ["1", "<N>", false],
])("%s fits %s: %s", (a, b, expected) => {
  const fit = (x, y) =>
    terminals(x).some((one) => terminals(y).some((other) => compatible(one, other, words)));
  expect([fit(a, b), fit(b, a)]).toEqual([expected, expected]);
});

test("strongly connected components", () => {
  const calls = callsOf("1>3 1>4 2>1 4>3 3>1");
  expect(
    components(calls.keys(), (node) => calls.get(node)).map((group) => group.sort().join()),
  ).toEqual(["1,3,4", "2"]);
});

test("deletion spares what others call", () => {
  const calls = callsOf(
    "Z>X1 Z>X2 X1>X2 X2>X5 X5>X2 X2>X3 X5>X4 X3>X9 X9>X10 X4>X6 X4>X7 X7>X11 X11>X8 E1>X11 E2>X9",
  );
  const gone = (...args) => deletion(calls, ...args).map((group) => group.sort().join());
  expect(gone("Z")).toEqual(["Z", "X1", "X2,X5", "X3", "X4", "X6", "X7"]);
  expect(gone("Z", ["X4"])).toEqual(["Z", "X1", "X2,X5", "X3"]);
  expect(gone("X4")).toEqual([]);
});

test("documentation is searched by lemma, compounds included", () => {
  const texts = new Map([
    [1, "Les grammaires locales aident à repérer des mots composés."],
    [2, "La grammaire est une grammaire de durée."],
  ]);
  expect(new Set([...texts.values()].join(" ").match(/\p{L}+/gu)).size).toBe(15);
  expect(lemmasOf(texts.get(1), words).flat()).toEqual(
    expect.arrayContaining(["grammaire locale", "mot composé"]),
  );
  expect(searchTexts(texts, "grammaires", false, words)).toEqual([2, 1]);
  expect(searchTexts(texts, "grammaire locale", false, words)).toEqual([1, 2]);
  expect(searchTexts(texts, "grammaires durée", true, words)).toEqual([2]);
  expect(searchTexts(texts, "mot composé", false, words)).toEqual([1]);
});

test("graphs are found by their words and by a fragment", () => {
  const { graphs, locator } = graphsOf({
    A: "le > :A1 > :A2",
    A1: "lundi+mercredi",
    A2: "matin+<soir>",
  });
  const library = new Library([...graphs.values()], locator.words);
  const names = (found) => found.map(({ name }) => name);
  expect(names(library.byWords("soir mercredi", true))).toEqual(["A"]);
  expect(names(library.byWords("soirs mercredi", false))).toEqual(["A1", "A2"]);
  expect(names(library.byFragment("mercredi soir"))).toEqual(["A"]);
  expect(names(library.byFragment("soir mercredi"))).toEqual([]);
});
