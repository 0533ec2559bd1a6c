import type { Feature } from "../features/schema.ts";
import type { TextConventions } from "../text/conventions.ts";
import type { TagCounts } from "./tag-model.ts";

// Fields that hold features are in the short notation of `Schema.parse`.

/** A numbered way to inflect a declared word. */
export interface InflectionClass {
  id: number;
  /** The categories it serves. Several entries may share a number. */
  categories: string;
  /** What the lemma ends with; the rest of it is the stem. */
  lemmaEnding: string;
  /** `stem` 0 is the word's own, 1 the first one given in brackets. */
  cells: { ending: string; stem: number; features: string }[];
}

/** A form that stands for several words: `du` for `de` and `le`. */
export interface Contraction {
  form: string;
  parts: { form: string; features: string }[];
}

/** Two spellings of one word, the second used before a vowel. */
export interface Alternation {
  plain: string;
  vowel: string;
  /** The readings it concerns. */
  when: string;
  /** The categories of next word that call for the second spelling; all if empty. */
  before: string;
}

/** Everything that a language pack says besides its list of words. */
export interface LanguageDescription {
  code: string;
  name: string;
  features: Feature[];
  text: TextConventions;
  contractions: Contraction[];
  /** Names that rules may use for a lemma in one category: `DE`. */
  names: { name: string; lemma: string; category: string }[];
  classes: InflectionClass[];
  tagger: TagCounts;
  /** A word's readings in one of `categories` get the `flag` where the tagger's chance of it is `below` this. */
  unlikely: { categories: string; below: number; flag: string };
  /**
   * The pack's files in the notation, with paths such as `fr/variants.rules`. The build parses those of
   * rules, since a parser that has just been loaded takes a tenth of a second over them.
   */
  sources: { path: string; text: string; syntax?: unknown }[];
  /** The features of tokens that no lexicon can list. */
  unlisted: Record<"number" | "smallNumber" | "name" | "symbol" | "prefix" | "ordinal", string>;
  /** A pattern for the numbers in figures that are read as a `smallNumber`. */
  smallNumbers: string;
  /** A pattern for the ordinals in figures. */
  ordinals: string;
  /** The word of an unlisted compound of two nouns that may give it its features, beside the last. */
  nounCompoundHead: "first" | "last";
  /** The categories that admit new words. */
  open: string;
  /** The categories whose words have a gender of their own, not one by agreement. */
  nouns: string;
  /** Each is a verb, then words that end with a noun: `tenir compte`. A word of the categories `between` may follow the verb. */
  idioms: { list: string[]; between: string };
  /** Nouns whose plural has a sense of its own. */
  ownPlurals: string[];
  /** What a label may say in parentheses of its term's category: `adj.`. */
  qualifiers: [qualifier: string, categories: string][];
  respelling: {
    /** Patterns for the letters of an unlisted word, each with what is the same word for them. */
    letters: [pattern: string, usual: string][];
    /** A pattern for the end of a word whose accent makes it another word. */
    tellingAccent: string;
    /** Written with a hyphen or without, and coordinated: `pré- et postopératoire`. */
    prefixes: string[];
    /** The categories of a solid compound, and of its first half if that need not be a prefix. */
    compounds: { whole: string; first: string };
    /** Lemmas that are spellings of one word, between spaces. */
    doublets: string[];
  };
  spelling: {
    alternations: Alternation[];
    /** A pattern for the words that begin with a vowel sound. */
    vowel: string;
    /** Patterns for the letter pairs that keys spell out, with the ligature to print. */
    ligatures: [pattern: string, ligature: string][];
  };
}
