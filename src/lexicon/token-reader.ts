import { fits, HYPHEN, PLAIN } from "../features/values.ts";
import { isCapitalised, spells } from "../text/fold.ts";
import type { Form } from "../text/tokeniser.ts";
import type { Contraction } from "./description.ts";
import { type InnerWord, shapeOf } from "./entry.ts";
import type { Homographs, Numberer } from "./homographs.ts";
import type { Language } from "./language.ts";
import { changed, type Reading } from "./reading.ts";
import { type LookUp, withEither } from "./respelling.ts";
import { guessCompound, guessWord, readAs, asNumeral } from "./unlisted.ts";

/** All that a token can be read as, whatever is around it. */
export interface TokenReadings {
  word: Homographs;
  /** `de` `le`, `porte` `fenêtre`, `post` `opératoire`, or a word and the number of its note. */
  inner: readonly InnerWord[];
  /** No match starts or ends among its inner words. */
  isSealed: boolean;
  isContraction: boolean;
}

const LAST_CAPITAL = "Z".charCodeAt(0);
const NO_WORDS: readonly InnerWord[] = [];
/** How a rule names the number of a note. */
const NOTE = ["*"];

/** Reads tokens: as the lexicon lists them, or else as another spelling of what it lists, or else by a guess. */
export class TokenReader {
  private readonly innerWords = new Map<string, Homographs>();

  constructor(
    private readonly language: Language,
    private readonly numberer: Numberer,
    private readonly lookUp: LookUp,
  ) {}

  /** `listed` are the form's own readings in the lexicon. */
  read(form: Form, listed: Reading[]): TokenReadings {
    const { key } = form;
    const { respeller } = this.language;
    const contraction = this.contractionOf(key);
    if (contraction) {
      const inner = this.contracted(contraction, form);
      return { word: this.word(key, listed, true), inner, isSealed: false, isContraction: true };
    }
    // Most words are listed, and no more than that.
    if (listed.length > 0 && form.parts.length === 0) {
      const word = this.word(key, this.withCapitals(key, listed), true);
      return { word, inner: this.halves(form, listed), isSealed: true, isContraction: false };
    }
    const base = listed.length > 0 ? key : respeller.withoutEndings(key);
    let readings = base === key ? listed : this.lookUp(base);
    if (readings.length === 0) readings = this.respelt(base);
    const noted = readings.length === 0 && base === key ? this.noted(form) : undefined;
    const joined = noted ? NO_WORDS : this.joined(form);
    const isKnown = readings.length > 0;
    if (!isKnown) readings = this.guess(base, base === key ? joined : NO_WORDS);
    if (base !== key) readings = readings.map(withEither);
    const solid = noted || joined.length > 0 ? NO_WORDS : this.halves(form, readings);
    return {
      word: this.word(key, this.withCapitals(key, readings), listed.length > 0),
      inner: noted ?? (joined.length > 0 ? joined : solid),
      isSealed: !noted && (isKnown || solid.length > 0 || base !== key || this.isPrefixed(joined)),
      isContraction: false,
    };
  }

  private word(key: string, readings: readonly Reading[], isListed: boolean): Homographs {
    const spellings = this.language.respeller.spellingsOf(key, isListed);
    return this.numberer.homographs(key, readings, spellings);
  }

  /** Capitals and figures may be a numeral too, and a capital alone is the name of its letter. */
  private withCapitals(key: string, readings: readonly Reading[]): readonly Reading[] {
    if (key.charCodeAt(0) > LAST_CAPITAL) return readings;
    const isLetter =
      key.length === 1 && isCapitalised(key) && !readings.some(({ guessed }) => guessed);
    const letter = isLetter ? [readAs("name", key, this.language)] : [];
    return [...readings, ...asNumeral(key, this.language), ...letter];
  }

  /** It may still be a name, or an unlisted noun that is spelt like some verb's form but for an accent. */
  private respelt(key: string): Reading[] {
    const { language } = this;
    const readings = language.respeller.read(key, this.lookUp);
    if (readings.length === 0) return readings;
    if (!readings.some((each) => language.respeller.isNominal(each)))
      return [...readings, ...guessWord(key, language)];
    return isCapitalised(key) ? [...readings, readAs("name", key, language)] : readings;
  }

  private guess(key: string, joined: readonly InnerWord[]): Reading[] {
    if (joined.length > 0)
      return guessCompound(
        key,
        joined.map(({ word }) => word),
        this.language,
      );
    const enclitic =
      key.length > 1 && key.startsWith("-") ? this.lookUp(key.slice(key.lastIndexOf("-") + 1)) : [];
    return enclitic.length > 0 ? enclitic : guessWord(key, this.language);
  }

  private contractionOf(key: string): Contraction | undefined {
    const { contractions } = this.language.description;
    for (let i = 0; i < contractions.length; i++) {
      const { form } = contractions[i]!;
      if (form.length === key.length && spells(key, form)) return contractions[i];
    }
    return undefined;
  }

  private contracted({ parts }: Contraction, { key, length }: Form): InnerWord[] {
    return parts.map(({ form, features }, i) => {
      const wanted = this.language.schema.parse(features);
      const word = this.innerWord(`${form} ${features}`, () =>
        this.word(
          form,
          this.lookUp(form).filter(({ values }) => fits(values, wanted)),
          true,
        ),
      );
      return { word, from: 0, to: length, shape: i === 0 ? shapeOf(key) : PLAIN };
    });
  }

  private joined({ parts }: Form): readonly InnerWord[] {
    if (parts.length === 0) return NO_WORDS;
    return parts.map(({ key, from, to }) => ({
      word: this.part(key),
      from,
      to: to - Number(key.endsWith("-")),
      shape: shapeOf(key),
    }));
  }

  /** `anti-inflammatoire` does not hold the term `inflammatoire`. */
  private isPrefixed([first]: readonly InnerWord[]): boolean {
    const key = first?.word.key ?? "";
    return key !== "" && this.language.respeller.prefixOf(`${key}-`) === key.length;
  }

  private noted({ key, length }: Form): InnerWord[] | undefined {
    const cut = this.language.respeller.noteAt(key);
    if (cut === 0) return undefined;
    const figures = key.slice(cut);
    const note = this.innerWord(`${figures} note`, () => {
      const number = figures.normalize("NFKC");
      // It is a number only to a term that names it, such as `oméga 3`.
      const readings = guessWord(number, this.language).map((each) =>
        changed(each, { rare: true }),
      );
      return this.numberer.homographs(number, readings, NOTE);
    });
    const end = length - figures.length;
    return [
      { word: this.part(key.slice(0, cut)), from: 0, to: end, shape: shapeOf(key) },
      { word: note, from: end, to: length, shape: PLAIN },
    ];
  }

  /** The halves of a solid compound fill no open category, but the first is a prefix. */
  private halves({ key, length }: Form, readings: readonly Reading[]): readonly InnerWord[] {
    const { respeller } = this.language;
    if (!readings.some((each) => respeller.isNominal(each))) return NO_WORDS;
    const cut = respeller.cutOf(key, this.lookUp);
    if (cut === 0) return NO_WORDS;
    const half = (part: string): Homographs =>
      this.innerWord(`${part} half`, () => {
        const { key: own, readings: all, spellings } = this.part(part);
        const named = all.map((reading) => changed(reading, { rare: true }));
        if (own !== part) named.push(readAs("prefix", own, this.language));
        return this.numberer.homographs(own, named, spellings);
      });
    const first = `${key.slice(0, cut)}-`;
    const at = Math.min(cut, length);
    return [
      { word: half(first), from: 0, to: at, shape: HYPHEN },
      { word: half(key.slice(cut)), from: at, to: length, shape: PLAIN },
    ];
  }

  /** A piece of a token, with the hyphen that follows it if one does. */
  private part(piece: string): Homographs {
    return this.innerWord(piece, () => {
      const key = piece.replace(/-$/, "");
      const listed = [...this.lookUp(key), ...(key === piece ? [] : this.lookUp(piece))];
      let readings = listed.length > 0 ? listed : this.respelt(key);
      if (readings.length === 0) readings = this.guess(key, NO_WORDS);
      return this.word(key, this.withCapitals(key, readings), listed.length > 0);
    });
  }

  private innerWord(identity: string, make: () => Homographs): Homographs {
    let word = this.innerWords.get(identity);
    if (!word) this.innerWords.set(identity, (word = make()));
    return word;
  }
}
