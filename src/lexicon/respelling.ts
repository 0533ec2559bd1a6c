// The ways in which real text departs from a lexicon's spelling. docs/spelling.md lists them.
import { CATEGORY, GENDER, NUMBER } from "../features/values.ts";
import { Endings } from "../text/endings.ts";
import { isCapitalised } from "../text/fold.ts";
import type { LanguageDescription } from "./description.ts";
import { changed, type Reading } from "./reading.ts";

/** The listed readings of a key; with `loosely`, of the forms that differ from it by their accents too. */
export type LookUp = (key: string, loosely?: boolean) => Reading[];

const NONE: readonly never[] = [];
const RAISED_OR_LOWERED = /[⁰¹²³⁴-⁻₀-₋]/g;
const INITIALS = /^(?:\p{Lu}\.){2,}\p{Lu}?$/u;
const ENDS_IN_FIGURE = /[\d⁰¹²³⁴-⁹]$/;
const NOT_ASCII = /[^ -~]/;
/** A word, then the number of a note. Raised figures may follow a shorter word, or an acronym. */
const NOTED = /^(?:.*\p{Ll}{3}(?=\d{1,3}(?:,\d{1,3})*$)|.*\p{L}{3}(?=[⁰¹²³⁴-⁹]+$))/u;
/** No half of a solid compound is shorter. */
const SHORTEST_HALF = 3;
/** A word this short is another without its telling accent: `the` is not `thé`. */
const SHORT_WORD = 4;

export class Respeller {
  private readonly endings: Endings;
  private readonly letters: [RegExp, string][];
  private readonly anyLetters: RegExp;
  private readonly tellingAccent: RegExp;
  private readonly prefix: RegExp;
  private doublets?: Map<string, string[]>;

  constructor(
    private readonly description: LanguageDescription,
    /** The categories of a solid compound, and of the first half of one that has no prefix. */
    private readonly compounds: { whole: number; first: number },
  ) {
    const { letters, tellingAccent, prefixes } = description.respelling;
    this.endings = new Endings(description.text);
    this.letters = letters.map(([from, to]) => [new RegExp(from, "gu"), to]);
    this.anyLetters = new RegExp(letters.map(([from]) => from).join("|"), "u");
    this.tellingAccent = new RegExp(tellingAccent, "u");
    const longestFirst = prefixes.toSorted((a, b) => b.length - a.length);
    this.prefix = new RegExp(`^(?:${longestFirst.join("|")})(?=-|[^-]{4})`, "i");
  }

  /** One spelling for all those of a word that no lexicon lists. Hyphens and capitals stay. */
  usual(key: string): string {
    const respelt = this.respelt(key);
    if (!NOT_ASCII.test(respelt)) return respelt;
    const cut = this.tellingAccent.exec(respelt)?.index ?? respelt.length;
    return respelt.slice(0, cut).normalize("NFD").replace(/\p{M}/gu, "") + respelt.slice(cut);
  }

  /** The other spellings by which a rule finds a word of a text. */
  spellingsOf(key: string, isListed: boolean): readonly string[] {
    if (isListed && !/.[-.]./.test(key)) return NONE;
    const base = this.withoutEndings(key);
    const usual = this.usual(base);
    if (usual === key && !key.includes("-", 1)) return NONE;
    const solid = (word: string): string => word.replace(/(?<=\p{L})-(?=[\p{L}\d])/gu, "");
    return [...new Set([base, usual, solid(base), solid(usual)])].filter((each) => each !== key);
  }

  /** The forms of an unlisted word, and the same in their usual spelling, which is never generated. */
  withUsual(forms: readonly Reading[]): Reading[] {
    const copies = forms.flatMap((reading): Reading[] => {
      const form = this.usual(reading.form);
      return form === reading.form ? [] : [changed(reading, { form, short: true })];
    });
    return [...forms, ...copies];
  }

  /** The readings of the listed word that an unlisted key is another way to write. */
  read(key: string, lookUp: LookUp): Reading[] {
    const respelt = this.respelt(key);
    const isTold = this.tellingAccent.test(respelt);
    const near = (word: string): Reading[] =>
      lookUp(word, true).filter(({ form }) =>
        this.tellingAccent.test(form) ? isTold || word.length > SHORT_WORD : !isTold,
      );
    const readings = near(key);
    if (readings.length === 0 && respelt !== key) readings.push(...near(respelt));
    if (readings.length === 0 && key.includes("-", 1))
      readings.push(...near(respelt.replaceAll("-", "")).filter((each) => this.isNominal(each)));
    return readings;
  }

  /** `délégué(e)s` without its optional endings. */
  withoutEndings(key: string): string {
    return this.endings.strip(key);
  }

  /** The length of a word without the number of a note that sticks to it, or 0 if none does. */
  noteAt(key: string): number {
    return (ENDS_IN_FIGURE.test(key) && NOTED.exec(key)?.[0].length) || 0;
  }

  /** The length of the prefix that a word begins with, or 0. */
  prefixOf(key: string): number {
    return this.prefix.exec(key)?.[0].length ?? 0;
  }

  /** Where a word without a hyphen is two put together, as `postopératoire` and `database` are; or 0. */
  cutOf(key: string, lookUp: LookUp): number {
    const { whole, first } = this.compounds;
    const prefix = this.prefixOf(key);
    if (prefix > 0 && commonReadings(key.slice(prefix), whole, lookUp).length > 0) return prefix;
    // From the right, or `newspaper` might be cut after `new`.
    for (let cut = key.length - SHORTEST_HALF; first !== 0 && cut >= SHORTEST_HALF; cut--) {
      if (commonReadings(key.slice(cut), whole, lookUp).length === 0) continue;
      const readings = commonReadings(key.slice(0, cut), first, lookUp);
      if (readings.some(({ form, lemma }) => form === lemma)) return cut;
    }
    return 0;
  }

  isNominal({ values }: Reading): boolean {
    return (values[CATEGORY]! & this.compounds.whole) !== 0;
  }

  /** The lemmas that are other spellings of one. */
  doubletsOf(lemma: string): readonly string[] {
    if (!this.doublets) {
      this.doublets = new Map();
      for (const group of this.description.respelling.doublets) {
        const words = group.split(" ");
        for (const word of words)
          this.doublets.set(word, [
            ...(this.doublets.get(word) ?? []),
            ...words.filter((other) => other !== word),
          ]);
      }
    }
    return this.doublets.get(lemma) ?? NONE;
  }

  private respelt(key: string): string {
    if (INITIALS.test(key)) return key.replaceAll(".", "");
    const level = key.replace(RAISED_OR_LOWERED, (sign) => sign.normalize("NFKC"));
    if (!this.anyLetters.test(level)) return level;
    return this.letters.reduce((word, [from, to]) => word.replace(from, to), level);
  }
}

function commonReadings(word: string, categories: number, lookUp: LookUp): Reading[] {
  return lookUp(word).filter(
    ({ values, rare, short, lemma }) =>
      !rare && !short && !isCapitalised(lemma) && values[CATEGORY]! & categories,
  );
}

/** A reading for a word with optional endings, which has no one gender or number. */
export function withEither(reading: Reading): Reading {
  return changed(reading, { values: reading.values.with(GENDER, 0).with(NUMBER, 0) });
}
