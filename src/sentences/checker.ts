// What counts as a parse (Le Roux 2007, definitions 7 to 9). It shares no search or unification with the parsers.
import { bitsOf } from "../features/values.ts";
import { type CaseSlot, resolveCases } from "./cases.ts";
import {
  ANCHOR,
  CLOSED,
  EMPTY,
  FIRST,
  FULL,
  LAST,
  type Selection,
  type Slot,
} from "./description.ts";
import type { Tree } from "./model.ts";
import { CONSUMED, NEED, OFFER, VIRTUAL } from "./polarity.ts";

/** Why a tree is no parse of a selection. Empty if it is one. */
export function faultsOf(selection: Selection, root: Tree): string[] {
  const faults = new Set<string>();
  const check = (holds: unknown, fault: string): void => void (holds || faults.add(fault));
  const sources = selection.flatMap(({ description }, owner) =>
    description.nodes.map((node, index) => ({ ...node, owner, index })),
  );
  const parents = new Map<Tree, Tree>();
  const flatten = (tree: Tree): Tree[] => [
    tree,
    ...tree.children.flatMap((child) => (parents.set(child, tree), flatten(child))),
  ];
  const trees = flatten(root);
  const placed = trees.flatMap(({ members }) => members).sort((a, b) => a - b);
  if (
    placed.join() !== [...sources.keys()].join() ||
    trees.some(({ members }) => members.length === 0)
  )
    return ["nodes and images do not correspond"];
  const imageOf = (owner: number, index: number): Tree =>
    trees.find(({ members }) =>
      members.some(
        (member) => sources[member]!.owner === owner && sources[member]!.index === index,
      ),
    )!;
  const own = (tree: Tree): typeof sources => tree.members.map((member) => sources[member]!);
  const wordsOf = (tree: Tree): number[] => [
    ...own(tree).flatMap(({ marks, owner }) => (marks & ANCHOR ? [owner] : [])),
    ...tree.children.flatMap(wordsOf),
  ];

  check(imageOf(0, 0) === root, "the start is not the root");
  check(
    wordsOf(root).join() === [...selection.keys()].slice(1).join(),
    "the anchors do not spell the sentence",
  );
  for (const tree of trees) {
    const parent = parents.get(tree);
    check(
      !parent || own(tree).some((node) => node.parent >= 0),
      "an edge comes from no description",
    );
    for (const { marks, owner, index, parent: upper } of own(tree)) {
      check(upper < 0 || imageOf(owner, upper) === parent, "a parent is wrong");
      check(
        !(marks & ANCHOR) || (tree.children.length === 0 && wordsOf(tree).length === 1),
        "an anchor is not a leaf of its own",
      );
      check(!(marks & EMPTY) || wordsOf(tree).length === 0, "an empty node has a word");
      check(!(marks & FULL) || wordsOf(tree).length > 0, "a full node has no word");
      check(!(marks & FIRST) || !parent || parent.children[0] === tree, "a leftmost node is not");
      check(
        !(marks & LAST) || !parent || parent.children.at(-1) === tree,
        "a rightmost node is not",
      );
      check(
        !(marks & CLOSED) ||
          tree.children.every((child) =>
            own(child).some((node) => node.owner === owner && node.parent === index),
          ),
        "a closed node has a further child",
      );
    }
  }

  // Each variable leads to the set of those that it is identified with.
  const classes = selection.map(({ values }) => values.map((mask) => ({ mask })));
  const cases: CaseSlot[][] = [];
  const slotsOf = (tree: Tree, feature: number): (Slot & { owner: number })[] =>
    own(tree).flatMap(({ slots, owner }) =>
      slots.filter((slot) => slot.feature === feature).map((slot) => ({ ...slot, owner })),
    );
  for (const tree of trees)
    for (const feature of new Set(
      own(tree).flatMap(({ slots }) => slots.map((slot) => slot.feature)),
    )) {
      const slots = slotsOf(tree, feature);
      const count = (...polarities: number[]): number =>
        slots.filter(({ polarity }) => polarities.includes(polarity)).length;
      check(
        count(OFFER) === count(NEED) &&
          count(OFFER, CONSUMED) <= 1 &&
          count(VIRTUAL) < slots.length,
        "a feature is not saturated",
      );
      const met = slots.map(({ owner, variable }) => classes[owner]![variable]!);
      const joined = { mask: met.reduce((mask, each) => mask & each.mask, ~0) };
      for (const row of classes) row.forEach((each, i) => met.includes(each) && (row[i] = joined));
      cases.push(
        slots.flatMap(({ owner, polarity, term }) => (term ? [{ owner, polarity, term }] : [])),
      );
    }
  check(!resolveCases(cases).clash, "a case does not entail its need");

  selection.forEach(({ description: { precedences, dominances } }, owner) => {
    for (const { left, right, immediate } of precedences) {
      const row = parents.get(imageOf(owner, left))?.children ?? [];
      const gap = row.indexOf(imageOf(owner, right)) - row.indexOf(imageOf(owner, left));
      check(immediate ? gap === 1 : gap > 0, "sisters are out of order");
    }
    for (const { above, below, strict, path } of dominances) {
      let tree: Tree | undefined = imageOf(owner, below);
      check(!strict || tree !== imageOf(owner, above), "a strict dominance has no length");
      while (tree && tree !== imageOf(owner, above) && (tree = parents.get(tree)))
        for (const [feature, mask] of path)
          for (const slot of slotsOf(tree, feature))
            classes[slot.owner]![slot.variable]!.mask &= mask;
      check(tree, "a dominance does not hold");
    }
  });

  const leasts = selection.flatMap(({ description }, owner) =>
    description.leasts.map((three) => three.map((variable) => classes[owner]![variable]!)),
  );
  const assign = ([next, ...rest]: { mask: number }[], chosen: Map<object, number>): boolean =>
    leasts.every(
      (three) =>
        three.some((each) => !chosen.has(each)) ||
        chosen.get(three[0]!) === Math.min(chosen.get(three[1]!)!, chosen.get(three[2]!)!),
    ) &&
    (!next || bitsOf(next.mask).some((bit) => assign(rest, new Map(chosen).set(next, bit))));
  check(
    classes.flat().every(({ mask }) => mask !== 0) &&
      assign([...new Set(leasts.flat())], new Map()),
    "values clash",
  );
  return [...faults];
}
