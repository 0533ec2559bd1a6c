import type { Candidate } from "./priority.ts";

/**
 * Takes what fits of the candidates, which are in order of priority, then exchanges one for a later
 * one as long as that fills the word better. Undefined if those with no other word left do not fit.
 */
export function fill(candidates: readonly Candidate[], capacity: number): Candidate[] | undefined {
  const taken: boolean[] = [];
  let room = capacity;
  for (const { size, least } of candidates) {
    const fits = size <= room;
    if (fits) room -= size;
    else if (least === Infinity) return undefined;
    taken.push(fits);
  }
  while (room > 0) {
    const exchange = bestExchange(candidates, taken, room);
    if (!exchange) break;
    taken[exchange.given] = false;
    taken[exchange.got] = true;
    room -= exchange.gain;
  }
  return candidates.filter((_, rank) => taken[rank]);
}

interface Exchange {
  given: number;
  got: number;
  gain: number;
}

/** The exchange that gains most and, among equals, gives up the least priority. */
function bestExchange(
  candidates: readonly Candidate[],
  taken: readonly boolean[],
  room: number,
): Exchange | undefined {
  /** For each size, the last candidate so far that could be given up. */
  const spare = new Map<number, number>();
  let best: Exchange | undefined;
  for (let rank = 0; rank < candidates.length; rank++) {
    const { size, least } = candidates[rank]!;
    if (!taken[rank]) {
      for (const [smaller, given] of spare) {
        const gain = size - smaller;
        if (gain <= 0 || gain > room) continue;
        if (!best || gain > best.gain || (gain === best.gain && given > best.given))
          best = { given, got: rank, gain };
      }
    } else if (least !== Infinity) spare.set(size, rank);
  }
  return best;
}
