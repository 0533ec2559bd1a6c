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

const CASES = new Map<string, (text: string) => string>([
  ["TO_LOWER", (text) => text.toLowerCase()],
  ["TO_UPPER", (text) => text.toUpperCase()],
  ["TO_FIRSTUPPER", (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()],
]);

/** Each comes before the name of another variable, or before `#` and some text. */
const COMPARISONS = Object.entries<(a: string, b: string) => boolean>({
  "EQUAL=": (a, b) => a === b,
  "UNEQUAL=": (a, b) => a !== b,
  "EQUALcC=": (a, b) => a.toLowerCase() === b.toLowerCase(),
  "UNEQUALcC=": (a, b) => a.toLowerCase() !== b.toLowerCase(),
  "SUBSTR.": (a, b) => b !== "" && a.includes(b),
  "NOT_SUBSTR.": (a, b) => b === "" || !a.includes(b),
});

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
  const recased = CASES.get(field);
  if (recased) return (lookUp) => recased(textOf(lookUp(name)) ?? "");
  if (field === "SET" || field === "UNSET")
    return test((own) => Boolean(own) === (field === "SET"));
  if (FIELDS.has(field)) return ofEntry(FIELDS.get(field)!);
  if (field.startsWith("EQ="))
    return test((own) => typeof own !== "object" || own.codes.includes(field.slice(3)));
  const attribute = /^CODE\.ATTR=(.+)/.exec(field)?.[1];
  if (attribute)
    return ofEntry(
      ({ codes }) =>
        codes.find((code) => code.startsWith(`${attribute}=`))?.slice(attribute.length + 1) ?? "",
    );
  const [sign, holds] = COMPARISONS.find(([each]) => field.startsWith(each)) ?? [];
  if (!holds) return undefined;
  const other = field.slice(sign!.length);
  return test((own, lookUp) => {
    const [a, b] = [textOf(own), other.startsWith("#") ? other.slice(1) : textOf(lookUp(other))];
    return a !== undefined && b !== undefined && holds(a, b);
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
