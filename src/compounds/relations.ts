import { type Metarule, type Relation, RELATIONS } from "./model.ts";

const byMetarules = new WeakMap<object, Map<string, number>>();

/** That of a derivation is the weakest among its columns. One that declares none gives `related`. */
export function relationOf(via: readonly string[], metarules: readonly Column[]): Relation {
  if (via.length === 0) return "same";
  if (!byMetarules.has(metarules)) byMetarules.set(metarules, ranksOf(metarules));
  const ranks = byMetarules.get(metarules)!;
  let weakest = 0;
  for (const label of via) weakest = Math.max(weakest, ranks.get(label) ?? RELATIONS.length - 1);
  return RELATIONS[weakest]!;
}

type Column = Pick<Metarule, "table" | "column" | "relation" | "span">;

/** By label. Where two files have a column, the first speaks for it, which is the user's. */
function ranksOf(metarules: readonly Column[]): Map<string, number> {
  const ranks = new Map([["abbreviation", 0]]);
  const files = new Map<string, string>();
  for (const { table, column, relation, span } of metarules) {
    const label = `${table} ${column}`;
    if (!files.has(label)) files.set(label, span.file);
    if (relation && files.get(label) === span.file)
      ranks.set(label, Math.max(ranks.get(label) ?? 0, RELATIONS.indexOf(relation)));
  }
  return ranks;
}
