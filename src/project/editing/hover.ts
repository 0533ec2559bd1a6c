import type { Compilation } from "../../compounds/compile/compile.ts";
import { keyOf } from "../../compounds/compile/declarations.ts";
import type { Sources } from "../../compounds/compile/sources.ts";
import { WordLinker } from "../../compounds/compile/words.ts";
import { Report, type Span } from "../../compounds/diagnostic.ts";
import { type Grammar, isListed, nameSpanOf, targetNamed } from "../../compounds/grammar.ts";
import { descendants, formsOf, type Word } from "../../compounds/model.ts";
import type {
  Field,
  FileSyntax,
  Item,
  SequenceSyntax,
  TermSyntax,
} from "../../compounds/notation/syntax.ts";
import { writeRule } from "../../compounds/templates/write-rule.ts";
import { POSITIONS } from "../../features/values.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { named, t } from "../../text/messages/messages.ts";
import { covers } from "./edits.ts";
import { type Mention, mentionAt } from "./symbols.ts";
import { fileNamed, type PlacedTerm, ruleNamed, termsOf, textOf } from "./syntax-walk.ts";

export interface Hover {
  from: number;
  to: number;
  title: string;
  /** Lines of notation. */
  code: string[];
  /** The term that an index points to. */
  target?: Span;
}

const MOST_LINES = 12;

export function hoverAt(
  { sources, draft }: Compilation,
  path: string,
  offset: number,
): Hover | undefined {
  const file = fileNamed(sources, path);
  if (!file || !draft) return undefined;
  const mention = mentionAt(sources, path, offset);
  const hover = mention
    ? aboutMention(mention, sources, draft)
    : aboutFeature(file, offset, sources, draft);
  if (!hover || hover.code.length <= MOST_LINES) return hover;
  return {
    ...hover,
    code: [...hover.code.slice(0, MOST_LINES), t`… and ${hover.code.length - MOST_LINES} more`],
  };
}

function aboutMention(
  { kind, key, text, span }: Mention,
  sources: Sources,
  grammar: Grammar,
): Hover | undefined {
  const about = (title: string, code: string[]): Hover => ({
    from: span.from,
    to: span.to,
    title,
    code,
  });
  const metarules = sources.files.flatMap((file) => [...file.metarules, ...file.derived]);
  switch (kind) {
    case "rule": {
      const rule = ruleNamed(sources, text);
      const term = targetNamed(grammar, text);
      if (term && isListed(term))
        return about(t`Listed term, in ${nameSpanOf(grammar, term).file}`, [
          writeRule(term, grammar.templates),
        ]);
      return rule && about(t`Rule, in ${rule.span.file}`, [textOf(sources, rule.span)]);
    }
    case "column": {
      const own = metarules.filter(
        ({ table, column }) => `${table.text} ${Number(column.text)}` === key,
      );
      return about(
        [t`Column ${key}`, named(own[0]?.title ?? "")].filter(Boolean).join(": "),
        own.map((each) => textOf(sources, each.span)),
      );
    }
    case "table": {
      const columns = metarules
        .filter(({ table }) => table.text === key)
        .map(({ column, title }) => `${column.text} ${named(title ?? "")}`.trim());
      return about(t`Table ${key}`, [...new Set(columns)]);
    }
    case "word": {
      const word = wordAt(grammar, span);
      const readings = word
        ? formsOf(word, grammar.vocabulary)
        : grammar.vocabulary.listed(keyOf(text));
      const title = word
        ? t`Any form of ${word.lemma}${word.guess ? t`, guessed from its ending` : ""}`
        : t`Readings of ${text}`;
      return about(
        readings.length > 0 ? title : t`${text} is not in the lexicon`,
        readings.map((reading) => readingLine(reading, grammar)),
      );
    }
    default:
      return undefined;
  }
}

export function readingLine(
  { form, lemma, values, rare, guessed, discarded }: Reading,
  { schema, vocabulary }: Grammar,
): string {
  const print = (word: string): string => vocabulary.language.spelling.print(word);
  const notes = [
    form !== lemma && t`of ${print(lemma)}`,
    rare && "(rare)",
    guessed && "(guessed)",
    discarded && t`(discarded by the tagger)`,
  ];
  return [print(form), schema.show(values), ...notes].filter(Boolean).join(" ");
}

function wordAt({ rules, metarules }: Grammar, span: Span): Word | undefined {
  const here = (other: Span): boolean => other.file === span.file && covers(other, span.from);
  const trees = [
    ...[...rules.values()]
      .filter((rule) => here(rule.span))
      .flatMap(({ variants }) => variants.map(({ body }) => body)),
    ...metarules
      .filter((metarule) => here(metarule.span))
      .flatMap(({ left, right }) => [left, right]),
  ];
  return trees
    .flatMap((tree) => descendants(tree))
    .find((term): term is Word => term.kind === "word" && here(term.span));
}

function aboutFeature(
  file: FileSyntax,
  offset: number,
  sources: Sources,
  grammar: Grammar,
): Hover | undefined {
  for (const placed of termsOf(file)) {
    const fields = ("block" in placed.term && placed.term.block?.fields) || [];
    const field = fields.find(({ span }) => covers(span, offset));
    const item = field?.items.find(({ span }) => covers(span, offset));
    const slot = field && slotOf(field, fields, grammar);
    if (item && slot !== undefined) return aboutItem(item, slot, placed, sources, grammar);
  }
  return undefined;
}

export function slotOf(
  field: Field,
  fields: readonly Field[],
  { schema }: Pick<Grammar, "schema">,
): number | undefined {
  if (field.name) return schema.slot(field.name.text);
  const position = fields.filter(({ name }) => !name).indexOf(field);
  return position < POSITIONS ? position : undefined;
}

function aboutItem(
  { kind, text, span }: Item,
  slot: number,
  { term, row }: PlacedTerm,
  sources: Sources,
  grammar: Grammar,
): Hover | undefined {
  const feature = named(grammar.schema.name(slot));
  const about = (title: string, target?: TermSyntax): Hover => ({
    from: span.from,
    to: span.to,
    title,
    code: target ? [textOf(sources, target.span)] : [],
    target: target?.span,
  });
  const index = Number(text.slice(1));
  const words = new WordLinker(grammar.vocabulary, new Report());
  const nth = (sequence: SequenceSyntax | undefined): TermSyntax | undefined =>
    sequence?.terms.flatMap((each): TermSyntax[] =>
      each.kind === "word" || each.kind === "quoted" ? words.split(each) : [each],
    )[index - 1];

  if (kind === "agreement") return about(t`Agrees in ${feature} with term ${index}`, nth(row));
  if (kind === "substitution" && term.kind === "sequence")
    return about(t`Takes its ${feature} from term ${index}`, nth(term));
  if (kind === "substitution") return about(t`Takes its ${feature} from the chosen term`);
  const mask = grammar.schema.mask(slot, text);
  return text === "v"
    ? about(t`Any ${feature}`)
    : mask
      ? about(`${feature}: ${grammar.schema.gloss(slot, mask)}`)
      : undefined;
}
