import { append } from "../../text/multimap.ts";
import type { Metarule } from "../model.ts";

/** The metarules of each table, by column. */
export type Tables = Map<string, Map<number, Metarule[]>>;

export function tablesOf(metarules: readonly Metarule[]): Tables {
  const tables: Tables = new Map();
  for (const metarule of metarules) {
    const columns = tables.get(metarule.table) ?? new Map<number, Metarule[]>();
    append(columns, metarule.column, metarule);
    tables.set(metarule.table, columns);
  }
  return tables;
}
