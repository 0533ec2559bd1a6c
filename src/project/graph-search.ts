import type { Match, Shortfall } from "../compounds/match/analyser.ts";
import { isOfTerm } from "../compounds/match/findings.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { isSameList } from "../text/same-list.ts";
import type { Searcher } from "./kinds/compiler.ts";
import type { MatchList } from "./match-list.ts";

/** The matches of a document's terms and graphs, and where the graphs were cut short. */
export interface Located {
  matches: MatchList;
  graphShortfalls: Shortfall[];
}

/** Characters searched between two chances to pause. */
const STRETCH = 20_000;

/**
 * Brings the matches of graphs in a list up to date with those of its terms, yielding the offset reached.
 * `old` is what the same graphs found: only the stretches whose terms differ from it are searched.
 */
export function* searchGraphs(
  searcher: Searcher | undefined,
  text: TokenisedText,
  matches: MatchList,
  old?: Located,
): Generator<number, Located> {
  if (old?.matches === matches) return { matches, graphShortfalls: old.graphShortfalls };
  const [removed, added]: [Match[], Match[]] = [[], []];
  const graphShortfalls: Shortfall[] = [];
  const margin = searcher?.margin ?? 0;
  for (let from = 0; from < text.text.length; from += STRETCH) {
    const to = from + STRETCH;
    const isOwn = ({ start }: { start: number }): boolean => from <= start && start < to;
    const near = matches.between(from - margin, to + margin);
    if (old && isSameList(near, old.matches.between(from - margin, to + margin))) {
      graphShortfalls.push(...old.graphShortfalls.filter(isOwn));
      continue;
    }
    for (const match of near) if (!isOfTerm(match) && isOwn(match)) removed.push(match);
    const found = searcher?.find(text, [from, to], near.filter(isOfTerm));
    for (const match of found?.matches ?? []) added.push(match);
    graphShortfalls.push(...(found?.shortfalls ?? []));
    yield from;
  }
  return { matches: matches.amended(removed, added), graphShortfalls };
}
