// The polarity filter: in a parse, each value is offered as often as it is needed.
import type { Budget } from "../budget.ts";
import type { Anchored } from "../description.ts";
import type { Strategy } from "../options.ts";
import { isActive, OFFER } from "../polarity.ts";
import { restrict, type State, statesOf } from "./automaton.ts";

/** By the id of a label, the least and the most that it adds to the count of some values of a feature. */
export interface Counter {
  feature: number;
  mask: number;
  least: number[];
  most: number[];
}

export function counterOf(labels: readonly Anchored[], feature: number, mask: number): Counter {
  const counter: Counter = { feature, mask, least: [], most: [] };
  for (const { id, description, values } of labels) {
    let [least, most] = [0, 0];
    for (const { slots } of description.nodes)
      for (const slot of slots) {
        const own = values[slot.variable]!;
        if (slot.feature !== feature || !isActive(slot.polarity) || (own & mask) === 0) continue;
        const surely = Number((own & ~mask) === 0);
        least += slot.polarity === OFFER ? surely : -1;
        most += slot.polarity === OFFER ? 1 : -surely;
      }
    counter.least[id] = least;
    counter.most[id] = most;
  }
  return counter;
}

export function countersOf(labels: readonly Anchored[], strategy: Strategy): Counter[] {
  const present = new Map<number, Set<number>>();
  for (const { description, values } of labels)
    for (const { slots } of description.nodes)
      for (const { feature, polarity, variable } of slots)
        if (isActive(polarity))
          present.set(feature, (present.get(feature) ?? new Set<number>()).add(values[variable]!));
  return [...present].flatMap(([feature, set]) => {
    let masks = [...set];
    if (strategy === "maximal")
      masks = masks.filter(
        (mask) => !masks.some((other) => other !== mask && (other & mask) === mask),
      );
    if (strategy === "unions")
      masks = masks.reduce<number[]>(
        (unions, mask) => [
          ...unions.filter((each) => !(each & mask)),
          unions.reduce((all, each) => (each & mask ? all | each : all), mask),
        ],
        [],
      );
    return masks.map((mask) => counterOf(labels, feature, mask));
  });
}

/** A running interval is one number, with each end in a range of this size. */
const RANGE = 2 ** 12;
const ZERO = RANGE / 2;

/** By the id of a state, the least and the most that the rest of a path can add. */
export function remainders(
  start: State | undefined,
  { least, most }: Counter,
): [number[], number[]] {
  const [lows, highs]: [number[], number[]] = [[], []];
  for (const { id, arcs } of statesOf(start).reverse()) {
    let [low, high] = arcs.length === 0 ? [0, 0] : [ZERO, -ZERO];
    for (const { label, to } of arcs) {
      low = Math.min(low, least[label.id]! + lows[to.id]!);
      high = Math.max(high, most[label.id]! + highs[to.id]!);
    }
    [lows[id], highs[id]] = [low, high];
  }
  return [lows, highs];
}

/** Keeps the selections whose count can be zero, or within `slack` of it. */
export function balance(
  start: State | undefined,
  counter: Counter,
  budget: Budget,
  slack = 0,
): State | undefined {
  const [lows, highs] = remainders(start, counter);
  const step = (tag: number, { id }: Anchored, to: State): number | undefined => {
    const low = Math.floor(tag / RANGE) - ZERO + counter.least[id]!;
    const high = (tag % RANGE) - ZERO + counter.most[id]!;
    return low + lows[to.id]! > slack || high + highs[to.id]! < -slack
      ? undefined
      : (low + ZERO) * RANGE + high + ZERO;
  };
  return restrict(start, ZERO * RANGE + ZERO, step, budget);
}

/** The best order of intersection is NP-hard to find. The smallest automata go first, and so the flat ones. */
export function inGoodOrder(
  start: State | undefined,
  counters: readonly Counter[],
  budget: Budget,
): Counter[] {
  const sizes = new Map(
    counters.map((counter) => [counter, statesOf(balance(start, counter, budget)).length]),
  );
  return counters.toSorted((a, b) => sizes.get(a)! - sizes.get(b)!);
}
