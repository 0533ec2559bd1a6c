import { CAPITAL, CATEGORY, GENDER, NUMBER, PLAIN } from "../../features/values.ts";
import { changed, type Reading } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";

import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { descendants, formsOf, FREE, type Metarule, type Term, type Word } from "../model.ts";
import { writeLemmas } from "../notation/print.ts";
import type { Context } from "./fit.ts";

/** A compound word written with spaces and written solid; its first half, and the rest. */
export const SPELLINGS = ["spaced", "solid", "first", "rest"];
/** The other terms of one word that the lists have in the concepts of a word. */
export const SYNONYM = "synonym";
/** Known only to metatransformations. */
export const SUBSTITUTE = "subst";

/** What `hyphenated` gave, since each spelling asks for it. */
const compounds = new WeakMap<Word, Reading[]>();

/** What `~name(term)` stands for: the term's relatives in a category, its synonyms, or another spelling. */
export function lookUp(name: string, term: Term, context: Context): Term | undefined {
  if (term.kind !== "word" || term.hole?.nested) return undefined;
  const wanted = context.schema.mask(CATEGORY, name);
  if (term.hole)
    return {
      ...term,
      hole: { ...term.hole, lookup: name },
      categories: wanted ?? term.categories,
      block: [],
    };
  if (wanted) return relatives(term, wanted, context);
  if (name === SYNONYM) return synonyms(term, context);
  if (name === "solid" && !term.lemma.includes("-")) return undefined;
  const { vocabulary } = context;
  if (!compounds.has(term)) compounds.set(term, hyphenated(term, vocabulary));
  const forms = compounds.get(term)!;
  if (forms.length === 0) return undefined;
  if (name === "spaced") return spaced(term, forms, vocabulary);
  return spelt(term, forms, REWRITES[name]!, vocabulary);
}

const REWRITES: Record<string, (form: string) => string> = {
  solid: (form) => form.replaceAll("-", ""),
  first: (form) => form.slice(0, form.indexOf("-")),
  rest: (form) => form.slice(form.indexOf("-") + 1),
};

/** The forms of a compound word, with a hyphen between its halves even if it is solid. */
function hyphenated(word: Word, vocabulary: Vocabulary): Reading[] {
  const { lemma } = word;
  const fullForms = (): Reading[] => formsOf(word, vocabulary).filter(({ short }) => !short);
  if (lemma.includes("-")) return fullForms().filter(({ form }) => /.-./.test(form));
  const cut = vocabulary.language.respeller.cutOf(lemma, vocabulary.listed);
  if (cut === 0) return [];
  const start = lemma.slice(0, cut);
  return fullForms()
    .filter(({ form }) => form.startsWith(start) && form[cut] !== "-")
    .map((reading) => changed(reading, { form: `${start}-${reading.form.slice(cut)}` }));
}

export function looksUpSynonyms({ off, right }: Metarule): boolean {
  return (
    !off && descendants(right).some((piece) => piece.kind === "lookup" && piece.name === SYNONYM)
  );
}

function relatives(word: Word, wanted: number, context: Context): Word | undefined {
  const { families, vocabulary } = context;
  const { categories } = word;
  const lemmas = families.relatives({ lemma: word.lemma, categories }, wanted);
  for (const lemma of word.also ?? [])
    lemmas.push(...families.relatives({ lemma, categories }, wanted));
  return anyOf(lemmas, wanted, word, vocabulary);
}

function synonyms(word: Word, context: Context): Word | undefined {
  const lemmas = [word.lemma, ...(word.also ?? [])]
    .flatMap((lemma) => context.synonyms?.get(lemma) ?? [])
    .flatMap(({ lemma, categories }) => (categories & word.categories ? lemma : []));
  return anyOf(lemmas, word.categories, word, context.vocabulary);
}

/** A word that any of some lemmas will do for, in the place of another. */
function anyOf(
  lemmas: string[],
  wanted: number,
  word: Word,
  vocabulary: Vocabulary,
): Word | undefined {
  if (lemmas.length === 0) return undefined;
  const [lemma = "", ...also] = new Set(lemmas);
  // A stated relative need not be in the lexicon.
  const unlisted = lemmas.filter((each) => !vocabulary.categoriesOf(each, wanted));
  const guess = unlisted.flatMap((each) => guessForms(each, wanted, 0, vocabulary.language));
  const text = writeLemmas([lemma, ...also], vocabulary);
  also.push(
    ...vocabulary.language.respeller.doubletsOf(lemma).filter((each) => !also.includes(each)),
  );
  return {
    kind: "word",
    text,
    lemma,
    also: also.length > 0 ? also : undefined,
    categories: wanted,
    number: undefined,
    guess: guess.length > 0 ? guess : undefined,
    block: [],
    span: word.span,
  };
}

/** A word that has only the given forms, rewritten. They keep the features of the whole. */
function spelt(
  word: Word,
  forms: Reading[],
  rewrite: (form: string) => string,
  { language }: Vocabulary,
): Word {
  const guess = language.respeller.withUsual(
    forms.map((reading) => changed(reading, { form: rewrite(reading.form) })),
  );
  return {
    kind: "word",
    text: rewrite((forms.find(({ form }) => form === word.lemma) ?? forms[0]!).form),
    lemma: "",
    also: undefined,
    categories: word.categories,
    number: undefined,
    guess,
    block: [],
    span: word.span,
  };
}

function spaced(word: Word, forms: Reading[], vocabulary: Vocabulary): Term {
  const partsOf = (form: string): string[] => form.split(/-|(?<=')/);
  const { length } = partsOf(forms[0]!.form);
  const alike = forms.filter(({ form }) => partsOf(form).length === length);
  const terms = Array.from({ length }, (_, i): Term => {
    const agreeing = { ...FREE, agree: i > 0 ? 1 : 0 };
    // The halves of the solid word itself are not that word written with a space.
    const apart = i === 0 && !word.lemma.includes("-") ? [{ ...FREE, allow: PLAIN | CAPITAL }] : [];
    return {
      ...spelt(word, alike, (form) => partsOf(form)[i] ?? form, vocabulary),
      block: [null, agreeing, agreeing, ...apart],
    };
  });
  return {
    kind: "sequence",
    block: [CATEGORY, GENDER, NUMBER].map(() => ({ ...FREE, from: 1 })),
    terms,
    span: word.span,
  };
}
