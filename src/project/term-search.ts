import type { Analyser, Match, Shortfall } from "../compounds/match/analyser.ts";
import type { Postings } from "../compounds/match/postings.ts";
import { Revision } from "../compounds/match/revision.ts";
import type { KeptLattices } from "../lexicon/kept-lattices.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import type { TargetChanges } from "./changed-targets.ts";
import { MatchList } from "./match-list.ts";

/** What has been found in a document. */
export interface Found {
  matches: MatchList;
  /** Those that the text or the termbase objected to. They can hide others, so an edit must know them. */
  leftOut: MatchList;
  shortfalls: Shortfall[];
}

export const NOTHING: Found = {
  matches: new MatchList(),
  leftOut: new MatchList(),
  shortfalls: [],
};

/** Sentences analysed between two chances to pause. */
const BATCH = 32;

/** Brings what was found up to date with some changes, whose targets are the analyser's. Yields the offset reached. */
export function* searchTerms(
  analyser: Analyser,
  document: { text: TokenisedText; postings?: Postings; lattices?: KeptLattices },
  old: Found,
  { dropped, columns }: Pick<TargetChanges, "dropped" | "columns">,
): Generator<number, Found> {
  // A search that was cut short is made again everywhere.
  const revision =
    columns && old.shortfalls.length === 0
      ? new Revision(document.text, columns, [old.matches.byTerm, old.leftOut.byTerm])
      : undefined;
  const [matches, leftOut]: [Match[], Match[]] = [[], []];
  const shortfalls = old.shortfalls.filter(({ id }) => !dropped.has(id));
  for (const [part, offset] of analyser.inParts(document.text, BATCH, { ...document, revision })) {
    for (const match of part.matches) matches.push(match);
    for (const match of part.leftOut) leftOut.push(match);
    shortfalls.push(...part.shortfalls);
    yield offset;
  }
  const outdated = (list: MatchList): Match[] => revision?.outdated(list) ?? list.withIds(dropped);
  return {
    matches: old.matches.amended(outdated(old.matches), matches),
    leftOut: old.leftOut.amended(outdated(old.leftOut), leftOut),
    shortfalls,
  };
}
