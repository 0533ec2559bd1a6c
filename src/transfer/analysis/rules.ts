// Phrase rules with a head, and the dependency rules of Hays, which compile to them.
import type { Rule } from "../../chart/grammar.ts";
import { type Cursor, Misread, type Token } from "../../statements/cursor.ts";
import { fold } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import { type Assignment, checkNumbers, readAssignment, readTest, type Test } from "../features.ts";

export interface PhraseRule extends Rule {
  /** It labels the dependants. */
  name: string;
  /** Where each symbol of the right side is written. */
  tokens: Token[];
  tests: (Test | undefined)[];
  head: number;
  /** The features that its daughters must share. */
  agree: string[];
  assignment?: Assignment;
  /** The daughter that inherits the stack, what is pushed for it, and what the rule pops first. */
  heir?: number;
  push?: string;
  pop?: string;
}

/** Marks the symbol of a word itself, by its form or lemma, and that of a word by its category alone. */
export const [WORD, CATEGORY] = ['"', "'"];
/** What a dependency grammar's roots rewrite. */
export const AXIOM = "*";
const MOST_OPTIONAL = 8;

/** `name: Left↓α[features] -> A[tests] ^Head B↑β agree gender number` */
export function readPhraseRule(cursor: Cursor): PhraseRule {
  const name = cursor.name(t`the name of a rule`).text;
  cursor.expect(":");
  const left = cursor.name(t`a symbol`).text;
  const pop = cursor.take("↓") && cursor.name(t`a symbol of the stack`).text;
  const assignment = readAssignment(cursor);
  cursor.expect("->");
  const rule = {
    name,
    left,
    right: [] as string[],
    tokens: [],
    tests: [],
    head: -1,
    agree: [],
    assignment,
    pop,
  } as PhraseRule & { right: string[] };
  do {
    const place = rule.right.length;
    const mark = cursor.take("^");
    if (mark && rule.head >= 0) throw new Misread("duplicate", mark.span, t`a rule has one head`);
    if (mark) rule.head = place;
    const token = cursor.next(t`a symbol, or a word in quotes`, "Name", "String");
    rule.right.push(token.type === "String" ? WORD + fold(token.text).toLowerCase() : token.text);
    rule.tokens.push(token);
    const stack = cursor.take("&") ?? cursor.take("↑");
    if (stack && rule.heir !== undefined)
      throw new Misread("duplicate", stack.span, t`one daughter inherits the stack`);
    if (stack)
      Object.assign(rule, {
        heir: place,
        push: stack.text === "↑" ? cursor.name(t`a symbol of the stack`).text : undefined,
      });
    rule.tests.push(cursor.sees("[") ? readTest(cursor) : undefined);
  } while (!cursor.done && !cursor.sees("agree"));
  if (cursor.take("agree"))
    rule.agree = [cursor.name(t`a feature`), ...cursor.many("Name")].map(({ text }) => text);
  checkNumbers(assignment.sources, 1, rule.right.length);
  return { ...rule, head: Math.max(0, rule.head) };
}

/** `*(X)` for a root, or `X(A B? * C)` for the dependants around a word of category X. */
export function readHays(cursor: Cursor): PhraseRule[] {
  const rule = (left: string, tokens: Token[], head: number): PhraseRule => ({
    name: left,
    left,
    right: tokens.map(({ text }) => (text === "*" ? CATEGORY + left : text)),
    tokens,
    tests: [],
    head,
    agree: [],
  });
  if (cursor.take("*"))
    return [rule(AXIOM, [cursor.within("(", (inner) => inner.name(t`a category`))], 0)];
  const left = cursor.name(t`a category, or *`).text;
  return cursor.within("(", (inner) => {
    let rows: Token[][] = [[]];
    while (!inner.done) {
      const token = inner.take("*") ?? inner.name(t`a category, or *`);
      rows = [
        ...(token.text !== "*" && inner.take("?") ? rows : []),
        ...rows.map((row) => [...row, token]),
      ];
      if (rows.length > 2 ** MOST_OPTIONAL)
        throw new Misread("limit", token.span, t`at most ${MOST_OPTIONAL} dependants are optional`);
    }
    if (rows[0]!.filter(({ text }) => text === "*").length !== 1)
      throw new Misread("syntax", inner.whole, t`one * must stand for the governor`);
    return rows.map((row) =>
      rule(
        left,
        row,
        row.findIndex(({ text }) => text === "*"),
      ),
    );
  });
}
