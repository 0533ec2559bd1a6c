// Lemmas that are spellings of one word. Each group is written with spaces between its lemmas.
import type { Schema } from "../../src/features/schema.ts";
import { CATEGORY, GENDER } from "../../src/features/values.ts";
import {
  commonPrefix,
  inflect,
  lemmaOf,
  type Lexeme,
  lexemeOf,
} from "../../src/lexicon/reading.ts";
import type { EnglishRecipe } from "./english.ts";
import type { Recipe } from "./lefff.ts";
import { groupBy } from "./lexemes.ts";
import { readSynsets, WORD_CLASSES } from "./wordnet.ts";

/** WordNet's synonyms that differ only by the recipe's alternations. */
export function englishDoublets({ alternations }: EnglishRecipe): string[] {
  const rules = Object.entries(alternations).map(
    ([from, to]) => [new RegExp(from, "g"), to] as const,
  );
  const levelled = (word: string): string =>
    rules.reduce((text, [from, to]) => text.replace(from, to), word);
  const synsets = WORD_CLASSES.flatMap(readSynsets);
  return written(synsets.flatMap((words) => groupBy(words, levelled)));
}

/**
 * The recipe's doublets, and Lefff's words that differ only by hyphens, a circumflex on i or u, a
 * diaeresis or the accent of an inner e. A spelling that Lefff lacks is added, inflected like the other.
 */
export function frenchSpellings(
  listed: readonly Lexeme[],
  { doublets, keepCircumflex, keepHyphen }: Recipe,
  schema: Schema,
): { lexemes: Lexeme[]; doublets: string[] } {
  const wanted = schema.parse("Nc A V")[CATEGORY]!;
  const words = listed.filter(
    (lexeme) => lexeme.paradigm.category & wanted && /^[\p{Ll}'-]+$/u.test(lemmaOf(lexeme)),
  );
  const byLemma = new Map(groupBy(words, lemmaOf).map((own) => [lemmaOf(own[0]!), own]));
  const flat = (lemma: string): string =>
    keepCircumflex.includes(lemma) ? lemma : lemma.replaceAll("î", "i").replaceAll("û", "u");
  const levelled = (lexeme: Lexeme): string => {
    const lemma = flat(lemmaOf(lexeme));
    const { category, cells } = lexeme.paradigm;
    const solid = keepHyphen.includes(lemma) ? lemma : lemma.replaceAll("-", "");
    const plain = solid.replace(/è(?=.{3})/g, "é").replace(/güe|guë/, "gue");
    return `${plain} ${category} ${cells[0]!.tag.values[GENDER]}`;
  };
  const found = groupBy(words, levelled).map((group) => group.map(lemmaOf));

  // An unlisted spelling is read as the listed one, unless it is some other word's: `boite` is a verb's.
  const forms = new Set(listed.flatMap(inflect).map(({ form }) => form));
  const hidden = [...byLemma.keys()].flatMap((lemma) =>
    flat(lemma) !== lemma &&
    byLemma
      .get(lemma)!
      .flatMap(inflect)
      .some(({ form }) => flat(form) !== form && forms.has(flat(form)))
      ? [[lemma, flat(lemma)]]
      : [],
  );

  const added = [...doublets, ...hidden].flatMap(([known, ...others]) => {
    const models = byLemma.get(known!);
    if (!models) throw new Error(`lefff.yaml: the doublet ${known} is not in Lefff`);
    return others.flatMap((lemma) =>
      models
        .filter(
          ({ paradigm }) =>
            !byLemma.get(lemma)?.some((own) => own.paradigm.category === paradigm.category),
        )
        .map((model) => respelt(model, lemma)),
    );
  });
  return { lexemes: [...listed, ...added], doublets: written([...doublets, ...hidden, ...found]) };
}

/** A word with another lemma. Its forms change as far as the two lemmas differ. */
function respelt(model: Lexeme, lemma: string): Lexeme {
  const old = lemmaOf(model);
  const reversed = (word: string): string => [...word].reverse().join("");
  const kept = commonPrefix([reversed(old), reversed(lemma)]).length;
  const [from, to] = [old.slice(0, old.length - kept), lemma.slice(0, lemma.length - kept)];
  const forms = inflect(model).filter(({ form }) => form.startsWith(from));
  return lexemeOf(
    lemma,
    forms.map((reading) => ({ ...reading, form: to + reading.form.slice(from.length) })),
  );
}

function written(groups: readonly string[][]): string[] {
  const lines = groups.map((group) => [...new Set(group)].sort().join(" "));
  return [...new Set(lines.filter((line) => line.includes(" ")))].sort();
}
