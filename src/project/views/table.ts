import { fit } from "../../compounds/compile/fit.ts";
import { tablesOf } from "../../compounds/compile/tables.ts";
import { asRule, listedTerms, rowOf } from "../../compounds/grammar.ts";
import type { Mark } from "../../compounds/notation/syntax.ts";
import { countsByLabel } from "./counts.ts";
import { remembered, type Scene } from "./scene.ts";

export interface TableCell {
  mark?: Mark;
  matches: number;
  fits: boolean;
  /** The title of the column's family, if that is switched off. */
  off?: string;
  /** How many more parameters the column needs than the row gives. */
  lacks: number;
}

export interface AcceptabilityTable {
  /** Every table of the grammar. */
  names: string[];
  name: string;
  columns: { column: number; title: string }[];
  length: number;
  rows: { term: string; base: number; cells: TableCell[] }[];
}

/** Some rows of a table, which is the first one if none has the name given. */
export function acceptabilityTable(
  scene: Scene,
  wanted: string,
  first: number,
  last: number,
): AcceptabilityTable | undefined {
  const { grammar } = scene.results;
  const tables = tablesOf(grammar.metarules);
  const names = [...tables.keys()];
  const name = tables.has(wanted) ? wanted : names[0];
  if (name === undefined) return undefined;
  const columns = [...tables.get(name)!].sort(([a], [b]) => a - b);
  const rules = remembered(scene, "table", name, () =>
    [...grammar.rules.values(), ...listedTerms(grammar)].filter(
      (target) => rowOf(grammar, target)?.table === name,
    ),
  );

  const rows = rules.slice(first, last).map((target) => {
    const rule = asRule(grammar, target);
    const byLabel = countsByLabel(scene, target);
    const { body } = rule.variants[0]!;
    const cells = columns.map(([column, metarules]): TableCell => {
      const cell = rule.row!.cells.find((each) => each.column === column);
      return {
        mark: cell?.mark,
        off: metarules.every(({ off }) => off) ? metarules[0]!.title : undefined,
        matches: byLabel.get(`${name} ${column}`) ?? 0,
        fits: metarules.some(({ left }) => typeof fit(left, body, grammar) !== "function"),
        lacks: Math.max(0, ...metarules.map(({ arity }) => arity - (cell?.parameters.length ?? 0))),
      };
    });
    return { term: rule.name, base: byLabel.get("") ?? 0, cells };
  });
  const titled = columns.map(([column, metarules]) => ({
    column,
    title: metarules.find(({ title }) => title)?.title ?? "",
  }));
  return { names, name, columns: titled, length: rules.length, rows };
}
