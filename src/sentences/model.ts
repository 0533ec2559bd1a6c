// From a graph in which nothing is left to merge, to an ordered tree.
import { append } from "../text/multimap.ts";
import { type Case, type CaseSlot, resolveCases } from "./cases.ts";
import { FIRST, FULL, LAST, type Selection } from "./description.ts";
import { FAR, type Graph, LOW } from "./graph.ts";

/** A node of a parse, with the nodes of the descriptions that it stands for, numbered in one row. */
export interface Tree {
  members: number[];
  children: Tree[];
}

export type Move = { kind: "shift"; owner: number } | { kind: "merge" | "excuse"; nodes: number[] };

export interface Model {
  selection: Selection;
  graph: Graph;
  tree: Tree;
  /** What led to it, without the merges that were forced. */
  moves: Move[];
}

export function membersOf(graph: Graph, node: number): number[] {
  return graph.layout.nodes.flatMap((_, each) => (graph.find(each) === node ? [each] : []));
}

/** The children of a node in an order that suits their words, marks and precedences. An empty one takes the first place that does. */
export function orderUnder(graph: Graph, parent: number): number[] | undefined {
  const children = graph.merged().filter((node) => graph.parentOf(node) === parent);
  if (children.length < 2) return children;
  const pairs = graph.layout.precedences.map(({ left, right, immediate }) => ({
    a: graph.find(left),
    b: graph.find(right),
    immediate,
  }));
  const failed = new Set<string>();
  const extend = (row: number[], left: number[]): number[] | undefined => {
    if (left.length === 0) return row;
    const key = `${row.at(-1)} ${left.join()}`;
    const earliest = Math.min(...left.map((node) => graph.get(node, LOW)));
    for (const next of failed.has(key) ? [] : left) {
      const rest = left.filter((node) => node !== next);
      const fits =
        [earliest, FAR].includes(graph.get(next, LOW)) &&
        !(graph.has(next, FIRST) && row.length > 0) &&
        !(graph.has(next, LAST) && rest.length > 0) &&
        pairs.every(
          ({ a, b, immediate }) => b !== next || (immediate ? row.at(-1) === a : row.includes(a)),
        );
      const found = fits && extend([...row, next], rest);
      if (found) return found;
    }
    failed.add(key);
    return undefined;
  };
  return extend([], children);
}

export function lacksWord(graph: Graph, node: number): boolean {
  return graph.has(node, FULL) && graph.get(node, LOW) === FAR;
}

export function treeOf(graph: Graph, node = 0): Tree {
  return {
    members: membersOf(graph, node),
    children: orderUnder(graph, node)!.map((child) => treeOf(graph, child)),
  };
}

export interface Cases {
  /** By `node feature`. */
  values: Map<string, Case | undefined>;
  clash?: { node: number; feature: number; offer: Case; need: Case };
}

export function casesOf(graph: Graph): Cases {
  const groups = new Map<string, CaseSlot[]>();
  graph.layout.nodes.forEach(({ slots, owner }, node) => {
    for (const { feature, polarity, term } of slots) {
      const key = term && `${graph.find(node)} ${feature}`;
      if (key) append(groups, key, { owner, polarity, term });
    }
  });
  const keys = [...groups.keys()];
  const { values, clash } = resolveCases([...groups.values()]);
  const [node, feature] = clash ? keys[clash.group]!.split(" ").map(Number) : [];
  return {
    values: new Map(keys.map((key, i) => [key, values[i]])),
    clash: clash && { ...clash, node: node!, feature: feature! },
  };
}

/** Drops the models that repeat another, or only merge more of its nodes. */
export function finest(models: readonly Model[]): Model[] {
  const refines = ({ graph: fine }: Model, { graph: coarse }: Model): boolean =>
    fine.layout.nodes.every((_, node) => coarse.find(fine.find(node)) === coarse.find(node));
  return models.filter(
    (model, i) =>
      !models.some(
        (other, j) => j !== i && refines(other, model) && (j < i || !refines(model, other)),
      ),
  );
}
