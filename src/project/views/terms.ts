import { conceptOfTarget, nameOfConcept, titleOfConcept } from "../../compounds/concepts.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import {
  idOf,
  isListed,
  nameSpanOf,
  rowOf,
  type Target,
  targets,
} from "../../compounds/grammar.ts";
import { describeTerm, type TermDescription } from "../../compounds/terms/describe.ts";
import { LITERAL } from "../../compounds/terms/phrase.ts";
import { TermReport } from "../../formats/term-report.ts";
import { bare, fold } from "../../text/fold.ts";
import { type ExportFormat, termbaseOf } from "../termbase-out.ts";
import { matchCount } from "./counts.ts";
import { remembered, type Scene } from "./scene.ts";
import { htmlReport } from "../../formats/html-report.ts";

export interface TermQuery {
  search: string;
  /** Only the terms that fit no structure. */
  literal: boolean;
  sort: "list" | "matches";
}

export interface TermRow {
  name: string;
  span: Span;
  matches: number;
  /** Set if its concept has other terms. The matches are those of them all. */
  concept?: { name: string; title: string; matches: number };
  table?: string;
  /** Absent for a written rule. */
  listed?: TermDescription;
}

export interface TermRows {
  total: number;
  /** How many of all the terms are matched literally. */
  literal: number;
  /** How many the query keeps. */
  length: number;
  rows: TermRow[];
}

function isLiteral(target: Target): boolean {
  return isListed(target) && target.phrase.structure === LITERAL;
}

/** Some of the terms, listed or written. Only those asked for are described. */
export function termRows(scene: Scene, query: TermQuery, first: number, last: number): TermRows {
  const { grammar } = scene.results;
  const matchesOf = (target: Target): number => matchCount(scene, idOf(target));
  const all = remembered(scene, "all terms", "", () => targets(grammar));
  const kept = remembered(scene, "terms kept", JSON.stringify(query), () => {
    const key = bare(fold(query.search.trim()));
    const names = key
      ? remembered(scene, "term keys", "", () => all.map(({ name }) => bare(fold(name))))
      : undefined;
    const found = all.filter(
      (rule, i) => (!query.literal || isLiteral(rule)) && (!names || names[i]!.includes(key)),
    );
    if (query.sort === "list") return found;
    const counted = found.map((target) => ({ target, matches: matchesOf(target) }));
    return counted.sort((a, b) => b.matches - a.matches).map(({ target }) => target);
  });

  return {
    total: all.length,
    literal: remembered(scene, "literal terms", "", () => all.filter(isLiteral).length),
    length: kept.length,
    rows: kept.slice(first, last).map((target) => {
      const listed = isListed(target) ? describeTerm(target, grammar.terms) : undefined;
      const table = listed ? listed.table : rowOf(grammar, target)?.table;
      const span = nameSpanOf(grammar, target);
      const key = conceptOfTarget(grammar, target);
      const terms = grammar.terms.ofConcept(key).map((term) => grammar.rules.get(term.key) ?? term);
      const concept =
        terms.length > 1
          ? {
              name: nameOfConcept(grammar, key),
              title: titleOfConcept(grammar, key),
              matches: terms.reduce((sum, term) => sum + matchesOf(term), 0),
            }
          : undefined;
      return { name: target.name, span, matches: matchesOf(target), concept, table, listed };
    }),
  };
}

/** The termbase with the accepted decisions or, as CSV or HTML, the report of its variants. */
export async function exportTerms(
  { results }: Scene,
  format: ExportFormat,
  title: string,
): Promise<{ content: Blob; warnings: string[] }> {
  const report = new TermReport(results.grammar);
  for (const { matches, text } of results.documents)
    for (const match of matches.all) report.add(match, text.text);
  if (format === "csv") return { content: new Blob([[...report.lines()].join("")]), warnings: [] };
  if (format === "html") return { content: new Blob([htmlReport(report, title)]), warnings: [] };
  const occurrences = results.documents.length > 0 ? report.occurrences : undefined;
  const { bytes, warnings } = await termbaseOf(results, format, occurrences);
  return { content: new Blob([bytes.slice()]), warnings };
}
