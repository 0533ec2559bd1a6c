import type { Span } from "../../compounds/diagnostic.ts";
import type { Rule } from "../../compounds/model.ts";
import { describerOf, type TermDescription } from "../../compounds/terms/describe.ts";
import { LITERAL } from "../../compounds/terms/phrase.ts";
import { TermTally } from "../../formats/termbases/tally.ts";
import type { TermbaseFormat } from "../../formats/termbases/write.ts";
import { bare, fold } from "../../text/fold.ts";
import { matchCount, termsOf } from "./counts.ts";
import { remembered, type Scene } from "./scene.ts";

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

function isLiteral({ listed }: Rule): boolean {
  return listed?.phrase.structure === LITERAL;
}

/** Some of the terms, listed or written. Only those asked for are described. */
export function termRows(scene: Scene, query: TermQuery, first: number, last: number): TermRows {
  const { grammar } = scene.results;
  const matchesOf = ({ name }: Rule): number => matchCount(scene, name);
  const all = termsOf(scene);
  const kept = remembered(scene, "terms kept", JSON.stringify(query), () => {
    const key = bare(fold(query.search.trim()));
    const names = key
      ? remembered(scene, "term keys", "", () => all.map(({ name }) => bare(fold(name))))
      : undefined;
    const found = all.filter(
      (rule, i) => (!query.literal || isLiteral(rule)) && (!names || names[i]!.includes(key)),
    );
    return query.sort === "matches" ? found.sort((a, b) => matchesOf(b) - matchesOf(a)) : found;
  });
  const describe = remembered(scene, "describer", "", () => describerOf(grammar));
  return {
    total: all.length,
    literal: remembered(scene, "literal terms", "", () => all.filter(isLiteral).length),
    length: kept.length,
    rows: kept.slice(first, last).map((rule) => {
      const listed = describe(rule);
      const table = listed ? listed.table : rule.row?.table;
      return { name: rule.name, span: rule.nameSpan, matches: matchesOf(rule), table, listed };
    }),
  };
}

/** Every term, with the variants found in the corpus and their counts. */
export async function exportTerms(scene: Scene, format: TermbaseFormat): Promise<Blob> {
  const { writeTermbase } = await import("../../formats/termbases/write.ts");
  const { grammar, documents } = scene.results;
  const tally = new TermTally(termsOf(scene).map(({ name }) => name));
  for (const { matches, text } of documents)
    for (const match of matches) tally.add(match, text.text);
  const { code } = grammar.vocabulary.language.description;
  return new Blob([[...writeTermbase(tally.records(), format, code)].join("")]);
}
