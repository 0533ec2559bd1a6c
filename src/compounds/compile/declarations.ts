import { FLAG, MAX_VALUES, type Schema } from "../../features/schema.ts";
import { ABSENT, CATEGORY, FORM, GENDER, withValue, type Values } from "../../features/values.ts";
import { declare, InflectionError } from "../../lexicon/inflection.ts";
import type { Language } from "../../lexicon/language.ts";
import type { Lexeme } from "../../lexicon/reading.ts";
import { CapacityError } from "../../lexicon/tables.ts";
import { Vocabulary } from "../../lexicon/vocabulary.ts";
import { fold } from "../../text/fold.ts";
import { t } from "../../text/messages/messages.ts";
import type { Report } from "../diagnostic.ts";
import type { DeclarationSyntax, Field } from "../notation/syntax.ts";
import { BlockLinker } from "./blocks.ts";

const SHAPE = t`word{category, class, gender, form} ->;`;

/**
 * The language's features and words, with those that the grammar declares. `previous` is kept, with
 * the look-ups it has cached, if it declares the same words.
 */
export function linkDeclarations(
  declarations: readonly DeclarationSyntax[],
  language: Language,
  report: Report,
  previous?: Vocabulary,
  borrowed: readonly Lexeme[] = [],
): { schema: Schema; vocabulary: Vocabulary } {
  const fields = declarations.flatMap(({ block }) => block.fields);
  const schema = fields.reduce(
    (known, field) => learn(known, field, language, report),
    language.schema,
  );
  const blocks = new BlockLinker(schema, report);
  const lexemes = declarations
    .flatMap((each) => linkDeclaration(each, blocks, language, report))
    .concat(borrowed);
  const unchanged =
    previous?.language === language &&
    JSON.stringify(previous.declared) === JSON.stringify(lexemes);
  try {
    return { schema, vocabulary: unchanged ? previous : new Vocabulary(language, lexemes) };
  } catch (error) {
    if (!(error instanceof CapacityError)) throw error;
    report.error(
      "limit",
      declarations.at(-1)?.word.span ?? { file: "", from: 0, to: 0 },
      t`the declared words exceed a limit: ${error.message}`,
    );
    return { schema, vocabulary: new Vocabulary(language) };
  }
}

/** A declaration may bring in named features of its own, but no new value for the language's. */
function learn(schema: Schema, field: Field, language: Language, report: Report): Schema {
  const name = field.name?.text;
  if (name === undefined || language.schema.slot(name) !== undefined) return schema;
  const values = field.sign
    ? [FLAG]
    : field.items.map(({ text }) => text).filter((text) => text !== "v");
  return values.reduce((known, value) => {
    const slot = known.slot(name);
    if (slot !== undefined && known.isFlag(slot) !== (value === FLAG)) return known;
    const extended = known.including(name, value);
    if (extended.features[extended.slot(name)!]!.values.length <= MAX_VALUES) return extended;
    report.error("limit", field.span, t`${name} has more values than the limit of ${MAX_VALUES}`);
    return known;
  }, schema);
}

function linkDeclaration(
  { word, block, stems }: DeclarationSyntax,
  blocks: BlockLinker,
  language: Language,
  report: Report,
): Lexeme[] {
  const errors = report.errors;
  const [category, inflection, gender, form, extra] = block.fields.filter(({ name }) => !name);
  const classItem = inflection?.items[0];
  if (!classItem || inflection.items.length > 1 || !/^\d+$/.test(classItem.text) || extra) {
    const span = (extra ?? inflection ?? block).span;
    report.error(
      "declaration",
      span,
      t`a word is declared as ${SHAPE} where class is a number, 1 for regular words`,
    );
    return [];
  }
  const odd = block.fields.flatMap(({ items }) => items).find(({ kind }) => kind !== "value");
  if (odd) {
    report.error("declaration", odd.span, t`a declared word has plain values, and no ${odd.kind}`);
    return [];
  }

  const named = blocks.link(
    { ...block, fields: block.fields.filter(({ name }) => name) },
    { children: 0 },
  );
  let values: Values = named.map((spec) => (spec?.allow ?? 0) & ~ABSENT);
  for (const [slot, field] of [
    [CATEGORY, category],
    [GENDER, gender],
    [FORM, form],
  ] as const) {
    const mask = (field?.items ?? []).reduce((all, item) => all | blocks.value(item, slot), 0);
    values = withValue(values, slot, mask | (values[slot] ?? 0));
  }
  if (report.errors > errors) return [];
  if (values[CATEGORY] === 0) {
    report.error("declaration", category!.span, t`a declared word needs a category`);
    return [];
  }
  try {
    const extraStems = stems.map(({ text }) => keyOf(text));
    return declare(
      { word: keyOf(word.text), classId: Number(classItem.text), values, extraStems },
      language,
    );
  } catch (error) {
    if (!(error instanceof InflectionError)) throw error;
    report.error("declaration", classItem.span, error.message);
    return [];
  }
}

/** A word of the notation as a lexicon key: `_` stands for the space in `ad_hoc`. */
export function keyOf(word: string): string {
  return fold(word).replaceAll("_", " ");
}
