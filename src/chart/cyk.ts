import { append } from "../text/multimap.ts";
import { type Derivation, type Forest, ForestBuilder, type ForestNode } from "./forest.ts";
import {
  type ChartGrammar,
  type ChartOptions,
  type Lattice,
  type Rule,
  tablesOf,
} from "./grammar.ts";

export interface CykChart<R, V> extends Forest<R, V> {
  /** How many pairs of neighbouring cells were visited. */
  pairs: number;
}

interface Cell<R, V> {
  nodes: Map<string, ForestNode<R, V>[]>;
  /** Rules whose first children cover this cell. They spare the grammar a normal form. */
  begun: Derivation<R, V>[];
}

/**
 * Cocke's bottom-up parser, a word at a time, for rules of any length. It builds every constituent
 * of every span, so its nodes hold the fragments of an input that has no tree.
 */
export function cyk<R extends Rule, V>(
  grammar: ChartGrammar<R, V>,
  lattice: Lattice<V>,
  { allows, budget }: ChartOptions<R> = {},
): CykChart<R, V> {
  const { byFirst } = tablesOf(grammar);
  const forest = new ForestBuilder(grammar, lattice, budget);
  const leaves = new Map<number, ForestNode<R, V>[]>();
  for (const leaf of forest.leaves) append(leaves, leaf.to, leaf);
  /** By end, then by start. */
  const table: Cell<R, V>[][] = [[]];
  let pairs = 0;

  function fill(from: number, to: number): Cell<R, V> {
    const cell: Cell<R, V> = { nodes: new Map(), begun: [] };
    const agenda = leaves.get(to)?.filter((leaf) => leaf.from === from) ?? [];
    const extend = (rule: R, children: ForestNode<R, V>[]): void => {
      if (!forest.step()) return;
      if (children.length < rule.right.length) return void cell.begun.push({ rule, children });
      const parent = forest.derive(rule, children);
      if (parent) agenda.push(parent);
    };
    for (let middle = from + 1; middle < to && forest.step(); middle++) {
      pairs++;
      const { nodes } = table[to]![middle]!;
      for (const { rule, children } of table[middle]![from]!.begun)
        for (const node of nodes.get(rule.right[children.length]!) ?? [])
          extend(rule, [...children, node]);
    }
    for (const node of agenda) {
      append(cell.nodes, node.symbol, node);
      for (const rule of byFirst.get(node.symbol) ?? [])
        if (!allows || allows(rule, from)) extend(rule, [node]);
    }
    return cell;
  }

  for (let to = 1; to <= lattice.length && !forest.spent; to++) {
    table.push(new Array<Cell<R, V>>(to));
    for (let from = to - 1; from >= 0 && !forest.spent; from--) table[to]![from] = fill(from, to);
  }
  return { ...forest.finish(), pairs };
}
