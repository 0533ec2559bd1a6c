// The parser of Lallich-Boidin (1986) on her own examples. src/chart has those of Earley and Cocke.
import { describe, expect, test } from "vitest";
import { countTrees, trees } from "../chart/trees.ts";
import { inherit } from "./frames.ts";
import { bestTree, parsePhrase, rankedTrees, withCompounds } from "./parse.ts";
import { predict } from "./predict.ts";
import {
  ANNEX_1,
  ANNEX_3,
  bracketed,
  CHAPTER_5,
  numbered,
  pack,
  packWith,
  tagged,
  tagger,
} from "./thesis.fixture.ts";
import { showBundle } from "./values.ts";

const count = (text, grammar, options?) =>
  Number(countTrees(parsePhrase(tagged(text), grammar, options).chart));
const best = (text, grammar) => bracketed(bestTree(parsePhrase(tagged(text), grammar)));
const FRAMES = "@frame fonctionnement [] [de]; @frame étude [de, par] [de];";
const STUDY = "l' étude/Nvfs de le fonctionnement/Nvms de un écosystème/Nms prairial/Ams";

describe("annexes 1 and 2", () => {
  const grammar = numbered(ANNEX_1, FRAMES);

  test("nine trees without prediction", () => {
    expect(count(STUDY, grammar, { prediction: false })).toBe(9);
  });

  test("one with it, in which DVB stops at each governor", () => {
    const [tree, ...others] = trees(parsePhrase(tagged(STUDY), grammar).chart);
    expect(others).toEqual([]);
    expect(bracketed(tree)).toBe(
      "[l' [étude [de [le [fonctionnement [de [un [écosystème prairial]]]]]]]]",
    );
    const valuesOf = ({ node, children }, symbol) => [
      ...(node.symbol === symbol ? [showBundle(node.value)] : []),
      ...children.flatMap((child) => valuesOf(child, symbol)),
    ];
    expect(valuesOf(tree, "N''")).toEqual(["FEM SNG", "MAS SNG", "MAS SNG"]);
    expect(valuesOf(tree, "N").slice(0, 2)).toEqual(["FEM SNG DVB", "MAS SNG DVB"]);
  });
});

describe("annex 3", () => {
  const grammar = numbered(
    ANNEX_3,
    `${FRAMES} @frame tâtonnement construction définition mesure [de, par] [de]; @frame rendu posé [par];
    @frame recherche [] [sur]; @frame projet modèle [] [de]; @frame travaillant [] [] [] [sur];
    @frame s'intégrant [] [] [] [dans]; @frame comportement préoccupation [de];`,
  );

  test.each([
    "l' article/Nms",
    "les problèmes/Nmp posés=posé/Avmp par le fonctionnement/Nvms de une équipe/Nfs plurilocalisée/Afs",
    "le CNRS/Nms",
    "l' étude/Nvfs de le fonctionnement/Nvms de l' écosystème/Nms prairial/Ams",
    "la recherche/Nvfs",
    "l' équipe/Nfs",
    "terrain/Nms commun/Ams de recherche/Nvfs",
    "moindre/As coût/Nms",
    "l' activité/Nfs de le groupe/Nms",
    "la construction/Nvfs de modèles=modèle/Nvmp partiels/Amp",
    "la définition/Nvfs opérationnelle/Afs de les comportements=comportement/Nvmp",
    "les flux/Nm",
    "le cas/Nms de les sols/Nmp",
    "problèmes/Nms difficiles/As",
    "ces derniers/Emp",
    "azote/Nms",
    "des données/Nfp expérimentales/Afp valables/Ap",
    "le centre/Nms de les préoccupations=préoccupation/Nvfp",
    "les avantages/Nfp de le système/Nms",
  ])("%s has one tree", (text) => expect(count(text, grammar)).toBe(1));

  test.each([
    ["un modèle/Nvms pour une localité/Nfs définie/Afs", 2, 2],
    [
      "chaque laboratoire/Nms travaillant/Av sur un mécanisme/Nms s'intégrant/Av dans le projet/Nvms de modèle/Nvms",
      2,
      48,
    ],
    ["des recherches=recherche/Nvfp sur la mesure/Nvfs de les flux/Nm de carbone/Nms", 3, 23],
  ])("%s", (text, predicted, free) => {
    expect([count(text, grammar), count(text, grammar, { prediction: false })]).toEqual([
      predicted,
      free,
    ]);
  });

  test.each([
    [
      "un compte/Nms rendu/Avms de l' activité/Nfs de le groupe/Nms casimir/Nms",
      22,
      "[un [[compte rendu] [de [l' [activité [de [[le groupe] casimir]]]]]]]",
    ],
    [
      "une phase/Nfs initiale/Afs de tâtonnements=tâtonnement/Nvmp",
      2,
      "[une [[phase initiale] [de tâtonnements]]]",
    ],
    [
      "un projet/Nvms de modèle/Nvms de écosystème/Nms prairial/Ams fonctionnel/Ams de vocation/Nfs générale/Afs",
      14,
      "[un [projet [de [modèle [de [[[écosystème prairial] fonctionnel] [de [vocation générale]]]]]]]]",
    ],
    ["l' égide/Nfs de la DGRST/Nfs", 2, "[l' [égide [de [la DGRST]]]]"],
    ["les dernières/Efp années/Nfp", 2, "[les [dernières années]]"],
    [
      "les problèmes/Nmp posés=posé/Avmp par le cycle/Nms de l' azote/Nms",
      2,
      "[les [[problèmes [posés [par [le cycle]]]] [de [l' azote]]]]",
    ],
  ])("%s has the printed tree among its own", (text, total, printed) => {
    const found = [...trees(parsePhrase(tagged(text), grammar).chart)].map(bracketed);
    expect(found).toHaveLength(total);
    expect(found).toContain(printed);
  });
});

describe("chapters 4 and 5", () => {
  const grammar = numbered(CHAPTER_5, `${FRAMES} @frame comportement [de];`);

  test("49 of the 81 pairings of gender and number agree", () => {
    const codes = ["m", "f", ""].flatMap((gender) =>
      ["s", "p", ""].map((number) => gender + number),
    );
    const pairs = codes.flatMap((one) =>
      codes.map((other) => count(`x/N${one} y/A${other}`, grammar)),
    );
    expect(pairs.filter(Boolean)).toHaveLength(49);
  });

  test("agreement gives values, and removes trees unless it is off", () => {
    const { roots } = parsePhrase(tagged("les animaux/Nmp nuisibles/Ap"), grammar).chart;
    expect(roots.map(({ value }) => showBundle(value))).toEqual(["MAS PLU DEF"]);
    const level = "le niveau/Nms de vie/Nfs moyen/Ams";
    expect(
      [level, "les forêts/Nfp de bouleaux/Nmp blancs/Amp"].map((text) => count(text, grammar)),
    ).toEqual([1, 1]);
    expect(count(level, grammar, { agreement: false })).toBe(2);
  });

  test("a compound leaves one tree of three", () => {
    const words = tagged("l' artiste/Es peintre/Es");
    const joined = withCompounds(words, [{ start: 1, end: 3, term: "artiste peintre" }]);
    expect([words, joined].map((each) => countTrees(parsePhrase(each, grammar).chart))).toEqual([
      3n,
      1n,
    ]);
  });

  test("the lowest attachment comes first, and the other stays", () => {
    const ranked = [
      ...rankedTrees(
        parsePhrase(tagged("les différentes/Afp variétés/Nfp de résistance/Nfs"), grammar),
      ),
    ];
    expect(ranked.map((tree) => [bracketed(tree), tree.cost])).toEqual([
      ["[les [différentes [variétés [de résistance]]]]", expect.closeTo(1 / 5)],
      ["[les [[différentes variétés] [de résistance]]]", expect.closeTo(2 / 5)],
    ]);
  });

  test.each([
    ["une grande/Afs variété/Nfs de substrats/Nmp", "[une [grande [variété [de substrats]]]]"],
    ["les nombreuses/Afp espèces/Nfp annuelles/Afp", "[les [nombreuses [espèces annuelles]]]"],
    ["une sapinière/Nfs à épinette/Nfs rouge/As", "[une [sapinière [à [épinette rouge]]]]"],
    ["des segments/Nmp de plantules/Nfp de blé/Nms", "[des [segments [de [plantules [de blé]]]]]"],
  ])("low attachment is right for %s", (text, tree) => expect(best(text, grammar)).toBe(tree));

  test("but une pomme de terre cultivée needs its compound", () => {
    const words = tagged("une pomme/Nfs de terre/Nfs cultivée/Afs");
    const joined = withCompounds(words, [{ start: 1, end: 4, term: "pomme de terre" }]);
    expect([words, joined].map((each) => bracketed(bestTree(parsePhrase(each, grammar))))).toEqual([
      "[une [pomme [de [terre cultivée]]]]",
      "[une [pomme de terre cultivée]]",
    ]);
  });

  test("the nearer governor claims a preposition", () => {
    const words = tagged("l' étude/Nvfs sur le comportement/Nvms de le docteur/Nms");
    expect(predict(words, grammar)).toEqual([{ governor: 4, prepositions: [5], anchor: 4 }]);
  });

  test("a governed à takes a determiner", () => {
    const claims = (text) => predict(tagger.tagAll(text), pack).length;
    expect(["résistance aux virus", "résistance à contrôle monogénique"].map(claims)).toEqual([
      1, 0,
    ]);
  });

  test("a prediction is anchored at the adjective before its governor", () => {
    const parse = parsePhrase(tagged("l' excellente/Afs étude/Nvfs de Paul/Nms"), grammar);
    expect([countTrees(parse.chart), parse.relaxed]).toEqual([1n, undefined]);
  });

  test.each([
    ["DVB", [["de", "par"], ["de"], ["à"]]],
    ["PPA", [["par"], [], ["à"]]],
    ["PPR", [[], ["Ø"], ["à"]]],
    ["AGE", [[], ["de"], ["à"]]],
  ])("%s inherits a verb's frame", (kind, frame) =>
    expect(inherit([["Ø"], ["Ø"], ["à"]], kind, grammar)).toEqual(frame),
  );
});

test.each([
  ["X -> Sp;", "Sp is no category, and no rule rewrites it"],
  ["X -> F if nown;", "unknown condition nown"],
  ["X -> F if counted;", "counted is about a child that this rule does not have"],
  ["@condition x: 1 NOMS;", "unknown value NOMS"],
  ["@variable XX NOM;", "NOM is already declared"],
  ["@frames x [de];", "unknown directive @frames"],
  ["@frame x [de;", "this [ is never closed"],
  ['@dismiss "x', "this quotation is not closed on its line"],
  ["X -> F", 'expected ";"'],
  ["@notation 2;", "this file is in notation 2, and this Grappe reads notation 1"],
])("%s is refused", (text, message) => {
  expect(packWith(text)).toMatchObject({
    grammar: undefined,
    diagnostics: [{ message, span: { file: "own.phrases" } }],
  });
});
