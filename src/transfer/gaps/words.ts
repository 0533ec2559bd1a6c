// A label as its content words, and the function words that link them.
import { CATEGORY, NUMBER } from "../../features/values.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { fold } from "../../text/fold.ts";

export interface Word {
  text: string;
  /** In lower case. */
  form: string;
  /** The same for the singular and the plural, and for both genders. */
  key: string;
  isPlural: boolean;
  /** The function words before it. */
  link: string;
}

type About = Omit<Word, "text" | "link"> & { links: boolean; mayBeNoun: boolean };

const QUALIFIED = /^(.+?) ?\(([^()]+)\)$/;
const LINKING = ["P", "Dd", "Di", "C"];
/** With no lexicon to ask, so short a word inside a label is a function word. */
const LONGEST_LINK = 3;

/** `Århus (comté)` is two labels. */
export function partsOf(label: string): string[] {
  return QUALIFIED.exec(label)?.slice(1) ?? [label];
}

/** The words of one language. Without a vocabulary, nothing is inflected. */
export class Speller {
  private readonly linking: number;
  private readonly known = new Map<string, About>();

  constructor(readonly vocabulary?: Vocabulary) {
    this.linking = LINKING.reduce(
      (all, name) => all | (vocabulary?.language.schema.mask(CATEGORY, name) ?? 0),
      0,
    );
  }

  split(label: string): Word[] {
    const tokens = label.split(/\s+/).flatMap((token) => {
      const [, elided, rest] = /^(\p{Ll}+['’])(\p{L}{2}.*)$/u.exec(token) ?? [];
      return elided && this.about(elided).links ? [elided, rest!] : [token];
    });
    const words: Word[] = [];
    let link = "";
    for (const [i, text] of tokens.entries()) {
      const { links, form, key, isPlural } = this.about(text);
      if (links && i > 0 && i < tokens.length - 1) link = `${link} ${form}`.trim();
      else {
        words.push({ text, form, key, isPlural, link });
        link = "";
      }
    }
    return words;
  }

  has(word: string): boolean {
    return (this.vocabulary?.listed(word).length ?? 0) > 0;
  }

  mayBeNoun(word: string): boolean {
    return this.about(word).mayBeNoun;
  }

  /** Its singular and its plural, which are the same unless it is a noun. */
  numbers({ text, form, key, isPlural }: Word): [string, string] {
    const { vocabulary } = this;
    const nouns = vocabulary?.language.nouns ?? 0;
    if (!vocabulary?.listed(form).some(({ values }) => values[CATEGORY]! & nouns))
      return [text, text];
    const other =
      vocabulary.forms(key, nouns).find(({ values }) => values[NUMBER] === (isPlural ? 1 : 2))
        ?.form ?? form;
    const written =
      other === form ? text : text === text.toLowerCase() ? other : text[0] + other.slice(1);
    return isPlural ? [written, text] : [text, written];
  }

  private about(text: string): About {
    if (!this.known.has(text)) {
      const form = fold(text).toLowerCase();
      const all = this.vocabulary?.listed(form) ?? [];
      const readings = all.some(({ rare }) => !rare) ? all.filter(({ rare }) => !rare) : all;
      const nominal = readings.filter(
        ({ values }) => values[NUMBER] && values.length <= NUMBER + 1,
      );
      const links =
        /^\p{Ll}+['’]?$/u.test(text) &&
        (readings.length > 0
          ? readings.some(({ values }) => values[CATEGORY]! & this.linking)
          : form.length <= LONGEST_LINK);
      const { nouns = 0 } = this.vocabulary?.language ?? {};
      const own = readings
        .filter(({ values }) => values[CATEGORY]! & nouns)
        .concat(nominal, readings);
      const key =
        own.map(({ lemma }) => lemma.toLowerCase()).find((lemma) => lemma.length <= form.length) ??
        form;
      this.known.set(text, {
        form,
        key,
        isPlural: key !== form && own[0]!.values[NUMBER] === 2,
        links,
        mayBeNoun: all.length === 0 || all.some(({ values }) => values[CATEGORY]! & nouns),
      });
    }
    return this.known.get(text)!;
  }
}

/** Words in a row, without the link before the first. */
export function written(words: readonly Word[], show = ({ text }: Word): string => text): string {
  return words.map((word, i) => (i === 0 ? "" : linked(word.link)) + show(word)).join("");
}

/** What stands between two words. */
export function linked(link: string): string {
  return link ? ` ${link}${link.endsWith("'") ? "" : " "}` : " ";
}
