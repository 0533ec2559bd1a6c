import { CATEGORY, NUMBER } from "../features/values.ts";
import { isCapitalised, spells } from "../text/fold.ts";
import type { LanguageDescription } from "./description.ts";
import type { Language } from "./language.ts";
import { changed, inflect, lemmaOf, type Reading, readingOf } from "./reading.ts";

/** Capitals up to this length are taken for an acronym, which does not inflect. */
const ACRONYM_LETTERS = 5;
const UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
const ROMAN = /^(?=.)(X{0,3})(IX|IV|V?I{0,3})$/;

/** The readings of a token that no lexicon lists: a number, a symbol, a name or a new word. */
export function guessWord(key: string, language: Language): Reading[] {
  if (language.smallNumber.test(key)) return [readAs("smallNumber", key, language)];
  if (/^(?:\d[\d-]*-)?[\d.,]*\d$/.test(key)) return [readAs("number", key, language)];
  if (!/[\p{L}\p{N}]/u.test(key)) return [readAs("symbol", key, language)];
  const name = readAs("name", key, language);
  const acronym = key === key.toUpperCase() && key.length <= ACRONYM_LETTERS;
  if (acronym || /[\d.']/.test(key)) return [name];
  const lower = key.toLowerCase();
  const guessed = language.guesser.read(lower);
  return key === lower && guessed.length > 0 ? guessed : [...guessed, name];
}

/** An unlisted compound inflects like its last word. */
export function guessCompound(
  key: string,
  words: readonly { key: string; readings: readonly Reading[] }[],
  language: Language,
): Reading[] {
  const last = words.at(-1)!;
  // A capital may have dropped its accent: `Ecart-type`.
  const written = key.slice(0, -last.key.length);
  const { key: first, readings: own } = words[0]!;
  const listed = own.find(({ form, guessed }) => !guessed && spells(first, form))?.form ?? first;
  const start = (listed + written.slice(first.length)).toLowerCase();
  const number = readAs("number", key, language).values[CATEGORY]!;
  const numeric = words.every(({ readings }) =>
    readings.some((r) => r.values[CATEGORY] === number),
  );
  const readings: Reading[] = [];
  for (const reading of last.readings) {
    if (reading.rare || !(reading.values[CATEGORY]! & (numeric ? number : language.open))) continue;
    const form = start + reading.form === key ? key : start + reading.form;
    const whole = readingOf(
      reading,
      form,
      reading.lemma === reading.form ? form : start + reading.lemma,
    );
    whole.guessed = true;
    readings.push(whole);
  }
  const isName = readings.length === 0 || (isCapitalised(key) && !numeric);
  return isName ? [...readings, readAs("name", key, language)] : readings;
}

/** `II` as the number 2, and `XXe` as an ordinal. An `X` alone is nearly always the letter. */
export function asNumeral(key: string, language: Language): Reading[] {
  if (!/^[\dIVX]/.test(key)) return [];
  if (language.ordinal.test(key))
    return [changed(readAs("ordinal", key, language), { guessed: true })];
  const [, tens, units] = (key.length < 7 && key !== "X" && ROMAN.exec(key)) || [];
  if (tens === undefined) return [];
  const value = String(10 * tens.length + UNITS.indexOf(units!));
  return guessWord(value, language).map((reading) => readingOf(reading, key, value));
}

export function readAs(
  kind: keyof LanguageDescription["unlisted"],
  key: string,
  language: Language,
): Reading {
  const values = language.schema.parse(language.description.unlisted[kind]);
  const reading = readingOf({ values }, key, key);
  if (kind === "name") reading.guessed = true;
  return reading;
}

/** The likely forms of a lemma that no lexicon lists. `gender` counts for nouns only. */
export function guessForms(
  lemma: string,
  categories: number,
  gender: number,
  language: Language,
): Reading[] {
  const name = readAs("name", lemma, language);
  if (/[\p{Lu}\d]/u.test(lemma) && name.values[CATEGORY]! & categories) return [name];
  const { guesser, nouns, open } = language;
  const guess = (word: string): Reading[] => [
    ...guesser.inflect(word, categories & open & nouns, gender),
    ...guesser.inflect(word, categories & open & ~nouns, 0),
  ];
  const cut = lemma.lastIndexOf("-") + 1;
  if (cut === 0) return guess(lemma);

  const formsOf = (word: string, wanted: number): Reading[] =>
    language.lexicon
      .lemmasLike(word)
      .filter((lexeme) => lemmaOf(lexeme) === word && lexeme.paradigm.category & wanted)
      .flatMap(inflect)
      .filter(({ short, rare }) => !short && !rare);
  const [first, last] = [lemma.slice(0, cut - 1), lemma.slice(cut)];
  const known = formsOf(last, categories);
  const forms = known.length > 0 ? known : guess(last);
  const compounds = forms.map((reading) => ({ ...reading, form: `${first}-${reading.form}` }));
  const isHeadFirst = language.description.nounCompoundHead === "first";
  for (const head of isHeadFirst ? formsOf(first, categories & nouns) : []) {
    const same = forms.filter(({ values }) => values[NUMBER] === head.values[NUMBER]);
    for (const tail of new Set([last, ...same.map(({ form }) => form)])) {
      compounds.push({ ...head, form: `${head.form}-${tail}` });
    }
  }
  return compounds.map((reading) => changed(reading, { lemma, guessed: true }));
}
