// What follows from a merge: the simplifications of Le Roux (2007), and what the order of the words implies.
import { bitsOf } from "../features/values.ts";
import { ANCHOR, type Dominance, EMPTY, FIRST, LAST } from "./description.ts";
import { AFTER, BEFORE, FAR, type Graph, HIGH, LOW, NONE } from "./graph.ts";
import { ABSENT } from "./polarity.ts";

/** Two nodes that must merge; true if nothing must; false if the graph has no model. */
type Finding = [number, number] | boolean;

/** Makes every merge that is forced. False if the graph has no model. */
export function settle(graph: Graph): boolean {
  for (;;) {
    const nodes = graph.merged();
    if (!measure(graph, nodes) || !bound(graph, nodes) || !narrowLeasts(graph)) return false;
    let found = amongSisters(graph, nodes);
    for (const dominance of graph.layout.dominances)
      if (found === true) found = alongPath(graph, dominance);
    if (typeof found === "boolean") return found;
    if (!graph.merge(...found)) return false;
  }
}

/** The first and the last word known to lie under each node. */
function measure(graph: Graph, nodes: readonly number[]): boolean {
  for (const node of nodes) {
    graph.set(node, LOW, FAR);
    graph.set(node, HIGH, -FAR);
  }
  let grown = false;
  const cover = (from: number, low: number, high: number): void => {
    for (
      let node = from;
      node !== NONE && (low < graph.get(node, LOW) || high > graph.get(node, HIGH));
      node = graph.parentOf(node)
    ) {
      graph.set(node, LOW, Math.min(low, graph.get(node, LOW)));
      graph.set(node, HIGH, Math.max(high, graph.get(node, HIGH)));
      grown = true;
    }
  };
  graph.layout.nodes.forEach(
    ({ marks, position }, node) => marks & ANCHOR && cover(graph.find(node), position, position),
  );
  while (grown) {
    grown = false;
    for (const { above, below } of graph.layout.dominances)
      cover(
        graph.find(above),
        graph.get(graph.find(below), LOW),
        graph.get(graph.find(below), HIGH),
      );
  }
  return nodes.every((node) => !graph.has(node, EMPTY) || graph.get(node, LOW) === FAR);
}

/** The words between which each node must lie. */
function bound(graph: Graph, nodes: readonly number[]): boolean {
  for (const node of nodes) {
    graph.set(node, AFTER, -FAR);
    graph.set(node, BEFORE, FAR);
  }
  let tightened = true;
  const tighten = (node: number, after: number, before: number): void => {
    if (after <= graph.get(node, AFTER) && before >= graph.get(node, BEFORE)) return;
    graph.set(node, AFTER, Math.max(after, graph.get(node, AFTER)));
    graph.set(node, BEFORE, Math.min(before, graph.get(node, BEFORE)));
    tightened = true;
  };
  const inherit = (upper: number, lower: number): void =>
    tighten(lower, graph.get(upper, AFTER), graph.get(upper, BEFORE));
  while (tightened) {
    tightened = false;
    for (const { left, right } of graph.layout.precedences) {
      const [a, b] = [graph.find(left), graph.find(right)];
      if (a === b || graph.has(a, LAST) || graph.has(b, FIRST)) return false;
      tighten(b, Math.max(graph.get(a, AFTER), graph.get(a, HIGH)), FAR);
      tighten(a, -FAR, Math.min(graph.get(b, BEFORE), graph.get(b, LOW)));
    }
    for (const node of nodes)
      if (graph.parentOf(node) !== NONE) inherit(graph.parentOf(node), node);
    for (const { above, below } of graph.layout.dominances)
      inherit(graph.find(above), graph.find(below));
  }
  return nodes.every(
    (node) =>
      graph.get(node, LOW) > graph.get(node, AFTER) &&
      graph.get(node, HIGH) < graph.get(node, BEFORE),
  );
}

/** Sisters merge if their words interleave, or if they claim one place. */
function amongSisters(graph: Graph, nodes: readonly number[]): Finding {
  const precedes = (a: number, b: number): boolean =>
    graph.get(b, LOW) !== FAR && graph.get(a, LOW) < graph.get(b, LOW);
  const [youngest, elder] = [
    new Array<number>(graph.size).fill(NONE),
    new Array<number>(graph.size).fill(NONE),
  ];
  for (const a of nodes) {
    const parent = graph.parentOf(a);
    if (parent === NONE) continue;
    for (let b = (elder[a] = youngest[parent]!); b !== NONE; b = elder[b]!) {
      const [left, right] = precedes(b, a) ? [b, a] : [a, b];
      const misplaced =
        precedes(left, right) &&
        (graph.get(left, HIGH) > graph.get(right, LOW) ||
          graph.has(left, LAST) ||
          graph.has(right, FIRST));
      if (
        misplaced ||
        (graph.has(a, FIRST) && graph.has(b, FIRST)) ||
        (graph.has(a, LAST) && graph.has(b, LAST))
      )
        return [a, b];
    }
    youngest[parent] = a;
  }
  const [next, previous] = [youngest.fill(NONE), elder.fill(NONE)];
  for (const { left, right, immediate } of graph.layout.precedences) {
    if (!immediate) continue;
    const [a, b] = [graph.find(left), graph.find(right)];
    if (next[a] !== NONE && next[a] !== b) return [next[a]!, b];
    if (previous[b] !== NONE && previous[b] !== a) return [previous[b]!, a];
    [next[a], previous[b]] = [b, a];
  }
  return true;
}

/** Climbs from a dominated node while it cannot be its dominator, and imposes the path's values on the way. */
function alongPath(graph: Graph, { above, below, strict, path }: Dominance): Finding {
  const [top, bottom] = [graph.find(above), graph.find(below)];
  if (top === bottom) return !strict;
  for (let node = top; node !== NONE; node = graph.parentOf(node))
    if (node === bottom) return false;
  const joined = isUnder(graph, bottom, top);
  for (let node = bottom; node !== top; node = graph.parentOf(node)) {
    const parent = graph.parentOf(node);
    if (parent === NONE) return true;
    const present = path.filter(([feature]) => graph.polarityOf(parent, feature) !== ABSENT);
    if (!joined && !(strict && node === bottom) && graph.mayMerge(top, node))
      return (
        present.every(
          ([feature, mask]) => graph.maskOf(graph.variableOf(parent, feature)) & mask,
        ) || [top, node]
      );
    if (!present.every(([feature, mask]) => graph.narrow(graph.variableOf(parent, feature), mask)))
      return false;
  }
  return true;
}

export function isUnder(graph: Graph, lower: number, upper: number): boolean {
  let node = lower;
  while (node !== NONE && node !== upper) node = graph.parentOf(node);
  return node === upper;
}

export function narrowLeasts(graph: Graph): boolean {
  for (let narrowed = true; narrowed;) {
    narrowed = false;
    for (const three of graph.layout.leasts) {
      const masks = three.map((variable) => graph.maskOf(variable));
      const supported = [0, 0, 0];
      for (const x of bitsOf(masks[1]!))
        for (const y of bitsOf(masks[2]!))
          if (Math.min(x, y) & masks[0]!)
            [Math.min(x, y), x, y].forEach((bit, i) => (supported[i]! |= bit));
      if (!three.every((variable, i) => graph.narrow(variable, supported[i]!))) return false;
      narrowed ||= supported.some((mask, i) => mask !== masks[i]);
    }
  }
  return true;
}
