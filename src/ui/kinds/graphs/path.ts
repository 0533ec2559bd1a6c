import { type Box, FINAL, INITIAL } from "../../../graphs/grf.ts";

export type Arrow = [from: number, to: number];

/** The arrows between the boxes that a match visited. A path does not record the plain `<E>` boxes that it crosses. */
export function arrowsTaken(boxes: readonly Box[], visited: readonly number[]): Arrow[] {
  const route = (from: number, to: number): Arrow[] | undefined => {
    const routes = new Map<number, Arrow[]>([[from, []]]);
    for (const [box, arrows] of routes)
      for (const next of boxes[box]?.next ?? []) {
        if (next === to) return [...arrows, [box, next]];
        if (!routes.has(next) && /(^|\+)<E>($|\+)/.test(boxes[next]!.text))
          routes.set(next, [...arrows, [box, next]]);
      }
    return undefined;
  };
  if (visited.length === 0) return [];
  const stops = visited[0] === INITIAL ? [...visited, FINAL] : [INITIAL, ...visited, FINAL];
  // Where no arrow joins two visits, the graph ended and was called again.
  return stops
    .slice(1)
    .flatMap(
      (to, i) =>
        route(stops[i]!, to) ?? [...(route(stops[i]!, FINAL) ?? []), ...(route(INITIAL, to) ?? [])],
    );
}
