// T4 and T5 are examples of Le Roux (2007).
import { describe, expect, test } from "vitest";
import { namesOf } from "../description.ts";
import { SIGNS } from "../polarity.ts";
import { compileXmg, DECLARATIONS, xmg } from "../sentences.fixture.ts";
import { descriptionsOf } from "./describe.ts";
import { showLiteral } from "../meaning.ts";

function described(text, name) {
  const { metagrammar, features } = xmg(text);
  return descriptionsOf(metagrammar, features, metagrammar.classes.get(name)).map((description) => {
    const valueOf = (node, feature) => {
      const slot = description.nodes
        .find((each) => each.name === node)
        .slots.find((each) => features[each.feature].name === feature);
      return (
        slot &&
        SIGNS[slot.polarity] +
          namesOf(features[slot.feature], description.values[slot.variable]).join("")
      );
    };
    const shape = (node = 0) => {
      const rank = (child) =>
        description.precedences
          .filter(({ right }) => right === child)
          .reduce((sum, { left }) => sum + 1 + rank(left), 0);
      const children = description.nodes
        .flatMap(({ parent }, i) => (parent === node ? [i] : []))
        .sort((a, b) => rank(a) - rank(b));
      return (
        description.nodes[node].name +
        (children.length > 0 ? `(${children.map(shape).join(" ")})` : "")
      );
    };
    return { ...description, valueOf, shape: shape() };
  });
}

test("T4: a disjunction gives two solutions", () => {
  const text = `class SujetCan {} class SujetRel {} class Actif {} class Objet {}
    class Sujet { SujetCan[] | SujetRel[] } class Transitif declare ?S { <syn>{ node S }; Sujet[]; Actif[]; Objet[] }`;
  expect(described(text, "Transitif").map(({ classes }) => [...classes].join())).toEqual([
    "Transitif,Sujet,SujetCan,Actif,Objet",
    "Transitif,Sujet,SujetRel,Actif,Objet",
  ]);
});

describe("T5", () => {
  const text = `
    class Topology export ?Top ?Left ?Right ?Anc declare ?Top ?Left ?Right ?Anc
    { <syn>{ Top -> Left; Top -> Right; Top -> Anc; Left >> Anc; Anc >> Right } }
    class Sharing import Topology[] declare ?X
    { <syn>{ node Top [cat =+ X] (mark = closed); node Left [cat =- X]; node Right [cat =- X]; node Anc [cat = coord] (mark = anchor) } }
    class Clauses import Sharing[] declare ?N { <syn>{ node N [cat = s] }; Top = N }
    class Nouns import Sharing[] declare ?F { <syn>{ node Top [cat = np, funct =- F]; node Left [funct =+ F]; node Right [funct =+ F] } }
    class Person[P, A, B] {
      P = 1; { A = 1; B = @1,2,3 | A = @2,3; B = 1 } | P = 2; { A = 2; B = @2,3 | A = 3; B = 2 } | P = 3; A = 3; B = 3 }
    class Agreed import Nouns[] declare ?P ?A ?B
    { <syn>{ node Top [pers = P]; node Left [pers = A]; node Right [pers = B] }; Person[P, A, B] }
    class Plain { Clauses[] | Nouns[] }
    class Coord { Clauses[] | Agreed[] }`;

  test("one root over a conjunct, the anchor and a conjunct", () => {
    expect(described(text, "Topology").map(({ shape }) => shape)).toEqual(["Top(Left Anc Right)"]);
  });

  test("a category spreads, and polarities stay", () => {
    expect(
      described(text, "Plain").map(
        ({ valueOf }) => valueOf("Top", "cat") + valueOf("Right", "cat"),
      ),
    ).toEqual(["→s←s", "→np←np"]);
  });

  test("agreement gives six descriptions, and Jean et toi takes the fourth nominal one", () => {
    const all = described(text, "Coord").map(({ valueOf }) =>
      ["Top", "Left", "Right"].map((node) => valueOf(node, "pers")).join(""),
    );
    expect(all).toEqual(["", "=1=1=123", "=1=23=1", "=2=2=23", "=2=3=2", "=3=3=3"]);
    expect(all.slice(1).flatMap((each, i) => (/^=\d=\d*3=\d*2/.test(each) ? [i + 1] : []))).toEqual(
      [4],
    );
  });
});

test("the three dimensions share variables, and an instance gives its exports", () => {
  const [{ semantics, face, valueOf }] = described(
    `class Verb export ?S ?E declare ?S ?E ?L ?N { <syn>{ node S [nb = N] }; <dyn>{ [nb = N] }; <sem>{ L:sleep(E, N); ~L:wake(E) } }
     class Use declare ?V { V = Verb[]; <syn>{ node V.S [cat = s] }; <dyn>{ [nb = pl] } }`,
    "Use",
  );
  expect(semantics.map((each) => showLiteral(each))).toEqual(["?L:sleep(?E, pl)", "¬?L:wake(?E)"]);
  expect([valueOf("S", "nb"), valueOf("S", "cat"), face[0].name]).toEqual(["=pl", "=s", "nb"]);
});

describe("the tree solver", () => {
  const shapes = (uses, body) =>
    described(
      `type COLOR = {red, black, white} type RANK = [1..9] property color : COLOR property rank : RANK property arity : RANK
       property extracted : RANK ${uses} class T declare ?A ?B ?C ?D { <syn>{ ${body} } }`,
      "T",
    )
      .map(({ shape }) => shape)
      .sort();

  test("gives every tree of the description's own nodes", () => {
    expect(shapes("use trees", "A -> B; A -> C")).toEqual(["A(B C)", "A(B)", "A(C B)"]);
    expect(shapes("use trees", "A ->+ B; A -> C; node B [cat = n]; node C [cat = np]")).toEqual([
      "A(B C)",
      "A(C B)",
      "A(C(B))",
    ]);
    expect(shapes("use trees", "A -> B; A -> C; B >>* C")).toEqual(["A(B C)", "A(B)"]);
  });

  test.each([
    [
      "use color with () dims (syn)",
      "A -> B; C -> D; B >> D; node A (color = black); node C (color = white); node B (color = red); node D (color = red)",
      ["A(B D)"],
    ],
    [
      "use color",
      "A -> B; A -> C; B >>* C; node A (color = red); node B (color = black); node C (color = black)",
      ["A(B C)"],
    ],
    ["use color", "A -> B; node A (color = red); node B (color = white)", []],
    ["use rank", "A -> B; A -> C; node B (rank = 2); node C (rank = 1)", ["A(C B)"]],
    ["use rank", "A -> B; A -> C; node B (rank = 2); node C (rank = 2)", ["A(B)"]],
    [
      "use unicity with (extracted = 1)",
      "A -> B; A -> C; node B (extracted = 1); node C (extracted = 1)",
      ["A(B)"],
    ],
    ["use arity", "A -> B; A -> C; node A (arity = 1)", ["A(B)"]],
    ["use foot", "A -> B; node A [cat = n]; node B [cat = @{n, s}] (mark = foot)", ["A(B)"]],
    ["use foot", "A -> B; node A [cat = n]; node B [cat = s] (mark = foot)", []],
  ])("%s: %s", (uses, body, expected) => {
    expect(shapes(uses, body)).toEqual(expected);
  });
});

test.each([
  ["class A { <syn>{ node X } }", /^error \[X\] X is not declared/],
  [
    "class A declare ?X { <syn>{ node X [cat = pn] } }",
    /^error \[pn\] pn is neither declared nor one of s, np/,
  ],
  ["class A declare ?X { <syn>{ node X [cta = np] } }", /^error \[cta\] unknown feature/],
  ["class A { <dyn>{ [pos = Noun] } }", /^error \[Noun\]/],
  ["class A { B[] }", /^error \[B\] unknown class/],
  ["class A { Word[] }", /^error \[Word\] Word takes 3 parameters/],
  ["class A { B[] } class B { A[] }", /^error \[A\] A uses itself/],
  [
    "class A declare ?X ?Y { <syn>{ node X; node Y } } value A",
    /^error \[A\] .*several roots: X, Y/,
  ],
  [
    "class A declare ?X ?Y ?Z { <syn>{ X -> Y; Y -> Z; Y >> Z } } value A",
    /^error \[A\] .*not sisters/,
  ],
  ["class A declare ?X { X = s; X = np } value A", /^warning \[A\] A has no description/],
  [
    "class A export ?X declare ?X {} class B export ?X declare ?X {} class C import A[] B[] {}",
    /^warning \[B\] .*hides/,
  ],
  ["class A declare ?X { <syn>{ X => X } }", /^error \[=>\] unexpected/],
  [
    `class A { {}|{}|{}|{} } class B { ${"A[];".repeat(12)} } class C declare ?X { B[]; X = s; X = n } value C`,
    /^error \[C\] C is too large/,
  ],
])("%s is diagnosed", (text, pattern) => {
  const said = compileXmg(text).diagnostics.map(
    ({ severity, span, message }) =>
      `${severity} [${(DECLARATIONS + text).slice(span.from, span.to)}] ${message}`,
  );
  expect(said).toEqual([expect.stringMatching(pattern)]);
});
