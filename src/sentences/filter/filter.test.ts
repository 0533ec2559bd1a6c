// The numbered tests are examples of Le Roux (2007), on small grammars rebuilt from its prose.
import { expect, test } from "vitest";
import { grammarOf } from "../../compounds/grammar.fixture.ts";
import { anchor } from "../anchor.ts";
import { Budget, Exhausted } from "../budget.ts";
import { wordsOf } from "../../compounds/match/entries.ts";
import { noTerms, parse, project, xmg } from "../sentences.fixture.ts";
import { automatonOf, countPaths, restrict, selectionsOf } from "./automaton.ts";
import { balance, counterOf, countersOf } from "./balance.ts";
import { forbid } from "./patterns.ts";

const budget = new Budget(Infinity);

function lattice(grammar, text) {
  const { vocabulary } = noTerms;
  const words = wordsOf(vocabulary.language.tokenise(text), 0, vocabulary, []);
  const labels = anchor(grammar, words);
  return { labels, automaton: automatonOf(labels, Math.max(...words.map(({ to }) => to))) };
}
const listed = (automaton, show) =>
  [...selectionsOf(automaton)].map((selection) => selection.slice(1).map(show).join(" | ")).sort();

/** `Name form offer need need…`, where `-` offers nothing. */
function lexicon(entries, more = "") {
  const classes = entries.map((entry) => {
    const [name, forms, offer, ...needs] = entry.split(" ");
    const nodes = needs.map((need, i) => `node N${i} [cat =- ${need}]; R -> N${i}`);
    return `class ${name} declare ?R ?W ${needs.map((_, i) => `?N${i}`).join(" ")} {
      Word[R, W, @{${forms.split("|").map((form) => `"${form}"`)}}]; <syn>{ ${[offer === "-" ? "node R" : `node R [cat =+ ${offer}]`, ...nodes].join("; ")} } } value ${name}`;
  });
  return xmg([...classes, more].join("\n"));
}

test("T8: three ways to cut pomme de terre cuite", () => {
  const { automaton } = lattice(
    xmg("class A declare ?R ?W { Word[R, W, ?] } value A"),
    "pomme de terre cuite",
  );
  expect(listed(automaton, ({ word }) => word)).toEqual([
    "pomme de terre | cuite",
    "pomme | de | terre cuite",
    "pomme | de | terre | cuite",
  ]);
});

test("a term and its variants are arcs", () => {
  const terms = grammarOf("<pompe rapide> -> {N, !1, !1} pompe{N} très{Av} rapide{A, a1, a1};");
  const { models } = parse(project("sentences"), "Les pompes très rapides tournent.", {}, terms);
  expect(models.map(({ selection }) => selection.map(({ word }) => word))).toContainEqual([
    "",
    "Les",
    "pompes très rapides",
    "tournent",
    ".",
  ]);
});

test("T11: the balances of reste, and the three strategies", () => {
  const { labels } = lattice(
    lexicon(["Reste reste - np @{np,n}", "Other reste - @{n,v}"]),
    "reste",
  );
  const [np, n, v] = [2, 4, 8];
  const range = (mask) => ["least", "most"].map((end) => counterOf(labels, 0, mask)[end][1]);
  expect([np, n, np | n].map(range)).toEqual([
    [-2, -1],
    [-1, 0],
    [-2, -2],
  ]);
  const masks = (strategy) => countersOf(labels, strategy).map(({ mask }) => mask);
  expect(["all", "maximal", "unions"].map(masks)).toEqual([
    [np, np | n, n | v],
    [np | n, n | v],
    [np | n | v],
  ]);
});

test("T12: a forbidden pattern tells the article from the clitic", () => {
  const grammar = lexicon(
    ["Article le|la np n", "Clitic le|la np", "Noun chat n", "Verb mange s np np", "Stop . - s"],
    "@forbid Clitic Noun;",
  );
  const { labels, automaton } = lattice(grammar, "Le chat la mange.");
  const balanced = countersOf(labels, "all").reduce(
    (state, counter) => balance(state, counter, budget),
    automaton,
  );
  const names = (state) => listed(state, ({ description }) => description.name);
  expect([countPaths(automaton), countPaths(balanced)]).toEqual([4n, 2n]);
  expect(names(forbid(balanced, grammar.forbidden[0], budget))).toEqual([
    "Article | Noun | Clitic | Verb | Stop",
  ]);
});

test("patterns are regular expressions, and counts are exact however large", () => {
  const left = (pattern, text) => {
    const grammar = lexicon(["A x -", "B x -", "C x -"], `@forbid ${pattern};`);
    return countPaths(forbid(lattice(grammar, text).automaton, grammar.forbidden[0], budget));
  };
  expect([left("A . A", "x x x"), left("A B* C", "x x x"), left("(A | B) B+", "x x")]).toEqual([
    24n,
    20n,
    7n,
  ]);
  expect(left("C", "x ".repeat(70))).toBe(2n ** 70n);
});

const COORDINATING = [
  "Name je|jean|pierre|marie np",
  "Article la|le np n",
  "Noun femme|restaurant|plage n",
  "Of de - np",
  "To de cp s",
  "Come venir s",
  "Stop . - s",
  "Persuade persuade s np np cp",
  "Eat mangent s np pp",
  "At à pp np",
  "Nouns et|ou np np np",
  "Prepositions et|ou pp pp pp",
];
const RAISING = `class Raising declare ?R ?W ?A ?B ?C ?D ?E { Word[R, W, "et"]; <syn>{ node R [cat =+ s]; node A [cat =- s]; node B [cat =- s];
  node C [cat =- np]; node D [cat =+ np]; node E [cat =+ np]; R -> A; R -> B; R -> C; A -> D; B -> E } } value Raising
  @symmetric Nouns, Prepositions, Raising;`;
const conjunctsOf = (text) =>
  parse(lexicon(COORDINATING, RAISING), text, { firstOnly: true }).conjuncts.map(
    ({ conjunction, starts, ends }) => [conjunction.description.name, starts, ends],
  );

test("T13: the conjuncts are Jean, and la femme or la femme de Pierre", () => {
  expect(conjunctsOf("Je persuade Jean et la femme de Pierre de venir.")).toEqual([
    ["Nouns", [2], [6, 8]],
  ]);
});

test("T14: two coordinations give their spans, and a parse", () => {
  // "au" is two words here, so the second span ends at 11 where the thesis has 10.
  const text = "Jean et Marie mangent au restaurant ou à la plage.";
  const found = conjunctsOf(text);
  expect(found.find(([name]) => name === "Nouns")).toEqual(["Nouns", [0], [3]]);
  expect(found.find(([name]) => name === "Prepositions")).toEqual(["Prepositions", [4], [11]]);
  expect(parse(project("sentences"), text).status).toBe("parsed");
});

test("a sentence that forbidden patterns rule out is told where", () => {
  const grammar = lexicon(["A a n n n n n", "B b n", "C c n"], "@forbid B C;");
  expect(parse(grammar, "a a b c a").causes).toEqual([
    "every choice of descriptions has a forbidden pattern that ends at “b c”",
  ]);
});

test("steps bound the size of an automaton", () => {
  const { automaton } = lattice(lexicon(["A x -", "B x -"]), "x ".repeat(30));
  let arcs = 0;
  const apart = () => ++arcs;
  expect(() => restrict(automaton, 0, apart, new Budget(150_000))).toThrow(Exhausted);
  expect(arcs).toBeLessThan(500_000);
});
