import { entrySpan } from "../../compounds/notation/term-list.ts";
import type { Sources } from "../../compounds/compile/sources.ts";
import { isListFile } from "../../compounds/notation/files.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import { ruleKey } from "../../compounds/model.ts";
import type { ColumnSyntax, FileSyntax, Name } from "../../compounds/notation/syntax.ts";

import { fold } from "../../text/fold.ts";
import { lineLocator } from "../../text/lines.ts";
import { t } from "../../text/messages/messages.ts";
import { covers, type TextEdit } from "./edits.ts";
import { fileNamed, termsIn, termsOf, textOf } from "./syntax-walk.ts";

/** One mention of a named thing. Mentions of the same thing have the same kind and key. */
export interface Mention {
  kind: "rule" | "table" | "column" | "variable" | "word";
  key: string;
  text: string;
  span: Span;
  defines: boolean;
}

const cache = new WeakMap<FileSyntax, Mention[]>();

function mentionsIn(file: FileSyntax): Mention[] {
  let mentions = cache.get(file);
  if (mentions) return mentions;
  cache.set(file, (mentions = []));
  const add = (kind: Mention["kind"], key: string, { text, span }: Name, defines = false): void => {
    mentions.push({ kind, key, text, span, defines });
  };
  for (const { word } of file.declarations) add("word", fold(word.text), word, true);
  for (const { name, row } of file.rules) {
    add("rule", ruleKey(name.text), name, true);
    if (row) add("table", row.table.text, row.table);
    for (const { column } of row?.cells ?? [])
      if (column.text !== "*") add("column", `${row!.table.text} ${Number(column.text)}`, column);
  }
  file.list?.entries.forEach(({ name }, i) =>
    add("rule", ruleKey(name), { text: name, span: entrySpan(file, i) }, true),
  );
  for (const { table } of file.structures) add("table", table.text, table);
  const addColumn = ({ table, column }: ColumnSyntax, defines: boolean): void => {
    add("table", table.text, table, defines);
    add("column", `${table.text} ${Number(column.text)}`, column, defines);
  };
  for (const each of [...file.metarules, ...file.derived]) addColumn(each, true);
  for (const input of file.derived.flatMap(({ inputs }) => inputs)) addColumn(input, false);
  const scopes = [
    ...file.metarules.map(({ left, right, span }) => ({ binding: [left], using: [right], span })),
    ...file.metatransformations.map(({ inputs, output, span }) => ({
      binding: inputs.flatMap(({ left, right }) => [left, right]),
      using: [output.left, output.right],
      span,
    })),
  ];
  for (const { binding, using, span } of scopes) {
    for (const side of [...binding, ...using]) {
      for (const { term } of termsIn(side)) {
        const inBlock =
          "block" in term ? (term.block?.fields.flatMap(({ items }) => items) ?? []) : [];
        for (const name of [term, ...inBlock]) {
          if (name.kind === "variable")
            add("variable", `${span.file} ${span.from} ${name.text}`, name, binding.includes(side));
        }
      }
    }
  }
  for (const { term } of termsOf(file)) {
    if (term.kind === "call") add("rule", ruleKey(term.text), term);
    else if (term.kind === "word") add("word", fold(term.text), term);
  }
  // The texts of one statement share its rule name.
  for (const rule of new Map(
    file.examples.map((example) => [example.rule.span.from, example.rule]),
  ).values()) {
    add("rule", ruleKey(rule.text), rule);
  }
  return mentions.sort((a, b) => a.span.from - b.span.from);
}

export function mentionAt(sources: Sources, path: string, offset: number): Mention | undefined {
  const file = fileNamed(sources, path);
  return file && mentionsIn(file).findLast(({ span }) => covers(span, offset));
}

export function mentionsOf(
  sources: Sources,
  { kind, key }: Pick<Mention, "kind" | "key">,
): Mention[] {
  return sources.files
    .flatMap(mentionsIn)
    .filter((mention) => mention.kind === kind && mention.key === key);
}

export function definitionAt(sources: Sources, path: string, offset: number): Span | undefined {
  const mention = mentionAt(sources, path, offset);
  const found = mention ? mentionsOf(sources, mention).filter(({ defines }) => defines) : [];
  // A written rule takes over a listed term.
  return (found.find(({ span }) => !isListFile(span.file)) ?? found[0])?.span;
}

export interface Usages {
  name: string;
  places: { span: Span; line: number; excerpt: string; defines: boolean }[];
}

export function usagesAt(sources: Sources, path: string, offset: number): Usages | undefined {
  const mention = mentionAt(sources, path, offset);
  if (!mention) return undefined;
  const places = sources.files.flatMap((file) => {
    const text = sources.texts.get(file.path)!;
    const locate = lineLocator(text);
    return mentionsOf({ ...sources, files: [file] }, mention).map(({ span, defines }) => {
      const { line, column } = locate(span.from);
      const start = span.from - Math.min(column - 1, 60);
      return {
        span,
        line,
        excerpt: text
          .slice(start, span.to + 100)
          .split("\n")[0]!
          .trim(),
        defines,
      };
    });
  });
  return {
    name:
      mention.kind === "rule"
        ? `<${mention.text}>`
        : mention.kind === "column"
          ? mention.key
          : mention.text,
    places,
  };
}

const NAMES: Partial<Record<Mention["kind"], [pattern: RegExp, rule: string]>> = {
  rule: [
    /^(?!!)[^<>{};\n]*[^<>{};\n-]$/,
    t`A rule's name has none of < > { } ; and does not start with ! or end with -.`,
  ],
  table: [/^\p{L}[\p{L}\d]*$/u, t`A table's name is made of letters and digits.`],
  variable: [/^!\p{L}[\p{L}\d]*$/u, t`A variable is ! followed by letters.`],
};

/** The name at an offset, if it is of a kind that can be renamed. */
export function renamableAt(sources: Sources, path: string, offset: number): Mention | undefined {
  const mention = mentionAt(sources, path, offset);
  return mention && NAMES[mention.kind] ? mention : undefined;
}

/** The edits that rename a rule, a table or a variable everywhere, or why that cannot be done. */
export function rename(
  sources: Sources,
  path: string,
  offset: number,
  given: string,
): TextEdit[] | string {
  const mention = renamableAt(sources, path, offset);
  if (!mention) return t`Put the cursor on a rule, a table or a variable.`;
  if (sources.files.some(({ broken }) => broken.length > 0))
    return t`Mend the syntax errors first: a broken statement may use this name.`;
  const name = given
    .trim()
    .replace(/^<(.*)>$/, "$1")
    .trim();
  const [pattern, rule] = NAMES[mention.kind]!;
  if (!pattern.test(name)) return rule;
  const key =
    mention.kind === "rule" ? ruleKey(name) : mention.key.slice(0, -mention.text.length) + name;
  if (
    key !== mention.key &&
    mentionsOf(sources, { ...mention, key }).some(({ defines }) => defines)
  )
    return t`${name} is already in use.`;
  const mentions = mentionsOf(sources, mention);
  const fixed = mentions.find(({ span }) => sources.builtIn.has(span.file));
  if (fixed)
    return t`The built-in ${fixed.span.file} uses this name. Copy it into the project first.`;
  const definitions = mentions.filter(({ defines }) => defines);
  if (definitions.length > 0 && definitions.every(({ span }) => isListFile(span.file)))
    return t`A listed term is named by its words. Edit its line, or open it as a rule first.`;
  return mentions.map(({ span }) => {
    // Angle brackets may hold a variable, a name, or both.
    const [, open = "", variable = "", rest = ""] = /^(<?)\s*(![^\s>]*)?\s*([^>]*)/.exec(
      textOf(sources, span),
    )!;
    const parts = mention.kind === "variable" ? [name, rest] : [variable, name];
    return { ...span, insert: open ? `<${parts.join(" ").trim()}>` : name };
  });
}
