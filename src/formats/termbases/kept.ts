import { withPlainLineEnds } from "../../text/lines.ts";
import {
  ROLES,
  SYNTAXES,
  TermbaseError,
  type Choice,
  type Role,
  type Table,
  type Termbase,
} from "./termbase.ts";
import { t } from "../../text/messages/messages.ts";

const FORMAT = 1;

interface Head extends Choice {
  format: number;
  name: string;
  syntax: Termbase["format"];
  header?: boolean;
}

const CHECKS: Record<keyof Head, (value: unknown) => boolean> = {
  format: (value) => value === FORMAT,
  name: (value) => typeof value === "string",
  syntax: (value) => SYNTAXES.includes(value as Head["syntax"]),
  language: (value) => typeof value === "string",
  roles: (value) => Array.isArray(value) && value.every((role: Role) => ROLES.includes(role)),
  column: (value) => value === undefined || typeof value === "string",
  header: (value) => value === undefined || typeof value === "boolean",
};

/** A line of JSON, then the source. A workbook is JSON too: a sheet's name, then a row a line. */
export function writeKept({ format: syntax, source, sheets }: Termbase, choice: Choice): string {
  const head: Head = {
    format: FORMAT,
    name: source.name,
    syntax,
    ...choice,
    header: source.header,
  };
  const lines =
    syntax === "xlsx"
      ? sheets!.flatMap(({ name, rows, hidden }) => [hidden ? { hidden: name } : name, ...rows])
      : [];
  return [head, ...lines].map((line) => `${JSON.stringify(line)}\n`).join("") + source.text;
}

export function parseKept(kept: string): {
  syntax: Head["syntax"];
  source: Termbase["source"];
  choice: Choice;
} {
  const text = withPlainLineEnds(kept.replace(/^\ufeff/, ""));
  const end = text.indexOf("\n") + 1 || text.length;
  const head = parseJson(text.slice(0, end)) as Head | null | undefined;
  if (!head || typeof head !== "object")
    throw new TermbaseError(t`line 1: this is not the line of JSON that opens a .termbase file`);
  if (typeof head.format === "number" && head.format > FORMAT) {
    throw new TermbaseError(
      t`line 1: the file is in format ${head.format}, and this version of Grappe reads format ${FORMAT}`,
    );
  }
  for (const [key, isValid] of Object.entries(CHECKS)) {
    if (!isValid(head[key as keyof Head]))
      throw new TermbaseError(t`line 1: "${key}" is missing or damaged`);
  }
  const { name, syntax, header, language, roles, column } = head;
  return {
    syntax,
    source: { name, text: text.slice(end), header },
    choice: { language, roles, column },
  };
}

export function sheetsOfKept(text: string): Table[] {
  const sheets: (Table & { rows: string[][] })[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (!line) continue;
    const value = parseJson(line);
    const isRow = Array.isArray(value) && value.every((cell) => typeof cell === "string");
    const hidden = (value as { hidden?: unknown } | null | undefined)?.hidden;
    if (typeof value === "string") sheets.push({ name: value, rows: [] });
    else if (typeof hidden === "string") sheets.push({ name: hidden, rows: [], hidden: true });
    else if (isRow && sheets.length > 0) sheets.at(-1)!.rows.push(value);
    else
      throw new TermbaseError(
        t`line ${index + 1}: neither the name of a sheet nor one of its rows`,
      );
  }
  return sheets;
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
