import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { z } from "zod";
import type { Schema } from "../../src/features/schema.ts";
import { CATEGORY, fits, type Values } from "../../src/features/values.ts";
import type { Reading } from "../../src/lexicon/reading.ts";
import { fold } from "../../src/text/fold.ts";
import { readPackFile, words } from "./pack.ts";

const recipeFile = z.strictObject({
  source: z.string(),
  licence: z.string(),
  categories: z.record(z.string(), z.string()),
  fullySpecified: z.string(),
  unmarked: z.strictObject({ for: z.string(), gender: z.string(), number: z.string() }),
  participles: z.string(),
  ownLemma: z.string(),
  recategorise: z.record(z.string(), z.string()),
  remove: z.array(z.string()),
  add: z.array(
    z.strictObject({ forms: words, lemma: z.string().optional(), features: z.string() }),
  ),
  rare: z.record(z.string(), words),
  cutShort: z.strictObject({ categories: words, word: z.string() }),
  short: words,
  doublets: z.array(words),
  keepCircumflex: words,
  keepHyphen: words,
});

export type Recipe = z.infer<typeof recipeFile>;

export function readRecipe(path: string): Recipe {
  return readPackFile(path, recipeFile);
}

export function readPackageFile(specifier: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(specifier), "utf8");
}

/** The rows of Lefff as readings, with the recipe's changes to single words applied. */
export function readLefff(recipe: Recipe, schema: Schema): Reading[] {
  const categories = new Map(Object.entries(recipe.categories));
  const recategorised = new Map(Object.entries(recipe.recategorise));
  const removed = new Set(recipe.remove);
  const parse = (tag: string): Values => schema.parse(tag);
  const ownLemma = parse(recipe.ownLemma);

  const readings: Reading[] = [];
  for (const row of readPackageFile(recipe.source).split("\n")) {
    const [rawForm = "", code = "", rawLemma = "", morphology = ""] = row.split("\t");
    const form = cleanForm(rawForm);
    const given = categories.get(code);
    if (!given || !form) continue;
    const lemma = cleanLemma(rawLemma);
    const kind = recategorised.get(`${lemma} ${given}`) ?? given;
    const category = kind.split(" ")[0]!;
    if (removed.has(`${form} ${category}`) || removed.has(`${form} ${category} ${lemma}`)) continue;
    const values = parse(`${kind} ${featuresOf(morphology)}`);
    readings.push({ form, lemma: fits(values, ownLemma) ? form : lemma, values });
  }
  for (const { forms, lemma, features } of recipe.add) {
    for (const form of forms)
      readings.push({ form, lemma: lemma ?? form, values: parse(features) });
  }

  const short = new Set(recipe.short);
  const rare = Object.entries(recipe.rare).map(([category, forms]) => ({
    category: parse(category)[CATEGORY]!,
    forms: new Set(forms),
  }));
  const [adjective, preposition] = recipe.cutShort.categories.map((tag) => parse(tag)[CATEGORY]!);
  const prepositions = new Set(
    readings.flatMap(({ form, values }) => (values[CATEGORY] === preposition ? form : [])),
  );
  for (const reading of readings) {
    const lower = reading.form.toLowerCase();
    const category = reading.values[CATEGORY]!;
    if (rare.some((list) => list.category & category && list.forms.has(lower))) reading.rare = true;
    if (
      category === adjective &&
      lower.includes(" ") &&
      prepositions.has(`${lower} ${recipe.cutShort.word}`)
    )
      reading.rare = true;
    if (short.has(reading.form)) reading.short = true;
  }
  return readings;
}

/** Undoes Lefff's escapes. Rows that are directions to its own parser give the empty string. */
function cleanForm(form: string): string {
  const clean = form.replace(/-_$/, "-").replace(/\.\.$/, ".").replaceAll("&amp;", "&");
  return /_|&[lg]t;|^[ \u00a0]/.test(clean) ? "" : fold(clean);
}

function cleanLemma(lemma: string): string {
  return fold(lemma.replace(/(?:Acc|Nom)?\?$/, "").replaceAll("_", " "));
}

/** Lefff's `PS13s` as `tense=P|S person=1|3 s`. What follows `_` describes a possessor. */
function featuresOf(morphology: string): string {
  const own = morphology.split("_")[0]!;
  const any = (pattern: RegExp, name: string): string => {
    const values = own.match(pattern);
    return values ? name + values.join("|") : "";
  };
  return [
    any(/[mf]/g, ""),
    any(/[sp]/g, ""),
    any(/[123]/g, "person="),
    any(/[A-Z]/g, "tense="),
  ].join(" ");
}
