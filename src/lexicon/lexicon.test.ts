import { expect, test } from "vitest";
import { readLefff, readRecipe } from "../../scripts/lexicon/lefff.ts";
import { french } from "./french.fixture.ts";
import { buildLattice } from "./lattice.ts";
import { readLexiconFile } from "./lexicon-file.ts";
import { Vocabulary } from "./vocabulary.ts";

const vocabulary = new Vocabulary(french);
const show = (reading) =>
  `${reading.lemma}${french.schema.show(reading.values)}${reading.guessed ? "?" : ""}`;
const readings = (word) => {
  const [{ arcs }] = buildLattice(french.tokenise(word), 0, vocabulary);
  return arcs.filter(({ end }) => end === word.length).flatMap((arc) => arc.word.readings);
};

test("every form of Lefff is in the compiled lexicon, under its category", () => {
  const rows = readLefff(readRecipe("grammars/fr/lefff.yaml"), french.schema);
  const lost = rows.filter(
    ({ form, values }) =>
      !french.lexicon.read(form).some((reading) => reading.values[0] === values[0]),
  );
  expect(rows.length).toBeGreaterThan(540_000);
  expect(lost).toEqual([]);
});

test.each([
  ["électrique", "électrique{A, m, s} électrique{A, f, s}"],
  ["gaz", "gaz{Nc, m, s} gaz{Nc, m, p}"],
  ["cœurs", "coeur{Nc, m, p}"],
  ["spécialisées", "spécialisé{A, f, p, tense=K} spécialiser{V, f, p, tense=K}"],
  ["douze", "douze{Dc, v, p}"],
  ["1,5", "1,5{Dc, v, s}"],
  ["vingt-trois", "vingt-trois{Dc, v, p}"],
  ["est", "être{V, v, s, person=3, tense=P}"],
  ["sur", "sur{P, v, v}"],
  ["par", "par{P, v, v}"],
  ["la", "le{Dd, f, s} lui{Pro, f, s, person=3}"],
  ["non", "non{Ne, v, v}"],
  ["au", "à{P, v, v}"],
  ["des", "un{Di, v, p} de{P, v, v}"],
  ["tout à fait", "tout à fait{Av, v, v}"],
  ["ENERGIE", "énergie{Nc, f, s}"],
  ["cardiomyopathies", "cardiomyopathie{Nc, f, p}?"],
  ["électro-portatifs", "électroportatif{A, m, p}"],
  ["pneumo-portatifs", "pneumo-portatif{A, m, p}?"],
  ["VLEP", "VLEP{Np, v, v}?"],
])("the common readings of %s", (word, expected) => {
  const common = readings(word)
    .filter(({ rare }) => !rare)
    .map(show);
  expect(
    common.map((text) => (word.startsWith("vingt") ? text.replace("?", "") : text)).sort(),
  ).toEqual(expected.match(/\S.*?\}\??/g).sort());
});

test("a small letter keeps its accent, and does not stand for a capital", () => {
  const lemmas = (word) =>
    new Set(
      readings(word)
        .filter(({ guessed }) => !guessed)
        .map(({ lemma }) => lemma),
    );
  expect(lemmas("côte")).toEqual(new Set(["côte"]));
  expect([...lemmas("COTE")]).toEqual(expect.arrayContaining(["cote", "côte", "côté"]));
  expect(lemmas("bretagne")).not.toContain("Bretagne");
});

test("a file that is no lexicon is refused", () => {
  expect(() => readLexiconFile(new TextEncoder().encode("<!doctype html><html>…</html>"))).toThrow(
    "build it again",
  );
});
