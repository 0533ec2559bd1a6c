import { components } from "./components.ts";

/** Each graph's callees. */
export type Calls<N> = ReadonlyMap<N, readonly N[]>;

export function callersOf<N>(calls: Calls<N>): Map<N, N[]> {
  const callers = new Map([...calls.keys()].map((node) => [node, [] as N[]]));
  for (const [caller, callees] of calls)
    for (const callee of callees) callers.get(callee)?.push(caller);
  return callers;
}

export function closure<N>(from: Iterable<N>, links: Calls<N>): Set<N> {
  const found = new Set(from);
  for (const node of found) for (const next of links.get(node) ?? []) found.add(next);
  return found;
}

/** One graph of each component that nothing else calls. */
export function roots<N>(calls: Calls<N>): N[] {
  const callers = callersOf(calls);
  const groups = components(calls.keys(), (node) => calls.get(node) ?? []);
  return groups
    .filter((group) =>
      group.every((node) => callers.get(node)?.every((caller) => group.includes(caller))),
    )
    .map(([first]) => first!);
}

/**
 * What goes when a grammar is deleted (Constant 2003): its components, callers first, as long as nothing
 * that stays calls them. Empty if something else calls the grammar itself. `kept` graphs stay too.
 */
export function deletion<N>(calls: Calls<N>, root: N, kept: readonly N[] = []): N[][] {
  const callers = callersOf(calls);
  const groups = components([root], (node) => calls.get(node) ?? []);
  const groupOf = new Map(groups.flatMap((group) => group.map((node) => [node, group] as const)));
  const gone = new Set<N[]>();
  const take = (group: N[]): void => {
    const needed = (node: N): boolean =>
      (node !== root && kept.includes(node)) ||
      callers
        .get(node)!
        .some((caller) => groupOf.get(caller) !== group && !gone.has(groupOf.get(caller)!));
    if (!group.some(needed)) gone.add(group);
  };
  take(groupOf.get(root)!);
  for (const group of gone)
    for (const [caller, callees] of calls)
      if (groupOf.get(caller) === group) for (const callee of callees) take(groupOf.get(callee)!);
  return [...gone];
}
