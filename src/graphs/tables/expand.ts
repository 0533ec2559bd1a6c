// A template and a row of a table give a grammar (Constant 2003).
import type { Span } from "../../compounds/diagnostic.ts";
import { Misread } from "../../statements/cursor.ts";
import { t } from "../../text/messages/messages.ts";
import type { Entry } from "../delaf.ts";
import { type Box, FINAL, splitBox } from "../grf.ts";
import { type Cell, cellOf, columnNumber, type Row, type Table } from "./table.ts";

/** `@B` or `@2` in the main table; `@2:B` in the second; `@2:1:B` there, by way of the first link; `@%`, the row's number. */
const VARIABLE = /(!?)@(%|(?:\d+:)*(?:[A-Z]+(?![a-z])|\d+))/g;

export function hasVariables(text: string): boolean {
  return text.search(VARIABLE) >= 0;
}

/** Tables and links are numbered from 1, in the order in which the main table leads to them. */
export function systemOf(main: Table): Table[] {
  const tables = new Set([main]);
  for (const { links } of tables) for (const { target } of links) tables.add(target);
  return [...tables];
}

/** The cell that a variable names for a row of the main table. */
function resolve(variable: string, row: Row, span: Span): Cell {
  if (variable === "%") return { text: String(row.number), span: row.span };
  const refuse = (reason: string): never => {
    throw new Misread("unknown-column", span, `@${variable}: ${reason}`);
  };
  const parts = variable.split(":");
  const column = columnNumber(parts.pop()!);
  const tables = systemOf(row.table);
  const [number, ...route] = parts.map(Number);
  const table =
    tables[(number ?? 1) - 1] ?? refuse(t`${row.table.name} is linked to no table ${number}`);
  if (column < 0 || column >= table.headings.length) refuse(t`${table.name} has no such column`);
  const follow = (from: Row, by: Table["links"][number]): Row =>
    by.rows.get(cellOf(from, by.column).text)!;
  if (number === undefined) return cellOf(row, column);
  const links = tables.flatMap((each) => each.links);
  const reached = new Set([
    route.reduce(
      (from, key) =>
        from.table.links.includes(links[key - 1]!)
          ? follow(from, links[key - 1]!)
          : refuse(t`link ${key} does not leave ${from.table.name}`),
      row,
    ),
  ]);
  if (route.length === 0)
    for (const from of reached) for (const by of from.table.links) reached.add(follow(from, by));
  const rows = [...reached].filter((each) => each.table === table);
  if (rows.length === 0) refuse(t`those links do not lead to ${table.name}`);
  if (rows.length > 1)
    refuse(
      t`row ${row.number} leads to several rows of ${table.name}; name the links to follow, as in @${number}:1:${column + 1}`,
    );
  return cellOf(rows[0]!, column);
}

/** Substitutes in one pass. Gives undefined if a cell is `-`, and otherwise the text and the first cell that it uses. */
function fill(
  text: string,
  row: Row,
  span: Span,
  plus: (following: string) => string | undefined,
): { text: string; span: Span } | undefined {
  const used: Cell[] = [];
  let refused = false;
  const filled = text.replace(VARIABLE, (whole, not: string, variable: string, at: number) => {
    const cell = resolve(variable, row, span);
    const flag = cell.text === "+" || cell.text === "-";
    used.push(cell);
    // In a meta-table, the negation of a reference is the opposite reference.
    if (!flag)
      return not && /^!?@[\w:]+$/.test(cell.text) ? `!${cell.text}`.replace("!!", "") : cell.text;
    const positive = (cell.text === "+") !== Boolean(not);
    const written = plus(text.slice(at + whole.length));
    refused ||= !positive && written !== undefined;
    return written ?? (positive ? "+" : "-");
  });
  return refused ? undefined : { text: filled, span: used[0]?.span ?? span };
}

/** A template's boxes for one row. A `-` removes its box, by cutting the arrows that leave it. */
export function expandGraph(template: readonly Box[], row: Row): Box[] {
  return template.map((box, number) => {
    if (number === FINAL || box.next.length === 0 || !hasVariables(box.text)) return box;
    const { lines, output } = splitBox(box.text);
    const input = fill(lines.join("+"), row, box.span, () => "<E>");
    if (!input) return { ...box, next: [] };
    // In an output, a flag is written as it is.
    const written =
      output === undefined ? "" : `/${fill(output, row, box.span, () => undefined)!.text}`;
    return { ...box, text: (input.text || "<E>") + written, span: input.span };
  });
}

/** The statements of a template of term rules for one row. A `-` removes its statement, but before a digit a flag is a mark: `[NAdj @C1]`. */
export function expandRules(template: string, row: Row, file: string): string {
  const statements = [...template.matchAll(/(?:\/\/.*|"(?:\\.|[^"\\\n])*"|[^;])+;?/g)].map(
    ({ 0: statement, index }) => {
      const span = { file, from: index, to: index + statement.length };
      return fill(statement.replace(/^\s*\/\/.*/gm, ""), row, span, (following) =>
        /^\d/.test(following) ? undefined : "",
      )?.text.trim();
    },
  );
  return `// ${row.table.name}, row ${row.number}\n${statements.filter(Boolean).join("\n")}\n`;
}

/** Each row as an entry whose features are the headings of its `+` columns. */
export function entriesOf(
  { rows, headings }: Table,
  column: number,
  codes: readonly string[],
): Entry[] {
  return rows.flatMap((row) => {
    const form = cellOf(row, column).text;
    const features = headings.flatMap((heading, i) =>
      cellOf(row, i).text === "+" ? [heading.replace(/[^\p{L}\p{N}]/gu, "")] : [],
    );
    return form === "" || form === "-"
      ? []
      : [{ form, lemma: form, codes: [...codes, ...features], inflections: [] }];
  });
}
