// Chapter 6 of Lallich-Boidin (1986), through the French pack's own tagger and grammar.
import { expect, test } from "vitest";
import { writeIndex } from "../formats/descriptors.ts";
import { readTermbase } from "../formats/termbases/read.ts";
import { describe, strata } from "./descriptors.ts";
import { DocumentIndex } from "./document-index.ts";
import { generators } from "./front/chunks.ts";
import { bestTree, maximalPhrases, parsePhrase, withCompounds } from "./parse.ts";
import { formsOf } from "./tagged-word.ts";
import { bracketed, pack, tagger } from "./thesis.fixture.ts";

const treeOf = (text) => bestTree(parsePhrase(tagger.tagAll(text), pack));
const descriptors = (text) => describe(treeOf(text), pack).descriptors.map(formsOf);
const relations = (text) =>
  describe(treeOf(text), pack).relations.map(
    ({ kind, from, to }) => `${formsOf(from)} ${kind} ${formsOf(to)}`,
  );

const GENERATORS = `identification; exploitation de résistances aux virus chez les plantes maraîchères;
  la création de variétés résistantes aux virus; ainsi le moyen le plus efficace; contre ces agents pathogènes;
  plusieurs formes de résistances partielles; utilisées pour la création de variétés de melon; piment;
  tomate résistantes aux virus; quelques mécanismes intervenant à différents stades de l'infection virale;
  la résistance; lors de l'inoculation du virus; par un taux de plantes infectées plus faible; tendance;
  à l'infection; le virus; parfois séquestré dans l'organe contaminé; localisé à certaines parties de la plante sans;
  résistance à la migration; sa synthèse; résistance à la multiplication; enfin le virus;
  difficilement accessible aux vecteurs; le développement ultérieur des épidémies; résistance à l'acquisition du virus;
  pour un certain nombre de ces cas des tests simples; appliqués en sélection; mis au point;
  l'association chez une même plante de mécanismes de résistances agissant à des stades différents du développement de l'infection virale;
  pour but; le niveau de la protection; cependant cette addition de résistances partielles;
  dans toutes les circonstances à une protection suffisante de l'hôte;
  l'association de pratiques culturales retardant le développement des épidémies virales;
  de variétés partiellement résistantes; à une protection efficace de la culture`;

test("36 generators give 37 maximal phrases", () => {
  const runs = generators(tagger.tagAll(GENERATORS), pack.lists.generator);
  const phrases = runs.flatMap((run) => maximalPhrases(run, pack)).map(formsOf);
  expect(phrases).toEqual(
    expect.arrayContaining([
      "tomate",
      "les virus",
      "le moyen le plus efficace",
      "l'organe contaminé",
      "le point",
    ]),
  );
  expect([runs.length, phrases.length], phrases.join("; ")).toEqual([36, 37]);
});

test.each([
  [
    "la création de variétés résistantes aux virus",
    ["variétés résistantes à les virus", "les virus"],
  ],
  ["un taux de plantes infectées plus faible", ["plantes infectées"]],
  ["le champignon Botrytis", ["le champignon", "Botrytis"]],
  [
    "l'épaisseur des parois des cellules épidermiques",
    ["les parois de les cellules épidermiques", "les cellules épidermiques"],
  ],
  ["les principales caractéristiques de ces résistances", ["ces résistances"]],
  ["plusieurs formes de résistances partielles", ["résistances partielles"]],
  ["certaines parties de la plante", ["la plante"]],
  ["différents stades de l'infection virale", ["l'infection virale"]],
])("the phrases inside %s", (text, inner) => expect(descriptors(text).slice(1)).toEqual(inner));

test("le niveau de la protection", () => {
  expect(bracketed(treeOf("le niveau de la protection"))).toBe(
    "[le [niveau [de [la protection]]]]",
  );
  expect(relations("le niveau de la protection")).toEqual([
    "niveau de la protection part la protection",
  ]);
});

test("three complements give ten descriptors", () => {
  const subsets = ["d'un satellite", "dans l'espace", "par la NASA"]
    .reduce((all, each) => [...all, ...all.map((some) => `${some} ${each}`)], ["l'expédition"])
    .slice(1);
  expect(descriptors(subsets.at(-1)).sort()).toEqual(
    [...subsets, "un satellite", "l'espace", "la NASA"].sort(),
  );
});

test("complements get their slots", () => {
  const text = "la résistance du pommier à la tavelure";
  expect(
    describe(treeOf(text), pack).complements.map(({ slot, filler }) => [slot, formsOf(filler)]),
  ).toEqual([
    [0, "le pommier"],
    [2, "la tavelure"],
  ]);
  expect(descriptors(text)).toEqual(
    expect.arrayContaining(["la résistance de le pommier", "la résistance à la tavelure"]),
  );
});

test.each([
  "|sélection|",
  "le|virus|",
  "sa|synthèse|",
  "une|dormance|",
  "|lamelles|moyennes",
  "l'|organe|contaminé",
  "les deux|populations|",
  "les|surfaces|isolées",
  "les|milieux|trop variés",
  "le|revêtement|piléique celluleux",
  "les|surfaces|planes bien drainées",
  "les nombreuses|espèces|tubérifères",
])("the strata %s", (split) => {
  expect(
    strata(treeOf(split.replaceAll("|", " ").replace("' ", "'")))
      .map(formsOf)
      .join("|"),
  ).toBe(split);
});

test("each modifier narrows, and a name is a case of its kind", () => {
  expect(relations("le revêtement piléique celluleux")).toEqual([
    "revêtement piléique celluleux narrower revêtement piléique",
    "revêtement piléique narrower revêtement",
  ]);
  expect(relations("la lignée Vpm")).toEqual(["Vpm specific la lignée"]);
});

const RESISTANCE = `résistances à contrôle polygénique; résistances à contrôle monogénique; résistance aux viroses;
  résistance aux maladies; résistances aux virus; la résistance à l'infection; la résistance à l'infection du virus Y;
  résistance à la migration; résistance à la multiplication; résistance à l'acquisition du virus;
  la résistance variétale des plantes; résistance partielle chez les plantes; résistance du pommier à la tavelure;
  la résistance du hêtre au chancre; résistances aux virus chez les plantes maraîchères;
  la résistance aux virus chez la pomme de terre; les résistances extrêmes au virus X`;

function resistanceIndex() {
  const index = new DocumentIndex(pack);
  const start = RESISTANCE.indexOf("pomme de terre");
  index.add(
    withCompounds(tagger.tagAll(RESISTANCE), [{ start, end: start + 14, term: "pomme de terre" }]),
    "a.txt",
    RESISTANCE,
  );
  return index;
}

test("the seventeen phrases of résistance", () => {
  const fillers = [...resistanceIndex().governors.get("résistance").fillers.values()];
  const texts = (keep) =>
    fillers.filter(keep).flatMap(({ text, count }) => Array(count).fill(text));
  expect(texts(({ slot, preposition }) => slot === undefined && preposition === "à")).toEqual([
    "contrôle polygénique",
    "contrôle monogénique",
  ]);
  expect(texts(({ slot }) => slot === 0)).toEqual(["plantes", "pommier", "hêtre"]);
  expect(texts(({ preposition }) => preposition === "chez")).toEqual([
    "plantes",
    "plantes maraîchères",
    "pomme de terre",
  ]);
  expect(texts(({ slot }) => slot === 2)).toHaveLength(13);
  expect(texts(({ slot, deverbal }) => slot === 2 && deverbal)).toHaveLength(5);
});

test("a question finds its phrase in any number, then the longer ones", () => {
  const labels = resistanceIndex()
    .search(tagger.tagAll("les résistances à l'infection"))
    .map(({ label }) => label);
  expect(labels).toEqual(["résistance à l'infection", "résistance à l'infection du virus Y"]);
});

test("the index is exported as a table and as a thesaurus", async () => {
  const all = resistanceIndex().sorted();
  expect(writeIndex(all, "csv", "fr")).toContain(
    "\r\nrésistance aux maladies,a.txt,1,résistances,\r\n",
  );
  const { columns } = await readTermbase("a.ttl", Buffer.from(writeIndex(all, "skos", "fr")));
  expect(columns[0].terms).toEqual(all.map(({ label }) => label));
});
