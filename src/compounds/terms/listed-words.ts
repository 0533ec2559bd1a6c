import { CATEGORY, GENDER, type Values } from "../../features/values.ts";
import type { Homographs } from "../../lexicon/homographs.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { guessForms } from "../../lexicon/unlisted.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { withRoom } from "../../text/columns.ts";
import { bare } from "../../text/fold.ts";
import { Sequences } from "../../text/sequences.ts";
import { writeLemmas } from "../notation/print.ts";
import type { ListedWord } from "./phrase.ts";

export const ACRONYM = /^\p{Lu}[\p{Lu}\d.]+s?$/u;
/** Up to this length, capitals in a term that has small letters too are an acronym and no word. */
const ACRONYM_LETTERS = 5;
// The lowest bits of a kind of word.
export const MAYBE_ACRONYM = 1;
export const HYPHENATED = 2;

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
  private readonly made: (ListedWord | undefined)[] = [];
  private serials = 0;
  private readonly acronyms = new Map<string, Homographs>();

  constructor(private readonly vocabulary: Vocabulary) {
    const { open, nouns, schema, description } = vocabulary.language;
    this.content = open | nouns;
    this.name = schema.parse(description.unlisted.name);
  }

  /** A number shared by the words that no structure can tell apart. Never 0. */
  kindOf(word: number): number {
    return (2 * word < this.columns.length && this.columns[2 * word]!) || this.describe(word);
  }

  /** A word whose kind has been asked, in one of its readings. */
  read(word: number, reading: number): ListedWord {
    return (this.made[this.columns[2 * word + 1]! + reading] ??= this.make(
      this.vocabulary.numberer.word(word),
      reading,
    ));
  }

  /** `CE` in `marquage CE` is not the determiner. */
  asAcronym(word: Homographs, term: string): Homographs {
    const { key } = word;
    if (key !== term && term === term.toUpperCase()) return word;
    const name: Reading = { form: key, lemma: key, values: this.name, guessed: true };
    return (
      this.acronyms.get(key) ??
      this.acronyms.set(key, this.vocabulary.numberer.homographs(key, [name])).get(key)!
    );
  }

  literal({ key, readings }: Homographs): ListedWord {
    // The capital that a list puts on an ordinary word need not be in the text.
    const ordinary = readings.find(
      ({ form, guessed }) => !guessed && form === form.toLowerCase() && bare(form) === bare(key),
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
    const columns = (this.columns = withRoom(this.columns, 2 * word + 2));
    columns[2 * word + 1] = this.made.length;
    const traits = [Number(/[ ']./.test(key))];
    for (let i = 0; i < readings.length; i++) {
      const { lemma, values, rare, short } = readings[i]!;
      const isNamed = !(values[CATEGORY]! & this.content);
      if (isNamed && !lemmas.has(lemma)) lemmas.set(lemma, lemmas.size);
      if (!features.has(values)) features.set(values, this.featureLists.number(values));
      const marks = (rare ? 1 : 0) + (short ? 2 : 0);
      traits.push(isNamed ? lemmas.get(lemma)! : -1, 4 * features.get(values)! + marks);
      this.made.push(undefined);
    }
    return (columns[2 * word] =
      4 * (this.kinds.number(traits) + 1) +
      (key.includes("-") ? HYPHENATED : 0) +
      (key.length <= ACRONYM_LETTERS && ACRONYM.test(key) ? MAYBE_ACRONYM : 0));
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
      if (values[CATEGORY] !== categories || (rare && !chosen.rare) || (short && !chosen.short))
        continue;
      if (isContent && !lemmas.includes(lemma)) lemmas.push(lemma);
      if (guessed)
        (guess ??= []).push(
          reading,
          ...guessForms(lemma, categories, values[GENDER]!, vocabulary.language),
        );
    }
    // The shortest is the usual one: `droit` before `droits`.
    if (lemmas.length > 1) lemmas.sort((a, b) => a.length - b.length);
    const lemma = lemmas[0] ?? key;
    // Numbers and symbols are in no lexicon either, though nothing about them is guessed.
    if (!isContent && !guess && vocabulary.lexemes(lemma).length === 0) guess = [chosen];
    return {
      kind: "word",
      text: writeLemmas(lemmas, vocabulary),
      lemma,
      also: lemmas.length > 1 ? lemmas.slice(1) : undefined,
      categories,
      guess: guess && distinct(guess),
      block: NO_BLOCK,
      span: NOWHERE,
      serial: this.serials++,
      digest: isContent ? vocabulary.numberer.key(lemma) : 0,
    };
  }

  /** A common noun matches with a capital too, so it serves better than a name spelt the same. */
  private categoryOf(chosen: Reading, readings: readonly Reading[]): number {
    const category = chosen.values[CATEGORY]!;
    if (category !== this.name[CATEGORY]) return category;
    const common = this.vocabulary.language.nouns & ~category;
    const noun = readings.find(({ values, rare }) => !rare && values[CATEGORY]! & common);
    return noun?.values[CATEGORY] ?? category;
  }
}

function distinct(forms: readonly Reading[]): Reading[] {
  return [...new Map(forms.map((each) => [`${each.form} ${each.values.join()}`, each])).values()];
}
