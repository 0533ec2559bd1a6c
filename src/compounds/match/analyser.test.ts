import { describe, expect, test } from "vitest";
import { runExamples } from "../examples.ts";
import { generate } from "../generate/generate.ts";
import { analyse, found, grammarOf, listGrammar, tokenise } from "../grammar.fixture.ts";
import { applyPolicy } from "./policy.ts";
import { parseTree } from "./tree.ts";

describe("text as people write it", () => {
  const grammar = grammarOf(`
    <a> -> production{N} DE énergie{N} + taux{N} DE humidité{N} + fibre{N} optique{A, a1, a1}
      + maître{N} DE oeuvre{N} + pression{N} artériel{A, a1, a1} + pompe{N} à chaleur{N}
      + énergie{N, f, v, n} éolien{A, a1, a1, n} + côte{N} sauvage{A} + traitement{N} DE LE{Dd, a4, a4} eau{N}
      + ouvrage{N} DE art{N} + protocole{N} DE accord{N} + fenêtre{N} coulissant{A} + gaz{N} <>{C} eau{N};`);

  test.each([
    "Aujourd’hui, la [production d’énergie] baisse.",
    "Le [taux d'humidite\u0301].",
    "Une [ﬁbre optique].",
    "Les [maîtres d’œuvre] et les [MAÎTRES D'ŒUVRE].",
    "Et la [pression\n  artérielle]\u202f?",
    "La pression\n\nartérielle.",
    "😀\r\n[pression artérielle]",
    "Une [pompe à cha-\nleur], une [pom\u00adpe à cha-\r\n  leur].",
    "[ENERGIE EOLIENNE]\n\nTexte.",
    "Du côté sauvage.",
    "Le [traitement des eaux] produit des boues, comme les [traitements de l'eau].",
    "Des pressions artérielle.",
    "Un [ouvrage d'art]. Un [protocole d'accord].",
    "Cette [pompe à chaleur]-ci et la '[pompe à chaleur]'.",
    "Une porte-fenêtre coulissante.",
    "Le [gaz ainsi qu'eau].",
  ])("%j", (marked) => {
    const expected = [...marked.matchAll(/\[([^\]]*)\]/g)].map((match) => match[1]);
    expect(found(grammar, marked.replace(/[[\]]/g, ""))).toEqual(expected);
  });
});

describe("overlapping matches", () => {
  const grammar = grammarOf(`
    <1-2> -> pression artérielle; <3-4> -> pulmonaire moyenne; <1-3> -> pression artérielle pulmonaire;
    <same> -> pression artérielle;`);
  const { matches } = analyse(grammar, "pression artérielle pulmonaire moyenne");

  test.each([
    ["all", ["1-3", "1-2", "same", "3-4"]],
    ["longest", ["1-3", "3-4"]],
    ["shortest", ["1-2", "same", "3-4"]],
  ])("policy %s", (policy, expected) => {
    expect(applyPolicy(matches, policy).map(({ term }) => term)).toEqual(expected);
  });
});

test("a near miss names the feature, both values and their words", () => {
  const grammar = grammarOf("<a> -> pression{N} artériel{A, a1, a1};");
  const { matches, nearMisses } = analyse(grammar, "pressions artérielle, pressions artérielles", {
    nearMisses: true,
  });
  expect(matches).toMatchObject([{ start: 22 }]);
  const found = { value: "s", words: "artérielle", start: 10, end: 20 };
  const expected = { value: "p", words: "pressions", start: 0, end: 9 };
  expect(nearMisses).toMatchObject([
    { start: 0, end: 20, causes: [{ kind: "agreement", feature: "number", found, expected }] },
  ]);
});

test("a case that comes again, in one term or another, keeps its own near miss or match", () => {
  const grammar = listGrammar(["pression artérielle", "tension nerveuse"]);
  const wordings = [
    "pressions artérielles",
    "pressions artérielle",
    "tensions nerveuses",
    "tensions nerveuse",
  ];
  const text = [...wordings, ...wordings].map((words) => `Voici des ${words}.`).join(" ");
  const { matches, nearMisses } = analyse(grammar, text, { nearMisses: true });
  const words = (list) => list.map(({ start, end }) => text.slice(start, end));
  expect(words(matches)).toEqual([0, 2, 0, 2].map((i) => wordings[i]));
  expect(words(nearMisses)).toEqual([1, 3, 1, 3].map((i) => wordings[i]));
  expect(nearMisses.map(({ causes }) => causes[0].found.words)).toEqual([
    "artérielle",
    "nerveuse",
    "artérielle",
    "nerveuse",
  ]);
});

test("the tree of a match shows the reading used for a contraction", () => {
  const grammar = grammarOf("<a> -> {N, !1, !1} traitement DE <>{D} <b>; @helper <b> -> eau;");
  const outline = ({ label, children }) =>
    children.length > 0 ? [label, ...children.map(outline)] : label;
  const tree = parseTree(grammar, tokenise(grammar, "Le traitement des eaux"), {
    term: "a",
    start: 3,
    end: 22,
  });
  expect(outline(tree)).toEqual(["a", "traitement", "de", "les", ["b", "eaux"]]);
  expect(tree.values).toBe("{N, m, s}");
  expect(tree.children.slice(1, 3)).toMatchObject([
    { start: 14, end: 17 },
    { start: 14, end: 17, open: true },
  ]);
});

describe("limits", () => {
  test("an exponential rule is cut short by name, and other rules go on", () => {
    const grammar = grammarOf('<wild> -> (<> + <> + <>)*1..20 "!"?  zorg; <tame> -> pompe;');
    const { matches, shortfalls } = analyse(grammar, `Pompe ${"gaz ".repeat(30)}zorg. `.repeat(12));
    expect(matches.filter(({ term }) => term === "tame")).toHaveLength(12);
    expect(shortfalls).toHaveLength(10);
    expect(shortfalls[0].message).toBe(
      "<wild> spent its budget of 500,000 steps in this sentence, so the result is partial",
    );
    expect(shortfalls[9].message).toContain("left out of the rest of the document");
  });

  test("a recursive rule matches, and its generation says that it is partial", () => {
    const grammar = grammarOf('<a> -> "eau" + "eau" et <a>;');
    expect(found(grammar, "eau et eau")).toEqual(["eau et eau", "eau", "eau"]);
    expect(generate(grammar, grammar.rules.get("a"), 5)).toMatchObject({
      forms: { length: 5 },
      shortfall: "<a> has more forms than the limit of 5, so the list is partial",
    });
  });
});

test.each([
  ['@accept <a> "une eau chaude";', ""],
  ['@accept <a> "une [eau chaude]";', ""],
  ['@accept <a> "[une eau chaude]";', 'matches only "eau chaude"'],
  ['@accept <a> "eau chauds";', "no agreement in gender"],
  ['@accept <a> "gaz";', "should match"],
  ['@reject <a> "une eau chaude";', 'matches "eau chaude"'],
  ['@reject <a> "[eau chaude salée]";', ""],
  ['@reject <a> "[eau cha]ude";', "cut a word"],
  ['@reject <b> "gaz";', "no rule <b>"],
  ['@accept <a> "\\[1\\] \\"[eau\\nchaude]\\"";', ""],
])("example %s", (example, reason) => {
  const [result] = runExamples(grammarOf(`<a> -> eau chaud{A, a1, a1}; ${example}`));
  expect(result).toMatchObject({ passed: reason === "", reason: expect.stringContaining(reason) });
});
