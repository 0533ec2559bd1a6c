import { agrees, GENDER } from "../features/values.ts";
import type { Lexicon } from "./lexicon.ts";
import { lemmaOf, type Lexeme, type Paradigm, type Reading, readingOf } from "./reading.ts";
import { SuffixTrie } from "./suffix-trie.ts";

/** A likely paradigm, and how many of the word's last letters are its ending. */
export type Guess = [paradigm: number, endingLength: number];

/** For each telling suffix, the guesses that it supports, likeliest first. */
export interface GuessModel {
  /** Suffixes of inflected forms. */
  forms: [suffix: string, guesses: Guess[]][];
  /** Suffixes of lemmas. */
  lemmas: [suffix: string, guesses: Guess[]][];
}

/** Inflects unknown words like the known ones that share their longest suffix. */
export class Guesser {
  private formTrie?: SuffixTrie<Guess[]>;
  private lemmaTrie?: SuffixTrie<Guess[]>;

  constructor(
    private readonly model: GuessModel,
    private readonly lexicon: Lexicon,
  ) {}

  /** The likely readings of a form in lower case. */
  read(form: string): Reading[] {
    this.formTrie ??= new SuffixTrie(this.model.forms);
    return guessedForms(this.evidence(this.formTrie, form, 1)[0] ?? [], form);
  }

  /** The likely forms of a lemma in each of `categories`. `gender` is the lemma's, 0 if unknown. */
  inflect(lemma: string, categories: number, gender: number): Reading[] {
    this.lemmaTrie ??= new SuffixTrie(this.model.lemmas);
    const lexemes: Lexeme[] = [];
    let wanted = categories;
    for (const level of this.evidence(this.lemmaTrie, lemma)) {
      const suitable = level.filter(
        ({ paradigm }) => paradigm.category & wanted && agrees(lemmaGender(paradigm), gender),
      );
      // The likeliest paradigm for each category, and in it for each gender.
      for (const lexeme of suitable) {
        const rival = ({ paradigm }: Lexeme): boolean =>
          paradigm.category === lexeme.paradigm.category &&
          agrees(lemmaGender(paradigm), lemmaGender(lexeme.paradigm));
        if (!lexemes.some(rival)) lexemes.push(lexeme);
        wanted &= ~lexeme.paradigm.category;
      }
    }
    return guessedForms(lexemes);
  }

  /** The guesses of each of the word's suffixes, longest suffix first. */
  private evidence(trie: SuffixTrie<Guess[]>, word: string, most?: number): Lexeme[][] {
    return trie
      .suffixesOf(word)
      .filter(({ at }) => at > 0)
      .reverse()
      .slice(0, most)
      .map(({ value }) =>
        value.map(([id, endingLength]) => ({
          stem: word.slice(0, word.length - endingLength),
          paradigm: this.lexicon.paradigm(id),
        })),
      );
  }
}

function lemmaGender({ cells, lemmaEnding }: Paradigm): number {
  const own = cells.filter(({ ending }) => ending === lemmaEnding);
  return own.reduce((mask, { tag }) => mask | tag.values[GENDER]!, 0);
}

/** With `only`, just the readings of that form. */
function guessedForms(lexemes: Lexeme[], only?: string): Reading[] {
  const distinct: Reading[] = [];
  for (const lexeme of lexemes) {
    const lemma = lemmaOf(lexeme);
    for (const { ending, tag } of lexeme.paradigm.cells) {
      if (only !== undefined && lexeme.stem + ending !== only) continue;
      const reading = readingOf(tag, only ?? lexeme.stem + ending, lemma);
      reading.guessed = true;
      const twin = distinct.findIndex(
        ({ form, values, lemma: other }) =>
          values.every((mask, slot) => mask === tag.values[slot]) &&
          form === reading.form &&
          other === lemma,
      );
      distinct[twin < 0 ? distinct.length : twin] = reading;
    }
  }
  return distinct;
}
