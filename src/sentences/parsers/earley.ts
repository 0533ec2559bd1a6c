// Builds a tree from its root and from left to right. Each node is predicted as a saturated set of the
// descriptions' nodes. Values that nodes share, marks and paths are checked on the finished tree.
import type { Budget } from "../budget.ts";
import { ANCHOR, EMPTY } from "../description.ts";
import type { Layout } from "../graph.ts";
import { casesOf, finest, type Model, type Move, treeOf } from "../model.ts";
import { FAILED, isSaturated, sum } from "../polarity.ts";
import { nextDemand } from "./demands.ts";
import { graphAfter } from "./shift-reduce.ts";

/** A way to finish an item: the next word, the nodes still free, and the sets that were made. */
interface Completion {
  next: number;
  free: readonly number[];
  sets: (readonly number[])[];
}

/** Some nodes with their features superposed. */
interface Pile {
  nodes: number[];
  polarities: number[];
  masks: number[];
  /** The first word known to lie under them. */
  word: number;
  empty: boolean;
}

const NO_NODES: Pile = { nodes: [], polarities: [], masks: [], word: Infinity, empty: false };
const PREDICTION_COST = 0.05;

export function earley(layout: Layout, budget: Budget): Model[] {
  const { nodes, values, selection, dominances, precedences } = layout;
  const childrenOf = nodes.map((_, parent) =>
    nodes.flatMap((node, i) => (node.parent === parent ? [i] : [])),
  );
  const dominatedBy = nodes.map((_, upper) =>
    dominances.flatMap(({ above, below }) => (above === upper ? [below] : [])),
  );
  const wordUnder = (node: number): number =>
    nodes[node]!.marks & ANCHOR
      ? nodes[node]!.owner
      : Math.min(...[...childrenOf[node]!, ...dominatedBy[node]!].map(wordUnder));
  const words = nodes.map((_, node) => wordUnder(node));

  const piled = (pile: Pile, node: number): Pile | undefined => {
    budget.spend(PREDICTION_COST);
    const { slots, marks } = nodes[node]!;
    const [polarities, masks] = [[...pile.polarities], [...pile.masks]];
    for (const { feature, polarity, variable } of slots) {
      polarities[feature] = sum(polarities[feature] ?? 0, polarity);
      masks[feature] = (masks[feature] ?? ~0) & values[variable]!;
      if (polarities[feature] === FAILED || masks[feature] === 0) return undefined;
    }
    const [word, empty] = [Math.min(pile.word, words[node]!), pile.empty || (marks & EMPTY) !== 0];
    return empty && word < Infinity
      ? undefined
      : { nodes: [...pile.nodes, node], polarities, masks, word, empty };
  };

  /** Adds free nodes, and those that they dominate, in every way that saturates. */
  function* predict(
    pile: Pile,
    offered: readonly number[],
    left: readonly number[],
  ): Generator<{ pile: Pile; free: number[] }> {
    const [node, ...rest] = offered;
    if (node === undefined) {
      if (pile.polarities.every((polarity) => isSaturated(polarity ?? 0)))
        yield { pile, free: left.toSorted((a, b) => a - b) };
      return;
    }
    const more = piled(pile, node);
    if (more) yield* predict(more, [...rest, ...dominatedBy[node]!], left);
    yield* predict(pile, rest, [...left, node]);
  }

  /** The subtrees whose root holds these nodes, and whose first word is `next`. */
  const derive = (forced: Pile, next: number, free: readonly number[]): Completion[] =>
    [
      ...predict(forced, [...free, ...forced.nodes.flatMap((node) => dominatedBy[node]!)], []),
    ].flatMap(({ pile, free: left }) => {
      const children = pile.nodes.flatMap((node) => childrenOf[node]!);
      const anchors = pile.nodes.filter((node) => nodes[node]!.marks & ANCHOR);
      if (
        anchors.length > 0 &&
        (children.length > 0 || anchors.some((node) => words[node] !== next))
      )
        return [];
      const owed = pile.nodes.flatMap((node) => dominatedBy[node]!);
      return complete(
        children.sort((a, b) => a - b),
        [],
        next + anchors.length,
        left,
      )
        .filter(
          (done) =>
            !owed.some((node) => done.free.includes(node)) && !(pile.empty && done.next > next),
        )
        .map((done) => ({ ...done, sets: [pile.nodes, ...done.sets] }));
    });

  const chart = new Map<string, Completion[]>();
  /** The item whose dot lies before `children`, of which `due` must come at once. */
  const complete = (
    children: readonly number[],
    due: readonly number[],
    next: number,
    free: readonly number[],
  ): Completion[] => {
    if (children.length === 0) return [{ next, free, sets: [] }];
    const key = [children, due, next, free].join("|");
    if (chart.has(key)) return chart.get(key)!;
    const ready = children.filter(
      (node) => !precedences.some(({ left, right }) => right === node && children.includes(left)),
    );
    let piles = due.every((node) => ready.includes(node)) ? [NO_NODES] : [];
    for (const node of ready)
      piles = [
        ...piles.flatMap((pile) => piled(pile, node) ?? []),
        ...(due.includes(node) ? [] : piles),
      ];
    const completions = piles.flatMap((pile) => {
      const rest = children.filter((node) => !pile.nodes.includes(node));
      if (pile.nodes.length === 0) return [];
      const following = precedences.flatMap(({ left, right, immediate }) =>
        immediate && pile.nodes.includes(left) ? [right] : [],
      );
      return derive(pile, next, free).flatMap((first) =>
        complete(rest, following, first.next, first.free).map((others) => {
          budget.spend(PREDICTION_COST);
          return { ...others, sets: [...first.sets, ...others.sets] };
        }),
      );
    });
    chart.set(key, completions);
    return completions;
  };

  const roots = layout.firsts.slice(1, -1);
  const start = piled(NO_NODES, 0);
  const goals = (start ? derive(start, 1, roots) : []).filter(
    ({ next, free }) => next === selection.length && free.length === 0,
  );
  return finest(goals.flatMap(({ sets }) => validated(layout, sets, budget) ?? []));
}

function validated(layout: Layout, sets: Completion["sets"], budget: Budget): Model | undefined {
  budget.spend();
  const moves = sets.flatMap((set): Move[] =>
    set.length > 1 ? [{ kind: "merge", nodes: [...set] }] : [],
  );
  const graph = graphAfter(layout, moves);
  const valid = graph && !nextDemand(graph) && !casesOf(graph).clash;
  return valid ? { selection: layout.selection, graph, tree: treeOf(graph), moves } : undefined;
}
