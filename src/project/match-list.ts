import { inTextOrder, type Match } from "../compounds/match/analyser.ts";

/** The matches of one document. */
export interface MatchList {
  /** In text order. */
  matches: Match[];
  byTerm: ReadonlyMap<string, readonly Match[]>;
  /** How many are not base forms. */
  variants: number;
}

export const NO_MATCHES: MatchList = { matches: [], byTerm: new Map(), variants: 0 };

/**
 * A list without the matches of some terms, and with others, which are in text order. The matches
 * that stay are copied unread, so a small change costs little in a long list.
 */
export function amended(
  old: MatchList,
  dropped: Iterable<string>,
  added: readonly Match[],
): MatchList {
  const byTerm = new Map(old.byTerm);
  const removed: Match[] = [];
  for (const term of dropped) {
    for (const match of byTerm.get(term) ?? []) removed.push(match);
    byTerm.delete(term);
  }
  removed.sort(inTextOrder);
  for (const match of added)
    ((byTerm.get(match.term) ?? byTerm.set(match.term, []).get(match.term)!) as Match[]).push(
      match,
    );

  // Growing it would copy a long list many times over.
  const matches = new Array<Match>(old.matches.length - removed.length + added.length);
  let [at, length] = [0, 0];
  for (let r = 0, a = 0; r < removed.length || a < added.length;) {
    const removes =
      r < removed.length && (a === added.length || inTextOrder(removed[r]!, added[a]!) <= 0);
    const match = removes ? removed[r++]! : added[a++]!;
    const place = search(old.matches, at, (other) => inTextOrder(other, match) < 0);
    for (; at < place; at++) matches[length++] = old.matches[at]!;
    if (removes) at++;
    else matches[length++] = match;
  }
  for (; at < old.matches.length; at++) matches[length++] = old.matches[at]!;
  const varied = (list: readonly Match[]): number =>
    list.filter(({ via }) => via.length > 0).length;
  return { matches, byTerm, variants: old.variants - varied(removed) + varied(added) };
}

/** The index of the first match that starts at or after an offset. */
export function firstFrom(matches: readonly Match[], offset: number): number {
  return search(matches, 0, ({ start }) => start < offset);
}

/** The first index from `from` on whose match is not `before`. It is quickest if that is near. */
function search(
  matches: readonly Match[],
  from: number,
  before: (match: Match) => boolean,
): number {
  let low = from;
  let high = from;
  for (let stride = 1; high < matches.length && before(matches[high]!); stride *= 2) {
    low = high + 1;
    high = Math.min(matches.length, high + stride);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(matches[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
