// A conjunction takes back what each conjunct offers, so with either one its balance is zero.
import type { Budget } from "../budget.ts";
import type { Anchored } from "../description.ts";
import { restrict, type State, statesOf } from "./automaton.ts";
import type { Counter } from "./balance.ts";

/** Where the left conjunct may begin, and the right one end. */
export interface Conjuncts {
  conjunction: Anchored;
  starts: number[];
  ends: number[];
}

/** For each point at which some stretches end, their balances: the least and the most of each counter. */
type Stretches = Map<number, number[][]>;

/** Past so many balances, a further one widens the last, which can only keep more arcs. */
const MOST_BALANCES = 4;
/** For each counter. */
const STRETCH_COST = 0.005;

function covers(wide: readonly number[], narrow: readonly number[]): boolean {
  return wide.every((sum, i) => (i % 2 ? sum >= narrow[i]! : sum <= narrow[i]!));
}

function include(balances: number[][], more: number[]): void {
  if (balances.some((each) => covers(each, more))) return;
  const last = balances.length < MOST_BALANCES ? more : balances.pop()!;
  balances.push(more.map((sum, i) => (i % 2 ? Math.max : Math.min)(sum, last[i]!)));
}

export function symmetry(
  start: State | undefined,
  counters: readonly Counter[],
  classes: ReadonlySet<string>,
  budget: Budget,
): { automaton: State | undefined; conjuncts: Conjuncts[] } {
  const arcs = statesOf(start).flatMap((from) => from.arcs.map((arc) => ({ ...arc, from })));
  const isConjunction = ({ description }: Anchored): boolean =>
    [...classes].some((name) => description.classes.has(name));
  const conjunctions = new Set([...new Set(arcs.map(({ label }) => label))].filter(isConjunction));
  if (conjunctions.size === 0) return { automaton: start, conjuncts: [] };

  const plus = (sums: readonly number[], { id }: Anchored): number[] =>
    sums.map((sum, i) => sum + counters[i >> 1]![i % 2 ? "most" : "least"][id]!);
  const zero = counters.flatMap(() => [0, 0]);
  const gather = (
    ordered: typeof arcs,
    near: "from" | "to",
    far: "from" | "to",
  ): Map<State, Stretches> => {
    const all = new Map<State, Stretches>();
    for (const arc of ordered) {
      const own = all.get(arc[near]) ?? all.set(arc[near], new Map()).get(arc[near])!;
      for (const [point, balances] of [
        [arc[far].point, [zero]] as const,
        ...(all.get(arc[far]) ?? []),
      ])
        for (const sums of balances) {
          budget.spend(STRETCH_COST * counters.length);
          include(own.get(point) ?? own.set(point, []).get(point)!, plus(sums, arc.label));
        }
    }
    return all;
  };
  const [behind, ahead] = [gather(arcs, "to", "from"), gather(arcs.toReversed(), "from", "to")];
  const balanced = (stretches: Stretches | undefined, label: Anchored): number[] =>
    [...(stretches ?? [])].flatMap(([point, balances]) =>
      point >= 0 && balances.some((sums) => covers(plus(sums, label), zero)) ? [point] : [],
    );

  const found = new Map<Anchored, Conjuncts>();
  const kept = new Set<string>();
  for (const { label, from, to } of arcs.filter((arc) => conjunctions.has(arc.label))) {
    const [starts, ends] = [balanced(behind.get(from), label), balanced(ahead.get(to), label)];
    if (starts.length === 0 || ends.length === 0) continue;
    kept.add(`${from.id} ${label.id}`);
    const union = (a: number[], b: number[] = []): number[] =>
      [...new Set([...a, ...b])].sort((x, y) => x - y);
    found.set(label, {
      conjunction: label,
      starts: union(starts, found.get(label)?.starts),
      ends: union(ends, found.get(label)?.ends),
    });
  }
  const step = (from: number, label: Anchored, to: State): number | undefined =>
    !conjunctions.has(label) || kept.has(`${from} ${label.id}`) ? to.id : undefined;
  return { automaton: restrict(start, start!.id, step, budget), conjuncts: [...found.values()] };
}
