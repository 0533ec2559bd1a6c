// Reads descriptions from left to right, and merges nodes whenever too many features wait.
import type { Budget } from "../budget.ts";
import { EXCUSED, Graph, type Layout, NONE } from "../graph.ts";
import { casesOf, finest, type Model, type Move, treeOf } from "../model.ts";
import { settle } from "../settle.ts";
import { activeDemands, type Demand, nextDemand } from "./demands.ts";

export interface Leeway {
  /** The most offers and needs that may wait while another word is read. */
  bound?: number;
  /** To explain a rejection: so many nodes may stay unsaturated, cases may clash, and one model is enough. */
  excuses?: number;
  /** With `excuses`, the test that the model must pass. */
  wanted?(graph: Graph): boolean;
  /** What the chart has done already, which reads every word. */
  begun?: readonly Move[];
}

export function shiftReduce(
  layout: Layout,
  budget: Budget,
  { bound = Infinity, excuses, wanted, begun }: Leeway = {},
): Model[] {
  const { selection, firsts } = layout;
  const models: Model[] = [];
  const moves: Move[] = [...(begun ?? [])];
  const seen = new Set<string>();
  const making = (move: Move, next: () => void): void => {
    moves.push(move);
    if (excuses === undefined || models.length === 0) next();
    moves.pop();
  };
  const eachMerge = (graph: Graph, { pairs }: Demand, next: (merged: Graph) => void): void => {
    for (const nodes of pairs)
      making({ kind: "merge", nodes }, () => {
        budget.spend();
        const merged = graph.copy();
        if (merged.merge(...nodes) && settle(merged)) next(merged);
      });
  };

  const finish = (graph: Graph, spare: number): void => {
    const demand = nextDemand(graph);
    if (!demand) {
      if (excuses === undefined ? !casesOf(graph).clash : (wanted?.(graph) ?? true))
        models.push({ selection, graph, tree: treeOf(graph), moves: [...moves] });
      return;
    }
    eachMerge(graph, demand, (merged) => finish(merged, spare));
    if (spare === 0 || demand.node === NONE) return;
    const excused = graph.copy();
    excused.mark(demand.node, EXCUSED);
    making({ kind: "excuse", nodes: [demand.node] }, () => finish(excused, spare - 1));
  };

  /** `waiting` nodes are left for the words to come. */
  const read = (graph: Graph, count: number, waiting: readonly number[]): void => {
    if (count === selection.length) return finish(graph, excuses ?? 0);
    if (bound === Infinity || graph.countActive(firsts[count]) <= bound) {
      const key =
        bound === Infinity
          ? count
          : `${count} ${layout.nodes.map((_, node) => graph.find(node)).join()}`;
      if (seen.size < seen.add(String(key)).size)
        making({ kind: "shift", owner: count }, () => read(graph, count + 1, []));
      return;
    }
    const demand = activeDemands(graph, firsts[count]!).find(
      ({ key, pairs }) => pairs.length > 0 && !waiting.includes(key),
    );
    if (!demand) return;
    eachMerge(graph, demand, (merged) => read(merged, count, waiting));
    read(graph, count, [...waiting, demand.key]);
  };

  budget.spend();
  const graph = graphAfter(layout, moves);
  if (graph) read(graph, begun ? selection.length : 1, []);
  return finest(models);
}

/** Undefined if the merges leave it with no model. */
export function graphAfter(layout: Layout, moves: readonly Move[]): Graph | undefined {
  const graph = new Graph(layout);
  const fits = moves.every(
    (move) =>
      move.kind !== "merge" || move.nodes.every((node) => graph.merge(move.nodes[0]!, node)),
  );
  return fits && settle(graph) ? graph : undefined;
}
