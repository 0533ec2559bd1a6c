import type { Mark, RuleSyntax } from "../../compounds/notation/syntax.ts";
import type { Sources } from "../../compounds/compile/sources.ts";
import { insertion, type TextEdit } from "./edits.ts";
import { ruleNamed, textOf } from "./syntax-walk.ts";

/** The edit that gives a rule's row this mark in a column. `parameters` serve if the cell has none. */
export function markCell(
  sources: Sources,
  name: string,
  table: string,
  column: number,
  mark: Mark,
  parameters: string[] = [],
): TextEdit[] {
  const rule = ruleNamed(sources, name);
  if (!rule) return [];
  const { file } = rule.span;
  const written = parameters.length > 0 ? `(${parameters.join(", ")})` : "";
  const fresh = `${mark}${column}${written}`;
  if (!rule.row) return [newRow(rule, `${table} ${fresh}`, sources)];
  const { cells } = rule.row;
  const cell = cells.find((each) => Number(each.column.text) === column);
  if (cell) {
    const { from, to } = cell.span;
    return [
      cell.parameters.length > 0
        ? { file, from, to: from + 1, insert: mark }
        : { file, from, to, insert: fresh },
    ];
  }
  const before = cells.findLast((each) => Number(each.column.text) < column);
  return [insertion(file, (before ?? rule.row.table).span.to, ` ${fresh}`)];
}

/** A row for a rule that has none, within its end block if it has one. */
function newRow(rule: RuleSyntax, row: string, sources: Sources): TextEdit {
  const { endBlock, span, abbreviations, elisions } = rule;
  if (!endBlock) return insertion(span.file, span.to - 1, ` [${row}]`);
  const list = (items: { span: RuleSyntax["span"] }[]): string =>
    items.map((item) => textOf(sources, item.span)).join(", ");
  return { ...endBlock, insert: `[(${list(abbreviations)}) (${list(elisions)}) (${row})]` };
}
