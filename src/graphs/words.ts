// The words that graphs see, each with its entries in the dictionaries and the built-in lexicon.
import { bitsOf, CATEGORY, GENDER, NUMBER, POSITIONS, type Values } from "../features/values.ts";
import type { Vocabulary } from "../lexicon/vocabulary.ts";
import { ChunkScanner } from "../text/chunks.ts";
import { withRoom } from "../text/columns.ts";
import { detached } from "../text/detached.ts";
import { fold } from "../text/fold.ts";
import { oneLine } from "../text/lines.ts";
import { Spellings } from "../text/spellings.ts";
import { isMark, tagAt } from "./characters.ts";
import { CompoundTrie } from "./compound-trie.ts";
import { type Codes, type Entry, type EntrySource, readEntry } from "./delaf.ts";
import { type Alphabet, isOneToken, UNICODE } from "./unitex/alphabet.ts";

export interface Word {
  id: number;
  text: string;
  /** A "part" is half of a contraction or the full form of an elision. A "tag" is an entry written in the text. */
  kind: "token" | "compound" | "part" | "term" | "tag";
  entries: Entry[];
  letters: boolean;
  /** Without case or accents. */
  bare: string;
  /** What it stands for before an apostrophe, and the two words that it contracts. */
  elided: readonly Word[];
  contracted?: [Word, Word];
}

/** The DELA codes of the language packs' categories. Their own names are codes too. */
export const DELA = new Map(
  Object.entries({
    Nc: "N",
    Np: "N PR",
    Av: "ADV",
    Ne: "ADV",
    P: "PREP",
    Dd: "DET Ddef",
    Di: "DET Dind",
    Dc: "DET Dnum",
    C: "CONJC",
    Cs: "CONJS",
    Pro: "PRO",
    Pfx: "PFX",
    I: "INTJ",
  }),
);

/** What is listed from a token, whatever its case and accents: simple words, and a node of the trie. */
interface Listing {
  simple: Entry[];
  compounds: number;
}

const NO_WORDS: readonly Word[] = [];
// What is asked of nearly every token lies in a row of these columns.
const [KEY, COMPOUNDS, LENGTH, ROW] = [0, 1, 2, 3];

export class Words {
  readonly all: Word[] = [];
  readonly trie = new CompoundTrie(this);
  private rows = new Int32Array(0);
  private readonly spellings = new Spellings();
  /** The ids of the tokens, by spelling. */
  private readonly tokens: number[] = [];
  /** The forms of its tokens are the ids of words. */
  readonly scanner = new ChunkScanner({
    cut: (text, from, to) => this.addTokens(text, from, to),
    isOpen: (text, from, to) => text.slice(from, to).includes("{"),
  });
  private readonly listings = new Map<number, Listing>();
  private readonly compounds = new Map<string, Word>();
  private readonly codes = new Map<string, Codes>();
  private readonly listedCodes = new Map<string, boolean>();
  private readonly numbers = new Map<string, number>();
  private readonly others = new Map<string, Word>();

  /** Without a vocabulary the dictionaries are alone, and the text is taken letter for letter, as Unitex does. */
  constructor(
    readonly dictionaries: readonly EntrySource[],
    readonly vocabulary?: Vocabulary,
    readonly alphabet: Alphabet = UNICODE,
  ) {
    // The word with the id 0 lies past the end of a text.
    this.add("", "token", []);
  }

  key(written: string): string {
    return this.vocabulary ? fold(written) : written.normalize("NFC");
  }

  numberOf(name: string): number {
    return this.numbers.get(name) ?? this.numbers.set(name, this.numbers.size).size - 1;
  }

  /** The number of a word's bare spelling. */
  keyOf(id: number): number {
    return this.rows[ROW * id + KEY]!;
  }

  /** The node in `trie` of the compounds that may begin with a word. */
  compoundsFrom(id: number): number {
    return this.rows[ROW * id + COMPOUNDS]!;
  }

  /** How many characters a word that the scanner found takes in the text. */
  lengthOf(id: number): number {
    return this.rows[ROW * id + LENGTH]!;
  }

  token(text: string, from = 0, to = text.length): Word {
    return this.all[this.idOfSpelling(text, from, to)]!;
  }

  /** A word that is not one token. Its entries are found once. */
  other(kind: Word["kind"], text: string, entries: () => Entry[], identity = ""): Word {
    const key = `${kind} ${identity} ${text}`;
    return this.others.get(key) ?? this.others.set(key, this.add(text, kind, entries())).get(key)!;
  }

  /** Several tokens as one word, with those of the `listed` entries that it spells. */
  compound(slice: string, listed: readonly Entry[], joined: boolean): Word {
    let word = this.compounds.get(slice);
    if (!word) {
      const written = detached(slice);
      const key = this.key(oneLine(written));
      const entries = this.chosen(key, listed, joined ? this.builtIn(key) : []);
      this.compounds.set(written, (word = this.add(key, "compound", entries)));
    }
    return word;
  }

  tag(slice: string): Word | undefined {
    const written = detached(slice);
    const entry = readEntry(written.slice(1, -1));
    return entry && this.other("tag", entry.form, () => [entry], written);
  }

  /** The entries of one word or of several. */
  entriesOf(text: string): Entry[] {
    const first = text.slice(0, this.alphabet.tokenEnd(text, 0));
    if (first === text) return this.token(text).entries;
    const own = this.dictionaries
      .flatMap((each) => each.beginning(first))
      .filter(({ form }) => this.alphabet.spells(text, form));
    return [...own, ...this.builtIn(text)];
  }

  withLemma(lemma: string): Entry[] {
    const builtIn =
      this.vocabulary
        ?.forms(lemma, ~0)
        .map(({ form, values }) => this.entry(form, lemma, values)) ?? [];
    return [...this.dictionaries.flatMap((each) => each.withLemma(lemma)), ...builtIn];
  }

  /** Whether an entry of some dictionary has a code. The answer may take a pass over them all. */
  hasCode(name: string): boolean {
    const { dictionaries, listedCodes } = this;
    if (!listedCodes.has(name))
      listedCodes.set(
        name,
        dictionaries.some((each) => each.some(name, ({ codes }) => codes.includes(name))),
      );
    return listedCodes.get(name)!;
  }

  builtIn(text: string): Entry[] {
    return (
      this.vocabulary
        ?.listed(text)
        .map(({ form, lemma, values, rare }) =>
          Object.assign(this.entry(form, lemma, values), rare && { rare }),
        ) ?? []
    );
  }

  entry(form: string, lemma: string, values: Values): Entry {
    const key = values.join();
    let codes = this.codes.get(key);
    if (!codes) this.codes.set(key, (codes = this.codesOf(values)));
    return { form, lemma, codes: codes.codes, inflections: codes.inflections };
  }

  /** Features of the language pack as DELA writes them. */
  private codesOf(values: Values): Codes {
    const { schema } = this.vocabulary!.language;
    const names = (slot: number | undefined, unmarked = 0): string[] =>
      slot === undefined
        ? []
        : bitsOf(values[slot] || unmarked).map((bit) => schema.label(slot, bit));
    const categories = names(CATEGORY);
    const flags = schema.features.flatMap(({ name, unshown }, slot) =>
      slot >= POSITIONS && !unshown && schema.isFlag(slot) && values[slot] ? [name] : [],
    );
    const inflects = !values[schema.slot("person") ?? -1] && (values[GENDER] || values[NUMBER]);
    const parts = [
      names(schema.slot("tense")),
      names(schema.slot("person")),
      names(GENDER, inflects ? 3 : 0),
      names(NUMBER, inflects ? 3 : 0),
    ];
    const inflections = parts.reduce(
      (codes, part) =>
        part.length > 0 ? codes.flatMap((code) => part.map((each) => code + each)) : codes,
      [""],
    );
    const codes = [
      ...new Set([
        ...categories.flatMap((name) => DELA.get(name)?.split(" ") ?? []),
        ...categories,
        ...flags,
      ]),
    ];
    return { codes, inflections: inflections.filter(Boolean) };
  }

  private add(text: string, kind: Word["kind"], entries: Entry[]): Word {
    const key = this.alphabet.bare(text);
    const letters = text !== "" && this.alphabet.isLetter(text.charCodeAt(0));
    const word: Word = {
      id: this.all.length,
      text,
      kind,
      entries,
      letters,
      bare: key,
      elided: NO_WORDS,
      contracted: undefined,
    };
    const row = ROW * (this.all.push(word) - 1);
    this.rows = withRoom(this.rows, row + ROW);
    this.rows[row + KEY] = this.numberOf(key);
    return word;
  }

  private addTokens(text: string, from: number, to: number): number {
    let at = from;
    while (at < to) {
      const written = tagAt(text, at);
      const tag =
        written && (isMark(written) ? this.other("tag", written, () => []) : this.tag(written));
      const end = tag ? at + written.length : this.alphabet.tokenEnd(text, at);
      const id = tag ? tag.id : this.idOfSpelling(text, at, end);
      this.rows[ROW * id + LENGTH] = end - at;
      this.scanner.add(at, id);
      at = end;
    }
    return at;
  }

  private idOfSpelling(text: string, from: number, to: number): number {
    const spelling = this.spellings.number(text, from, to);
    if (spelling === this.tokens.length)
      this.tokens.push(this.lookUp(this.key(this.spellings.text(spelling))).id);
    return this.tokens[spelling]!;
  }

  private lookUp(text: string): Word {
    const word = this.add(text, "token", []);
    const key = this.keyOf(word.id);
    if (!this.listings.has(key)) this.listings.set(key, this.listing(word));
    const { simple, compounds } = this.listings.get(key)!;
    word.entries = this.chosen(text, simple, word.letters ? this.builtIn(text) : []);
    if (this.vocabulary && word.letters) this.findParts(word);
    this.rows[ROW * word.id + COMPOUNDS] = compounds;
    return word;
  }

  /** Of the entries that a text spells, those of the first rank. Only one below 0 hides the built-in lexicon. */
  private chosen(text: string, listed: readonly Entry[], builtIn: Entry[]): Entry[] {
    const spelt = listed.filter(({ form }) => this.alphabet.spells(text, form));
    const first = spelt[0]?.rank ?? 0;
    return spelt
      .concat(builtIn)
      .filter(({ rank }) => (rank === undefined ? first >= 0 : rank === first));
  }

  private listing({ text, letters }: Word): Listing {
    const simple: Entry[] = [];
    const compounds: Entry[] = [];
    for (const dictionary of text ? this.dictionaries.toSorted((a, b) => a.rank - b.rank) : []) {
      for (const entry of dictionary.beginning(text)) {
        entry.form = this.key(entry.form);
        entry.rank = dictionary.rank;
        (isOneToken(this.alphabet, entry.form) ? simple : compounds).push(entry);
      }
    }
    if (this.vocabulary && letters)
      for (const phrase of new Set(this.vocabulary.phrases.formsFrom(text)))
        compounds.push(...this.builtIn(phrase));
    return { simple, compounds: this.trie.root(compounds) };
  }

  private findParts(word: Word): void {
    const { spelling, contractions } = this.vocabulary!.language.description;
    const full = spelling.alternations.filter(({ vowel }) => vowel === `${word.bare}'`);
    if (full.length > 0)
      word.elided = full.map(({ plain }) => this.other("part", plain, () => [], "elided"));
    const parts = contractions.find(
      ({ form }) => form.length === word.text.length && this.alphabet.spells(word.text, form),
    )?.parts;
    if (parts?.length !== 2) return;
    word.contracted = parts.map(({ form, features }) =>
      this.other("part", form, () =>
        this.builtIn(form).filter(({ codes }) => codes.includes(features.split(" ")[0]!)),
      ),
    ) as [Word, Word];
  }
}
