import { named } from "../../text/messages/messages.ts";
import { about, relationIn, titleOfConcept } from "../../compounds/concepts.ts";
import type { Match } from "../../compounds/match/analyser.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import { CATEGORY, GENDER, NUMBER } from "../../features/values.ts";
import { append } from "../../text/multimap.ts";
import type { Results } from "../results.ts";
import type { Row } from "./rows.ts";
import type { Scene } from "./scene.ts";

/** The ways to filter and group matches. */
const FACETS = [
  "concept",
  "term",
  "status",
  "relation",
  "metarule",
  "kind",
  "category",
  "gender",
  "number",
  "document",
] as const;
export type Facet = (typeof FACETS)[number];

export const GROUPINGS = [...FACETS, "structure"] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** A facet's value as it is shown. Terms and names of documents are the user's own words. */
export function titleOfValue(facet: string, value: string): string {
  return ["concept", "term", "document", "structure"].includes(facet) ? value : named(value);
}

export const BASE_FORM = "base form";
const SLOTS = { category: CATEGORY, gender: GENDER, number: NUMBER };

/** The values that a row has for a facet. A match by two metarules counts under both. */
export function valuesOf({ match, document }: Row, facet: Facet, grammar: Grammar): string[] {
  switch (facet) {
    case "concept":
      return [titleOfConcept(grammar, about(grammar, match).concept)];
    case "status":
      return [about(grammar, match).status ?? "no status"];
    case "relation":
      return [relationIn(grammar, match)];
    case "term":
      return [match.term];
    case "document":
      return [document.name];
    case "metarule":
      return match.via.length > 0 ? [...new Set(match.via)] : [BASE_FORM];
    case "kind":
      return kindsOf(match);
    default:
      return [grammar.schema.gloss(SLOTS[facet], match.values[SLOTS[facet]]!)];
  }
}

function kindsOf({ via, doubtful, guessed }: Match): string[] {
  return [
    via.length > 0 ? "variant" : BASE_FORM,
    ...(doubtful ? ["doubtful"] : []),
    ...(guessed ? ["guessed"] : []),
  ];
}

/** The titles of metarules, by the label that `via` gives them. */
export function titlesOf({ metarules }: Grammar): Map<string, string> {
  return new Map(
    metarules
      .flatMap(({ table, column, title }) =>
        title ? [[`${table} ${column}`, title] as const] : [],
      )
      .reverse(),
  );
}

export function groupRows(
  rows: readonly Row[],
  valuesOfRow: (row: Row) => string[],
): [string, Row[]][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) for (const value of valuesOfRow(row)) append(groups, value, row);
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** The facets that do not depend on a match's term. */
export type SharedFacet = Exclude<Facet, "concept" | "term" | "status">;

/**
 * How many matches have each value of some facets, commonest first. Matches that were judged alike share
 * their `via` and their `values`, so one of them is described for all.
 */
export function countValues(
  { grammar, documents }: Results,
  facets: readonly SharedFacet[],
): { facet: SharedFacet; value: string; count: number }[] {
  const kinds: (Row & { count: number })[] = [];
  for (const document of documents) {
    const byVia = new Map<unknown, Map<unknown, typeof kinds>>();
    for (const match of document.matches.all) {
      const { via, values, doubtful, guessed } = match;
      const byValues = byVia.get(via) ?? byVia.set(via, new Map()).get(via)!;
      const byMarks = byValues.get(values) ?? byValues.set(values, []).get(values)!;
      const marks = (doubtful ? 1 : 0) + (guessed ? 2 : 0);
      if (byMarks[marks]) byMarks[marks].count++;
      else kinds.push((byMarks[marks] = { document, match, count: 1 }));
    }
  }
  return facets.flatMap((facet) => {
    const counts = new Map<string, number>();
    for (const kind of kinds)
      for (const value of valuesOf(kind, facet, grammar))
        counts.set(value, (counts.get(value) ?? 0) + kind.count);
    return [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([value, count]) => ({ facet, value, count }));
  });
}

/** Distinct texts analysed between two pauses. */
const STRUCTURE_BATCH = 20;

/** The key of each row in the pivot, or its term if it has none. Gives up, with the terms, if the scene is left. */
export async function structuresAmong(
  rows: readonly Row[],
  { results, pause }: Scene,
): Promise<(row: Row) => string[]> {
  const conceptOf = (await import("../kinds/transfer/concepts.ts")).conceptsOf(results);
  const textOf = ({ document, match }: Row): string =>
    document.text.text.slice(match.start, match.end);
  const concepts = new Map<string, string | undefined>();
  for (const text of new Set(rows.map(textOf)))
    if (concepts.set(text, conceptOf(text)).size % STRUCTURE_BATCH === 0 && !(await pause())) break;
  return (row) => [concepts.get(textOf(row)) ?? row.match.term];
}
