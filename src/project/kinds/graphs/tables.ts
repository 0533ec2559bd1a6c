import { writeEntry } from "../../../graphs/delaf.ts";
import { type Box, liveBoxes } from "../../../graphs/grf.ts";
import { expandRules } from "../../../graphs/tables/expand.ts";
import type { Cell } from "../../../graphs/tables/table.ts";
import type { Context } from "./library.ts";

const ROWS_SHOWN = 500;

export function tableRows(
  { grammar }: Context,
  name: string,
): { tables: string[]; chosen?: string; headings: string[]; rows: Cell[][]; length: number } {
  const { tables } = grammar.settings;
  const table = tables.get(name) ?? [...tables.values()][0];
  const rows = table?.rows ?? [];
  return {
    tables: [...tables.keys()],
    chosen: table?.name,
    headings: table?.headings ?? [],
    rows: rows.slice(0, ROWS_SHOWN).map(({ cells }) => cells),
    length: rows.length,
  };
}

/** What the templates make of one row: graphs without their dead boxes, and term rules. */
export function rowPreview(
  { grammar }: Context,
  table: string,
  number: number,
): { graphs: { name: string; boxes: readonly Box[]; live: number[] }[]; rules: string[] } {
  const graphs = [...grammar.graphs.values()].filter(
    ({ row }) => row?.table === table && row.number === number,
  );
  const rules = grammar.settings.expansions.flatMap(({ table: own, template: { path, text } }) => {
    const row = own.name === table && /\.template$/i.test(path) ? own.rows[number - 1] : undefined;
    return row ? [expandRules(text, row, path)] : [];
  });
  return {
    graphs: graphs.map(({ name, boxes }) => ({ name, boxes, live: [...liveBoxes(boxes)] })),
    rules,
  };
}

export function dictionaryOfTables({ grammar }: Context): string {
  return grammar.settings.entries.map((entry) => `${writeEntry(entry)}\n`).join("");
}
