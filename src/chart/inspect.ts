import { type EarleyChart, END } from "./earley.ts";
import { type Forest, usefulNodes } from "./forest.ts";
import type { Rule } from "./grammar.ts";

export interface Item extends Rule {
  dot: number;
  origin: number;
  /** Absent if the parser ran without lookahead. */
  lookahead?: string;
}

/** The left side of the rule that the parser adds: the start symbol, then the end of the input. */
export const GOAL = "Φ";

/** The items at each position, then a last set that holds one item if the input was accepted. */
export function itemSets<R extends Rule, V>(chart: EarleyChart<R, V>): Item[][] {
  const { columns, start, nodes, filter } = chart;
  const goal = (dot: number): Item => ({
    left: GOAL,
    right: [start, END],
    dot,
    origin: 0,
    ...(chart.lookahead && { lookahead: END }),
  });
  const sets = columns.map(({ edges, next }, at) => {
    const items = at === 0 ? [goal(0)] : [];
    const seen = new Map<R, Set<string>>();
    for (const { rule, origin, children } of edges) {
      const dot = children.length;
      const places = seen.get(rule) ?? seen.set(rule, new Set()).get(rule)!;
      if (places.has(`${dot} ${origin}`)) continue;
      places.add(`${dot} ${origin}`);
      const item = { left: rule.left, right: rule.right, dot, origin };
      if (!chart.lookahead) items.push(item);
      for (const lookahead of columns[origin]!.follows.get(rule.left)!)
        if (!filter || dot < rule.right.length || next.includes(lookahead))
          items.push({ ...item, lookahead });
    }
    const found = nodes.some(({ symbol, from, to }) => symbol === start && from === 0 && to === at);
    return found && (!filter || next.includes(END)) ? [...items, goal(1)] : items;
  });
  return [...sets, chart.roots.length > 0 ? [goal(2)] : []];
}

export function showItem({ left, right, dot }: Item): string {
  return [left, "→", ...right.toSpliced(dot, 0, "•")].join(" ");
}

export interface TableEntry {
  symbol: string;
  value: string;
  /** Each way to build it: the children's symbols and where they end. */
  derivations: { symbol: string; to: number }[][];
  /** Some complete tree has it. */
  useful: boolean;
}

export interface TableCell {
  from: number;
  to: number;
  entries: TableEntry[];
}

/** The cells of the triangular table that hold something, shortest spans first. */
export function tableCells<R, V>(forest: Forest<R, V>, show: (value: V) => string): TableCell[] {
  const useful = usefulNodes(forest);
  const cells = new Map<string, TableCell>();
  for (const node of forest.nodes) {
    const { from, to, symbol, value, derivations } = node;
    const key = `${from} ${to}`;
    if (!cells.has(key)) cells.set(key, { from, to, entries: [] });
    cells.get(key)!.entries.push({
      symbol,
      value: show(value),
      derivations: derivations.map(({ children }) =>
        children.map((child) => ({ symbol: child.symbol, to: child.to })),
      ),
      useful: useful.has(node),
    });
  }
  return [...cells.values()].sort((a, b) => a.to - a.from - (b.to - b.from) || a.from - b.from);
}

/** A chart as plain data, for the page. */
export interface ChartView {
  words: string[];
  cells: TableCell[];
  /** Earley's items at each position, if that parser ran. */
  sets?: { item: string; origin: number; lookahead: string[] }[][];
}

/** The item sets, with the lookaheads of each item together. */
export function groupedItems<R extends Rule, V>(
  chart: EarleyChart<R, V>,
): NonNullable<ChartView["sets"]> {
  return itemSets(chart).map((items) => {
    const groups = new Map<string, { item: string; origin: number; lookahead: string[] }>();
    for (const each of items) {
      const [item, { origin, lookahead }] = [showItem(each), each];
      const key = `${item} ${origin}`;
      if (!groups.has(key)) groups.set(key, { item, origin, lookahead: [] });
      if (lookahead !== undefined) groups.get(key)!.lookahead.push(lookahead);
    }
    return [...groups.values()];
  });
}
