import type { SyntaxNode } from "@lezer/common";
import { linkExample } from "../compounds/compile/examples.ts";
import { NOTATION_VERSION, type SourceFile } from "../compounds/compile/sources.ts";
import type { Report } from "../compounds/diagnostic.ts";
import { LIMITS } from "../compounds/limits.ts";
import type { Example } from "../compounds/model.ts";
import { t } from "../text/messages/messages.ts";
import { Cursor, known, Misread, type Token, type TokenType } from "./cursor.ts";
import { parser } from "./tokens.grammar";

const CLOSING = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** A file as tokens, with brackets nested. What cannot be read becomes a fault, for a cursor to meet. */
export function tokensOf({ path, text }: SourceFile): Cursor {
  const read = (parent: SyntaxNode, depth: number): Token[] => {
    const tokens: Token[] = [];
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const { name, from, to, type } = node;
      const span = { file: path, from, to };
      const fault = (message: string): Token => ({
        type: "Fault",
        text: message,
        span: { ...span, to: from + 1 },
      });
      const first = text.charAt(from);
      if (name.endsWith("Comment") || "()[]{}".includes(name) || from === to) continue;
      if (type.isError)
        tokens.push(
          fault(
            /["«“]/.test(first)
              ? t`this quotation is not closed on its line`
              : t`unexpected "${first}"`,
          ),
        );
      else if (!CLOSING.has(first))
        tokens.push({ type: name as TokenType, text: plain(name, text.slice(from, to)), span });
      else if (depth >= LIMITS.nesting)
        tokens.push(fault(t`brackets nest deeper than the limit of ${LIMITS.nesting}`));
      else if (node.lastChild?.name !== CLOSING.get(first))
        tokens.push(fault(t`this ${first} is never closed`));
      else tokens.push({ type: "Group", text: first, span, inner: read(node, depth + 1) });
    }
    return tokens;
  };
  return new Cursor(read(parser.parse(text).topNode, 0), { file: path, from: 0, to: text.length });
}

function plain(type: string, written: string): string {
  const text = written.normalize("NFC").replaceAll("’", "'");
  if (type !== "String") return text === "→" ? "->" : text;
  const inner = text.slice(1, -1);
  return text.startsWith('"') ? inner.replace(/\\(["\\])/g, "$1") : inner.trim();
}

/** Runs a step, and reports its `Misread` instead of throwing it. */
export function reporting<T>(report: Report, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Misread)) throw error;
    report.error(error.code, error.span, error.message, error.suggestions);
    return undefined;
  }
}

/** Each reads a statement from after its directive. The one under "" reads those that have none. */
export type Readers = Record<string, (cursor: Cursor) => unknown>;

/**
 * Reads statements that end in `;`, a directive at a time in the order of `readers`, so that a name may
 * be used above its declaration. A faulty statement is reported and left out.
 */
export function readStatements(
  files: readonly SourceFile[],
  readers: Readers,
  report: Report,
): void {
  const all = new Map(Object.entries({ "@notation": checkVersion, ...readers }));
  const waiting = new Map([...all.keys()].map((directive) => [directive, [] as Cursor[]]));
  for (const file of files) {
    for (const source = tokensOf(file); !source.done;) {
      const tokens: Token[] = [];
      source.skipTo((token) => token.type === "End" || tokens.push(token) === 0);
      reporting(report, () => {
        const closed = source.take(";");
        if (tokens.length === 0) return;
        const cursor = new Cursor(tokens, source.since(tokens[0]!));
        const fault = tokens.find(({ type }) => type === "Fault");
        if (fault) throw new Misread("syntax", fault.span, fault.text);
        if (!closed) source.fail('";"');
        if (cursor.has("Directive"))
          known(waiting, cursor.next("", "Directive"), t`directive`).push(cursor);
        else (waiting.get("") ?? cursor.fail(t`a directive`)).push(cursor);
      });
    }
  }
  for (const [directive, read] of all)
    for (const cursor of waiting.get(directive)!)
      reporting(report, () => {
        read(cursor);
        if (!cursor.done) cursor.fail('";"');
      });
}

export function checkVersion(cursor: Cursor): void {
  const { text, span } = cursor.next(t`a version number`, "Number");
  if (Number(text) !== NOTATION_VERSION)
    throw new Misread(
      "notation-version",
      span,
      t`this file is in notation ${text}, and this Grappe reads notation ${NOTATION_VERSION}`,
    );
}

/** The texts of an `@accept` or a `@reject`. */
export function readExamples(
  cursor: Cursor,
  accept: boolean,
  rule: string,
  report: Report,
): Example[] {
  return cursor
    .list(() => cursor.string(t`a text`))
    .map((text) => linkExample({ accept, rule: { text: rule, span: text.span }, text }, report));
}
