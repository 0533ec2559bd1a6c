import type { Schema } from "../../src/features/schema.ts";
import {
  agrees,
  CATEGORY,
  fits,
  FORM,
  GENDER,
  NUMBER,
  withValue,
} from "../../src/features/values.ts";
import type { LanguageDescription } from "../../src/lexicon/description.ts";
import { type Lexeme, lexemeOf, type Reading } from "../../src/lexicon/reading.ts";
import type { Recipe } from "./lefff.ts";

/** Groups readings into lexemes, making the recipe's corrections that concern whole paradigms. */
export function toLexemes(
  readings: Reading[],
  recipe: Recipe,
  description: LanguageDescription,
  schema: Schema,
): Lexeme[] {
  const specified = schema.parse(recipe.fullySpecified);
  const alternates = new Set(description.spelling.alternations.map(({ vowel }) => vowel));
  const all = relemmatise(readings, recipe, schema).flatMap((reading) =>
    fits(reading.values, specified)
      ? homographs(flagged(reading, recipe, schema), schema)
      : [reading],
  );
  return groupBy(all, ({ lemma, values }) => `${lemma}\t${values[CATEGORY]}`).flatMap((group) => {
    const forms = distinct(group);
    const inflects = fits(forms[0]!.values, specified);
    for (const reading of forms) {
      if (alternates.has(reading.form)) continue;
      const informal = inflects ? isClipped(reading, forms) : isRespelt(reading, forms);
      if (informal || isAbbreviated(reading)) reading.short = true;
    }
    // Short forms go in a lexeme of their own, or they would shorten the stem.
    return groupBy(forms, ({ short }) => String(short)).map((part) =>
      lexemeOf(part[0]!.lemma, part.sort(inParadigmOrder)),
    );
  });
}

/** Gives participial adjectives their first form, the masculine singular, as lemma. */
function relemmatise(readings: Reading[], recipe: Recipe, schema: Schema): Reading[] {
  const pattern = schema.parse(recipe.participles);
  const participles = readings.filter(({ values }) => fits(values, pattern));
  const renamed = groupBy(participles, ({ lemma }) => lemma).flatMap((group) => {
    const lemma = group.toSorted(inParadigmOrder)[0]!.form;
    return group.map((reading) => ({ ...reading, lemma }));
  });
  return [...renamed, ...readings.filter(({ values }) => !fits(values, pattern))];
}

function flagged(reading: Reading, { unmarked }: Recipe, schema: Schema): Reading {
  let { values } = reading;
  if (!fits(values, schema.parse(unmarked.for))) return reading;
  if (values[GENDER] === 0) values = withValue(values, schema.slot(unmarked.gender)!, 1);
  if (values[NUMBER] === 0) values = withValue(values, schema.slot(unmarked.number)!, 1);
  return { ...reading, values };
}

function homographs(reading: Reading, schema: Schema): Reading[] {
  return [GENDER, NUMBER].reduce(
    (readings, slot) =>
      readings.flatMap((each) =>
        schema.features[slot]!.values.map((value) => schema.mask(slot, value)!)
          .filter((mask) => agrees(mask, each.values[slot]!))
          .map((mask) => ({ ...each, values: withValue(each.values, slot, mask) })),
      ),
    [reading],
  );
}

/** Drops each reading that an earlier one repeats, or repeats with named features added. */
function distinct(readings: Reading[]): Reading[] {
  const seen = new Set<string>();
  return readings.filter(({ form, values }) => {
    const positions = `${form}\t${values.slice(0, FORM + 1).join()}`;
    const whole = `${form}\t${values.join()}`;
    const isNew = !seen.has(whole);
    seen.add(whole).add(positions);
    return isNew;
  });
}

function isAbbreviated({ form, lemma }: Reading): boolean {
  return form !== lemma && /[^\p{L}' -]/u.test(form);
}

/** An invariable word in another spelling than its lemma's, elision aside: `nan` for `non`. */
function isRespelt({ form, lemma }: Reading, forms: Reading[]): boolean {
  const invariable = forms.every(({ values }) => values.slice(GENDER).every((mask) => mask === 0));
  const elided = form.endsWith("'") && lemma.startsWith(form.slice(0, -1));
  return invariable && form !== lemma && !elided && forms.some((other) => other.form === lemma);
}

/** Shorter than its lemma, beside a full form with the same features: `labo`, `labos`. */
function isClipped({ form, lemma, values }: Reading, forms: Reading[]): boolean {
  const isFull = (other: Reading): boolean =>
    other.form.length >= lemma.length &&
    other.values.slice(0, FORM).join() === values.slice(0, FORM).join();
  return form.length < lemma.length && forms.some(isFull);
}

/** By named features, then singular before plural and masculine before feminine. */
function inParadigmOrder(a: Reading, b: Reading): number {
  const slots = Math.max(a.values.length, b.values.length);
  for (let slot = slots - 1; slot > CATEGORY; slot--) {
    const difference = (a.values[slot] ?? 0) - (b.values[slot] ?? 0);
    if (difference !== 0) return difference;
  }
  return a.form < b.form ? -1 : 1;
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return [...groups.values()];
}
