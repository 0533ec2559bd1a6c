import type { Values } from "../features/values.ts";

/** What a lexicon says of one form of a word. */
export interface Tag {
  values: Values;
  /** Too unlikely to stand for an open category; a rule must name the word to get it. */
  rare?: true;
  /** An abbreviation or clipping: recognised, never generated. */
  short?: true;
  /** How often its form is read so, beside the form's other readings. Not every lexicon knows. */
  uses?: number;
}

/** One way to read a form: a homograph, in the thesis's terms. */
export interface Reading extends Tag {
  form: string;
  lemma: string;
  /** Inferred from the word's ending, not listed anywhere. */
  guessed?: true;
  /** The tagger finds it unlikely where it stands, which keeps it out of open categories. */
  discarded?: true;
}

/** The endings that a family of words puts on its stem. */
export interface Paradigm {
  category: number;
  lemmaEnding: string;
  cells: { ending: string; tag: Tag }[];
}

/** A word in all its forms. */
export interface Lexeme {
  stem: string;
  paradigm: Paradigm;
}

export function lemmaOf({ stem, paradigm }: Lexeme): string {
  return stem + paradigm.lemmaEnding;
}

export function readingOf(
  { values, rare, short, uses }: Tag,
  form: string,
  lemma: string,
): Reading {
  // Every field is set, so that all readings have one layout in memory.
  return { form, lemma, values, rare, short, uses, guessed: undefined, discarded: undefined };
}

/** A copy with some fields changed. Unlike a spread, it keeps the one layout. */
export function changed(reading: Reading, changes: Partial<Reading>): Reading {
  const copy = readingOf(reading, reading.form, reading.lemma);
  copy.guessed = reading.guessed;
  return Object.assign(copy, changes);
}

export function inflect(lexeme: Lexeme): Reading[] {
  const lemma = lemmaOf(lexeme);
  return lexeme.paradigm.cells.map(({ ending, tag }) =>
    readingOf(tag, lexeme.stem + ending, lemma),
  );
}

export function commonPrefix(words: readonly string[]): string {
  return words.reduce((prefix, word) => {
    let length = 0;
    while (length < prefix.length && prefix[length] === word[length]) length++;
    return prefix.slice(0, length);
  });
}

/** The lexeme whose forms these are. Its stem is what all of them and the lemma begin with. */
export function lexemeOf(lemma: string, readings: readonly (Tag & { form: string })[]): Lexeme {
  const stem = commonPrefix([lemma, ...readings.map(({ form }) => form)]);
  const cells = readings.map(({ form, values, rare, short, uses }) => ({
    ending: form.slice(stem.length),
    tag: { values, ...(rare && { rare }), ...(short && { short }), ...(uses && { uses }) },
  }));
  const category = readings[0]!.values[0]!;
  return { stem, paradigm: { category, lemmaEnding: lemma.slice(stem.length), cells } };
}
