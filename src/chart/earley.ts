import { append } from "../text/multimap.ts";
import { type Forest, ForestBuilder, type ForestNode } from "./forest.ts";
import {
  type ChartGrammar,
  type ChartOptions,
  type Lattice,
  type Rule,
  tablesOf,
} from "./grammar.ts";

/** The symbol that follows the input. */
export const END = "$";

export interface EarleyOptions<R> extends ChartOptions<R> {
  /** Completes a constituent only before a symbol that may follow it. On unless false. */
  lookahead?: boolean;
  /** M(1,1): makes only the items that the next word can continue. On unless false. */
  filter?: boolean;
}

/** A rule under way. It stands for one item for each lookahead of its symbol at its origin. */
export interface Edge<R, V> {
  rule: R;
  origin: number;
  children: readonly ForestNode<R, V>[];
}

export interface Column<R, V> {
  edges: Edge<R, V>[];
  /** The edges, by the symbol after their dot. */
  waiting: Map<string, Edge<R, V>[]>;
  /** For each symbol predicted here, what may follow it. */
  follows: Map<string, Set<string>>;
  /** The symbols of the arcs that leave this position. */
  next: string[];
}

export interface EarleyChart<R, V> extends Forest<R, V> {
  start: string;
  columns: Column<R, V>[];
  lookahead: boolean;
  filter: boolean;
}

const NONE: readonly never[] = [];

/**
 * Earley's parser with one symbol of lookahead, after Lallich-Boidin (1986). No rule is empty, so
 * a column's completions need none of its predictions, and are all made first.
 */
export function earley<R extends Rule, V>(
  grammar: ChartGrammar<R, V>,
  lattice: Lattice<V>,
  { allows, budget, lookahead = true, filter = true }: EarleyOptions<R> = {},
): EarleyChart<R, V> {
  const { byLeft, first } = tablesOf(grammar);
  const forest = new ForestBuilder(grammar, lattice, budget);
  const columns: Column<R, V>[] = [];
  const arriving: ForestNode<R, V>[][] = [];
  for (let at = 0; at <= lattice.length; at++) {
    const next = at === lattice.length ? [END] : [];
    columns.push({ edges: [], waiting: new Map(), follows: new Map(), next });
    arriving.push([]);
  }
  for (const leaf of forest.leaves) {
    columns[leaf.from]!.next.push(leaf.symbol);
    arriving[leaf.to]!.push(leaf);
  }

  /** Keeps an edge unless the filter refuses it, and tells which. */
  function add(edge: Edge<R, V>, at: number): boolean {
    const { rule, origin, children } = edge;
    const column = columns[at]!;
    const wanted = rule.right[children.length];
    if (wanted !== undefined) {
      if (filter && !meets(first.get(wanted)!, column.next)) return false;
      append(column.waiting, wanted, edge);
    } else if (!lookahead || meets(columns[origin]!.follows.get(rule.left)!, column.next)) {
      const parent = forest.derive(rule, children);
      if (parent) arriving[at]!.push(parent);
    } else if (filter) return false;
    column.edges.push(edge);
    return true;
  }

  /** By symbol, the rules that the current column has predicted. */
  const predicted = new Map<string, R[]>();
  function predict(symbol: string, followers: Iterable<string>, at: number): void {
    const rules = byLeft.get(symbol);
    if (!rules) return;
    const { follows } = columns[at]!;
    const known = follows.get(symbol);
    const own = known ?? new Set<string>();
    const { size } = own;
    if (lookahead) for (const follower of followers) own.add(follower);
    if (!known) {
      follows.set(symbol, own);
      const begin = (rule: R): boolean =>
        (!allows || allows(rule, at)) &&
        forest.step() &&
        add({ rule, origin: at, children: NONE }, at);
      predicted.set(symbol, rules.filter(begin));
    } else if (own.size === size) return;
    for (const { right } of predicted.get(symbol)!)
      predict(right[0]!, right.length > 1 ? first.get(right[1]!)! : own, at);
  }

  predict(grammar.start, [END], 0);
  for (let at = 1; at <= lattice.length && !forest.spent; at++) {
    // Scanning and completion are one operation: a node moves the dot of the edges that await it.
    for (const node of arriving[at]!) {
      for (const { rule, origin, children } of columns[node.from]!.waiting.get(node.symbol) ?? NONE)
        if (forest.step()) add({ rule, origin, children: [...children, node] }, at);
    }
    const { edges } = columns[at]!;
    for (let i = 0, advanced = edges.length; i < advanced; i++) {
      const { rule, origin, children } = edges[i]!;
      const wanted = rule.right[children.length];
      if (wanted === undefined) continue;
      const after = rule.right[children.length + 1];
      const inherited = columns[origin]!.follows.get(rule.left)!;
      predict(wanted, after === undefined ? inherited : first.get(after)!, at);
    }
  }
  return { ...forest.finish(), start: grammar.start, columns, lookahead, filter };
}

function meets(wanted: ReadonlySet<string>, present: readonly string[]): boolean {
  for (let i = 0; i < present.length; i++) if (wanted.has(present[i]!)) return true;
  return false;
}
