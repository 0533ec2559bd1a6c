import { bare, spells } from "../text/fold.ts";
import { lemmaOf, type Lexeme, type Paradigm, type Reading, readingOf } from "./reading.ts";
import { StemTable } from "./stem-table.ts";
import { SuffixTrie } from "./suffix-trie.ts";
import type { LexiconTables } from "./tables.ts";

/**
 * Words stored as a stem and a paradigm. A form is read as in Jacquemin (1991): a trie of reversed
 * endings proposes stems, and those found are kept if their paradigm has that ending.
 */
export class Lexicon {
  private readonly stems: StemTable;
  private readonly endings: SuffixTrie<true>;
  private readonly lemmaEndings: SuffixTrie<true>;
  private readonly paradigmOffsets: number[] = [];
  private readonly paradigms: (Paradigm | undefined)[] = [];

  constructor(private readonly tables: LexiconTables) {
    this.stems = new StemTable(tables);
    this.endings = new SuffixTrie(tables.endings.map((ending) => [bare(ending), true]));
    for (let at = 0; at < tables.paradigms.length; at += 2 + 2 * tables.paradigms[at + 1]!) {
      this.paradigmOffsets.push(at);
    }
    this.lemmaEndings = new SuffixTrie(
      this.paradigmOffsets.map((at) => [tables.endings[tables.paradigms[at]!]!, true]),
    );
  }

  /** Every reading of a token. */
  read(key: string): Reading[] {
    const readings: Reading[] = [];
    const bareKey = bare(key);
    for (const { at } of this.endings.suffixesOf(bareKey)) {
      const indices = this.stems.find(bareKey, at);
      if (indices.length === 0) continue;
      const start = key.slice(0, at);
      const written = key.slice(at);
      for (const index of indices) {
        const stem = this.stems.begins(key, index) ? start : this.stems.stem(index);
        if (!spells(start, stem)) continue;
        const id = this.tables.paradigmIds[index]!;
        const { lemmaEnding } = this.paradigm(id);
        let lemma: string | undefined;
        for (const { ending, tag } of this.cellsOf(id, written)) {
          const form = ending === written && stem === start ? key : stem + ending;
          readings.push(
            readingOf(tag, form, (lemma ??= ending === lemmaEnding ? form : stem + lemmaEnding)),
          );
        }
      }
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

  /** The categories in which `lemma`, exactly so, is a lemma that is not rare. */
  categoriesOf(lemma: string): number {
    const key = bare(lemma);
    let categories = 0;
    for (const { at } of this.lemmaEndings.suffixesOf(lemma)) {
      for (const index of this.stems.find(key, at)) {
        const { category, lemmaEnding, cells } = this.paradigm(this.tables.paradigmIds[index]!);
        if (lemmaEnding.length !== lemma.length - at || cells[0]!.tag.rare) continue;
        if (lemma.endsWith(lemmaEnding) && this.stems.begins(lemma, index)) categories |= category;
      }
    }
    return categories;
  }

  paradigm(id: number): Paradigm {
    return (this.paradigms[id] ??= this.decodeParadigm(id));
  }

  /** The cells of a paradigm whose ending may be written so. */
  private cellsOf(id: number, written: string): Paradigm["cells"] {
    const { cells } = this.paradigm(id);
    const found = [];
    for (let i = 0; i < cells.length; i++)
      if (cells[i]!.ending.length === written.length && spells(written, cells[i]!.ending))
        found.push(cells[i]!);
    return found;
  }

  private stemsWithin(key: string): Lexeme[] {
    const indices = Array.from({ length: key.length + 1 }, (_, length) =>
      this.stems.find(key, length),
    );
    return indices.flat().map((index) => this.lexeme(index));
  }

  private candidates(word: string): Lexeme[] {
    const key = bare(word);
    const lexemes = [];
    for (const { at } of this.endings.suffixesOf(key)) {
      for (const index of this.stems.find(key, at)) lexemes.push(this.lexeme(index));
    }
    return lexemes;
  }

  private lexeme(index: number): Lexeme {
    const paradigm = this.paradigm(this.tables.paradigmIds[index]!);
    return { stem: this.stems.stem(index), paradigm };
  }

  private decodeParadigm(id: number): Paradigm {
    const { paradigms, endings, tags } = this.tables;
    const at = this.paradigmOffsets[id]!;
    const cells = Array.from({ length: paradigms[at + 1]! }, (_, i) => ({
      ending: endings[paradigms[at + 2 + 2 * i]!]!,
      tag: tags[paradigms[at + 3 + 2 * i]!]!,
    }));
    return { category: cells[0]!.tag.values[0]!, lemmaEnding: endings[paradigms[at]!]!, cells };
  }
}
