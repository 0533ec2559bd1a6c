import type { Span } from "../compounds/diagnostic.ts";
import { type Shortfall, terms } from "../compounds/match/analyser.ts";
import type { Results } from "./results.ts";

export interface Tally {
  matches: number;
  /** Those of the matches that are not base forms. */
  variants: number;
}

/** What the page keeps of an analysis. It asks the session for the rows that it shows. */
export interface Summary extends Tally {
  terms: (Tally & { name: string; span: Span })[];
  documents: { name: string; tokens: number; passages: number; matches: number }[];
  shortfalls: (Shortfall & { document: string })[];
}

export function summarise({ grammar, documents }: Results): Summary {
  const total = { matches: 0, variants: 0 };
  const byTerm = new Map(
    terms(grammar).map(({ name, nameSpan }) => [name, { name, span: nameSpan, ...total }]),
  );
  for (const { matches } of documents) {
    for (const { term, via } of matches) {
      for (const tally of [total, byTerm.get(term)!]) {
        tally.matches++;
        if (via.length > 0) tally.variants++;
      }
    }
  }
  return {
    ...total,
    terms: [...byTerm.values()],
    documents: documents.map(({ name, text, passages, matches }) => ({
      name,
      tokens: text.starts.length,
      passages: passages.length - 1,
      matches: matches.length,
    })),
    shortfalls: documents.flatMap(({ name, shortfalls }) =>
      shortfalls.map((each) => ({ ...each, document: name })),
    ),
  };
}
