import { agrees, GENDER } from "../features/values.ts";
import type { Lexicon } from "./lexicon.ts";
import { inflect, type Lexeme, type Paradigm, type Reading } from "./reading.ts";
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
    const likeliest = this.evidence(this.formTrie, form)[0] ?? [];
    return guessedForms(likeliest).filter((reading) => reading.form === form);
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
  private evidence(trie: SuffixTrie<Guess[]>, word: string): Lexeme[][] {
    return trie
      .suffixesOf(word)
      .filter(({ at }) => at > 0)
      .reverse()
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

function guessedForms(lexemes: Lexeme[]): Reading[] {
  const distinct = new Map<string, Reading>();
  for (const reading of lexemes.flatMap(inflect)) {
    const key = [reading.form, reading.lemma, ...reading.values].join("\t");
    distinct.set(key, { ...reading, guessed: true });
  }
  return [...distinct.values()];
}
