import { describe, expect, test } from "vitest";
import { language } from "../lexicon/french.fixture.ts";
import { adviceOn, misuses } from "./advice.ts";
import { compile } from "./compile/compile.ts";
import { about, relationIn } from "./concepts.ts";
import { analyse } from "./grammar.fixture.ts";

function compiled(list, { decisions = "", rules = "" } = {}) {
  const files = [
    { path: "a.terms", text: `@terms 2;\n${list}` },
    { path: "a.decisions", text: decisions },
    { path: "a.rules", text: rules },
  ];
  return compile(files, { language });
}

function found(list, text, more?) {
  const { grammar, diagnostics } = compiled(list, more);
  expect(diagnostics).toEqual([]);
  return analyse(grammar, text).matches.map((match) => ({
    text: text.slice(match.start, match.end),
    term: match.term,
    id: about(grammar, match).id,
    relation: relationIn(grammar, match),
  }));
}

describe("relations", () => {
  test.each([
    ["contrat de travail", "contrats de travail", "same"],
    ["infarctus myocardique", "infarctus du myocarde", "same"],
    ["contrat de travail", "contrat saisonnier de travail", "narrower"],
    ["personne morale", "personne physique ou morale", "coordinated"],
    ["évaluation des risques", "évaluer les risques", "phrasal"],
    ["@language en;\nblood cell", "cells of the blood", "same"],
  ])("%s, as %s, is %s", (list, text, relation) => {
    expect(found(list, text)).toMatchObject([{ text, relation }]);
  });

  const columns = (first, second) => ({
    rules: `@compose 2; <eau douce> -> eau{N} doux{A} [T +1 +2];
      T (1 "a" ${first}) !x{N} !y{A} -> !x très !y;
      T (2 "b" ${second}) !x{N} !y{A} -> !x non !y;`,
  });

  test("a composed variant takes the weakest, and a column that says nothing is related", () => {
    const text = "eau très non douce";
    expect(found("", text, columns("narrower", "same"))).toMatchObject([{ relation: "narrower" }]);
    expect(found("", text, columns("same", "phrasal"))).toMatchObject([{ relation: "phrasal" }]);
    expect(found("", text, columns("same", ""))).toMatchObject([{ relation: "related" }]);
  });
});

describe("a concept", () => {
  test("counts an occurrence once, for the term that is nearest to it", () => {
    const text = "infarctus du myocarde";
    expect(found("infarctus myocardique | infarctus du myocarde <c>", text)).toEqual([
      { text, term: text, id: "c", relation: "same" },
    ]);
    expect(found("infarctus myocardique <a>\ninfarctus du myocarde <b>", text)).toHaveLength(2);
  });

  test("lends its synonyms to the words of other terms, once the family is on", () => {
    const list = "voiture | véhicule\nassurance de la voiture <c>";
    const of = (more?) => found(list, "l'assurance du véhicule", more).filter(({ id }) => id);
    expect(of()).toEqual([]);
    expect(of({ rules: '@on "synonym";' })).toMatchObject([{ text: "assurance du véhicule" }]);
  });

  test.each([
    ["eau {favourite}", 4, '"favourite" is no status'],
    ["eau <a> | onde", 8, "the id of a concept ends its line"],
    ["eau <a", 4, "this < is not closed"],
    ["eau {admitted} onde", 14, "put a | before the next term"],
    ["| <a>", 0, "this concept has no term"],
  ])("written %s is refused at its place", (line, offset, message) => {
    expect(compiled(line).diagnostics).toMatchObject([
      {
        severity: "error",
        message: expect.stringContaining(message),
        span: { file: "a.terms", from: "@terms 2;\n".length + offset },
      },
    ]);
  });
});

describe("decisions", () => {
  const list = "contrat de travail <a>\ncontrat saisonnier <b>";

  test("a rejected wording stops matching that concept alone, in any number or case", () => {
    const decisions = 'reject "contrat saisonnier de travail" for "contrat de travail" <a>';
    const text = "Contrats saisonniers de travail, contrat oral de travail";
    expect(found(list, text, { decisions }).map(({ text, id }) => `${text} ${id}`)).toEqual([
      "Contrats saisonniers b",
      "contrat oral de travail a",
    ]);
  });

  test("a synonym is searched for as a term of its concept", () => {
    const decisions = 'synonym "engagement salarié" of "contrat de travail" <a>';
    expect(found(list, "des engagements salariés", { decisions })).toMatchObject([
      { term: "engagement salarié", id: "a" },
    ]);
  });

  test("one whose concept is gone is kept, with a warning", () => {
    const { grammar, diagnostics } = compiled(list, { decisions: 'reject "x y" for "z" <gone>' });
    expect(grammar).toBeDefined();
    expect(diagnostics).toMatchObject([{ severity: "warning", span: { file: "a.decisions" } }]);
  });

  test("a later version is refused", () => {
    expect(compiled(list, { decisions: "@decisions 9;" }).diagnostics).toMatchObject([
      { severity: "error", message: expect.stringContaining("version 9") },
    ]);
  });
});

describe("advice", () => {
  const advised = (list, text) => {
    const { grammar } = compiled(list);
    return misuses(analyse(grammar, text).matches, grammar).map((match) =>
      adviceOn(match, text, grammar),
    );
  };

  test.each([
    ["cuve d'inertie | réservoir tampon {deprecated}", "Réservoirs tampons", "Cuves d'inertie"],
    ["bocal spécial | pot {superseded}", "des pots", "bocaux spéciaux"],
    [
      "travailleur autonome | travailleur indépendant {superseded}",
      "les travailleuses indépendantes",
      "travailleuses autonomes",
    ],
    ["x {admitted} | cuve {preferred} | bac {deprecated}", "un bac", "cuve"],
    ["@language en;\nblood cell | corpuscle {deprecated}", "two corpuscles", "blood cells"],
    ["bac {deprecated}", "un bac", null],
  ])("%s: %s gives %s", (list, text, replacement) => {
    expect(advised(list, text)).toMatchObject([{ replacement }]);
  });

  test("a gender that stays is not mentioned", () => {
    expect(advised("bocal | pot {deprecated}", "un pot")).toEqual([
      { preferred: "bocal", replacement: "bocal" },
    ]);
  });

  test("a deprecated word inside a term in good standing is no fault", () => {
    const list = "bocal | pot {deprecated}\npot d'échappement";
    expect(advised(list, "un pot d'échappement et un pot")).toHaveLength(1);
  });
});
