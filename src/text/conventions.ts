/** How a language writes its words. A language pack supplies these, all in lower case. */
export interface TextConventions {
  /** Words that lose their last vowel to an apostrophe, without it: `l`, `qu`. */
  elisions: string[];
  /** Words hung on the one before by a hyphen, without it (`t-il`), or by an apostrophe (`'s`). */
  enclitics: string[];
  /** Words whose full stop does not end a sentence, without it. */
  abbreviations: string[];
  /** Words that, with a capital, show a new sentence where punctuation leaves doubt. */
  openers: string[];
  /** Endings that a word may show as optional: `délégué(e)s`, `travailleur·euse·s`. */
  endings: string[];
  /** Those that may follow a slash too, being no word or symbol themselves: `acteur/trice`. */
  endingsAfterSlash: string[];
  /** Words after which a term is its own opposite: `non`. */
  negations: string[];
}
