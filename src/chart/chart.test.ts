import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cyk } from "./cyk.ts";
import { earley } from "./earley.ts";
import { chain, tablesOf } from "./grammar.ts";
import { itemSets, showItem, tableCells } from "./inspect.ts";
import { cheapestTrees, countTrees, treeAt, trees } from "./trees.ts";

function grammarOf(text) {
  const rules = text.split(";").map((rule, index) => {
    const [left, ...right] = rule.trim().split(" ");
    return { left, right, number: index + 1 };
  });
  return { start: rules[0].left, rules, combine: () => 0, key: () => 0 };
}
const input = (text) => chain(text.split(" ").map((symbol) => ({ symbol, value: 0 })));
const prefix = ({ node, children }) => [node.symbol, ...children.map(prefix)].join(" ");
const postfix = ({ rule, children }) => (rule ? [...children.flatMap(postfix), rule.number] : []);

test("the chart holds the items that Le Roux (2007) lists", () => {
  const grammar = grammarOf("S GN GV; GN Marie; GN D N; D le; N chat; GV aime GN");
  const items = itemSets(earley(grammar, input("le chat aime Marie"), { filter: false })).flatMap(
    (set, to) => set.map((item) => `${showItem(item)} ${item.origin}${to}`),
  );
  const listed = `S → • GN GV 00|GN → • D N 00|D → • le 00|D → le • 01|GN → D • N 01|N → • chat 11|N → chat • 12|GN → D N • 02
S → GN • GV 02|GV → • aime GN 22|GV → aime • GN 23|GN → • Marie 33|GN → Marie • 34|GV → aime GN • 24|S → GN GV • 04`;
  expect(items).toEqual(expect.arrayContaining(listed.split(/[|\n]/)));
});

describe("the examples of Lallich-Boidin (1986)", () => {
  const nouns = grammarOf("N'' D N'; N' N; N A N; N N SP; SP P N''; A F; N F");
  const phrase = input("D F F P D F");

  test("Earley's sets have the printed sizes and right parses", () => {
    const chart = earley(nouns, phrase, { filter: false });
    expect(itemSets(chart).map((set) => set.length)).toEqual([2, 9, 12, 12, 4, 11, 26, 1]);
    expect([...trees(chart)].map((tree) => postfix(tree).join(" "))).toEqual([
      "6 7 7 2 1 5 4 3 2 1",
      "6 7 3 7 2 1 5 4 2 1",
    ]);
    const { first } = tablesOf(nouns);
    expect(["N'", "N''", "SP"].map((symbol) => [...first.get(symbol)])).toEqual([
      ["F"],
      ["D"],
      ["P"],
    ]);
  });

  test("the filter saves items and no tree", () => {
    const [plain, filtered] = [false, true].map((filter) => earley(nouns, phrase, { filter }));
    expect(itemSets(filtered).flat().length).toBeLessThan(itemSets(plain).flat().length);
    expect([...trees(filtered)].map(prefix)).toEqual([...trees(plain)].map(prefix));
  });

  test("Cocke's table is the printed one, with N derived twice over the last five words", () => {
    const chart = cyk(
      grammarOf("N'' D' N; N A N; N N SP; SP P' N''; A F; N F; D' D; P' P"),
      phrase,
    );
    const cells = tableCells(chart, String).map(({ from, to, entries }) => {
      const symbols = entries.flatMap(({ symbol, derivations }) => derivations.map(() => symbol));
      return `${from + 1},${to - from} ${symbols.join(" ")}`;
    });
    expect(cells.join("; ")).toBe(
      "1,1 D'; 2,1 A N; 3,1 A N; 4,1 P'; 5,1 D'; 6,1 A N; 1,2 N''; 2,2 N; 5,2 N''; " +
        "1,3 N''; 4,3 SP; 3,4 N; 2,5 N N; 1,6 N''",
    );
    expect([...trees(chart)].map(prefix)).toEqual([
      "N'' D' D N A F N N F SP P' P N'' D' D N F",
      "N'' D' D N N A F N F SP P' P N'' D' D N F",
    ]);
  });

  test.each([earley, cyk])("attachments multiply the trees", (parse) => {
    const grammar = grammarOf("N' D N; N' N; N F; N N SP; N A N; N N A; SP P N'");
    expect(countTrees(parse(grammar, input("D A F P D F")))).toBe(2n);
    expect(countTrees(parse(grammar, input("D F P F P D F P F")))).toBe(5n);
  });
});

describe.each([earley, cyk])("%o", (parse) => {
  const pairs = grammarOf("S S S; S a");
  const letters = (length) => input(Array(length).fill("a").join(" "));

  test("counts beyond 2^53 exactly, and reaches any tree directly", () => {
    const forest = parse(pairs, letters(36));
    expect(countTrees(forest)).toBe(3116285494907301262n);
    expect(treeAt(forest, 3116285494907301261n).children[0].node.to).toBe(35);
    expect(treeAt(forest, 3116285494907301262n)).toBeUndefined();
  });

  test("lists trees like an odometer", () => {
    const grammar = grammarOf(
      "S A H; S B G; A B C; A B D; B a b; C c F; F d e; D E e; E c d; G D H; H f g",
    );
    expect([...trees(parse(grammar, input("a b c d e f g")))].map(prefix)).toEqual([
      "S A B a b C c F d e H f g",
      "S A B a b D E c d e H f g",
      "S B a b G D E c d e H f g",
    ]);
  });

  test("stops at its budget", () => {
    expect(parse(pairs, letters(30), { budget: 100 })).toMatchObject({ partial: true, roots: [] });
  });

  test("leaves out a node's derivation from itself", () => {
    const forest = parse(grammarOf("S T; T S; S a"), letters(1));
    expect([forest.cyclic, countTrees(forest)]).toEqual([true, 1n]);
  });
});

test("Cocke's parser visits n(n²-1)/6 pairs of cells", () => {
  const visits = ["a a a a", "a a a a a"].map((text) => cyk(grammarOf("S a"), input(text)).pairs);
  expect(visits).toEqual([10, 20]);
});

test("without lookahead, items are the classical ones", () => {
  const chart = earley(grammarOf("S a b"), input("a b"), { lookahead: false, filter: false });
  expect(itemSets(chart).map((set) => set.map(showItem))).toEqual([
    ["Φ → • S $", "S → • a b"],
    ["S → a • b"],
    ["S → a b •", "Φ → S • $"],
    ["Φ → S $ •"],
  ]);
});

test("both parsers give the trees of brute force, in one order, and rank them all", () => {
  const SYMBOLS = ["S", "T", "a", "b"];
  const rule = fc
    .record({
      left: fc.constantFrom("S", "T"),
      right: fc.array(fc.constantFrom(...SYMBOLS), { minLength: 1, maxLength: 3 }),
      shift: fc.nat(3),
      barred: fc.nat(8),
    })
    .filter(
      ({ left, right }) => right.length > 1 || SYMBOLS.indexOf(right[0]) > SYMBOLS.indexOf(left),
    );
  const reading = fc.record({ symbol: fc.constantFrom("a", "b", "T"), value: fc.nat(2) });
  const word = fc.tuple(reading, reading, fc.integer({ min: 1, max: 2 }));
  const combine = ({ shift }, values) => {
    const sum = values.reduce((a, b) => a + b, shift);
    return sum % 5 === 4 ? undefined : sum % 3;
  };
  const allows = ({ barred }, from) => barred !== from;
  const costOf = ({ rule, children }) => rule.shift * children[0].to;
  const total = (tree) =>
    tree.children.reduce(
      (sum, child) => sum + total(child),
      tree.rule ? costOf({ rule: tree.rule, children: tree.children.map(({ node }) => node) }) : 0,
    );
  let ambiguous = 0;

  const agree = (rules, words) => {
    const { length } = words;
    const arcs = words.flatMap(([one, other, width], from) => [
      { ...one, from, to: from + 1 },
      { ...other, from, to: Math.min(length, from + width) },
    ]);
    const rows = (symbols, from, to) => {
      if (symbols.length === 1) return brute(symbols[0], from, to).map((one) => [one]);
      return Array.from({ length: Math.max(0, to - from - 1) }, (_, i) => from + i + 1).flatMap(
        (middle) =>
          brute(symbols[0], from, middle).flatMap((head) =>
            rows(symbols.slice(1), middle, to).map((tail) => [head, ...tail]),
          ),
      );
    };
    const brute = (symbol, from, to) => [
      ...arcs.flatMap((arc, index) =>
        arc.symbol === symbol && arc.from === from && arc.to === to
          ? [{ value: arc.value, text: `${index}` }]
          : [],
      ),
      ...rules.flatMap((each, index) =>
        (each.left === symbol && allows(each, from) ? rows(each.right, from, to) : []).flatMap(
          (row) => {
            const value = combine(
              each,
              row.map((child) => child.value),
            );
            const text = `(${index}=${value} ${row.map((child) => child.text).join(" ")})`;
            return value === undefined ? [] : [{ value, text }];
          },
        ),
      ),
    ];
    const show = ({ node, rule, children }) =>
      rule
        ? `(${rules.indexOf(rule)}=${node.value} ${children.map(show).join(" ")})`
        : `${node.arc}`;

    const grammar = { start: "S", rules, lexical: ["T"], combine, key: (value) => value };
    const forest = cyk(grammar, { length, arcs }, { allows });
    const listed = [...trees(forest)].map(show);
    expect(listed.toSorted()).toEqual(
      brute("S", 0, length)
        .map(({ text }) => text)
        .sort(),
    );
    for (const lookahead of [true, false])
      for (const filter of [true, false]) {
        const other = earley(grammar, { length, arcs }, { allows, lookahead, filter });
        expect([...trees(other)].map(show)).toEqual(listed);
      }
    const ranked = [...cheapestTrees(forest, costOf)];
    expect(ranked.map(show).sort()).toEqual(listed.toSorted());
    expect(ranked.map(({ cost }) => cost)).toEqual(ranked.map(total).sort((a, b) => a - b));
    if (listed.length > 1) ambiguous++;
  };
  const rules = fc.array(rule, { minLength: 5, maxLength: 9 });
  const words = fc.array(word, { minLength: 2, maxLength: 5 });
  fc.assert(fc.property(rules, words, agree), { seed: 1986, numRuns: 300 });
  expect(ambiguous).toBeGreaterThan(30);
});
