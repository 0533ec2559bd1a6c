import type { Span } from "../../compounds/diagnostic.ts";
import type { Relation } from "../../compounds/model.ts";
import { printTerm } from "../../compounds/notation/print.ts";
import { relationOf } from "../../compounds/relations.ts";
import { titlesOf } from "./facets.ts";
import type { Scene } from "./scene.ts";

/** The metarules that share a title. Those without one make a family titled "", with no switch. */
export interface Family {
  title: string;
  on: boolean;
  matches: number;
  metarules: { label: string; left: string; right: string; origin?: string; span: Span }[];
  /** What its variants are to their terms. */
  relations: Relation[];
}

export function variation({ results: { grammar, documents } }: Scene): Family[] {
  const families = new Map<string, Family>();
  for (const { title = "", off, table, column, left, right, origin, span } of grammar.metarules) {
    if (!families.has(title))
      families.set(title, { title, on: !off, matches: 0, metarules: [], relations: [] });
    const { relations } = families.get(title)!;
    const relation = relationOf([`${table} ${column}`], grammar.metarules);
    if (!relations.includes(relation)) relations.push(relation);
    families.get(title)!.metarules.push({
      label: `${table} ${column}`,
      left: printTerm(left, grammar.schema),
      right: printTerm(right, grammar.schema),
      origin,
      span,
    });
  }
  const titles = titlesOf(grammar);
  const untitled = new Set(families.get("")?.metarules.map(({ label }) => label));
  const familyOf = (label: string): string | [] =>
    titles.get(label) ?? (untitled.has(label) ? "" : []);
  for (const { matches } of documents)
    for (const { via } of matches.all)
      if (via.length > 0)
        for (const title of new Set(via.flatMap(familyOf))) families.get(title)!.matches++;
  return [...families.values()];
}
