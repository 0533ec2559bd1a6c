// The XMG language, as Le Roux (2007) gives it. Grappe's own statements begin with `@`.
import type { SourceFile } from "../../compounds/compile/sources.ts";
import type { Report, Span } from "../../compounds/diagnostic.ts";
import { type Cursor, known, Misread, type Token } from "../../statements/cursor.ts";
import { type Readers, reporting, tokensOf } from "../../statements/read.ts";
import { t } from "../../text/messages/messages.ts";
import { type Call, type Goal, readCall, readGoal } from "./goals.ts";

/** The one value of an open type. */
export const OPEN = "?";

export interface Class {
  name: Token;
  span: Span;
  parameters: Token[];
  imports: Call[];
  exports: Token[];
  declared: Token[];
  body: Goal;
}

export interface Metagrammar {
  types: Map<string, string[]>;
  /** By name, the name of the type. */
  features: Map<string, Token>;
  properties: Map<string, Token>;
  /** Each principle with its arguments. */
  principles: { name: Token; on: Token[] }[];
  classes: Map<string, Class>;
  queries: Token[];
}

const LONGEST_RANGE = 1000;

/** `directives` read what follows their `@name`. A faulty statement is reported and left out. */
export function readMetagrammar(
  files: readonly SourceFile[],
  directives: Readers,
  report: Report,
): Metagrammar {
  const all: Metagrammar = {
    types: new Map(),
    features: new Map(),
    properties: new Map(),
    principles: [],
    classes: new Map(),
    queries: [],
  };
  const declare = <T>(table: Map<string, T>, name: Token, value: T): void => {
    if (table.has(name.text))
      throw new Misread("duplicate", name.span, t`${name.text} is declared twice`);
    table.set(name.text, value);
  };
  const typed = (table: Map<string, Token>) => (cursor: Cursor) => {
    const name = cursor.name(t`a name`);
    cursor.expect(":");
    declare(table, name, cursor.name(t`a type`));
  };
  const readers = new Map<string, (cursor: Cursor) => unknown>(
    Object.entries({
      type: (cursor: Cursor) =>
        declare(all.types, cursor.name(t`the name of a type`), readType(cursor)),
      feature: typed(all.features),
      property: typed(all.properties),
      use: (cursor: Cursor) => all.principles.push(readPrinciple(cursor)),
      value: (cursor: Cursor) => all.queries.push(cursor.name(t`the name of a class`)),
      class(cursor: Cursor) {
        const own = readClass(cursor);
        declare(all.classes, own.name, own);
      },
      ...directives,
    }),
  );
  for (const file of files)
    for (const cursor = tokensOf(file); !cursor.done;) {
      const start = cursor.peek();
      const read = reporting(report, () => {
        const word = cursor.next(
          t`type, feature, property, use, class, value or a directive`,
          "Name",
          "Directive",
        );
        known(readers, word, t`statement`)(cursor);
        return word.type === "Name" || cursor.expect(";");
      });
      if (!read)
        cursor.skipTo(
          (token) => token !== start && token.type !== "String" && readers.has(token.text),
        );
    }
  return all;
}

function readType(cursor: Cursor): string[] {
  if (cursor.take("!")) return [OPEN];
  cursor.expect("=");
  if (!cursor.sees("["))
    return cursor.within("{", (inner) => [
      ...new Set(inner.list(() => inner.next(t`a value`, "Name", "Number", "String", "Sign").text)),
    ]);
  return cursor.within("[", (inner) => {
    const from = inner.number(t`a number`);
    inner.expect("..");
    const length = inner.number(t`a number`) - from + 1;
    if (length < 1 || length > LONGEST_RANGE)
      throw new Misread("limit", inner.whole, t`a range holds from 1 to ${LONGEST_RANGE} numbers`);
    return Array.from({ length }, (_, i) => String(from + i));
  });
}

function readPrinciple(cursor: Cursor): Metagrammar["principles"][number] {
  const name = cursor.name(t`a principle`);
  const tokens = (inner: Cursor): Token[] =>
    inner.many("Name", "Number", "Sign").filter(({ text }) => text !== "," && text !== "=");
  const on = cursor.take("with") ? cursor.within("(", tokens) : [];
  if (cursor.take("dims")) cursor.within("(", tokens);
  return { name, on };
}

function readClass(cursor: Cursor): Class {
  const start = cursor.peek(-1)!;
  const name = cursor.name(t`the name of a class`);
  const variable = (token: Token): Token => ({ ...token, text: token.text.replace(/^\?/, "") });
  const parameters = cursor.sees("[")
    ? cursor.within("[", (inner) =>
        inner.done
          ? []
          : inner.list(() => variable(inner.next(t`a parameter`, "Name", "Variable"))),
      )
    : [];
  const imports: Call[] = [];
  if (cursor.take("import"))
    do imports.push(readCall(cursor));
    while (cursor.has("Name") && cursor.sees("[", 1));
  const variables = (word: string): Token[] =>
    cursor.take(word) ? cursor.many("Variable").map(variable) : [];
  const [exports, declared] = [variables("export"), variables("declare")];
  const body = cursor.within("{", (inner) => readGoal(inner));
  return { name, span: cursor.since(start), parameters, imports, exports, declared, body };
}
