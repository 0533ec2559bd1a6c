import { misuses } from "../../compounds/advice.ts";
import { about } from "../../compounds/concepts.ts";
import {
  Analyser,
  inTextOrder,
  type Match,
  type NearMiss,
} from "../../compounds/match/analyser.ts";
import type { AnalysedDocument, Results } from "../results.ts";

/** A line of a concordance, before it is written out. */
export interface Row {
  document: AnalysedDocument;
  match: Match | NearMiss;
  change?: "gained" | "lost";
}

export function matchRows({ documents }: Results): Row[] {
  return documents.flatMap((document) =>
    document.matches.all.map((match) => ({ document, match })),
  );
}

/** Those of deprecated and superseded terms. */
export function misuseRows({ grammar, documents }: Results): Row[] {
  return documents.flatMap((document) =>
    misuses(document.matches.all, grammar).map((match) => ({ document, match })),
  );
}

/** Those of the concepts that no document has in a listed form. */
export function onlyVariantRows(results: Results): Row[] {
  const rows = matchRows(results);
  const conceptOf = ({ match }: Row): string => about(results.grammar, match).concept;
  const asListed = new Set(rows.filter(({ match }) => match.via.length === 0).map(conceptOf));
  return rows.filter((row) => !asListed.has(conceptOf(row)));
}

/** The matches from `first` up to `last`, without going through the others. */
export function matchRowsBetween({ documents }: Results, first: number, last: number): Row[] {
  let before = 0;
  return documents.flatMap((document) => {
    const own = document.matches.slice(first - before, last - before);
    before += document.matches.size;
    return own.map((match) => ({ document, match }));
  });
}

/** The matches that one of two results has and the other lacks, in the documents that both have. */
export function changeRows(before: Results | undefined, after: Results): Row[] {
  const earlier = new Map(before?.documents.map((document) => [document.name, document]));
  return after.documents.flatMap((document) => {
    const old = earlier.get(document.name);
    if (old?.text.text !== document.text.text) return [];
    const rows: Row[] = [];
    const compare = (was: readonly Match[], now: readonly Match[]): void => {
      for (let i = 0, j = 0; i < was.length || j < now.length;) {
        const order = i === was.length ? 1 : j === now.length ? -1 : inTextOrder(was[i]!, now[j]!);
        if (order < 0) rows.push({ document, match: was[i]!, change: "lost" });
        else if (order > 0) rows.push({ document, match: now[j]!, change: "gained" });
        if (order <= 0) i++;
        if (order >= 0) j++;
      }
    };
    const [was, now] = [old.matches.byTerm, document.matches.byTerm];
    for (const id of now.changedSince(was)) compare(was.get(id), now.get(id));
    return rows.sort((a, b) => inTextOrder(a.match, b.match));
  });
}

/** Sentences searched between two pauses. */
const BATCH = 100;

/** The places where a term's words fit but do not agree. Gives up, with none, if `pause` says to. */
export async function disagreementRows(
  results: Results,
  pause: () => Promise<boolean>,
): Promise<Row[]> {
  const analyser = new Analyser(results.grammar, { nearMisses: true });
  const rows: Row[] = [];
  for (const document of results.documents) {
    for (const [{ nearMisses }] of analyser.inParts(document.text, BATCH, document)) {
      for (const match of nearMisses) {
        if (match.causes.every(({ kind }) => kind === "agreement")) rows.push({ document, match });
      }
      if (!(await pause())) return [];
    }
  }
  return rows;
}
