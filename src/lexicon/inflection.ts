import {
  agrees,
  APOSTROPHE,
  bitsOf,
  CAPITAL,
  CATEGORY,
  FORM,
  GENDER,
  HYPHEN,
} from "../features/values.ts";
import type { Values } from "../features/values.ts";
import { capitalise } from "../text/fold.ts";
import { t } from "../text/messages/messages.ts";
import type { InflectionClass } from "./description.ts";
import type { Language } from "./language.ts";
import { commonPrefix, type Lexeme, lexemeOf, type Tag } from "./reading.ts";

/** A word as a grammar declares it. */
export interface Declaration {
  /** Its lemma, or its stem in the thesis's manner. */
  word: string;
  classId: number;
  /** Category, gender, form and named features. */
  values: Values;
  extraStems: string[];
}

/** Why a declaration cannot be inflected. */
export class InflectionError extends Error {}

/** The lexemes of a declared word: one for each of its categories. */
export function declare(declaration: Declaration, language: Language): Lexeme[] {
  const { schema, description } = language;
  const { word, classId, values } = declaration;
  const stated = values[CATEGORY]!;
  const served = ({ categories }: InflectionClass): number => schema.parse(categories)[CATEGORY]!;

  return kindsOf(declaration, language).map((category) => {
    const classes = description.classes.filter((entry) => agrees(served(entry), category));
    const all = classes.filter(({ id }) => id === classId);
    // An entry that names no category serves only those that have none of their own.
    const numbered = all.some(served) ? all.filter(served) : all;
    const inflection =
      numbered.find(({ lemmaEnding }) => word.endsWith(lemmaEnding)) ?? numbered[0];
    if (inflection) return apply(inflection, declaration, category, language);
    const known = [...new Set(classes.map(({ id }) => id))].sort((a, b) => a - b).join(", ");
    const label = schema.label(CATEGORY, stated);
    throw new InflectionError(t`${label} has no inflection class ${classId}; it has ${known}`);
  });
}

/** The single categories meant. A noun counts as a name too only if it has a capital. */
function kindsOf({ word, values }: Declaration, { schema, description }: Language): number[] {
  const stated = values[CATEGORY]!;
  const name = schema.parse(description.unlisted.name)[CATEGORY]!;
  const kinds = bitsOf(stated);
  const isName = (values[FORM]! & CAPITAL) !== 0 || word !== word.toLowerCase();
  return kinds.length > 1 && !isName ? kinds.filter((kind) => kind !== name) : kinds;
}

function apply(
  inflection: InflectionClass,
  { word, values, extraStems }: Declaration,
  category: number,
  { schema, nouns }: Language,
): Lexeme {
  const isNoun = (category & nouns) !== 0;
  const shape = values[FORM]!;
  const written = (text: string): string =>
    (shape & CAPITAL ? capitalise(text) : text) +
    (shape & APOSTROPHE ? "'" : shape & HYPHEN ? "-" : "");
  const stem = stemOf(word, inflection);
  const needed = Math.max(...inflection.cells.map((cell) => cell.stem));
  if (extraStems.length < needed) {
    const stems = needed === 1 ? t`one more stem` : t`${needed} more stems`;
    throw new InflectionError(t`class ${inflection.id} needs ${stems}, in brackets`);
  }
  // Stems that the class has no use for are other spellings, and take every ending.
  const spellings = [stem, ...extraStems.slice(needed)];
  const forms: (Tag & { form: string })[] = [];
  for (const cell of inflection.cells) {
    const own = schema.parse(cell.features);
    for (const gender of own[GENDER] ? bitsOf(own[GENDER]) : [0]) {
      if (isNoun && !agrees(gender, values[GENDER]!)) continue;
      const merged = Array.from({ length: Math.max(own.length, values.length) }, (_, slot) =>
        slot === FORM ? 0 : own[slot] || values[slot] || 0,
      );
      merged[CATEGORY] = category;
      merged[GENDER] = gender || values[GENDER]!;
      for (const base of cell.stem === 0 ? spellings : [extraStems[cell.stem - 1]!]) {
        forms.push({ form: written(base + cell.ending), values: merged });
      }
    }
  }
  const lemma = stem + inflection.lemmaEnding;
  return lexemeOf(shape & CAPITAL ? capitalise(lemma) : lemma, forms);
}

/** The class's stem for a word given as its lemma (`national`) or as the thesis does (`nationa`). */
function stemOf(word: string, { id, lemmaEnding, cells }: InflectionClass): string {
  const shared = commonPrefix([lemmaEnding, ...cells.map(({ ending }) => ending)]);
  const ending = [lemmaEnding, shared].find((candidate) => word.endsWith(candidate));
  if (ending === undefined) {
    throw new InflectionError(
      t`class ${id} is for words in -${lemmaEnding}, and "${word}" is not one`,
    );
  }
  return word.slice(0, word.length - ending.length);
}
