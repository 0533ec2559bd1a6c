import { CATEGORY, GENDER, NUMBER, type Values } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import { changed, commonPrefix, type Reading } from "../../lexicon/reading.ts";
import { guessForms, guessWord, asNumeral, readAs } from "../../lexicon/unlisted.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { withRoom } from "../../text/columns.ts";
import { isCapitalised, spells } from "../../text/fold.ts";
import { Sequences } from "../../text/sequences.ts";
import { writeLemmas } from "../notation/print.ts";
import { ACRONYM, withEnding } from "./label.ts";
import type { ListedWord } from "./phrase.ts";

/** Up to this length, capitals in a term that has small letters too are an acronym and no word. */
const ACRONYM_LETTERS = 5;
// The lowest bits of a kind of word.
export const MAYBE_ACRONYM = 1;
/** Hyphenated, or solid and of two halves. */
export const COMPOUND = 2;
/** Unlisted, and guessed to be only an inflected verb. */
export const MISGUESSED = 4;

/** The first value of the slot of number. */
const SINGULAR = 1;
const NOWHERE = { file: "", from: 0, to: 0 };
const NO_BLOCK: never[] = [];

/** The words of listed terms, each made once. */
export class ListedWords {
  /** The categories whose words tell one term from another. */
  readonly content: number;
  /** The features of a name that no lexicon lists. */
  private readonly name: Values;
  private readonly kinds = new Sequences();
  private readonly features = new Map<Values, number>();
  private readonly featureLists = new Sequences();
  private readonly functionLemmas = new Map<string, number>();
  /** By word, its kind or 0, and where those of its readings begin in `made`. */
  private columns = new Int32Array(0);
  /** Two for each reading: in any number, and as `numbered` gives it. */
  private readonly made: (ListedWord | undefined)[] = [];
  private serials = 0;
  private readonly variants = new Map<string, Homographs>();
  private readonly ownPlurals: Set<string>;
  private readonly qualifiers: Map<string, number>;

  constructor(private readonly vocabulary: Vocabulary) {
    const { open, nouns, schema, description } = vocabulary.language;
    this.content = open | nouns;
    this.ownPlurals = new Set(description.ownPlurals);
    this.qualifiers = new Map(
      description.qualifiers.map(([text, tag]) => [text, schema.parse(tag)[CATEGORY]!]),
    );
    this.name = schema.parse(description.unlisted.name);
  }

  /** A number shared by the words that no structure can tell apart. Never 0. */
  kindOf(word: number): number {
    return (2 * word < this.columns.length && this.columns[2 * word]!) || this.describe(word);
  }

  /**
   * A word whose kind has been asked, in one of its readings. If its plural has a sense of its own it
   * keeps its number, but for a singular head: `marché du travail`, `travaux publics`, `travail de nuit`.
   */
  read(word: number, reading: number, isHead: boolean): ListedWord {
    const { made } = this;
    const at = this.columns[2 * word + 1]! + 2 * reading;
    if (!made[at]) {
      const homographs = this.vocabulary.numberer.word(word);
      made[at] = this.make(homographs, reading);
      made[at + 1] = this.numbered(made[at], homographs.readings[reading]!);
    }
    const numbered = made[at + 1]!;
    return isHead && numbered.kind === "word" && numbered.number === SINGULAR ? made[at] : numbered;
  }

  /** An unlisted word whose ending is that of some verb's form is likelier a noun or an adjective: `bêtabloquant`. */
  asLemma(word: Homographs): Homographs {
    const { key, readings } = word;
    const { language } = this.vocabulary;
    const lower = key.toLowerCase();
    return this.variant(`${key} lemma`, word, () => [
      ...guessForms(lower, language.open, 0, language).filter(
        (each) => each.form === lower && language.respeller.isNominal(each),
      ),
      ...readings,
    ]);
  }

  /** A word with the readings of its other gender too, which a label gave by its ending. */
  withGender(word: Homographs, ending: string): Homographs {
    const { listed, language } = this.vocabulary;
    const forms = withEnding(word.key, ending);
    const known = forms
      .map((form) => listed(form))
      .find((readings) => readings.some((each) => language.respeller.isNominal(each)));
    const categories = word.readings.reduce((mask, { values }) => mask | values[CATEGORY]!, 0);
    const others = (known ?? guessWord(forms[0]!, language)).filter(
      ({ values }) => values[CATEGORY]! & categories,
    );
    return this.variant(`${word.key} -${ending}`, word, () => [...word.readings, ...others]);
  }

  /** A word in the category that a label's qualifier names, if it names one that the word has. */
  qualified(word: Homographs, qualifier: string): Homographs {
    const wanted = this.qualifiers.get(qualifier) ?? 0;
    const kept = word.readings.filter(({ values }) => values[CATEGORY]! & wanted);
    return kept.length > 0 ? this.variant(`${word.id} ${wanted}`, word, () => kept) : word;
  }

  /** `CE` in `marquage CE` is not the determiner, nor is `A` in `vitamine A` a verb or a preposition. */
  asAcronym(word: Homographs, term: string, after: string): Homographs {
    const { key, readings } = word;
    const { language } = this.vocabulary;
    if (key.length > 1 && key !== term && term === term.toUpperCase()) return word;
    // Before another capital, a letter may still be a preposition: `Pompe A Chaleur`.
    const isTitled = key.length === 1 && isCapitalised(after.trimStart());
    const linking = isTitled
      ? readings.filter(({ values }) => !(values[CATEGORY]! & this.content))
      : [];
    const numeral = key === term ? [] : asNumeral(key, language);
    const name = readAs("name", key, language);
    // As a name, a numeral is a last resort.
    if (numeral.length > 0) name.rare = true;
    return this.variant(`${key} ${numeral.length} ${isTitled}`, word, () => [
      ...linking,
      ...numeral,
      name,
    ]);
  }

  literal({ key, readings }: Homographs): ListedWord {
    // The capital that a list puts on an ordinary word need not be in the text.
    const ordinary = readings.find(
      ({ form, guessed }) => !guessed && form === form.toLowerCase() && spells(key, form),
    );
    const text = ordinary?.form ?? key;
    const digest = this.vocabulary.numberer.key(text);
    return {
      kind: "literal",
      text,
      block: NO_BLOCK,
      span: NOWHERE,
      serial: this.serials++,
      digest,
    };
  }

  private describe(word: number): number {
    const { key, readings } = this.vocabulary.numberer.word(word);
    const { features, functionLemmas: lemmas } = this;
    const { language, listed } = this.vocabulary;
    const columns = (this.columns = withRoom(this.columns, 2 * word + 2));
    columns[2 * word + 1] = this.made.length;
    const isOddGuess = (reading: Reading): boolean =>
      reading.guessed === true &&
      reading.form !== reading.lemma &&
      !language.respeller.isNominal(reading);
    const traits = [Number(/[ ']./.test(key))];
    for (let i = 0; i < readings.length; i++) {
      const { form, lemma, values, rare, short } = readings[i]!;
      const isNamed = !(values[CATEGORY]! & this.content);
      if (isNamed && !lemmas.has(lemma)) lemmas.set(lemma, lemmas.size);
      if (!features.has(values)) features.set(values, this.featureLists.number(values));
      const isCited = form === lemma && !(values[CATEGORY]! & language.nominal);
      const marks = (rare ? 1 : 0) + (short ? 2 : 0) + (isCited ? 4 : 0);
      traits.push(isNamed ? lemmas.get(lemma)! : -1, 8 * features.get(values)! + marks);
      this.made.push(undefined, undefined);
    }
    return (columns[2 * word] =
      8 * (this.kinds.number(traits) + 1) +
      (readings.length > 0 && readings.every(isOddGuess) ? MISGUESSED : 0) +
      (key.includes("-") || language.respeller.cutOf(key, listed) > 0 ? COMPOUND : 0) +
      (key.length <= ACRONYM_LETTERS && (ACRONYM.test(key) || /^\p{Lu}$/u.test(key))
        ? MAYBE_ACRONYM
        : 0));
  }

  private numbered(free: ListedWord, { values }: Reading): ListedWord {
    const { ownPlurals } = this;
    if (free.kind !== "word" || !(free.categories & this.vocabulary.language.nouns)) return free;
    if (!ownPlurals.has(free.lemma) && !ownPlurals.has(free.also?.[0] ?? "")) return free;
    return { ...free, number: values[NUMBER]!, serial: this.serials++ };
  }

  private make({ key, readings }: Homographs, rank: number): ListedWord {
    const { vocabulary } = this;
    const chosen = readings[rank]!;
    const categories = this.categoryOf(chosen, readings);
    const isContent = (categories & this.content) !== 0;
    const lemmas = isContent ? [] : [chosen.lemma];
    let guess: Reading[] | undefined;
    for (let i = 0; i < readings.length; i++) {
      const reading = readings[i]!;
      const { lemma, values, rare, short, guessed } = reading;
      if (!(values[CATEGORY]! & categories) || (rare && !chosen.rare) || (short && !chosen.short))
        continue;
      if (isContent && !lemmas.includes(lemma)) lemmas.push(lemma);
      if (guessed)
        (guess ??= []).push(
          reading,
          ...guessForms(lemma, values[CATEGORY]!, values[GENDER]!, vocabulary.language),
        );
    }
    // The shortest is the usual one: `droit` before `droits`.
    if (lemmas.length > 1) lemmas.sort((a, b) => a.length - b.length);
    const lemma = lemmas[0] ?? key;
    const text = writeLemmas(lemmas, vocabulary);
    const { respeller } = vocabulary.language;
    for (const other of isContent ? respeller.doubletsOf(lemma) : [])
      if (!lemmas.includes(other)) lemmas.push(other);
    // The lexicon's spelling may not be the list's, which the term is found and inflected in too.
    if (isContent && !spells(key, chosen.form))
      (guess ??= []).push(...this.asSpelt(key, chosen, guess));
    // Numbers and symbols are in no lexicon either, though nothing about them is guessed.
    if (!isContent && !guess && vocabulary.lexemes(lemma).length === 0) guess = [chosen];
    return {
      kind: "word",
      text,
      lemma,
      also: lemmas.length > 1 ? lemmas.slice(1) : undefined,
      categories,
      number: undefined,
      guess: guess && distinct(respeller.withUsual(guess)),
      block: NO_BLOCK,
      span: NOWHERE,
      serial: this.serials++,
      digest: isContent ? vocabulary.numberer.key(lemma) : 0,
    };
  }

  /** The forms of a reading's lemma that differ from it only by their ending, respelt as `key` is. */
  private asSpelt(
    key: string,
    { form, lemma, values }: Reading,
    guessed: readonly Reading[],
  ): Reading[] {
    return [...this.vocabulary.forms(lemma, values[CATEGORY]!), ...guessed].flatMap((other) => {
      const shared = commonPrefix([form, other.form]).length;
      const ending = form.slice(shared);
      if (!key.endsWith(ending)) return [];
      return changed(other, {
        form: key.slice(0, key.length - ending.length) + other.form.slice(shared),
      });
    });
  }

  private variant(
    identity: string,
    { key }: Homographs,
    read: () => readonly Reading[],
  ): Homographs {
    if (!this.variants.has(identity))
      this.variants.set(identity, this.vocabulary.numberer.homographs(key, read()));
    return this.variants.get(identity)!;
  }

  /** A common noun matches with a capital too, so it serves beside a name spelt the same. */
  private categoryOf(chosen: Reading, readings: readonly Reading[]): number {
    const category = chosen.values[CATEGORY]!;
    if (category !== this.name[CATEGORY]) return category;
    const common = this.vocabulary.language.nouns & ~category;
    const noun = readings.find(({ values, rare }) => !rare && values[CATEGORY]! & common);
    return category | (noun?.values[CATEGORY] ?? 0);
  }
}

function distinct(forms: readonly Reading[]): Reading[] {
  return [...new Map(forms.map((each) => [`${each.form} ${each.values.join()}`, each])).values()];
}
