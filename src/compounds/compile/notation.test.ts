import { describe, expect, test } from "vitest";
import { analyse, forms, found, grammarOf, printed } from "../grammar.fixture.ts";

describe("the thesis's spellings", () => {
  test.each([
    ["an end block in braces", "<a> -> eau chaud{A} {() (1) ()};", "eau"],
    ["an end block in braces after a bare word", "<a> -> eau chaud{ () (1) () };", "eau"],
    ["!! on a list", "<a> -> ({N, !!, !! p} eau + gaz);", "eaux"],
    ["a table name with a space", "<a> -> eau gaz [() () (N N +1)]; N N (1) !x !y -> !y;", "gaz"],
    [
      "a list without parentheses",
      "<a> -> {!, !, !, !} <>{Dd, v, v, v} + <>{Dc, v, v, v};",
      "douze",
    ],
    ["Cc for C", "<a> -> <>{Cc};", "ou"],
    ["NA for a noun", "<a> -> générat{NA, m, v, n};", "générateurs"],
    ["stems", "<a> -> résidu{N} pétroli{A, a1, a1};", "résidus pétroliers"],
    [
      "a variable for a call",
      "<a> -> pompe <b> [T +1]; @helper <b> -> eau; T (1) !x <!y> -> !y;",
      "eau",
    ],
    ["comments", "/* <x> -> ; */ <a> -> eau // gaz\n;", "eau"],
    ["typographic marks", "<a> → niveau d’eau\u00a0« , » gaz;", "niveau d'eau, gaz"],
    ["decomposed accents", "<a> -> e\u0301nergie{N};", "énergies"],
    [
      "words that are JavaScript properties",
      '<constructor> -> constructor{N} <a>; @helper <a> -> "toString";',
      "constructors toString",
    ],
  ])("%s", (_, source, text) => {
    expect(found(grammarOf(source), text)).toContain(text);
  });
});

describe("words", () => {
  test("without a block, a lemma inflects and anything else is a surface form", () => {
    const grammar = grammarOf("<a> -> ministère de (la recherche + la santé);");
    expect(found(grammar, "ministères de la santé, ministère des santés")).toEqual([
      "ministères de la santé",
    ]);
  });

  test("a rare reading is out of open categories but can be named", () => {
    expect(found(grammarOf("<a> -> côte <>{A};"), "la côte est belle, une côte sur deux")).toEqual(
      [],
    );
    expect(found(grammarOf("<a> -> côte est{A};"), "la côte est")).toEqual(["côte est"]);
  });

  test("an unknown word inflects, and its match is marked", () => {
    const grammar = grammarOf("<a> -> cardiomyopathie{N} nanotubal{A, a1, a1};");
    const { matches } = analyse(
      grammar,
      "Deux cardiomyopathies nanotubales, une cardiomyopathie nanotubaux.",
    );
    expect(matches).toMatchObject([{ start: 5, end: 33, guessed: true }]);
  });

  test("an unknown compound of two nouns inflects on both", () => {
    expect(forms(grammarOf("<a> -> pompe-relais{N};"), "a")).toEqual(
      expect.arrayContaining(["pompe-relais", "pompes-relais"]),
    );
  });

  test.each([
    ["zorgal{A, 7, v, n}", "zorgal{A}", "zorgal zorgale zorgaux zorgales"],
    ["zorga{A, 7, v, n}", "zorgal{A}", "zorgal zorgale zorgaux zorgales"],
    ["zorgal{N, 7, m, n}", "zorgal{N}", "zorgal zorgaux"],
    ["zorgique{A, 1, v, n}", "zorgique{A}", "zorgique zorgiques"],
    ["zorg{NA, 1, m, n}", "zorg{N}", "zorg zorgs"],
    ["zorg{NA, 1, m, n}", "zorg{A}", "zorg zorge zorgs zorges"],
    ["zorgue{N, 1, f, n} [zorghe]", "zorgue{N}", "zorgue zorghe zorgues zorghes"],
    ["zorcevoir{V, 3, v, n} [zorç]", "zorcevoir{V, tense=P, person=3}", "zorçoit zorçoivent"],
    ["zorglie{N, 0, f, m}", "Zorglie{N}", "Zorglie"],
  ])("%s inflects by its class", (declaration, term, expected) => {
    expect(forms(grammarOf(`${declaration} ->; <a> -> ${term};`), "a").join(" ")).toBe(expected);
  });

  test("declared words bring named features", () => {
    const words = "ouvrier{N, 6, v, n, +Hum} ->; acide{N, 1, m, n, domain=chemistry} ->;";
    const text = "ouvrières acides pompes";
    expect(found(grammarOf(`${words} <a> -> <>{N, +Hum};`), text)).toEqual(["ouvrières"]);
    expect(found(grammarOf(`${words} <a> -> <>{N, -Hum};`), "ouvriers pompes")).toEqual(["pompes"]);
    expect(found(grammarOf(`${words} <a> -> <>{N, domain=chemistry};`), text)).toEqual(["acides"]);
  });
});

describe("features", () => {
  test("several values give the same matches as several alternatives", () => {
    const text = "la maison, le gaz, les maisons";
    const compact = found(grammarOf("<a> -> LE <>{N, m f, s};"), text);
    expect(compact).toEqual(["la maison", "le gaz"]);
    expect(found(grammarOf("<a> -> LE <>{N, m, s} + LE <>{N, f, s};"), text)).toEqual(compact);
  });

  test("an agreement may point to a later term", () => {
    expect(found(grammarOf("<a> -> LE{Dd, a2, a2} eau;"), "la eaux, les eaux, l'eau")).toEqual([
      "les eaux",
      "l'eau",
    ]);
  });

  test("each copy of a repeated term agrees", () => {
    const grammar = grammarOf("<a> -> eau <>{A, a1, a1}*2..3;");
    expect(found(grammar, "eau chaude propre. eau chaude salés. eau chaude")).toEqual([
      "eau chaude propre",
    ]);
  });

  test.each([
    ["n", "Code du travail", true],
    ["n", "le Code du travail", false],
    ["m", "le Code du travail", true],
    ["m", "le code du travail", false],
    ["n", "Voir :\nLE CODE DU TRAVAIL\nqui suit", true],
    ["n", "voir « Code du travail »", true],
    ["t", "un code postal", false],
    ["t", "un code-zorg", true],
  ])("form %s on %j", (form, text, expected) => {
    expect(found(grammarOf(`<a> -> code{N, v, v, ${form}};`), text).length > 0).toBe(expected);
  });
});

describe("variants", () => {
  const NADJ = "NAdj (3) !x{N} !y{A} -> !x <>{Av} !y; NAdj (7) !x{N} !y{A} -> !x <>{A, a1, a1} !y;";

  test("? marks a match as doubtful unless it has a sure derivation too", () => {
    const grammar = grammarOf(`<a> -> gaz{N} toxique{A} [NAdj ?3 +7]; ${NADJ}`);
    const { matches } = analyse(grammar, "gaz très toxique. gaz fort toxique");
    expect(matches).toMatchObject([
      { via: ["NAdj 3"], doubtful: true },
      { via: ["NAdj 7"], doubtful: false },
    ]);
  });

  test("a list keeps its substitutions when a metarule restates its features", () => {
    const grammar = grammarOf(
      "<a> -> eau{N} ({A, a1 !, a1 !} chaud + froid) [T +1]; T (1) !x{N} !y{A} -> !x et gaz !y{A, v, p};",
    );
    expect(printed(grammar, "a", "T 1")).toEqual(["eau{N} et gaz ({A, !, ! p} chaud + froid)"]);
    expect(found(grammar, "eau et gaz froids, eau et gaz froid")).toEqual(["eau et gaz froids"]);
  });

  test("agreements inside a list and on a parameter follow their target", () => {
    const grammar = grammarOf(
      "<a> -> eau (chaud{A, a1} + froid{A, a1}) [T +1(pur{A, a1})]; T (1) !x !y -> très !x !y $1;",
    );
    expect(printed(grammar, "a", "T 1")).toEqual([
      "très eau (chaud{A, a2} + froid{A, a2}) pur{A, a2}",
    ]);
  });

  test("an agreement with a word that the metarule spells out follows it", () => {
    const grammar = grammarOf("<a> -> LE eau{N, a1, a1} [T +1]; T (1) LE !y -> et LE !y;");
    expect(printed(grammar, "a", "T 1")).toEqual(["et LE eau{N, a2, a2}"]);
  });

  test("indices to an elided term are dropped", () => {
    const grammar = grammarOf("<a> -> {N, !1, !2} eau gaz chaud{A, a1, a2} [() (2-3) ()];");
    expect(printed(grammar, "a", "elision 2-3")).toEqual(["{N, v, !1} gaz chaud{A, v, a1}"]);
  });

  test("an abbreviation has the gender of the full form", () => {
    const grammar = grammarOf(
      "@helper <b> -> {N, !1, !1} valeur limite [(VL)]; <a> -> <b> élevé{A, a1, a1};",
    );
    expect(found(grammar, "VL élevée, VL élevé, vl élevée")).toEqual(["VL élevée"]);
  });
});

describe("generation writes correct French", () => {
  test.each([
    [
      "DE LE{Dd, a3, a3} (eau + gaz + hôpital + héros + pompe){N, v, s}",
      "de l'eau|de l'héroïne|de l'hôpital|de la pompe|du gaz|du héros",
    ],
    ["à LE{Dd, a3, a3} œil", "à l'œil|aux yeux|aux œils"],
    ["beau{A, a2, a2 s} (arbre + gaz){N}", "beau gaz|bel arbre"],
    ["temps{N, v, s} beau{A, a1, a1} et", "temps beau et"],
    ["ce{Dd, a2, a2 s} (arbre + gaz){N}", "ce gaz|cet arbre"],
    ["pompe{N, v, s} DE <>{N}", "pompe de N"],
    ["code{N, v, s, m} du travail{N, v, s}", "Code du travail"],
    ["porte{N, v, s, t} gaz", "porte-gaz"],
    ["laboratoire{N, v, s}", "laboratoire"],
  ])("%s", (body, expected) => {
    expect(forms(grammarOf(`<a> -> ${body};`), "a").sort()).toEqual(expected.split("|").sort());
  });
});
