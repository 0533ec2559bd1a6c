// Finds the stretches of a sentence that could be terms, and counts them.
import { goesOn, keyOf, mayModify, type Word, wordOf } from "./corpus-word.ts";
import type { NumberedOption, TaggedSentence } from "./front/tagger.ts";
import type { PhraseGrammar } from "./model.ts";
import { EMPTY, OPEN, Shapes, TERM } from "./shapes.ts";
import { COORDINATOR, DETERMINER, VERB } from "./tagged-word.ts";
import {
  ARTICLES,
  BEGINNING,
  CONJUNCTS,
  ENDING,
  FREQUENCY,
  NAMED,
  Tallies,
  UNFINISHED,
} from "./tallies.ts";

const LONGEST_TERM = 7;
const MOST_CONTENT_WORDS = 4;
/** A long document is several passages, so that a corpus of one has a spread too. */
const WORDS_IN_PASSAGE = 2000;

export class CandidateCounter {
  /** By the number of their option. */
  readonly words: (Word | undefined)[] = [];
  readonly tallies = new Tallies(this.words);
  /** The number of words read. */
  size = 0;
  passages = 0;
  private passageEnd = 0;
  private readonly shapes: Shapes;
  private readonly keyIds = new Map<string, number>();

  constructor(grammar: PhraseGrammar) {
    this.shapes = new Shapes(grammar);
  }

  beginDocument(): void {
    this.passageEnd = 0;
  }

  add(sentence: TaggedSentence, source: string): void {
    if (this.size >= this.passageEnd) {
      this.passages++;
      this.passageEnd = this.size + WORDS_IN_PASSAGE;
    }
    const { tallies, shapes, passages } = this;
    const { options, starts, ends, capitals } = sentence;
    const words: Word[] = [];
    /** By their last word, the longest candidates so far. They are found from right to left. */
    const endings: number[] = [];
    for (const option of options) {
      words.push(this.words[option.id] ?? this.meet(option));
      endings.push(0);
    }
    this.size += words.length;
    for (let from = words.length - 1; from >= 0; from--) {
      const first = words[from]!;
      first.frequency++;
      if (capitals[from]) first.capitals++;
      if (!first.isContent) continue;
      const before = from > 0 ? words[from - 1] : undefined;
      if (first.category === VERB && !mayModify(before)) continue;
      let shape = EMPTY;
      let longest = 0;
      let hasArticle = false;
      let isNamed = false;
      let length = 0;
      // An adjective that follows its noun begins no phrase: réserve primaire de puissance.
      const isPostposed = first.isAdjective && before?.isCommonNoun;
      const end = Math.min(words.length, from + (isPostposed ? 1 : LONGEST_TERM));
      for (let to = from; to < end && shape & OPEN; to++) {
        const word = words[to]!;
        if (word.isReference || (word.isContent && ++length > MOST_CONTENT_WORDS)) break;
        shape = shapes.extend(shape, word);
        hasArticle ||= word.isArticle;
        isNamed ||= capitals[to]!;
        if (!word.isContent || !(shape & TERM || (to === from && word.isAdjective))) continue;
        const next = to + 1 < words.length ? words[to + 1] : undefined;
        if (word.category === VERB && next?.category === DETERMINER) continue;
        const row = tallies.count(source, starts[from]!, ends[to]!, words, from, to + 1, passages);
        const { rows } = tallies;
        if (rows[row + FREQUENCY] === 1) this.link(row, longest, endings[to]!);
        if (hasArticle) rows[row + ARTICLES]!++;
        if (isNamed) rows[row + NAMED]!++;
        if (to > from && goesOn(word, next)) rows[row + UNFINISHED]!++;
        longest = endings[to] = row;
        if (next?.category === COORDINATOR)
          this.addConjunct(row, from, to, words, sentence, source);
      }
      if (from + 3 < words.length && words[from + 1]!.category === COORDINATOR)
        this.addFirstConjunct(from, words, sentence, source);
    }
  }

  keyOf(options: readonly NumberedOption[]): string {
    return keyOf(options.map((option) => this.words[option.id] ?? wordOf(option, this.keyIds)));
  }

  private link(row: number, beginning: number, ending: number): void {
    this.tallies.rows[row + BEGINNING] = beginning;
    this.tallies.rows[row + ENDING] = ending;
  }

  /** After énergie éolienne, et solaire makes énergie solaire. The whole may be a term too. */
  private addConjunct(
    first: number,
    from: number,
    to: number,
    words: Word[],
    { starts, ends }: TaggedSentence,
    source: string,
  ): void {
    if (to === from || !words[to]!.isAdjective || !words[to + 2]?.isAdjective) return;
    const text =
      source.slice(starts[from], starts[to]) + source.slice(starts[to + 2], ends[to + 2]);
    const second = this.addUnwritten([...words.slice(from, to), words[to + 2]!], text);
    if (second === 0) return;
    const whole = this.tallies.count(
      source,
      starts[from]!,
      ends[to + 2]!,
      words,
      from,
      to + 3,
      this.passages,
    );
    this.link(whole, first, second);
  }

  /** Before onshore wind, offshore and makes offshore wind. */
  private addFirstConjunct(
    from: number,
    words: Word[],
    { starts, ends }: TaggedSentence,
    source: string,
  ): void {
    const [first, second, noun] = [words[from]!, words[from + 2]!, words[from + 3]!];
    if (!first.isAdjective || !second.isAdjective || !noun.isContent || noun.isAdjective) return;
    const text =
      source.slice(starts[from], ends[from]) + source.slice(ends[from + 2], ends[from + 3]);
    this.addUnwritten([first, noun], text);
  }

  /** Gives its row, or 0 if it is no term. */
  private addUnwritten(words: Word[], text: string): number {
    if (!(this.shapes.of(words) & TERM)) return 0;
    const row = this.tallies.count(text, 0, text.length, words, 0, words.length, this.passages);
    this.tallies.rows[row + CONJUNCTS]!++;
    return row;
  }

  private meet(option: NumberedOption): Word {
    while (this.words.length < option.id) this.words.push(undefined);
    return (this.words[option.id] = wordOf(option, this.keyIds));
  }
}
