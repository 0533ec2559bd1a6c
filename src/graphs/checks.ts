// What would keep a search from ending, or from meaning anything.
import type { Report } from "../compounds/diagnostic.ts";
import { t } from "../text/messages/messages.ts";
import { components } from "./library/components.ts";
import { type Graph, type Move, spanOf, type State } from "./network.ts";

const READING = new Set(["literal", "mask", "meta", "term", "space", "newline"]);

/** Also finds where each context ends. */
export function checkGraphs(graphs: readonly Graph[], report: Report): Set<Graph> {
  for (const graph of graphs) linkContexts(graph, report);
  const empty = new Set<Graph>();
  /** The states that a move can lead to without reading. */
  const silent = (move: Move): State[] =>
    READING.has(move.label.kind) || (move.label.kind === "call" && !empty.has(move.callee!))
      ? []
      : [move.next, ...(move.exits ?? [])];
  const unread = (graph: Graph): Set<State> => {
    const states = new Set([graph.start]);
    for (const state of states) for (const next of state.moves.flatMap(silent)) states.add(next);
    return states;
  };
  for (let size = -1; size < empty.size;) {
    size = empty.size;
    for (const graph of graphs)
      if (!empty.has(graph) && [...unread(graph)].some(({ final }) => final)) empty.add(graph);
  }
  for (const graph of graphs) checkLoops(graph, silent, report);

  const firstCalls = new Map(
    graphs.map((graph) => [
      graph,
      [...unread(graph)].flatMap(({ moves }) => moves.filter(({ callee }) => callee)),
    ]),
  );
  for (const group of components(graphs, (graph) =>
    firstCalls.get(graph)!.map(({ callee }) => callee!),
  )) {
    const move = firstCalls.get(group[0]!)!.find(({ callee }) => group.includes(callee!));
    const names = [...group, group[0]!].map(({ name }) => name).join(t` calls `);
    if (move)
      report.error(
        "left-recursion",
        spanOf(group[0]!, move),
        t`left recursion: ${names} before reading anything`,
      );
  }
  return empty;
}

function checkLoops(graph: Graph, silent: (move: Move) => State[], report: Report): void {
  const states = [
    ...new Set(graph.moves.filter((move) => silent(move).length > 0).map(({ next }) => next)),
  ];
  for (const group of components(states, ({ moves }) => moves.flatMap(silent))) {
    const inside = new Set(group);
    const loop = group.flatMap(({ moves }) =>
      moves.filter((move) => silent(move).some((next) => inside.has(next))),
    );
    const endless = loop.find((move) => !isPlainEmpty(move));
    if (endless)
      report.error(
        "matches-empty",
        spanOf(graph, endless),
        t`this box lies on a loop that reads nothing, so a search would never end`,
      );
    else if (loop[0])
      report.warn(
        "matches-empty",
        spanOf(graph, loop[0]),
        t`this box lies on a loop of <E> boxes, which has no effect`,
      );
  }
}

export function isPlainEmpty({ label, output }: Move): boolean {
  return label.kind === "empty" && !output;
}

/** Follows the paths from each opening bracket, counting those that open and close on the way. */
function linkContexts(graph: Graph, report: Report): void {
  const closed = new Set<Move>();
  for (const [opening, closing, sign] of [
    ["context", "context-end", "$]"],
    ["letters", "tokens", "$>"],
  ]) {
    const openings = graph.moves.filter(({ label }) => label.kind === opening);
    for (const first of openings) {
      const exits = new Set<State>();
      const seen = new Set<string>();
      for (const agenda: [State, number][] = [[first.next, 0]]; agenda.length > 0;) {
        const [state, depth] = agenda.pop()!;
        if (seen.size === seen.add(`${state.id} ${depth}`).size || depth > openings.length)
          continue;
        if (state.final)
          report.error(
            "syntax",
            spanOf(graph, first),
            t`some path from this box reaches the end without a ${sign}`,
          );
        for (const move of state.moves) {
          const { kind } = move.label;
          if (kind === closing) closed.add(move);
          if (kind === closing && depth === 0) exits.add(move.next);
          else
            agenda.push([move.next, depth + Number(kind === opening) - Number(kind === closing)]);
        }
      }
      if (opening === "context") first.exits = [...exits];
    }
  }
  for (const move of graph.moves)
    if ((move.label.kind === "context-end" || move.label.kind === "tokens") && !closed.has(move))
      report.error("syntax", spanOf(graph, move), t`no box before this one opens what it closes`);
}
