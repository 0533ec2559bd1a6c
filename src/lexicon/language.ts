import { Schema } from "../features/schema.ts";
import { CATEGORY } from "../features/values.ts";
import { countUpTo } from "../text/lines.ts";
import { SentenceSplitter } from "../text/sentences.ts";
import { Tokeniser, type Tokens } from "../text/tokeniser.ts";
import { Context } from "./context.ts";
import type { LanguageDescription } from "./description.ts";
import { Guesser } from "./guesser.ts";
import { readLexiconFile } from "./lexicon-file.ts";
import { Lexicon } from "./lexicon.ts";
import { Respeller } from "./respelling.ts";
import { Spelling } from "./spelling.ts";

/** A text cut into tokens and sentences. It does not depend on any grammar. */
export interface TokenisedText extends Tokens {
  text: string;
  /** The index of each sentence's first token, then the number of tokens. */
  sentences: Int32Array;
}

/** The token that holds an offset, or the last before it; -1 before the first. */
export function tokenAt(text: TokenisedText, offset: number): number {
  return countUpTo(text.starts, offset) - 1;
}

export function sentenceAt(text: TokenisedText, offset: number): number {
  return countUpTo(text.sentences, tokenAt(text, offset)) - 1;
}

/** A compiled language pack, ready for use. */
export class Language {
  readonly fingerprint: string;
  readonly description: LanguageDescription;
  readonly schema: Schema;
  readonly lexicon: Lexicon;
  readonly guesser: Guesser;
  readonly tokeniser: Tokeniser;
  readonly spelling: Spelling;
  readonly respeller: Respeller;
  readonly context: Context;
  /** The categories that admit new words. */
  readonly open: number;
  /** The categories whose words have a gender of their own. */
  readonly nouns: number;
  /** Those, and the other categories of compound words: adjectives. */
  readonly nominal: number;
  readonly smallNumber: RegExp;
  readonly ordinal: RegExp;
  private readonly sentences: SentenceSplitter;

  constructor(lexiconFile: Uint8Array) {
    const { fingerprint, description, tables, guesses } = readLexiconFile(lexiconFile);
    this.fingerprint = fingerprint;
    this.description = description;
    this.schema = new Schema(description.features);
    this.lexicon = new Lexicon(tables);
    this.guesser = new Guesser(guesses, this.lexicon);
    this.tokeniser = new Tokeniser(description.text, (key) => this.lexicon.read(key).length > 0);
    this.sentences = new SentenceSplitter(this.tokeniser.forms, description.text);
    this.spelling = new Spelling(description, this.schema);
    const categories = (tag: string): number => this.schema.parse(tag)[CATEGORY]!;
    const { whole, first } = description.respelling.compounds;
    this.respeller = new Respeller(description, {
      whole: categories(whole),
      first: categories(first),
    });
    this.context = new Context(description, this.schema);
    this.smallNumber = new RegExp(`^(?:${description.smallNumbers})$`);
    this.ordinal = new RegExp(`^(?:${description.ordinals})$`);
    this.open = categories(description.open);
    this.nouns = categories(description.nouns);
    this.nominal = this.nouns | categories(whole);
  }

  /** Where a token ends in the source. */
  endOf(text: Tokens, token: number): number {
    return text.starts[token]! + this.tokeniser.forms[text.forms[token]!]!.length;
  }

  tokenise(text: string): TokenisedText {
    const tokens = this.tokeniser.tokenise(text);
    const sentences = this.sentences.split(text, tokens);
    return { text, starts: tokens.starts, forms: tokens.forms, sentences };
  }
}
