// Composition, metatransformations and nesting in Jacquemin (1991). His tables, the six paths and
// the crossing table of câble à haute tension are in thesis.test.ts.
import { describe, expect, test } from "vitest";
import { language } from "../lexicon/french.fixture.ts";
import { crossingsOf, transformationsOf } from "./compile/census.ts";
import { compile } from "./compile/compile.ts";
import { runExamples } from "./examples.ts";
import { analyse, grammarOf, printed, projectFiles, projectGrammar } from "./grammar.fixture.ts";
import { printTerm } from "./notation/print.ts";
import { nestingOf } from "./terms/nesting.ts";

const thesis = projectGrammar("thesis-1991");

function thesisWith(text) {
  return compile([{ path: "test.rules", text }, ...projectFiles("thesis-1991")], { language });
}

/** The transformations by which a rule matches a whole text; undefined if it does not. */
function via(grammar, term, text) {
  return analyse(grammar, text).matches.find(
    (match) => match.term === term && match.start === 0 && match.end === text.length,
  )?.via;
}

test("the project has no diagnostic, and its examples pass", () => {
  expect(thesisWith("").diagnostics).toEqual([]);
  expect(runExamples(thesis).filter(({ passed }) => !passed)).toEqual([]);
});

describe("composition", () => {
  const TERM = "baisse de charge";
  const deep = thesisWith("@compose 5;").grammar;

  test("six metarules give 32 transformations", () => {
    const all = transformationsOf(deep.rules.get(TERM));
    const ofSize = (size) => all.filter(({ length }) => length === size).length;
    expect(all).toHaveLength(32);
    expect([1, 2, 3, 4, 5].map(ofSize)).toEqual([6, 10, 10, 5, 1]);
    expect(all.filter((columns) => columns.includes("M 5"))).toEqual([["M 5"]]);
  });

  test.each([
    ["importante baisse de charge", [1]],
    ["importante baisse de charge et de tension", [1, 3]],
    ["importante baisse de charge électrique et de tension", [1, 2, 3]],
    ["importante baisse de la charge électrique et de la tension", [1, 2, 3, 6]],
    ["importante baisse et atténuation de la charge électrique et de la tension", [1, 2, 3, 4, 6]],
  ])("%s", (text, columns) => {
    expect(via(deep, TERM, text)).toEqual(columns.map((column) => `M ${column}`));
    expect(via(thesis, TERM, text) !== undefined).toBe(columns.length <= 2);
  });

  test.each(["baisse de charge électrique totale", "importante baisse de le charge électrique"])(
    "no column applies twice, and agreement holds: %s",
    (text) => expect(via(deep, TERM, text)).toBeUndefined(),
  );
});

describe("metatransformations", () => {
  test.each([
    ["Base", 7, "!x DE !y <>{A, a1, a1}"],
    ["Base", 8, "<>{A, a2, a2} !x DE !y"],
    ["NdeNAdj", 9, "!x <>{A, a1, a1} DE !y !modifier"],
    ["NdeNAdj", 10, "!x DE !y !modifier <>{A, a3, a3}"],
    [
      "NdeNAdj",
      11,
      "!x DE !y !modifier <>{C} DE <noun phrase>",
      "!x DE !y !modifier <>{C} <noun phrase>",
    ],
    ["NdeNAdj", 12, "!x <>{C} <noun phrase> DE !y !modifier"],
    ["NdeNAdj", 13, "!x $1{A, a1, a1}"],
    ["NdeNAdj", 14, "!x DE <>{D, a4, a4} !y !modifier"],
    ["NdeNAdj", 15, "!x DE !y !modifier <>{A, a1, a1}"],
    ["NdeNAdj", 16, "<>{A, a2, a2} !x DE !y !modifier"],
    ["Inner", 24, "!x !y <>{A, a1, a1}"],
    ["Inner", 25, "<>{A, a2, a2} !x !y"],
    ["NdeNAdj", 26, "!x <>{A, a1, a1} DE !y !modifier <>{A, a4, a4}"],
  ])("derive %s (%i)", (table, column, ...rights) => {
    const derived = thesis.metarules.filter(
      (each) => each.origin && each.table === table && each.column === column,
    );
    expect(derived.map(({ right }) => printTerm(right, thesis.schema))).toEqual(rights);
  });

  test.each([1, 2, 3, 4, 5, 6])("antéposition fails on (%i)", (column) => {
    expect(thesisWith(`T (1) = antéposition(Base ${column});`).diagnostics).toMatchObject([
      { code: "metatransformation", message: expect.stringContaining("fails") },
    ]);
  });

  test.each([
    ["Base 7", "banque de données", "banque de données internationale"],
    ["Base 8", "produit de fission", "principaux produits de fission"],
    [
      "NdeNAdj 9",
      "application de l'Intelligence Artificielle",
      "applications industrielles de l'Intelligence Artificielle",
    ],
    ["NdeNAdj 10", "panneau de comptage électrique", "panneau de comptage électrique domestique"],
    [
      "NdeNAdj 11",
      "capteur de pression différentielle",
      "capteur de pression différentielle ou de mesure de déplacement",
    ],
    ["NdeNAdj 11", "gestion d'espace disque", "gestion d'espace disque ou espace mémoire"],
    [
      "NdeNAdj 12",
      "conception de matériel informatique",
      "conception et fabrication de matériel informatique",
    ],
    ["NdeNAdj 13", "capteur de pression différentielle", "capteur différentiel"],
    ["NdeNAdj 14", "calcul de conditions aux limites", "calcul des conditions aux limites"],
    [
      "NdeNAdj 15",
      "système d'équations différentielles",
      "système d'équations différentielles linéaire",
    ],
    ["NdeAdjN 16", "Immeuble de Grande Hauteur", "futurs Immeubles de Grande Hauteur"],
    [
      "NdeNAdj 26",
      "générateur de système expert (flat)",
      "générateur industriel de système expert financier",
    ],
  ])("%s varies %s", (label, term, text) => {
    expect(via(thesis, term, text)).toEqual([label]);
  });

  test("there are 109 potential crossings, of which (13) rules out 10", () => {
    const rule = thesis.rules.get("générateur de système expert");
    expect(crossingsOf(rule, thesis)).toEqual({ potential: 109, possible: 99 });
  });

  test("two inputs keep their parameters apart", () => {
    const grammar = grammarOf(`
      A (1) !x{N} DE !y{N} -> $1 DE !y;
      B (1) !x{N} -> !x $1;
      cross: !a{N} DE !b{N} -> !outer, !b -> !inner => !a DE !b -> ~subst(!outer, !b, !inner);
      C (1) = cross(A 1, B 1);
      <a> -> baisse DE charge{N} [C +1(chute, utile)];`);
    expect(printed(grammar, "a", "C 1")).toEqual(["chute DE charge{N} utile"]);
  });
});

describe("figure 34: the nestings of code de calcul mécanique", () => {
  const [LEFT, RIGHT, WHOLE] = ["code de calcul", "calcul mécanique", "code de calcul mécanique"];
  const listing = (terms) =>
    compile([{ path: "a.terms", text: terms.join("\n") }], { language }).grammar;

  test.each([
    ["free phrase", ["pompe à chaleur"]],
    ["modified term", [LEFT]],
    ["term as modifier", [RIGHT]],
    ["ambiguous phrase", [LEFT, RIGHT]],
    ["juxtaposition on the right", [RIGHT, WHOLE]],
    ["juxtaposition on the left", [LEFT, WHOLE]],
    ["overlap", [LEFT, RIGHT, WHOLE]],
    ["simple term", [WHOLE]],
  ])("%s", (nesting, terms) => {
    const grammar = listing(terms);
    const [phrase] = grammar.terms.inferrer.infer(WHOLE).phrases;
    expect(nestingOf(phrase, grammar.terms)).toBe(nesting);
  });
});
