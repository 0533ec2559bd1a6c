import { bare, spells, spellsLoosely } from "../text/fold.ts";
import {
  lemmaOf,
  type Lexeme,
  type Paradigm,
  type Reading,
  readingOf,
  type Tag,
} from "./reading.ts";
import { StemTable } from "./stem-table.ts";
import { SuffixTrie } from "./suffix-trie.ts";
import type { LexiconTables } from "./tables.ts";

/**
 * Words stored as a stem and a paradigm. A form is read as in Jacquemin (1991): a trie of reversed
 * endings proposes stems, and those found are kept if their paradigm has that ending.
 */
export class Lexicon {
  private readonly stems: StemTable;
  /** Gives for a bare ending a number, which `groups` gives for each ending that is spelt so. */
  private readonly endings: SuffixTrie<number>;
  private readonly groups: Uint16Array;
  /** The table's tags in one layout, which JSON does not give them. */
  private readonly tags: Tag[] = [];
  /** Gives the categories whose lemmas may have an ending. */
  private readonly lemmaEndings: SuffixTrie<number>;
  private readonly paradigmOffsets: number[] = [];
  private readonly paradigms: (Paradigm | undefined)[] = [];

  constructor(private readonly tables: LexiconTables) {
    this.stems = new StemTable(tables);
    for (const { values, rare, short, uses } of tables.tags)
      this.tags.push({ values, rare, short, uses });
    const bareEndings = tables.endings.map(bare);
    const groups = new Map(bareEndings.map((ending, i) => [ending, i]));
    this.endings = new SuffixTrie(groups);
    this.groups = Uint16Array.from(bareEndings, (ending) => groups.get(ending)!);
    const { paradigms } = tables;
    const lemmaEndings = new Map<string, number>();
    for (let at = 0; at < paradigms.length; at += 2 + 2 * paradigms[at + 1]!) {
      this.paradigmOffsets.push(at);
      const ending = tables.endings[paradigms[at]!]!;
      const category = this.tags[paradigms[at + 3]!]!.values[0]!;
      lemmaEndings.set(ending, (lemmaEndings.get(ending) ?? 0) | category);
    }
    this.lemmaEndings = new SuffixTrie(lemmaEndings);
  }

  /** Every reading of a token. With `loosely`, accents do not count. */
  read(key: string, loosely = false): Reading[] {
    const readings: Reading[] = [];
    if (this.stems.size === 0) return readings;
    const { endings, stems } = this;
    stems.seek(key);
    for (let at = key.length, node = 0; node >= 0; at--) {
      const group = endings.values[node];
      for (let i = group === undefined ? -1 : stems.first(at); i >= 0; i = stems.next(i, at))
        this.addReadings(key, at, i, group!, loosely, readings);
      node = at > 0 ? endings.longer(node, stems.sought[at - 1]!) : -1;
    }
    return readings;
  }

  /** The lexemes whose lemma is `word`, but for case and accents. */
  lemmasLike(word: string): Lexeme[] {
    const key = bare(word);
    return this.candidates(word).filter((lexeme) => bare(lemmaOf(lexeme)) === key);
  }

  /** The lexemes whose stem, perhaps with the start of the lemma's ending, is `word`. */
  withStem(word: string): Lexeme[] {
    return this.stemsWithin(bare(word)).filter((lexeme) => lemmaOf(lexeme).startsWith(word));
  }

  /** About `most` of the lexemes whose lemma begins with `start`, but for case and accents. */
  lemmasFrom(start: string, most: number): Lexeme[] {
    const key = bare(start);
    const shorter = this.stemsWithin(key.slice(0, -1)).filter((lexeme) =>
      bare(lemmaOf(lexeme)).startsWith(key),
    );
    return [...shorter, ...this.stems.startingWith(key, most).map((index) => this.lexeme(index))];
  }

  get phrases(): readonly string[] {
    return this.tables.phrases;
  }

  /** The `wanted` categories in which `lemma`, exactly so, is a lemma that is not rare. */
  categoriesOf(lemma: string, wanted: number): number {
    let categories = 0;
    const { lemmaEndings, stems } = this;
    const { paradigms, paradigmIds, endings } = this.tables;
    stems.seek(lemma);
    for (let at = lemma.length, node = 0; node >= 0; at--) {
      const mayEnd = (lemmaEndings.values[node] ?? 0) & wanted;
      node = at > 0 ? lemmaEndings.longer(node, lemma.charCodeAt(at - 1)) : -1;
      for (let i = mayEnd ? stems.first(at) : -1; i >= 0; i = stems.next(i, at)) {
        const paradigm = this.paradigmOffsets[paradigmIds[i]!]!;
        const ending = endings[paradigms[paradigm]!]!;
        const { rare, values } = this.tags[paradigms[paradigm + 3]!]!;
        if (ending.length !== lemma.length - at || rare) continue;
        if (lemma.endsWith(ending) && stems.begins(lemma, i)) categories |= values[0]!;
      }
    }
    return categories & wanted;
  }

  paradigm(id: number): Paradigm {
    return (this.paradigms[id] ??= this.decodeParadigm(id));
  }

  /** Reads `key` as a stem, which it has up to `at` but for case and accents, and an ending of `group`. */
  private addReadings(
    key: string,
    at: number,
    index: number,
    group: number,
    loosely: boolean,
    readings: Reading[],
  ): void {
    const { paradigms, paradigmIds, endings } = this.tables;
    const paradigm = this.paradigmOffsets[paradigmIds[index]!]!;
    const end = paradigm + 2 + 2 * paradigms[paradigm + 1]!;
    let lemma: string | undefined;
    for (let cell = paradigm + 2; cell < end; cell += 2) {
      if (this.groups[paradigms[cell]!] !== group) continue;
      const ending = endings[paradigms[cell]!]!;
      const exact = this.stems.begins(key, index) && key.endsWith(ending);
      const form = exact ? key : this.stems.stem(index) + ending;
      if (!exact && !(loosely ? spellsLoosely : spells)(key, form)) continue;
      lemma ??=
        paradigms[cell] === paradigms[paradigm]
          ? form
          : form.slice(0, at) + endings[paradigms[paradigm]!]!;
      readings.push(readingOf(this.tags[paradigms[cell + 1]!]!, form, lemma));
    }
  }

  private stemsWithin(key: string): Lexeme[] {
    return Array.from({ length: key.length + 1 }, (_, at) => this.lexemesAt(key, at)).flat();
  }

  private candidates(word: string): Lexeme[] {
    const key = bare(word);
    return this.endings.suffixesOf(key).flatMap(({ at }) => this.lexemesAt(key, at));
  }

  /** Those whose bare stem is `key` up to `at`. */
  private lexemesAt(key: string, at: number): Lexeme[] {
    const lexemes = [];
    this.stems.seek(key);
    for (let i = this.stems.first(at); i >= 0; i = this.stems.next(i, at))
      lexemes.push(this.lexeme(i));
    return lexemes;
  }

  private lexeme(index: number): Lexeme {
    const paradigm = this.paradigm(this.tables.paradigmIds[index]!);
    return { stem: this.stems.stem(index), paradigm };
  }

  private decodeParadigm(id: number): Paradigm {
    const { paradigms, endings } = this.tables;
    const at = this.paradigmOffsets[id]!;
    const cells = Array.from({ length: paradigms[at + 1]! }, (_, i) => ({
      ending: endings[paradigms[at + 2 + 2 * i]!]!,
      tag: this.tags[paradigms[at + 3 + 2 * i]!]!,
    }));
    return { category: cells[0]!.tag.values[0]!, lemmaEnding: endings[paradigms[at]!]!, cells };
  }
}
