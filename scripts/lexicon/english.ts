import { z } from "zod";
import type { Schema } from "../../src/features/schema.ts";
import { type Lexeme, lexemeOf, type Tag } from "../../src/lexicon/reading.ts";
import { adjectiveForms, type Cell, nounForms, verbForms, withS } from "./english-forms.ts";
import { Priors } from "./english-priors.ts";
import { groupBy } from "./lexemes.ts";
import { phrases, readPackFile, words } from "./pack.ts";
import { readIrregulars } from "./wink.ts";
import { readLemmas, type WordClass } from "./wordnet.ts";

const recipeFile = z.strictObject({
  licences: z.array(z.string()),
  closed: z.record(z.string(), phrases),
  paradigms: z.array(z.strictObject({ lemma: z.string(), forms: z.record(z.string(), words) })),
  alsoOpen: words,
  invariable: words,
  unchangedPast: words,
  nouns: words,
  hardCh: words,
  alternations: z.record(z.string(), z.string()),
});

export type EnglishRecipe = z.infer<typeof recipeFile>;

export function readEnglishRecipe(path: string): EnglishRecipe {
  return readPackFile(path, recipeFile);
}

type Listed = Tag & { form: string };

const MOST_USES = 256;
const CATEGORIES: Record<WordClass, string> = { noun: "Nc", verb: "V", adj: "A", adv: "Av" };

/** The recipe's function words, then WordNet's words inflected, with unlikely readings marked. */
export function englishLexemes(recipe: EnglishRecipe, schema: Schema): Lexeme[] {
  const entries: [lemma: string, readings: Listed[]][] = [];
  const listed = new Set<string>();
  const add = (
    lemma: string,
    category: string,
    cells: Cell[],
    rare?: (form: string) => boolean,
    uses?: (cell: Cell) => number | undefined,
  ): void => {
    const readings = cells.map(([form, features]) => ({
      form,
      values: schema.parse(`${category} ${features}`),
      rare: rare?.(form) || undefined,
      uses: uses?.([form, features]),
    }));
    entries.push([lemma, readings]);
    for (const [form] of cells) listed.add(form);
  };

  for (const [features, list] of Object.entries(recipe.closed)) {
    for (const word of list) add(word, features, [[word, ""]]);
  }
  for (const { lemma, forms } of recipe.paradigms) {
    const cells = Object.entries(forms).flatMap(([tag, list]) =>
      list.map((form): Cell => [form, tag]),
    );
    add(lemma, "", cells);
  }
  const functionWords = new Set([...listed].filter((word) => !recipe.alsoOpen.includes(word)));

  const priors = new Priors();
  const addOpen = (lemma: string, wordClass: WordClass, cells: Cell[]): void =>
    add(
      lemma,
      CATEGORIES[wordClass],
      cells,
      (form) => functionWords.has(form) || priors.isRare(form, lemma, wordClass),
      ([form, features]) =>
        functionWords.has(form) ? undefined : priors.uses(form, lemma, wordClass, features),
    );

  const nouns = new Set([...readLemmas("noun"), ...recipe.nouns]);
  const common = [...nouns].filter((lemma) => lemma === lemma.toLowerCase());
  const plurals = new Set(common.filter((lemma) => lemma.length > 2).map(withS));
  const hardCh = new RegExp(`(?:${recipe.hardCh.join("|")})$`);
  const irregularNouns = readIrregulars("noun");
  for (const lemma of common) {
    if (recipe.invariable.includes(lemma) || lemma.endsWith("ics"))
      addOpen(lemma, "noun", [[lemma, ""]]);
    // WordNet lists `arms` beside `arm`.
    else if (!plurals.has(lemma) || lemma.endsWith("ss"))
      addOpen(lemma, "noun", nounForms(lemma, irregularNouns.get(lemma) ?? [], hardCh.test(lemma)));
  }

  const irregularVerbs = readIrregulars("verb");
  for (const lemma of readLemmas("verb")) {
    if (recipe.paradigms.some((own) => own.lemma === lemma)) continue;
    const irregular = irregularVerbs.get(lemma) ?? [];
    const all = recipe.unchangedPast.includes(lemma) ? [...irregular, lemma] : irregular;
    const cells = verbForms(lemma, all, (form) => priors.hasTag(form, "VB"));
    addOpen(lemma, "verb", cells);
    // Any gerund can be the noun of a term: `data mining`.
    for (const [form] of cells) {
      if (form !== lemma && form.endsWith("ing") && !nouns.has(form))
        add(
          form,
          "Nc",
          nounForms(form, []),
          (each) => !priors.hasTag(each, "NN"),
          ([each, features]) => priors.uses(each, form, "noun", features),
        );
    }
  }

  const irregularAdjectives = readIrregulars("adj");
  const compared = (form: string): boolean =>
    priors.hasTag(form, "JJR") || priors.hasTag(form, "JJS");
  for (const lemma of readLemmas("adj"))
    addOpen(lemma, "adj", adjectiveForms(lemma, irregularAdjectives.get(lemma) ?? [], compared));
  for (const lemma of readLemmas("adv")) addOpen(lemma, "adv", [[lemma, ""]]);

  // A name spelt like an ordinary word would otherwise pass for a noun at the start of a sentence.
  for (const lemma of nouns) {
    const lower = lemma.toLowerCase();
    if (lemma !== lower)
      add(
        lemma,
        "Np",
        [
          [lemma, "s"],
          [`${lemma}s`, "p"],
        ],
        (form) => listed.has(form.toLowerCase()),
      );
  }
  roundUses(entries.flatMap(([, readings]) => readings));
  return entries.map(([lemma, readings]) => lexemeOf(lemma, readings));
}

/** Keeps the uses of ambiguous forms only, as a few powers of two, so that words still share paradigms. */
function roundUses(readings: readonly Listed[]): void {
  for (const rivals of groupBy(readings, ({ form }) => form)) {
    const most = Math.max(...rivals.map(({ uses = 0 }) => uses));
    for (const reading of rivals) {
      if (rivals.length === 1 || reading.uses === undefined) delete reading.uses;
      else
        reading.uses = 2 ** Math.max(0, Math.round(Math.log2((MOST_USES * reading.uses) / most)));
    }
  }
}
