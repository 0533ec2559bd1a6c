import type { Derivation, Forest, ForestNode } from "./forest.ts";

/** One choice of derivation at each node. A leaf has no rule. */
export interface Tree<R, V> {
  node: ForestNode<R, V>;
  rule?: R;
  children: Tree<R, V>[];
}

const counts = new WeakMap<object, Map<unknown, bigint>>();

function counter<R, V>(forest: Forest<R, V>): (node: ForestNode<R, V>) => bigint {
  const known = counts.get(forest) ?? counts.set(forest, new Map()).get(forest)!;
  return function count(node): bigint {
    if (node.derivations.length === 0) return 1n;
    let total = known.get(node);
    if (total === undefined) {
      total = 0n;
      for (const { children } of node.derivations)
        total += children.reduce((product, child) => product * count(child), 1n);
      known.set(node, total);
    }
    return total;
  };
}

/** The exact number of trees, found without listing them. */
export function countTrees<R, V>(forest: Forest<R, V>): bigint {
  const count = counter(forest);
  return forest.roots.reduce((sum, root) => sum + count(root), 0n);
}

/** The tree at a place in odometer order, where the last node in prefix order turns fastest. */
export function treeAt<R, V>(forest: Forest<R, V>, index: bigint): Tree<R, V> | undefined {
  const count = counter(forest);
  function pick(node: ForestNode<R, V>, place: bigint): Tree<R, V> {
    for (const { rule, children } of node.derivations) {
      let size = children.reduce((product, child) => product * count(child), 1n);
      if (place < size) {
        const digit = (child: ForestNode<R, V>): Tree<R, V> => {
          size /= count(child);
          return pick(child, (place / size) % count(child));
        };
        return { node, rule, children: children.map(digit) };
      }
      place -= size;
    }
    return { node, children: [] };
  }
  for (const root of index < 0n ? [] : forest.roots) {
    if (index < count(root)) return pick(root, index);
    index -= count(root);
  }
  return undefined;
}

/** The trees in odometer order, each built when it is asked for. */
export function* trees<R, V>(forest: Forest<R, V>): Generator<Tree<R, V>> {
  for (let index = 0n, total = countTrees(forest); index < total; index++)
    yield treeAt(forest, index)!;
}

export interface Ranked<R, V> extends Tree<R, V> {
  cost: number;
}

/** A derivation with, for each child, the rank of the tree that it takes. */
interface Candidate {
  choice: number;
  ranks: number[];
  cost: number;
}

/**
 * The trees by rising cost, which is the sum over their derivations. Each node keeps the trees
 * that it has given and a frontier of candidates, so the first few cost little however many follow.
 */
export function* cheapestTrees<R, V>(
  forest: Forest<R, V>,
  costOf: (derivation: Derivation<R, V>, node: ForestNode<R, V>) => number,
): Generator<Ranked<R, V>> {
  type Node = ForestNode<R, V>;
  const states = new Map<
    Node,
    { given: Ranked<R, V>[]; frontier: Candidate[]; last?: Candidate }
  >();

  function offer(node: Node, choice: number, ranks: number[], frontier: Candidate[]): void {
    const derivation = node.derivations[choice]!;
    let cost = costOf(derivation, node);
    for (let i = 0; i < ranks.length; i++) {
      const child = nth(derivation.children[i]!, ranks[i]!);
      if (!child) return;
      cost += child.cost;
    }
    frontier.push({ choice, ranks, cost });
  }

  function nth(node: Node, rank: number): Ranked<R, V> | undefined {
    let state = states.get(node);
    if (!state) {
      const given = node.derivations.length === 0 ? [{ node, children: [], cost: 0 }] : [];
      const frontier: Candidate[] = [];
      states.set(node, (state = { given, frontier }));
      node.derivations.forEach(({ children }, choice) => {
        offer(node, choice, new Array<number>(children.length).fill(0), frontier);
      });
    }
    while (state.given.length <= rank) {
      const { frontier, last } = state;
      // Raising no rank after the first raised one reaches each combination exactly once.
      for (let i = 0; last && i < last.ranks.length; i++) {
        offer(node, last.choice, last.ranks.with(i, last.ranks[i]! + 1), frontier);
        if (last.ranks[i]! > 0) break;
      }
      const best = (state.last = takeCheapest(frontier));
      if (!best) return undefined;
      const { rule, children } = node.derivations[best.choice]!;
      const chosen = children.map((child, i) => nth(child, best.ranks[i]!)!);
      state.given.push({ node, rule, children: chosen, cost: best.cost });
    }
    return state.given[rank];
  }

  const heads = forest.roots.map((root) => ({ root, rank: 0, cost: nth(root, 0)!.cost }));
  for (let head; (head = takeCheapest(heads));) {
    yield nth(head.root, head.rank)!;
    const next = nth(head.root, head.rank + 1);
    if (next) heads.push({ root: head.root, rank: head.rank + 1, cost: next.cost });
  }
}

/** Of equal costs, the earliest. */
function takeCheapest<T extends { cost: number }>(list: T[]): T | undefined {
  let best = 0;
  for (let i = 1; i < list.length; i++) if (list[i]!.cost < list[best]!.cost) best = i;
  return list.splice(best, 1)[0];
}
