import { Spellings } from "../text/spellings.ts";
import { goesOn, keyOf, mayModify, type Word, wordOf } from "./corpus-word.ts";
import type { NumberedOption, TaggedSentence } from "./front/tagger.ts";
import type { PhraseGrammar } from "./model.ts";
import { Shapes } from "./shapes.ts";
import { COORDINATOR, DETERMINER, PREPOSITION, VERB } from "./tagged-word.ts";

/** The stretches of text that have the same lemmas, articles aside, and could be a term. */
export interface Candidate {
  /** The keys of its words, between tabs. */
  key: string;
  /** Its place in the pool, if it has one. */
  index: number;
  /** Those of its plainest occurrence. */
  words: Word[];
  /** The numbers of its spellings. */
  forms: number[];
  frequency: number;
  /** How many of its occurrences hold an article. */
  articles: number;
  /** How many stop short: éolienne à vitesse before variable, risques liés before aux machines. */
  unfinished: number;
  /** How many are one side of a coordination. */
  conjuncts: number;
  /** How many have a capital that their place does not explain. */
  named: number;
  /** In how many passages it is, and the last of them. */
  passages: number;
  passage: number;
  /** The longest candidates that begin it and that end it. */
  beginning: Candidate | undefined;
  ending: Candidate | undefined;
}

export interface Form {
  text: string;
  count: number;
  isPlural: boolean;
}

type Sentence = TaggedSentence & { words: Word[]; source: string };

const LONGEST_TERM = 7;
const MOST_CONTENT_WORDS = 4;
/** A long document is several passages, so that a corpus of one has a spread too. */
const WORDS_IN_PASSAGE = 2000;

export class CandidateCounter {
  readonly candidates = new Map<string, Candidate>();
  /** By the number of their option. */
  readonly words: (Word | undefined)[] = [];
  /** The number of words read. */
  size = 0;
  passages = 0;
  private passageEnd = 0;
  private readonly shapes: Shapes;
  private readonly spellings = new Spellings();
  /** By spelling. */
  private readonly owners: (Candidate | undefined)[] = [];
  private readonly counts: number[] = [];
  private readonly plurals: boolean[] = [];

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
    const words = sentence.options.map((option) => this.words[option.id] ?? this.meet(option));
    this.size += words.length;
    /** By their last word, the longest candidates so far. They are found from right to left. */
    const endings = new Array<Candidate | undefined>(words.length);
    for (let from = words.length - 1; from >= 0; from--) {
      const first = words[from]!;
      first.frequency++;
      if (sentence.capitals[from]) first.capitals++;
      if (!first.isContent || (first.category === VERB && !mayModify(words[from - 1]))) continue;
      let shape = this.shapes.empty;
      let longest: Candidate | undefined;
      let hasArticle = false;
      let isNamed = false;
      let length = 0;
      // An adjective that follows its noun begins no phrase: réserve primaire de puissance.
      const isPostposed = first.isAdjective && words[from - 1]?.values.includes("COM");
      const end = Math.min(words.length, from + (isPostposed ? 1 : LONGEST_TERM));
      for (let to = from; to < end && shape.isOpen; to++) {
        const word = words[to]!;
        if (word.isReference || (word.isContent && ++length > MOST_CONTENT_WORDS)) break;
        shape = this.shapes.extend(shape, word);
        hasArticle ||= word.isArticle;
        isNamed ||= sentence.capitals[to]!;
        const isTerm = word.isContent && (shape.cell.isTerm || (to === from && word.isAdjective));
        if (!isTerm || (word.category === VERB && words[to + 1]?.category === DETERMINER)) continue;
        const form = this.spellings.number(source, sentence.starts[from]!, sentence.ends[to]!);
        const candidate = this.owners[form] ?? this.own(form, words.slice(from, to + 1));
        if (candidate.frequency === 0) {
          candidate.beginning = longest;
          candidate.ending = endings[to];
        }
        this.count(candidate, form);
        if (hasArticle) candidate.articles++;
        if (isNamed) candidate.named++;
        if (to > from && goesOn(word, words[to + 1])) candidate.unfinished++;
        longest = endings[to] = candidate;
        if (words[to + 1]?.category === COORDINATOR)
          this.addConjunct(candidate, from, to, { ...sentence, words, source });
      }
      if (words[from + 1]?.category === COORDINATOR)
        this.addFirstConjunct(from, { ...sentence, words, source });
    }
  }

  /** Its spellings, on one line and commonest first. */
  formsOf({ forms }: Candidate): Form[] {
    const found: Form[] = [];
    for (const number of forms) {
      if (this.counts[number] === 0) continue;
      const written = this.spellings.text(number);
      const text = /[^\S ]| {2}/.test(written)
        ? written.replace(/[-\u00ad]\s*\n\s*/g, "").replace(/\s+/g, " ")
        : written;
      const known = found.find((form) => form.text === text);
      if (known) known.count += this.counts[number]!;
      else found.push({ text, count: this.counts[number]!, isPlural: this.plurals[number]! });
    }
    return found.sort((a, b) => b.count - a.count);
  }

  keyOf(options: readonly NumberedOption[]): string {
    return keyOf(options.map((option) => this.words[option.id] ?? wordOf(option)));
  }

  /** The candidate that some text has been counted for, whatever its capitals. */
  spelt(text: string): Candidate | undefined {
    return (
      this.owners[this.spellings.find(text)] ?? this.owners[this.spellings.find(text.toLowerCase())]
    );
  }

  /** After énergie éolienne, et solaire makes énergie solaire. The whole may be a term too. */
  private addConjunct(
    first: Candidate,
    from: number,
    to: number,
    { words, starts, ends, source }: Sentence,
  ): void {
    if (to === from || !words[to]!.isAdjective || !words[to + 2]?.isAdjective) return;
    const text =
      source.slice(starts[from], starts[to]) + source.slice(starts[to + 2], ends[to + 2]);
    const second = this.addUnwritten([...words.slice(from, to), words[to + 2]!], text);
    if (!second) return;
    const form = this.spellings.number(source, starts[from]!, ends[to + 2]!);
    const whole = this.owners[form] ?? this.own(form, words.slice(from, to + 3));
    this.count(Object.assign(whole, { beginning: first, ending: second }), form);
  }

  /** Before onshore wind, offshore and makes offshore wind. */
  private addFirstConjunct(from: number, { words, starts, ends, source }: Sentence): void {
    const [first, , second, noun] = words.slice(from, from + 4);
    if (!first!.isAdjective || !second?.isAdjective || !noun?.isContent || noun.isAdjective) return;
    const text =
      source.slice(starts[from], ends[from]) + source.slice(ends[from + 2], ends[from + 3]);
    this.addUnwritten([first!, noun], text);
  }

  private addUnwritten(words: Word[], text: string): Candidate | undefined {
    if (!this.shapes.of(words).cell.isTerm) return undefined;
    const form = this.spellings.number(text, 0, text.length);
    const candidate = this.owners[form] ?? this.own(form, words);
    this.count(candidate, form);
    candidate.conjuncts++;
    return candidate;
  }

  private count(candidate: Candidate, form: number): void {
    this.counts[form]!++;
    candidate.frequency++;
    if (candidate.passage !== this.passages) candidate.passages++;
    candidate.passage = this.passages;
  }

  /** A spelling belongs to the candidate that its first occurrence was, with or without its capitals. */
  private own(form: number, words: Word[]): Candidate {
    if (!words.some(({ hasCapital }) => hasCapital))
      return this.enter(form, words, this.candidateOf(words));
    const lower = this.spellings.text(form).toLowerCase();
    const small = this.spellings.number(lower, 0, lower.length);
    const candidate = this.owners[small] ?? this.enter(small, words, this.candidateOf(words));
    return small === form ? candidate : this.enter(form, words, candidate);
  }

  private candidateOf(words: Word[]): Candidate {
    const key = keyOf(words);
    let candidate = this.candidates.get(key);
    if (!candidate) {
      candidate = {
        key,
        index: -1,
        words,
        forms: [],
        frequency: 0,
        articles: 0,
        unfinished: 0,
        conjuncts: 0,
        named: 0,
        passages: 0,
        passage: 0,
        beginning: undefined,
        ending: undefined,
      };
      this.candidates.set(key, candidate);
    }
    if (words.length < candidate.words.length) candidate.words = words;
    return candidate;
  }

  private enter(form: number, words: Word[], candidate: Candidate): Candidate {
    candidate.forms = candidate.forms.concat(form);
    while (this.owners.length <= form) {
      this.owners.push(undefined);
      this.counts.push(0);
      this.plurals.push(false);
    }
    const preposition = words.findIndex(({ category }) => category === PREPOSITION);
    this.plurals[form] = words.some(
      (word, i) => (preposition < 0 || i < preposition) && word.values.includes("PLU"),
    );
    return (this.owners[form] = candidate);
  }

  private meet(option: NumberedOption): Word {
    while (this.words.length < option.id) this.words.push(undefined);
    return (this.words[option.id] = wordOf(option));
  }
}
