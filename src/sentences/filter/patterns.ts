// The filter of forbidden patterns.
import type { Budget } from "../budget.ts";
import type { Anchored } from "../description.ts";
import { restrict, type State } from "./automaton.ts";
import type { Pattern, Place } from "./read-pattern.ts";

export function forbid(
  start: State | undefined,
  { first, last }: Pattern,
  budget: Budget,
): State | undefined {
  const sets: Set<Place>[] = [new Set(first)];
  const step = (tag: number, { description, word }: Anchored): number | undefined => {
    const read = [...sets[tag]!].filter(
      (place) =>
        word &&
        (place.word?.test(word) ??
          (place.name === undefined || description.classes.has(place.name))),
    );
    if (read.some((place) => last.includes(place))) return undefined;
    const next = new Set([...first, ...read.flatMap((place) => place.next)]);
    const known = sets.findIndex(
      (set) => set.size === next.size && [...next].every((place) => set.has(place)),
    );
    return known < 0 ? sets.push(next) - 1 : known;
  };
  return restrict(start, 0, step, budget);
}

export function forbidAll(
  start: State | undefined,
  patterns: readonly Pattern[],
  budget: Budget,
): State | undefined {
  return patterns.reduce((state, pattern) => forbid(state, pattern, budget), start);
}
