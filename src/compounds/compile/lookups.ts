import { CATEGORY, GENDER, NUMBER } from "../../features/values.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";

import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { descendants, formsOf, FREE, type Metarule, type Term, type Word } from "../model.ts";
import { writeLemmas } from "../notation/print.ts";
import type { Context } from "./fit.ts";

/** A hyphenated word written with spaces, and written solid. */
export const SPELLINGS = ["spaced", "solid"];
/** The other terms of one word that the lists have in the concepts of a word. */
export const SYNONYM = "synonym";
/** Known only to metatransformations. */
export const SUBSTITUTE = "subst";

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
  const forms = formsOf(term, context.vocabulary).filter(
    ({ form, short }) => !short && /.-./.test(form),
  );
  if (forms.length === 0) return undefined;
  return name === "solid"
    ? spelt(term, forms, (form) => form.replaceAll("-", ""))
    : spaced(term, forms);
}

export function looksUpSynonyms({ off, right }: Metarule): boolean {
  return (
    !off &&
    [...descendants(right)].some((piece) => piece.kind === "lookup" && piece.name === SYNONYM)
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
  return {
    kind: "word",
    text,
    lemma,
    also: also.length > 0 ? also : undefined,
    categories: wanted,
    guess: guess.length > 0 ? guess : undefined,
    block: [],
    span: word.span,
  };
}

/** A word that has only the given forms, rewritten. They keep the features of the whole. */
function spelt(word: Word, forms: Reading[], rewrite: (form: string) => string): Word {
  const guess = forms.map((reading) => ({ ...reading, form: rewrite(reading.form) }));
  return {
    kind: "word",
    text: rewrite(word.lemma),
    lemma: "",
    categories: word.categories,
    guess,
    block: [],
    span: word.span,
  };
}

function spaced(word: Word, forms: Reading[]): Term {
  const partsOf = (form: string): string[] => form.split(/-|(?<=')/);
  const { length } = partsOf(forms[0]!.form);
  const alike = forms.filter(({ form }) => partsOf(form).length === length);
  const terms = Array.from({ length }, (_, i): Term => {
    const agreeing = { ...FREE, agree: i > 0 ? 1 : 0 };
    return {
      ...spelt(word, alike, (form) => partsOf(form)[i] ?? form),
      block: [null, agreeing, agreeing],
    };
  });
  return {
    kind: "sequence",
    block: [CATEGORY, GENDER, NUMBER].map(() => ({ ...FREE, from: 1 })),
    terms,
    span: word.span,
  };
}
