// The output of a box: text, variables, tests on variables, and a weight.
import type { Span } from "../compounds/diagnostic.ts";
import { Misread } from "../statements/cursor.ts";
import { t } from "../text/messages/messages.ts";
import { codeOf, type Entry, unescaped } from "./delaf.ts";

/** What a variable holds: text, or the dictionary's entry that a mask took letter by letter. */
export type Value = string | Entry | undefined;
export type Lookup = (name: string) => Value;

/** Gives its text, or undefined to refuse the path. */
type Piece = (lookUp: Lookup) => string | undefined;

export interface Output {
  pieces: Piece[];
  weight?: number;
  /** The variables that it reads. */
  names: string[];
  /** Set if it is one variable and nothing else, which under a mask in morphological mode takes the entry. */
  sole?: string;
}

const FIELDS = new Map<string, (entry: Entry) => string>([
  ["INFLECTED", ({ form }) => form],
  ["LEMMA", ({ lemma }) => lemma],
  ["CODE", codeOf],
  ["CODE.GRAM", ({ codes }) => codes[0]!],
  ["CODE.SEM", ({ codes }) => codes.slice(1).join("+")],
  ["CODE.FLEX", ({ inflections }) => inflections.join(":")],
]);

function textOf(value: Value): string | undefined {
  return typeof value === "object" ? value.form : value;
}

export function readOutput(written: string, span: Span): Output {
  const output: Output = { pieces: [], names: [], sole: /^\$(\w+)\$$/.exec(written)?.[1] };
  const parts = unescaped(written).split("$");
  if (parts.length % 2 === 0)
    throw new Misread(
      "syntax",
      span,
      t`a $ in this output is never closed; write $$ for the sign itself`,
    );
  parts.forEach((part, i) => {
    const weight = i % 2 === 1 && /^\{(\d+)\}$/.exec(part);
    if (weight) output.weight = Number(weight[1]);
    else if (i % 2 === 0 || part === "") output.pieces.push(() => (i % 2 === 0 ? part : "$"));
    else {
      const [, name, field] = /^(\w+)(?:\.(.+))?$/s.exec(part) ?? [];
      const piece = name && variable(name, field);
      if (!piece)
        throw new Misread("unsupported", span, t`the output $${part}$ is not one that Grappe runs`);
      output.names.push(name);
      output.pieces.push(piece);
    }
  });
  return output;
}

function variable(name: string, field: string | undefined): Piece | undefined {
  const test =
    (holds: (own: Value, lookUp: Lookup) => boolean): Piece =>
    (lookUp) =>
      holds(lookUp(name), lookUp) ? "" : undefined;
  const ofEntry =
    (write: (entry: Entry) => string): Piece =>
    (lookUp) => {
      const own = lookUp(name);
      return typeof own === "object" ? write(own) : "";
    };
  if (field === undefined) return (lookUp) => textOf(lookUp(name)) ?? "";
  if (field === "SET" || field === "UNSET")
    return test((own) => Boolean(own) === (field === "SET"));
  if (FIELDS.has(field)) return ofEntry(FIELDS.get(field)!);
  if (field.startsWith("EQ="))
    return test((own) => typeof own === "object" && own.codes.includes(field.slice(3)));
  const attribute = /^CODE\.ATTR=(.+)/.exec(field)?.[1];
  if (attribute)
    return ofEntry(
      ({ codes }) =>
        codes.find((code) => code.startsWith(`${attribute}=`))?.slice(attribute.length + 1) ?? "",
    );
  const [, not, anyCase, constant, other] = /^(UN)?EQUAL(cC)?=(#?)(.*)$/s.exec(field) ?? [];
  if (other === undefined) return undefined;
  return test((own, lookUp) => {
    const [a, b] = [textOf(own), constant ? other : textOf(lookUp(other))].map((text) =>
      anyCase ? text?.toLowerCase() : text,
    );
    return a !== undefined && b !== undefined && (a === b) !== Boolean(not);
  });
}

export function render({ pieces }: Output, lookUp: Lookup): string | undefined {
  let text = "";
  for (const piece of pieces) {
    const more = piece(lookUp);
    if (more === undefined) return undefined;
    text += more;
  }
  return text;
}
