import { FORM } from "../features/values.ts";
import { detached } from "../text/detached.ts";
import { bare, isCapitalised } from "../text/fold.ts";
import { closest, slips } from "../text/suggest.ts";
import { CODE, type Form } from "../text/tokeniser.ts";
import { withRoom } from "../text/columns.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import {
  CLASS,
  DISCARDED,
  FLAGS,
  IN_CONTEXT,
  INNER,
  type InnerWord,
  LENGTH,
  marksOf,
  PHRASE,
  ROW,
  SEALED,
  shapeOf,
  WORD,
} from "./entry.ts";
import { type Homographs, Numberer } from "./homographs.ts";
import type { Language } from "./language.ts";
import { Lexicon } from "./lexicon.ts";
import { Phrases } from "./phrases.ts";
import { inflect, lemmaOf, type Lexeme, type Reading } from "./reading.ts";
import { tabulate } from "./tables.ts";
import { TokenReader } from "./token-reader.ts";

/** Nothing longer is worth searching for misspellings. */
const LONGEST_WORD = 40;
const FORMS_AT_ONCE = 512;
const NO_WORDS: readonly InnerWord[] = [];

/** A language's words together with a grammar's own, with each look-up made once. */
export class Vocabulary {
  readonly numberer = new Numberer();
  readonly phrases: Phrases;
  /** By form, with the columns of entry.ts. A length of 0 marks a form that is not analysed yet. */
  rows = new Int32Array(0);
  /** What the `INNER` column numbers. */
  readonly innerLists = [NO_WORDS];
  private readonly inContexts = new PairTable();
  private readonly own: Lexicon;
  /** The row of the first unlisted code of each shape. Legal texts have more codes than words. */
  private readonly codes = new Map<number, number>();
  /** By key, the forms that have it, among the first `indexedForms`. */
  private readonly formsByKey: (number[] | undefined)[] = [];
  private indexedForms = 0;
  private readonly reader: TokenReader;
  private readonly lemmas = new Map<string, Lexeme[]>();
  private readonly suggestions = new Map<string, string[]>();

  constructor(
    readonly language: Language,
    readonly declared: readonly Lexeme[] = [],
  ) {
    this.own = new Lexicon(tabulate(declared).tables);
    this.reader = new TokenReader(language, this.numberer, this.listed);
    this.phrases = new Phrases(
      [...this.own.phrases, ...language.lexicon.phrases],
      this.numberer,
      (key) => {
        const readings = this.listed(key);
        return readings.length > 0 ? this.numberer.homographs(key, readings) : undefined;
      },
    );
  }

  /** The categories in which a word is a lemma, among those `wanted`. */
  categoriesOf(lemma: string, wanted = -1): number {
    return (
      this.language.lexicon.categoriesOf(lemma, wanted) |
      (this.declared.length > 0 ? this.own.categoriesOf(lemma, wanted) : 0)
    );
  }

  /** The listed readings of a key. A declared one replaces the built-in one that it repeats. */
  readonly listed = (key: string, loosely = false): Reading[] =>
    override(this.own.read(key, loosely), this.language.lexicon.read(key, loosely));

  lexemes(lemma: string): Lexeme[] {
    let lexemes = this.lemmas.get(lemma);
    if (!lexemes) {
      lexemes = this.lemmasLike(lemma).filter((lexeme) => lemmaOf(lexeme) === lemma);
      this.lemmas.set(detached(lemma), lexemes);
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
      this.suggestions.set(detached(key), found);
    }
    return found;
  }

  /** The tokeniser's form with this number, as one word. */
  wordOf(form: number): Homographs {
    return this.numberer.word(this.cell(form, WORD));
  }

  /** Where the row of a form begins. Filling it may replace `rows`. */
  rowOf(form: number): number {
    if (this.isNew(form)) this.analyseFrom(form);
    return form * ROW;
  }

  /** The id of a token's word where the tagger discards some of its categories. */
  inContext(form: number, discarded: number): number {
    const { rows } = this;
    const row = form * ROW;
    if (rows[row + DISCARDED] !== discarded) {
      const id = this.inContexts.get(form, discarded);
      rows[row + IN_CONTEXT] = id === UNKNOWN ? this.addInContext(form, discarded) : id;
      rows[row + DISCARDED] = discarded;
    }
    return rows[row + IN_CONTEXT]!;
  }

  /** Does ahead of time the work that `formsWith` would do for the forms met so far. */
  indexForms(): void {
    const { formsByKey } = this;
    const { length } = this.language.tokeniser.forms;
    for (; this.indexedForms < length; this.indexedForms++) {
      for (const key of this.keysOf(this.indexedForms)) {
        while (formsByKey.length <= key) formsByKey.push(undefined);
        if (formsByKey[key]) formsByKey[key].push(this.indexedForms);
        else formsByKey[key] = [this.indexedForms];
      }
    }
  }

  /** The forms whose tokens can be, hold or begin a word with this key. */
  formsWith(key: number): readonly number[] {
    this.indexForms();
    return this.formsByKey[key] ?? [];
  }

  private keysOf(form: number): number[] {
    const inner = this.innerLists[this.cell(form, INNER)]!;
    const keys: number[] = [];
    for (const id of [this.cell(form, WORD), ...inner.map(({ word }) => word.id)]) {
      keys.push(...this.numberer.keysOf(id));
      for (const phrase of this.phrases.formsFrom(this.numberer.spelling(id))) {
        keys.push(this.numberer.key(bare(phrase)));
        for (const { lemma } of this.listed(phrase)) keys.push(this.numberer.key(lemma));
      }
    }
    return [...new Set(keys)];
  }

  private cell(form: number, column: number): number {
    const row = this.rowOf(form);
    return this.rows[row + column]!;
  }

  private isNew(form: number): boolean {
    return form * ROW >= this.rows.length || this.rows[form * ROW + LENGTH] === 0;
  }

  /** Forms are numbered as they are met, so the next ones will soon be asked for, and cost less in a row. */
  private analyseFrom(first: number): void {
    const end = Math.min(first + FORMS_AT_ONCE, this.language.tokeniser.forms.length);
    for (let form = first; form < end; form++) if (this.isNew(form)) this.analyse(form);
  }

  private analyse(id: number): void {
    const form = this.language.tokeniser.forms[id]!;
    const { key, length } = form;
    // Only a grammar's own words can be codes.
    const mayBeCode = CODE.test(key);
    const listed = mayBeCode ? this.own.read(key) : this.listed(key);
    const shape = shapeOf(key);
    const row = id * ROW;
    const rows = (this.rows = withRoom(this.rows, row + ROW));
    const isCode = mayBeCode && listed.length === 0;
    const model = isCode ? this.codes.get(shape) : undefined;
    if (model === undefined) {
      this.describe(form, listed, shape);
      if (isCode) this.codes.set(shape, row);
    } else {
      for (let column = 0; column < ROW; column++) rows[row + column] = rows[model + column]!;
      rows[row + WORD] = this.numberer.alike(key, rows[model + WORD]!);
      rows[row + DISCARDED] = 0;
    }
    rows[row + PHRASE] = this.phrases.cellOf(rows[row + WORD]!);
    rows[row + LENGTH] = length;
  }

  private describe(form: Form, listed: Reading[], shape: number): void {
    const { key } = form;
    const { rows } = this;
    const { word, inner, isSealed, isContraction } = this.reader.read(form, listed);
    const [first, second] = isContraction ? inner.map((each) => each.word.readings[0]) : [];
    const halves = first && second && ([first, second] as const);
    const row = form.id * ROW;
    rows[row + WORD] = word.id;
    rows[row + FLAGS] = shape | marksOf(key) | (isSealed ? SEALED : 0);
    rows[row + CLASS] = this.language.context.classOf(key, word.readings, halves);
    rows[row + INNER] = inner.length > 0 ? this.innerLists.push(inner) - 1 : 0;
  }

  private addInContext(form: number, discarded: number): number {
    const { key, readings, spellings } = this.wordOf(form);
    // A grammar that declares a word means it.
    if (this.own.read(key).length > 0)
      return this.inContexts.add(form, discarded, this.cell(form, WORD));
    const left = this.language.context.without(readings, discarded);
    return this.inContexts.add(form, discarded, this.numberer.homographs(key, left, spellings).id);
  }
}

function override(declared: Reading[], builtIn: Reading[]): Reading[] {
  if (declared.length === 0) return builtIn;
  const identity = ({ form, lemma, values }: Reading): string =>
    [form, lemma, ...values.slice(0, FORM)].join("\t");
  const repeated = new Set(declared.map(identity));
  return [...declared, ...builtIn.filter((reading) => !repeated.has(identity(reading)))];
}
