import { bare } from "../text/fold.ts";
import { type Homographs, initialOf } from "./homographs.ts";

/** How far some tokens go towards a listed word of several: `ainsi que`, `d'abord`, `art.`. */
export interface Phrase {
  key: string;
  /** Set if these tokens are such a word already. */
  word?: Homographs;
  /** The listed forms that begin like it, bare. */
  forms: string[];
  /** The initials of the words that may come next, which rules out most at a glance. */
  initials: number;
  /** By the next word's id, doubled, plus one after a space. Null where no form goes on so. */
  next: Map<number, Phrase | null>;
}

const FIRST_TOKEN = /^[^ .']*'?/;

/** The listed words of several tokens, as a trie that grows where the text leads. */
export class Phrases {
  private readonly byFirstToken = new Map<string, string[]>();
  private readonly starts: (Phrase | null | undefined)[] = [];

  constructor(
    forms: readonly string[],
    private readonly lookUp: (key: string) => Homographs | undefined,
  ) {
    for (const form of forms) {
      const first = bare(FIRST_TOKEN.exec(form)![0]);
      (this.byFirstToken.get(first) ?? this.byFirstToken.set(first, []).get(first)!).push(form);
    }
  }

  /** The forms whose first token is this one, but for case and accents. */
  formsFrom(key: string): readonly string[] {
    return this.byFirstToken.get(bare(key)) ?? [];
  }

  start({ id, key }: Homographs): Phrase | null {
    let phrase = this.starts[id];
    if (phrase === undefined) {
      const forms = this.formsFrom(key).map(bare);
      while (this.starts.length < id) this.starts.push(undefined);
      this.starts[id] = phrase = forms.length > 0 ? phraseOf(key, forms, undefined) : null;
    }
    return phrase;
  }

  extend(phrase: Phrase, word: Homographs, spaced: boolean): Phrase | null {
    if (!(phrase.initials & word.initial)) return null;
    const step = 2 * word.id + (spaced ? 1 : 0);
    let longer = phrase.next.get(step);
    if (longer === undefined) {
      const key = phrase.key + (spaced && !phrase.key.endsWith("'") ? " " : "") + word.key;
      const start = bare(key);
      const forms = phrase.forms.filter((form) => form.startsWith(start));
      longer =
        forms.length > 0
          ? phraseOf(key, forms, forms.includes(start) ? this.lookUp(key) : undefined)
          : null;
      phrase.next.set(step, longer);
    }
    return longer;
  }
}

function phraseOf(key: string, forms: string[], word: Homographs | undefined): Phrase {
  let initials = 0;
  for (const form of forms) initials |= initialOf(form.slice(key.length).trimStart());
  return { key, word, forms, initials, next: new Map() };
}
