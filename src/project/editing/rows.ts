import type { Mark, RuleSyntax } from "../../compounds/notation/syntax.ts";
import type { Sources } from "../../compounds/compile/sources.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import { insertion, type TextEdit } from "./edits.ts";
import { missingImport } from "./home.ts";
import { openAsRule } from "./open-as-rule.ts";
import { ruleNamed, textOf } from "./syntax-walk.ts";

/**
 * The edits that give a rule's row this mark in a column. `parameters` serve if the cell has none.
 * A listed term is opened as a rule.
 */
export function markCell(
  sources: Sources,
  grammar: Grammar | undefined,
  name: string,
  table: string,
  column: number,
  mark: Mark,
  parameters: string[] = [],
): TextEdit[] {
  const written = parameters.length > 0 ? `(${parameters.join(", ")})` : "";
  const fresh = `${mark}${column}${written}`;
  const opened = openAsRule(sources, grammar, name, fresh);
  if (opened) return opened;
  const rule = ruleNamed(sources, name);
  if (!rule) return [];
  const { file } = rule.span;
  if (!rule.row) {
    const row = newRow(rule, `${table} ${fresh}`, sources);
    const inReach = sources.files.some(
      ({ path, metarules }) =>
        path !== sources.listsOnly && metarules.some((each) => each.table.text === table),
    );
    return inReach || sources.listsOnly === undefined
      ? [row]
      : [row, insertion(file, sources.texts.get(file)!.length, `\n${missingImport(sources)}`)];
  }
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
  const before = cells.findLast(
    (each) => each.column.text === "*" || Number(each.column.text) < column,
  );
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
