import { fits, FORM, PLAIN } from "../features/values.ts";
import { bare, isCapitalised, spells } from "../text/fold.ts";
import { closest, slips } from "../text/suggest.ts";
import type { Form } from "../text/tokeniser.ts";
import { withRoom } from "../text/columns.ts";
import type { LanguageDescription } from "./description.ts";
import { type Entry, type InnerWord, LENGTH, ROW, shapeOf, writeRow } from "./entry.ts";
import { type Homographs, Numberer } from "./homographs.ts";
import type { Language } from "./language.ts";
import { Lexicon } from "./lexicon.ts";
import { PairCache } from "./pair-cache.ts";
import { Phrases } from "./phrases.ts";
import { inflect, lemmaOf, type Lexeme, type Reading } from "./reading.ts";
import { tabulate } from "./tables.ts";
import { guessCompound, guessWord } from "./unlisted.ts";

/** Nothing longer is worth searching for misspellings. */
const LONGEST_WORD = 40;
const NO_WORDS: readonly InnerWord[] = [];

type Contraction = LanguageDescription["contractions"][number];

/** A language's words together with a grammar's own, with each look-up made once. */
export class Vocabulary {
  readonly numberer = new Numberer();
  readonly phrases: Phrases;
  /** By form, as `writeRow` has it. A length of 0 marks a form that `entry` has not seen. */
  rows = new Int32Array(0);
  private readonly inContexts = new PairCache(13);
  private readonly own: Lexicon;
  private readonly entries: (Entry | undefined)[] = [];
  /** By key, the forms that have it, among the first `indexedForms`. */
  private readonly formsByKey: (number[] | undefined)[] = [];
  private indexedForms = 0;
  private readonly innerWords = new Map<string, Homographs>();
  private readonly lemmas = new Map<string, Lexeme[]>();
  private readonly suggestions = new Map<string, string[]>();

  constructor(
    readonly language: Language,
    readonly declared: readonly Lexeme[] = [],
  ) {
    this.own = new Lexicon(tabulate(declared).tables);
    this.phrases = new Phrases(
      [...this.own.phrases, ...language.lexicon.phrases],
      this.numberer,
      (key) => {
        const readings = this.listed(key);
        return readings.length > 0 ? this.numberer.homographs(key, readings) : undefined;
      },
    );
  }

  /** The categories in which a word is a lemma. */
  categoriesOf(lemma: string): number {
    return (
      this.language.lexicon.categoriesOf(lemma) |
      (this.declared.length > 0 ? this.own.categoriesOf(lemma) : 0)
    );
  }

  /** The listed readings of a key. A declared one replaces the built-in one that it repeats. */
  listed(key: string): Reading[] {
    const builtIn = this.language.lexicon.read(key);
    return this.declared.length > 0 ? override(this.own.read(key), builtIn) : builtIn;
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

  /** What is known of the tokeniser's form with this number. */
  entry(form: number): Entry {
    return this.entries[form] ?? this.analyse(this.language.tokeniser.forms[form]!);
  }

  /** Makes sure that some tokens have their rows. */
  analyseAll(forms: Int32Array, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const at = forms[i]! * ROW + LENGTH;
      if (at >= this.rows.length || this.rows[at] === 0) this.entry(forms[i]!);
    }
  }

  /** The id of a token's word where the context rules in `active` apply to it. */
  inContext(form: number, active: number): number {
    let id = this.inContexts.get(form, active);
    if (id === PairCache.MISS)
      this.inContexts.set(form, active, (id = this.findInContext(this.entry(form), active).id));
    return id;
  }

  /** Makes `formsWith` know every form so far, and gives their number. */
  indexForms(): number {
    const { formsByKey } = this;
    const { length } = this.language.tokeniser.forms;
    for (; this.indexedForms < length; this.indexedForms++) {
      for (const key of this.keysOf(this.indexedForms)) {
        while (formsByKey.length <= key) formsByKey.push(undefined);
        if (formsByKey[key]) formsByKey[key].push(this.indexedForms);
        else formsByKey[key] = [this.indexedForms];
      }
    }
    return length;
  }

  /** The forms whose tokens can be, hold or begin a word with this key. */
  formsWith(key: number): readonly number[] {
    return this.formsByKey[key] ?? [];
  }

  private keysOf(form: number): number[] {
    const { word, inner } = this.entry(form);
    const keys: number[] = [];
    for (const each of [word, ...inner.map((part) => part.word)]) {
      keys.push(...this.numberer.keysOf(each.id));
      for (const phrase of this.phrases.formsFrom(each.key)) {
        keys.push(this.numberer.key(bare(phrase)));
        for (const { lemma } of this.listed(phrase)) keys.push(this.numberer.key(lemma));
      }
    }
    return [...new Set(keys)];
  }

  private analyse(form: Form): Entry {
    const { id, key, length } = form;
    const { description, context } = this.language;
    const shape = shapeOf(key);
    const contraction = description.contractions.find((each) => spells(key, each.form));
    const inner = contraction ? this.contracted(contraction, length, shape) : this.joined(form);
    const listed = this.listed(key);
    let readings = listed;
    if (listed.length === 0 && !contraction) {
      readings =
        inner.length > 0
          ? guessCompound(
              key,
              inner.map(({ word }) => word),
              this.language,
            )
          : this.guess(key);
    }
    const entry: Entry = {
      word: this.numberer.homographs(key, readings),
      length,
      shape,
      inner,
      sealed: listed.length > 0 && !contraction,
      opening: key.length === 1 && `-–—•·*«“"'([`.includes(key),
      stop: key.endsWith(".") || (key.length === 1 && ":«“".includes(key)),
      context: context.masksOf(key, contraction ? [] : readings),
      inContext: undefined,
    };
    while (this.entries.length < id) this.entries.push(undefined);
    writeRow((this.rows = withRoom(this.rows, (id + 1) * ROW)), id, entry);
    return (this.entries[id] = entry);
  }

  private contracted({ parts }: Contraction, length: number, shape: number): InnerWord[] {
    return parts.map(({ form, features }, i) => {
      const wanted = this.language.schema.parse(features);
      const read = (): Reading[] => this.listed(form).filter(({ values }) => fits(values, wanted));
      const word = this.innerWord(`${form} ${features}`, form, read);
      return { word, from: 0, to: length, shape: i === 0 ? shape : PLAIN };
    });
  }

  private joined({ parts }: Form): readonly InnerWord[] {
    if (parts.length === 0) return NO_WORDS;
    return parts.map(({ key: part, from, to }) => {
      const key = part.endsWith("-") ? part.slice(0, -1) : part;
      const word = this.innerWord(part, key, () => this.readPart(part));
      return { word, from, to: to - (part.length - key.length), shape: shapeOf(part) };
    });
  }

  private findInContext(entry: Entry, active: number): Homographs {
    let word = (entry.inContext ??= new Map<number, Homographs>()).get(active);
    if (!word) {
      word = this.numberer.homographs(
        entry.word.key,
        this.language.context.apply(entry.word.readings, active),
      );
      entry.inContext.set(active, word);
    }
    return word;
  }

  private innerWord(identity: string, key: string, read: () => Reading[]): Homographs {
    let word = this.innerWords.get(identity);
    if (!word) this.innerWords.set(identity, (word = this.numberer.homographs(key, read())));
    return word;
  }

  private readPart(key: string): Reading[] {
    const word = key.replace(/-$/, "");
    const listed = [...this.listed(word), ...(word === key ? [] : this.listed(key))];
    return listed.length > 0 ? listed : this.guess(word);
  }

  private guess(key: string): Reading[] {
    const enclitic =
      key.length > 1 && key.startsWith("-") ? this.listed(key.slice(key.lastIndexOf("-") + 1)) : [];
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
