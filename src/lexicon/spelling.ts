import type { Schema } from "../features/schema.ts";
import { agrees, CATEGORY, fits, type Values } from "../features/values.ts";
import { bare, capitalise, isCapitalised } from "../text/fold.ts";
import type { LanguageDescription } from "./description.ts";

/** A word about to be written out. */
export interface Spelt {
  text: string;
  values: Values;
}

interface Pair {
  plain: string;
  vowel: string;
  when: Values;
  before: number;
}

interface Fusion {
  form: string;
  parts: Spelt[];
}

/** The rules for writing words side by side: elision, contraction and ligatures. */
export class Spelling {
  private readonly pairs: Pair[];
  private readonly vowel: RegExp;
  private readonly ligatures: [RegExp, string][];
  private readonly anyLigature: RegExp;
  private readonly contractions: Fusion[];

  constructor({ spelling, contractions }: LanguageDescription, schema: Schema) {
    this.pairs = spelling.alternations.map((pair) => ({
      ...pair,
      when: schema.parse(pair.when),
      before: schema.parse(pair.before)[CATEGORY]!,
    }));
    this.vowel = new RegExp(spelling.vowel);
    this.ligatures = spelling.ligatures.map(([from, to]) => [new RegExp(from, "gi"), to]);
    this.anyLigature = new RegExp(spelling.ligatures.map(([from]) => from).join("|"), "i");
    this.contractions = contractions.map(({ form, parts }) => ({
      form,
      parts: parts.map((part) => ({ text: part.form, values: schema.parse(part.features) })),
    }));
  }

  /** Whether this spelling of a word exists only before a vowel. */
  needsVowel(word: Spelt): boolean {
    return word.text.endsWith("'") || this.pairsOf(word, "vowel").length > 0;
  }

  /** Whether `word` is rightly spelt with `next` after it. */
  mayPrecede(word: Spelt, next: Spelt): boolean {
    const vowel = this.vowel.test(bare(next.text));
    const applies = (pair: Pair): boolean => agrees(pair.before, next.values[CATEGORY]!);
    const elided = this.pairsOf(word, "vowel");
    if (elided.length > 0) return vowel && elided.some(applies);
    if (word.text.endsWith("'")) return vowel;
    return !(vowel && this.pairsOf(word, "plain").some(applies));
  }

  /** Words as running text. */
  join(words: readonly Spelt[]): string {
    let text = "";
    for (let i = 0; i < words.length; i++) {
      const fused = this.contractionAt(words, i);
      let word = words[i]!.text;
      if (fused) {
        word = isCapitalised(word) ? capitalise(fused.form) : fused.form;
        i += fused.parts.length - 1;
      }
      const attached = text === "" || /\p{L}['-]$|[(/]$/u.test(text) || /^[,.)/]$|^-./.test(word);
      text += (attached ? "" : " ") + this.print(word);
    }
    return text;
  }

  /** A key with its ligatures back. */
  print(key: string): string {
    if (!this.anyLigature.test(key)) return key;
    return this.ligatures.reduce(
      (text, [pattern, ligature]) =>
        text.replace(pattern, (pair) => (isCapitalised(pair) ? ligature.toUpperCase() : ligature)),
      key,
    );
  }

  private pairsOf({ text, values }: Spelt, side: "plain" | "vowel"): Pair[] {
    const lower = text.toLowerCase();
    return this.pairs.filter((pair) => pair[side] === lower && fits(values, pair.when));
  }

  private contractionAt(words: readonly Spelt[], at: number): Fusion | undefined {
    return this.contractions.find(({ parts }) =>
      parts.every((part, i) => {
        const word = words[at + i];
        // A capital inside marks a name, which does not fuse: "de Le Corbusier".
        const text = i === 0 ? word?.text.toLowerCase() : word?.text;
        return text === part.text && agrees(word!.values[CATEGORY]!, part.values[CATEGORY]!);
      }),
    );
  }
}
