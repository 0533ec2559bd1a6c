import { named } from "../../text/messages/messages.ts";
import { groupRows, titlesOf, valuesOf } from "./facets.ts";
import { matchRows } from "./rows.ts";
import type { Scene } from "./scene.ts";

export interface Families {
  /** The transformations that matched, commonest first. */
  families: { label: string; title: string; count: number }[];
  /** The terms with the most variants, and how many each has of each family. */
  terms: { name: string; base: number; counts: Record<string, number> }[];
}

const TERMS_SHOWN = 25;

export function families({ results }: Scene): Families {
  const { grammar } = results;
  const rows = matchRows(results);
  const variants = rows.filter(({ match }) => match.via.length > 0);
  const titles = titlesOf(grammar);
  const terms = new Map(
    groupRows(variants, (row) => valuesOf(row, "term", grammar))
      .slice(0, TERMS_SHOWN)
      .map(([name, own]) => {
        const counts = Object.fromEntries(
          groupRows(own, (row) => valuesOf(row, "metarule", grammar)).map(([label, { length }]) => [
            label,
            length,
          ]),
        );
        return [name, { name, base: 0, counts }];
      }),
  );
  for (const { match } of rows)
    if (match.via.length === 0 && terms.has(match.term)) terms.get(match.term)!.base++;
  return {
    families: groupRows(variants, (row) => valuesOf(row, "metarule", grammar)).map(
      ([label, { length }]) => ({
        label,
        title: named(titles.get(label) ?? ""),
        count: length,
      }),
    ),
    terms: [...terms.values()],
  };
}
