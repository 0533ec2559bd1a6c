import { t } from "../text/messages/messages.ts";
import { append } from "../text/multimap.ts";

/** A context-free rule. Its right side is never empty. Callers add whatever else they need. */
export interface Rule {
  left: string;
  right: readonly string[];
}

export type Key = string | number | bigint;

/** Rules of type `R` over nodes that carry values of type `V`. */
export interface ChartGrammar<R extends Rule, V> {
  start: string;
  rules: readonly R[];
  /** Symbols that arcs may bear although some rule rewrites them. */
  lexical?: readonly string[];
  /** Condition and transfer in one: the parent's value, or undefined to refuse the children. */
  combine(rule: R, children: readonly V[]): V | undefined;
  /** Constituents of one symbol and span share a node if their values have the same key. */
  key(value: V): Key;
}

/** One reading of the input between two positions, with `from` before `to`. */
export interface Arc<V> {
  from: number;
  to: number;
  symbol: string;
  value: V;
}

export interface Lattice<V> {
  /** The last position. The first is 0. */
  length: number;
  arcs: readonly Arc<V>[];
}

export interface ChartOptions<R> {
  /** Whether a rule may begin at a position. */
  allows?(rule: R, from: number): boolean;
  /** Steps after which the parser stops and marks its forest partial. */
  budget?: number;
}

/** The lattice of an input with one reading for each word. */
export function chain<V>(words: readonly { symbol: string; value: V }[]): Lattice<V> {
  const arcs = words.map(({ symbol, value }, from) => ({ from, to: from + 1, symbol, value }));
  return { length: words.length, arcs };
}

export interface Tables<R> {
  byLeft: Map<string, R[]>;
  byFirst: Map<string, R[]>;
  order: Map<R, number>;
  /** The symbols of the arcs with which each symbol can begin. */
  first: Map<string, Set<string>>;
}

const known = new WeakMap<object, unknown>();

/** What the parsers look up in a grammar, worked out once. */
export function tablesOf<R extends Rule, V>(grammar: ChartGrammar<R, V>): Tables<R> {
  if (!known.has(grammar)) known.set(grammar, tabulate(grammar));
  return known.get(grammar) as Tables<R>;
}

function tabulate<R extends Rule, V>({ start, rules, lexical }: ChartGrammar<R, V>): Tables<R> {
  const byLeft = new Map<string, R[]>();
  const byFirst = new Map<string, R[]>();
  for (const rule of rules) {
    if (rule.right.length === 0)
      throw new Error(t`A rule for ${rule.left} has an empty right side`);
    append(byLeft, rule.left, rule);
    append(byFirst, rule.right[0]!, rule);
  }
  const first = new Map<string, Set<string>>();
  for (const symbol of [start, ...rules.flatMap(({ left, right }) => [left, ...right])])
    first.set(symbol, new Set(!byLeft.has(symbol) || lexical?.includes(symbol) ? [symbol] : []));
  for (let grew = true; grew;) {
    grew = false;
    for (const { left, right } of rules) {
      const own = first.get(left)!;
      const { size } = own;
      for (const symbol of first.get(right[0]!)!) own.add(symbol);
      grew ||= own.size > size;
    }
  }
  return { byLeft, byFirst, first, order: new Map(rules.map((rule, index) => [rule, index])) };
}
