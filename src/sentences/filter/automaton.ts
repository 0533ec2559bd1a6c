// The selections of a sentence, as the paths of a minimal acyclic automaton.
import { BEFORE } from "../anchor.ts";
import type { Budget } from "../budget.ts";
import type { Anchored, Selection } from "../description.ts";

/** The one that has no arc is final. An automaton is its first state, or undefined if it has no path. */
export interface State {
  id: number;
  point: number;
  arcs: { label: Anchored; to: State }[];
}

/** An arc costs far less than a merge. */
const ARC_COST = 0.02;
/** With every so many arcs in one automaton, an arc costs as much again, so that steps bound memory too. */
const ARCS_PER_RISE = 10_000;

/** Keeps the paths that a deterministic automaton accepts, given as numbers and a step that may refuse. */
export function restrict(
  start: State | undefined,
  initial: number,
  step: (tag: number, label: Anchored, to: State) => number | undefined,
  budget: Budget,
): State | undefined {
  const made = new Map<string, State>();
  const visited: Map<number, State | undefined>[] = [];
  let arcsSeen = 0;
  const visit = (state: State, tag: number): State | undefined => {
    const known = (visited[state.id] ??= new Map());
    if (known.has(tag)) return known.get(tag);
    arcsSeen += state.arcs.length;
    budget.spend(ARC_COST * state.arcs.length * Math.ceil(arcsSeen / ARCS_PER_RISE));
    const arcs: State["arcs"] = [];
    let key = "";
    for (const { label, to: target } of state.arcs) {
      const next = step(tag, label, target);
      const to = next === undefined ? undefined : visit(target, next);
      if (!to) continue;
      arcs.push({ label, to });
      key += `${label.id} ${to.id},`;
    }
    const result =
      arcs.length > 0 || state.arcs.length === 0
        ? (made.get(key) ?? { id: made.size, point: state.point, arcs })
        : undefined;
    if (result) made.set(key, result);
    known.set(tag, result);
    return result;
  };
  return start && visit(start, initial);
}

export function automatonOf(labels: readonly Anchored[], end: number): State | undefined {
  const states = new Map<number, State>([[end, { id: 0, point: end, arcs: [] }]]);
  for (let point = end - 1; point >= BEFORE; point--) {
    const arcs = labels.flatMap((label) =>
      label.from === point && states.has(label.to) ? [{ label, to: states.get(label.to)! }] : [],
    );
    if (arcs.length > 0) states.set(point, { id: states.size, point, arcs });
  }
  return states.get(BEFORE);
}

/** Each comes before those that it leads to. */
export function statesOf(start: State | undefined): State[] {
  const states = new Set(start ? [start] : []);
  for (const { arcs } of states) for (const { to } of arcs) states.add(to);
  return [...states].sort((a, b) => a.point - b.point);
}

export function countPaths(start: State | undefined): bigint {
  const counts = new Map<State, bigint>();
  for (const state of statesOf(start).reverse())
    counts.set(
      state,
      state.arcs.length === 0 ? 1n : state.arcs.reduce((sum, { to }) => sum + counts.get(to)!, 0n),
    );
  return start ? counts.get(start)! : 0n;
}

export function* selectionsOf(
  state: State | undefined,
  before: Selection = [],
): Generator<Selection> {
  if (state?.arcs.length === 0) yield before;
  for (const { label, to } of state?.arcs ?? []) yield* selectionsOf(to, [...before, label]);
}

export function hasPath(start: State | undefined, selection: Selection): boolean {
  return (
    selection.reduce((state, own) => state?.arcs.find(({ label }) => label === own)?.to, start) !==
    undefined
  );
}
