export const POLICIES = ["all", "longest", "shortest"] as const;
export type Policy = (typeof POLICIES)[number];

/**
 * "longest" drops each match that lies inside a longer one, and "shortest" each that holds a
 * shorter one, whatever their terms. Matches that merely overlap stay. They must be in text order.
 */
export function applyPolicy<T extends { start: number; end: number }>(
  matches: readonly T[],
  policy: Policy,
): readonly T[] {
  if (policy === "all") return matches;
  const longest = policy === "longest";
  const kept: T[] = [];
  for (const match of longest ? matches : matches.toReversed()) {
    const last = kept.at(-1);
    const same = last?.start === match.start && last.end === match.end;
    if (!last || same || (longest ? match.end > last.end : match.end < last.end)) kept.push(match);
  }
  return longest ? kept : kept.reverse();
}
