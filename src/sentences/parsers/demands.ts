// What keeps a graph from being a parse, and the merges of which one must mend it.
import { EXCUSED, type Graph, NONE, ROOT } from "../graph.ts";
import { lacksWord, orderUnder } from "../model.ts";
import { ABSENT, isActive, NEED, OFFER, VIRTUAL } from "../polarity.ts";
import { isUnder, narrowLeasts } from "../settle.ts";

export interface Demand {
  /** The node that is unsaturated, if that is the cause. */
  node: number;
  pairs: [number, number][];
}

function pairsOf(
  graph: Graph,
  node: number,
  others: readonly number[],
  suits: (other: number) => boolean = () => true,
): [number, number][] {
  const pairs: [number, number][] = [];
  for (const other of others)
    if (other !== node && suits(other) && graph.mayMerge(node, other)) pairs.push([node, other]);
  return pairs;
}

/** One for each offer and each need among the first `limit` nodes. */
export function activeDemands(graph: Graph, limit: number): (Demand & { key: number })[] {
  const nodes = graph.merged(limit);
  const { features } = graph.layout;
  return nodes.flatMap((node) =>
    Array.from({ length: features }, (_, feature) => feature)
      .filter((feature) => isActive(graph.polarityOf(node, feature)))
      .map((feature) => ({
        node,
        key: node * features + feature,
        pairs: partners(graph, node, feature, nodes),
      })),
  );
}

export function partners(
  graph: Graph,
  node: number,
  feature: number,
  nodes: readonly number[],
): [number, number][] {
  const own = graph.polarityOf(node, feature);
  return pairsOf(graph, node, nodes, (other) => {
    const polarity = graph.polarityOf(other, feature);
    return own === VIRTUAL
      ? polarity !== VIRTUAL && polarity !== ABSENT
      : polarity === OFFER + NEED - own;
  });
}

/** A virtual node stands or falls with the virtual nodes above it. */
function contextOf(graph: Graph, node: number, feature: number): number {
  const parent = graph.parentOf(node);
  const both =
    parent !== NONE && [node, parent].every((each) => graph.polarityOf(each, feature) === VIRTUAL);
  return both ? contextOf(graph, parent, feature) : node;
}

/** The one with the fewest ways out. Offers and needs come before virtual features, unless one of these has none. */
export function nextDemand(graph: Graph): Demand | undefined {
  const nodes = graph.merged();
  let best: Demand | undefined;
  let cost = Infinity;
  const consider = (node: number, pairs: Demand["pairs"], active: boolean): void => {
    const own = pairs.length === 0 || active ? pairs.length : pairs.length + nodes.length;
    if (own < cost) [best, cost] = [{ node, pairs }, own];
  };
  for (const node of nodes) {
    let feature = NONE;
    for (let each = graph.layout.features - 1; each >= 0; each--) {
      const polarity = graph.polarityOf(node, each);
      if (
        isActive(polarity) ||
        (polarity === VIRTUAL && (feature === NONE || !isActive(graph.polarityOf(node, feature))))
      )
        feature = each;
    }
    const top = feature === NONE ? NONE : contextOf(graph, node, feature);
    if (top === NONE || graph.has(top, EXCUSED)) continue;
    consider(
      top,
      partners(graph, node, feature, nodes),
      graph.polarityOf(node, feature) !== VIRTUAL,
    );
    if (cost === 0) return best;
  }
  const pairs = pairsUnderClosed(graph, nodes);
  if (pairs) consider(NONE, pairs, false);
  return best ?? shapeDemand(graph, nodes);
}

/** If a closed node has a further child, the children that it could be. */
export function pairsUnderClosed(
  graph: Graph,
  nodes = graph.merged(),
): Demand["pairs"] | undefined {
  for (const closed of graph.layout.closed) {
    const own = graph.layout.nodes.flatMap(({ parent }, node) =>
      parent === closed ? [graph.find(node)] : [],
    );
    const extra = nodes.find(
      (node) => graph.parentOf(node) === graph.find(closed) && !own.includes(node),
    );
    if (extra !== undefined) return pairsOf(graph, extra, own);
  }
  return undefined;
}

/** Once all is saturated: one root, each dominance on a path, words where they must be, and sisters in order. */
function shapeDemand(graph: Graph, nodes: readonly number[]): Demand | undefined {
  const loose = nodes.find(
    (node) => graph.parentOf(node) === NONE && !graph.has(node, ROOT | EXCUSED),
  );
  if (loose !== undefined) return { node: loose, pairs: pairsOf(graph, loose, nodes) };
  for (const { above, below } of graph.layout.dominances) {
    const [top, bottom] = [graph.find(above), graph.find(below)];
    if (!isUnder(graph, bottom, top) && !graph.has(bottom, EXCUSED))
      return {
        node: NONE,
        pairs: pairsOf(graph, top, nodes, (node) => isUnder(graph, bottom, node)),
      };
  }
  for (const node of nodes) {
    if (lacksWord(graph, node) && !graph.has(node, EXCUSED))
      return { node, pairs: pairsOf(graph, node, nodes) };
    if (orderUnder(graph, node)) continue;
    const children = nodes.filter((each) => graph.parentOf(each) === node);
    return {
      node: NONE,
      pairs: children.flatMap((child) => pairsOf(graph, child, children, (other) => other > child)),
    };
  }
  return narrowLeasts(graph) ? undefined : { node: NONE, pairs: [] };
}
