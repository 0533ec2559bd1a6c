// The numbered tests are examples of Veillon (1970). Its counts and its enumeration, T5 and T6, are tested with the chart.
import { expect, test } from "vitest";
import {
  grammarOf,
  listGrammar,
  analyse as matchesIn,
  tokenise,
} from "../../compounds/grammar.fixture.ts";
import { parseTree } from "../../compounds/match/tree.ts";
import { readConllu, writeConllu } from "../../formats/conllu.ts";
import { brackets, prefixOf, transduce } from "../export.ts";
import { dependenciesOf } from "../from-match.ts";
import { example, parsesOf, translatorOf } from "../transfer.fixture.ts";
import { inWordOrder, nodeWith, topOf, valueOf } from "../tree.ts";
import { analyse } from "./analyse.ts";
import { judge } from "./priorities.ts";
import { conlluWords } from "../universal.ts";

const arcs = (top) =>
  inWordOrder(top)
    .map(
      (node, i, all) =>
        `${i + 1}→${all.indexOf(node.parent) + 1} ${node.parent === top ? "root" : valueOf(node, "label")}`,
    )
    .join(", ");

test("T1: brackets, the prefix form and the arcs", () => {
  const [top, ...others] = parsesOf(
    translatorOf(
      '@word T "a", "b", "c"; r1: S -> A ^B; r2: B -> S ^C; r3: C -> ^A C; a: A -> "a"; b: B -> "b"; c: C -> "c";',
    ),
    "aabaac",
  );
  const prefix = prefixOf(top.children[0]);
  expect(prefix.map((each) => each.description ?? each).join(" ")).toBe("δ a δ δ a b γ a γ a c");
  expect([brackets(top), others]).toEqual(["((a) ((a) b) a (a (c)))", []]);
  const trace = [...transduce(prefix)];
  expect([trace.length, trace[9], trace[14], trace[19]]).toEqual([
    24,
    "((a) ((a) b",
    "((a) ((a) b) a (",
    "((a) ((a) b) a (a (c)",
  ]);
  expect(arcs(top)).toBe("1→4 r1, 2→3 r1, 3→4 r2, 4→0 root, 5→4 r3, 6→5 r3");
});

test("T2: rules of any length", () => {
  const [top] = parsesOf(
    translatorOf('p1: S -> A ^B; p2: A -> ^"a" "b"; p3: B -> "c" ^"d";'),
    "abcd",
  );
  expect([brackets(top).slice(1, -1), arcs(top)]).toEqual([
    "(a (b)) (c) d",
    "1→4 p1, 2→1 p2, 3→4 p3, 4→0 root",
  ]);
});

test("T3: a dependency grammar compiles to rules", () => {
  const translator = translatorOf('@word A "a"; @word B "b"; @depends *(A), A(* B), B(A *), B(*);');
  expect(translator.phrases.rules.map(({ left, right }) => `${left} → ${right.join(" ")}`)).toEqual(
    ["* → A", "A → 'A B", "B → A 'B", "B → 'B"],
  );
  expect(parsesOf(translator, "aaabbb").map(brackets)).toEqual(["(a ((a ((a (b)) b)) b))"]);
  expect(parsesOf(translator, "aab")).toEqual([]);
});

test("T3: 16 dependency rules do the work of 14 phrase rules", () => {
  const words =
    '@word X "chien"; @word X1 "le"; @word X2 "beau"; @word X3 "petit"; @word X4 "noir";';
  const hays = translatorOf(`${words} @depends *(X), X(X1? X2? X3? * X4?);`);
  const rules = [0, 1, 2, 3].flatMap((from) => [
    ...[1, 2, 3].slice(from).map((to) => `N${from} -> X${to} ^N${to}`),
    `N${from} -> ^X X4`,
    `N${from} -> X`,
  ]);
  const phrases = translatorOf(words + rules.map((rule) => `r: ${rule};`).join(""));
  expect([hays.phrases.rules.filter(({ left }) => left === "X").length, rules.length]).toEqual([
    16, 14,
  ]);
  for (let kept = 0; kept < 32; kept++) {
    const text = "le beau petit chien noir"
      .split(" ")
      .filter((_, i) => kept & (1 << i))
      .join(" ");
    for (const translator of [hays, phrases])
      expect(analyse(translator, text).parses).toHaveLength(text.includes("chien") ? 1 : 0);
  }
});

test("T4: one top node with two derivations", () => {
  const nouns = translatorOf(
    'n: N -> Nc[lemma=pièce|monnaie]; adj: N -> ^N A agree gender number; de: N -> ^N PP; p: PP -> "de"[pos=P] ^N;',
  );
  const { forest, parses } = analyse(nouns, "pièce de monnaie ancienne");
  const [top, ...others] = forest.roots.flatMap(({ derivations }) =>
    derivations.map(({ children }) => children[0]),
  );
  expect([
    top.derivations.length,
    top.value.features.gender,
    top.value.features.number,
    others,
  ]).toEqual([2, ["f"], ["s"], []]);
  expect(parses.map(({ reason }) => reason)).toEqual([undefined, undefined]);

  const sentences =
    translatorOf(`@word Dd "le", "la"; @word Pro "la"; @word Nc "pilote", "porte"; @word A "ferme"; @word V "ferme", "porte";
    s: S -> NP ^VP; det: NP -> Dd ^Nc; adj: NP -> ^NP A; obj: VP -> ^V NP; clitic: VP -> Pro ^V;`);
  const pilot = analyse(sentences, "Le pilote ferme la porte");
  expect(
    pilot.forest.nodes
      .filter(({ symbol, from, to }) => symbol === "S" && to - from === 5)
      .map(({ derivations }) => derivations.length),
  ).toEqual([2]);
  expect(pilot.parses.map(({ top: each }) => brackets(each))).toEqual([
    "(((Le) pilote) ferme ((la) porte))",
    "(((Le) pilote (ferme)) (la) porte)",
  ]);
});

test("a word has the lexicon's features, and those of its largest phrase", () => {
  const [{ top }] = analyse(
    translatorOf("det: NP -> Dd ^N agree number; n: N[number=s|p] -> Nc[lemma=bois, number=s];"),
    "les bois",
  ).parses;
  expect([top.children[0].low.number, top.children[0].features.number]).toEqual([["s"], ["p"]]);
});

const labelled = (labels) =>
  topOf(
    ...labels.split(" ").map((label, i) => nodeWith({ label: [label], written: ["abcd"[i]] }, i)),
  );
const priorities = (text) =>
  text
    .split(", ")
    .map((each) => each.split(" "))
    .map(([preferred, other, weight]) => ({ preferred, other, weight: Number(weight) }));

test("T7: the heaviest priority wins, and the loser has its reason", () => {
  const [first, second] = ["r0 r2 r3 r1", "r4 r2 r0 r5"].map(labelled);
  expect(
    judge([first, second, labelled("r0 r2 r3 r1")], priorities("r0 r4 12, r3 r0 5, r5 r1 100"))
      .parses,
  ).toEqual([
    { top: second },
    { top: first, reason: "on “d”, r5 is preferred to r1 with weight 100" },
  ]);
});

test("a tie keeps both, and a cycle keeps all", () => {
  expect(
    judge(["a b", "b a"].map(labelled), priorities("a b 1")).parses.map(({ reason }) => reason),
  ).toEqual([undefined, undefined]);
  expect(judge(["a", "b", "c"].map(labelled), priorities("a b 1, b c 1, c a 1"))).toMatchObject({
    cyclic: true,
    parses: { length: 3 },
  });
});

const forEach = (rule) =>
  [
    ["a", "α"],
    ["b", "β"],
    ["c", "γ"],
  ]
    .map((pair) => rule(...pair))
    .join("");

test.each([
  [
    `s: S -> "s" ^R&; r: R -> "r"; ${forEach((x, stack) => `up: S -> "${x}" ^S↑${stack}; down: R↓${stack} -> ^R& "${x}";`)}`,
    "abcsrabc sr",
    "abcsrcba absra",
  ],
  [
    forEach(
      (x, stack) =>
        `first: S -> "${x}" ^S'↑${stack}'; up: S' -> "${x}" ^S'↑${stack}; turn: S' -> "${x}" ^S''↑${stack}; down: S''↓${stack} -> ^S''& "${x}"; last: S''↓${stack}' -> "${x}";`,
    ),
    "abab aabaab",
    "abba aa",
  ],
  [
    `a: S -> "a" ^S'↑α' "c"; b: S' -> "a" ^S'↑α "c"; c: S' -> "a" ^S''↑α "c"; d: S''↓α -> ^S''& "b"; e: S''↓α' -> "b";`,
    "aabbcc aaabbbccc",
    "aabbc abc",
  ],
])("T8: stacks, grammar %#", (rules, good, bad) => {
  const translator = translatorOf(rules);
  expect(
    `${good} ${bad}`.split(" ").filter((text) => parsesOf(translator, text).length > 0),
  ).toEqual(good.split(" "));
});

test("T8: the stack peaks at γβα, and each pushed word goes under its popped one", () => {
  const translator = translatorOf(
    `s: S -> "s" ^R&; r: R -> "r"; ${forEach((x, stack) => `up: S -> "${x}" ^S↑${stack}; down: R↓${stack} -> ^R& "${x}";`)}`,
  );
  const { forest, parses } = analyse(translator, "a b c s r a b c");
  expect(
    forest.nodes.map(({ value }) => value.stack.join("")).sort((a, b) => b.length - a.length)[0],
  ).toBe("γβα");
  expect(arcs(parses[0].top)).toBe(
    "1→6 up, 2→7 up, 3→8 up, 4→5 s, 5→0 root, 6→5 down, 7→5 down, 8→5 down",
  );
});

test("a text with no parse names its longest phrases", () => {
  expect(
    analyse(translatorOf(example("french.transfer")), "pompe à chaleur , vanne").causes,
  ).toEqual(["no rule covers it; its longest phrases are “pompe à chaleur”, “,”, “vanne”"]);
});

test("a term's match has dependencies, whose head is the term that ! names", () => {
  const structure = (grammar, text) =>
    dependenciesOf(
      parseTree(grammar, tokenise(grammar, text), matchesIn(grammar, text).matches[0]),
    );
  const top = structure(listGrammar(["haute tension"]), "hautes tensions");
  expect(readConllu(writeConllu(conlluWords(top), "hautes tensions"))[0]).toEqual([
    {
      form: "hautes",
      lemma: "haut",
      labels: ["ADJ", "Gender=Fem", "Number=Plur"],
      head: 2,
      relation: "amod",
    },
    {
      form: "tensions",
      lemma: "tension",
      labels: ["NOUN", "Gender=Fem", "Number=Plur"],
      head: 0,
      relation: "root",
    },
  ]);
  const headOf = (mark) =>
    valueOf(
      structure(grammarOf(`<x> -> {N, ${mark}, ${mark}} mot{N} clé{N};`), "mot clé").children[0],
      "lemma",
    );
  expect(["!1", "!2"].map(headOf)).toEqual(["mot", "clé"]);
  expect(
    brackets(structure(listGrammar(["pompe à chaleur"]), "pompes électriques à chaleur")),
  ).toBe("(pompes (électriques) (à) (chaleur))");
  expect(inWordOrder(top)).toHaveLength(2);
});
