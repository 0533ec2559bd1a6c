// The statements of a .phrases file that make its context-free grammar.
import type { Report } from "../compounds/diagnostic.ts";
import { type Cursor, known, Misread, type Token } from "../statements/cursor.ts";
import type { Readers } from "../statements/read.ts";
import { t } from "../text/messages/messages.ts";
import { closest } from "../text/suggest.ts";
import { AGREE, type Gift, type PhraseGrammar, type PhraseRule, type Test } from "./model.ts";

const CATEGORIES = [..."FVDYCQWTPGH"];

export function ruleReaders(
  grammar: PhraseGrammar,
  report: Report,
): { readers: Readers; check(): void } {
  const { variables, variableOf, rules } = grammar;
  const conditions = new Map<string, Test[]>();
  const transfers = new Map<string, Gift[]>();
  const numbers = new Map<string, number>();
  /** A value stands for itself, and a variable for any of its values. */
  const valueSets = new Map<string, string[]>();
  const symbols: Token[] = [];

  const fresh = (table: Map<string, unknown>, { text, span }: Token): string => {
    if (table.has(text)) throw new Misread("duplicate", span, t`${text} is already declared`);
    return text;
  };
  const child = (cursor: Cursor): number => {
    const { text, span } = cursor.next(t`a child's number or "${AGREE}"`, "Number");
    if (Number(text) < 1) throw new Misread("index-range", span, t`children count from 1`);
    return Number(text) - 1;
  };
  const named =
    <T>(table: Map<string, (T | typeof AGREE)[]>, item: (cursor: Cursor) => T) =>
    (cursor: Cursor): void => {
      const name = fresh(table, cursor.name(t`a name`));
      cursor.expect(":");
      table.set(
        name,
        cursor.list(() => (cursor.take(AGREE) ? AGREE : item(cursor))),
      );
    };

  function variable(cursor: Cursor): void {
    const name = fresh(valueSets, cursor.name(t`the variable's name`));
    const declared: PhraseGrammar["variables"][number] = { name, values: [] };
    numbers.set(name, variables.length);
    valueSets.set(name, declared.values);
    do {
      const unmarked = cursor.take("~");
      const value = fresh(valueSets, cursor.name(t`a value`));
      if (unmarked) declared.unmarked = value;
      declared.values.push(value);
      valueSets.set(value, [value]);
      variableOf.set(value, numbers.get(name)!);
    } while (!cursor.done);
    variables.push(declared);
  }

  function test(cursor: Cursor): Test {
    const made = { child: child(cursor), values: new Set<string>(), words: new Set<string>() };
    if (!cursor.has("Name", "String")) cursor.fail(t`values, or words in quotes`);
    for (const token of cursor.many("Name", "String")) {
      if (token.type === "String") made.words.add(token.text);
      else for (const value of known(valueSets, token, t`value`)) made.values.add(value);
    }
    return made;
  }

  function gift(cursor: Cursor): Gift {
    const from = child(cursor);
    const except = cursor.take("-");
    const listed = cursor.many("Name").map((name) => known(numbers, name, t`variable`));
    const all = [...numbers.values()];
    return {
      child: from,
      variables: except || listed.length === 0 ? all.filter((n) => !listed.includes(n)) : listed,
    };
  }

  const rule =
    (marks: Partial<PhraseRule>) =>
    (cursor: Cursor): void => {
      const left = cursor.name(t`a rule such as SP -> P N''`).text;
      cursor.expect("->");
      const right: string[] = [];
      do right.push(symbols[symbols.push(cursor.name(t`a symbol`)) - 1]!.text);
      while (!cursor.done && !cursor.sees("if") && !cursor.sees("give"));
      const use = <T extends Test | Gift>(table: Map<string, T[]>, what: string): T[] => {
        const name = cursor.name(t`the name of a ${what}`);
        const items = known(table, name, what);
        if (items.some((item) => item !== AGREE && item.child >= right.length))
          throw new Misread(
            "index-range",
            name.span,
            t`${name.text} is about a child that this rule does not have`,
          );
        return items;
      };
      const tests = cursor.take("if") ? cursor.list(() => use(conditions, "condition")).flat() : [];
      const gifts = cursor.take("give") ? use(transfers, "transfer") : [];
      const head = gifts.find((each) => each !== AGREE)?.child ?? 0;
      rules.push({
        left,
        right,
        tests,
        gifts,
        head,
        governed: false,
        fallback: false,
        span: cursor.whole,
        ...marks,
      });
    };
  const symbol = (cursor: Cursor): string =>
    symbols[symbols.push(cursor.name(t`a symbol`)) - 1]!.text;

  return {
    readers: {
      "@variable": variable,
      "@condition": named(conditions, test),
      "@transfer": named(transfers, gift),
      "@start": (cursor) => (grammar.start = symbol(cursor)),
      "@term": (cursor) => (grammar.term = symbol(cursor)),
      "": rule({}),
      "@governed": rule({ governed: true }),
      "@fallback": rule({ fallback: true }),
    },
    check() {
      const defined = [...CATEGORIES, ...rules.map(({ left }) => left)];
      for (const { text, span } of symbols)
        if (!defined.includes(text))
          report.error(
            "unknown-rule",
            span,
            t`${text} is no category, and no rule rewrites it`,
            closest(text, defined),
          );
    },
  };
}
