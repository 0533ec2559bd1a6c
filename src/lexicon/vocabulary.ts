import { FORM, fits } from "../features/values.ts";
import { atoms, bare, isCapitalised, spells } from "../text/fold.ts";
import { closest, slips } from "../text/suggest.ts";
import type { Form } from "../text/tokeniser.ts";
import type { Contraction } from "./description.ts";
import type { Language } from "./language.ts";
import { Lexicon } from "./lexicon.ts";
import { inflect, lemmaOf, type Lexeme, type Reading } from "./reading.ts";
import { tabulate } from "./tables.ts";
import { guessCompound, guessWord } from "./unlisted.ts";

/** A word inside a token, with offsets from the token's start. */
export interface InnerWord {
  key: string;
  from: number;
  to: number;
  readings: Reading[];
}

/** All that is known of a token's form. */
export interface Entry {
  /** Its readings as one word. */
  readings: Reading[];
  /** Its reading as several words, if it has one: `de` `le`, or `porte-` `fenêtre`. */
  words: InnerWord[];
  /** A listed compound: its inner words may be read, but no match starts or ends among them. */
  sealed: boolean;
}

/** How far some tokens go towards a listed word of several: `ainsi que`, `d'abord`, `art.`. */
export interface Phrase {
  key: string;
  readings: Reading[];
  /** Keyed by the next token, after a space if one comes first. Null where no word goes on so. */
  next: Map<string, Phrase | null>;
}

/** Nothing longer is worth searching for misspellings. */
const LONGEST_WORD = 40;

/** A language's words together with a grammar's own, with each look-up made once. */
export class Vocabulary {
  private readonly own: Lexicon;
  private readonly entries = new WeakMap<Form, Entry>();
  private readonly phrases = new Map<string, Phrase>();
  private readonly lemmas = new Map<string, Lexeme[]>();
  private readonly suggestions = new Map<string, string[]>();

  constructor(
    readonly language: Language,
    readonly declared: readonly Lexeme[] = [],
  ) {
    this.own = new Lexicon(tabulate(declared).tables);
  }

  /** The listed readings of a key. A declared one replaces the built-in one that it repeats. */
  listed(key: string): Reading[] {
    return override(this.own.read(key), this.language.lexicon.read(key));
  }

  lexemes(lemma: string): Lexeme[] {
    let lexemes = this.lemmas.get(lemma);
    if (!lexemes) {
      lexemes = this.lemmasLike(lemma).filter((lexeme) => lemmaOf(lexeme) === lemma);
      this.lemmas.set(lemma, lexemes);
    }
    return lexemes;
  }

  lemmasLike(word: string): Lexeme[] {
    return [...this.own.lemmasLike(word), ...this.language.lexicon.lemmasLike(word)];
  }

  lemmasFrom(start: string, most: number): Lexeme[] {
    return [this.own, this.language.lexicon].flatMap((lexicon) => lexicon.lemmasFrom(start, most));
  }

  withStem(stem: string): Lexeme[] {
    return [...this.own.withStem(stem), ...this.language.lexicon.withStem(stem)];
  }

  /** Every form of a lemma in the given categories. */
  forms(lemma: string, categories: number): Reading[] {
    const declared = new Set(this.own.lemmasLike(lemma).map(({ paradigm }) => paradigm));
    const lexemes = this.lexemes(lemma).filter(({ paradigm }) => paradigm.category & categories);
    const from = (own: boolean): Reading[] =>
      lexemes.filter(({ paradigm }) => declared.has(paradigm) === own).flatMap(inflect);
    return override(from(true), from(false));
  }

  /** The lemmas of `categories` that `word` may be a slip for. */
  suggest(word: string, categories: number): string[] {
    const key = `${categories} ${word}`;
    let found = this.suggestions.get(key);
    if (!found) {
      const near = word.length > LONGEST_WORD ? [] : [...slips(word)];
      const lemmas = near
        .flatMap((slip) => this.lemmasLike(slip))
        .filter(({ paradigm }) => paradigm.category & categories)
        .map(lemmaOf);
      const alike = lemmas.filter((lemma) => isCapitalised(lemma) === isCapitalised(word));
      const same = lemmas.filter((lemma) => lemma !== word && bare(lemma) === bare(word));
      found = same.length > 0 ? [...new Set(same)] : closest(word, alike);
      if (found.length === 0) found = [...new Set(alike)].filter((w) => w !== word).slice(0, 3);
      this.suggestions.set(key, found);
    }
    return found;
  }

  entry(form: Form): Entry {
    let entry = this.entries.get(form);
    if (!entry) this.entries.set(form, (entry = this.analyse(form)));
    return entry;
  }

  /** The atoms under which a token can be found, without looking it up. */
  atomsOf({ key }: Form): string[] {
    const parts = this.contraction(key)?.parts ?? [];
    return [key, ...parts.map(({ form }) => form)].flatMap(atoms);
  }

  /** The start of a search for listed words of several tokens. */
  phrase(key: string): Phrase {
    let phrase = this.phrases.get(key);
    if (!phrase) this.phrases.set(key, (phrase = { key, readings: [], next: new Map() }));
    return phrase;
  }

  /** `phrase` with one more token, or null if no listed word begins that way. */
  extend(phrase: Phrase, key: string, spaced: boolean): Phrase | null {
    const addition = spaced && !phrase.key.endsWith("'") ? ` ${key}` : key;
    let longer = phrase.next.get(addition);
    if (longer === undefined) {
      longer = this.lookUpPhrase(phrase.key, addition);
      phrase.next.set(addition, longer);
    }
    return longer;
  }

  private lookUpPhrase(start: string, addition: string): Phrase | null {
    const lexicons = [this.own, this.language.lexicon];
    const begins = (text: string): boolean => lexicons.some((lexicon) => lexicon.continues(text));
    const key = start + addition;
    const joint = /['.]$/.test(start) ? start : start + addition.charAt(0);
    if (!begins(joint)) return null;
    const readings = this.listed(key);
    const goesOn = /['.]$/.test(key) ? begins(key) : begins(`${key} `) || begins(`${key}.`);
    return readings.length > 0 || goesOn ? { key, readings, next: new Map() } : null;
  }

  private contraction(key: string): Contraction | undefined {
    return this.language.description.contractions.find(({ form }) => spells(key, form));
  }

  private analyse({ key, parts, length }: Form): Entry {
    const listed = this.listed(key);
    const contraction = this.contraction(key);
    if (contraction) {
      const words = contraction.parts.map(({ form, features }) => {
        const wanted = this.language.schema.parse(features);
        const readings = this.listed(form).filter(({ values }) => fits(values, wanted));
        return { key: form, from: 0, to: length, readings };
      });
      return { readings: listed, words, sealed: false };
    }
    const words = parts.map((part) => ({ ...part, readings: this.readPart(part.key) }));
    if (listed.length > 0) return { readings: listed, words, sealed: true };
    const readings = words.length > 0 ? guessCompound(key, words, this.language) : this.guess(key);
    return { readings, words, sealed: false };
  }

  private readPart(key: string): Reading[] {
    const word = key.replace(/-$/, "");
    const listed = [...this.listed(word), ...(word === key ? [] : this.listed(key))];
    return listed.length > 0 ? listed : this.guess(word);
  }

  private guess(key: string): Reading[] {
    const enclitic = /^-./.test(key) ? this.listed(key.slice(key.lastIndexOf("-") + 1)) : [];
    return enclitic.length > 0 ? enclitic : guessWord(key, this.language);
  }
}

function override(declared: Reading[], builtIn: Reading[]): Reading[] {
  if (declared.length === 0) return builtIn;
  const identity = ({ form, lemma, values }: Reading): string =>
    [form, lemma, ...values.slice(0, FORM)].join("\t");
  const repeated = new Set(declared.map(identity));
  return [...declared, ...builtIn.filter((reading) => !repeated.has(identity(reading)))];
}
