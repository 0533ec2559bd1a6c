import { earley } from "../chart/earley.ts";
import { assignSlots } from "./frames.ts";
import { AGREE, type PhraseGrammar } from "./model.ts";
import { latticeOf } from "./parse.ts";
import {
  ADVERB,
  DETERMINER,
  NOMINAL,
  PREPOSITION,
  type TaggedWord,
  textOf,
} from "./tagged-word.ts";
import { chartGrammar } from "./values.ts";

/** The stretches of text that have the same lemmas, articles aside, and could be a term. */
export interface Candidate {
  /** Those of its plainest occurrence. */
  words: TaggedWord[];
  /** How often each spelling was seen. */
  forms: Map<string, number>;
  /** The first spelling in the singular. */
  singular?: string;
  frequency: number;
  /** How many of its occurrences hold an article. */
  articles: number;
  /** And how many end in an adjective whose complement follows: risques liés, before aux machines. */
  unfinished: number;
}

/** Whether each sequence of word classes is a term, decided once. */
interface Shape {
  isTerm: boolean;
  next: Map<number, Shape>;
}

const LONGEST_TERM = 7;

export class CandidateCounter {
  /** By their lemmas, between tabs. */
  readonly candidates = new Map<string, Candidate>();
  private readonly shapes: Shape = { isTerm: false, next: new Map() };
  private readonly classes = new Map<string, number>();
  private readonly classOfValues = new WeakMap<object, number>();
  private readonly symbols: Set<string>;
  private readonly tested = new Set<string>();
  private readonly rules: ReturnType<typeof chartGrammar>;

  constructor(private readonly grammar: PhraseGrammar) {
    this.rules = chartGrammar(grammar, {
      start: grammar.term ?? grammar.start,
      agreement: true,
      fallback: false,
    });
    this.symbols = new Set(this.rules.rules.flatMap(({ right }) => right));
    for (const { unmarked, values } of grammar.variables)
      if (unmarked) values.forEach((value) => this.tested.add(value));
    for (const test of this.rules.rules.flatMap(({ tests }) => tests))
      if (test !== AGREE) for (const each of [...test.values, ...test.words]) this.tested.add(each);
  }

  add(words: readonly TaggedWord[], source: string): void {
    for (let from = 0; from < words.length; from++) {
      const first = words[from]!;
      if (!isContent(first)) continue;
      let shape = this.shapes;
      let key = "";
      let article = false;
      for (let to = from; to < Math.min(words.length, from + LONGEST_TERM); to++) {
        const word = words[to]!;
        if (!this.symbols.has(word.category) || word.values.includes("PRO")) break;
        shape = this.extend(shape, words, from, to);
        if (isArticle(word)) article = true;
        else key += `${key && "\t"}${word.lemma.toLowerCase()}`;
        if (to === from || !shape.isTerm) continue;
        const candidate = this.count(key, words.slice(from, to + 1), source);
        candidate.articles += Number(article);
        candidate.unfinished += Number(governs(word, words[to + 1]));
      }
    }
  }

  private extend(shape: Shape, words: readonly TaggedWord[], from: number, to: number): Shape {
    const id = this.classOf(words[to]!);
    let next = shape.next.get(id);
    if (next) return next;
    shape.next.set(id, (next = { isTerm: false, next: new Map() }));
    if (isContent(words[to]!)) {
      const lattice = latticeOf(words.slice(from, to + 1), this.grammar);
      next.isTerm = earley(this.rules, lattice, { lookahead: false }).roots.length > 0;
    }
    return next;
  }

  /** Words that the rules cannot tell apart share a number. A reading always brings the same array of values. */
  private classOf({ category, values, lemma, form }: TaggedWord): number {
    let id = this.classOfValues.get(values);
    if (id === undefined) {
      const seen = [...values, lemma, form.toLowerCase()].filter((each) => this.tested.has(each));
      const key = `${category} ${seen.join(" ")}`;
      id = this.classes.get(key) ?? this.classes.set(key, this.classes.size).get(key)!;
      this.classOfValues.set(values, id);
    }
    return id;
  }

  private count(key: string, words: TaggedWord[], source: string): Candidate {
    let candidate = this.candidates.get(key);
    if (!candidate) {
      candidate = {
        words,
        forms: new Map(),
        singular: undefined,
        frequency: 0,
        articles: 0,
        unfinished: 0,
      };
      this.candidates.set(key, candidate);
    }
    const written = source.slice(words[0]!.start, words.at(-1)!.end);
    const spelling = /[^\S ]| {2}/.test(written) ? textOf(words, source) : written;
    const seen = candidate.forms.get(spelling) ?? 0;
    // A slice would keep the whole text alive, so a new spelling is copied.
    const form = seen > 0 ? spelling : ` ${spelling}`.trimStart();
    candidate.forms.set(form, seen + 1);
    candidate.frequency++;
    if (words.length < candidate.words.length) candidate.words = words;
    if (!words[0]!.values.includes("PLU")) candidate.singular ??= form;
    return candidate;
  }
}

export function isContent({ category, values }: TaggedWord): boolean {
  return (
    (category === NOMINAL && !values.includes("PRO")) ||
    (category === ADVERB && values.includes("ANA"))
  );
}

export function isArticle({ category, values }: TaggedWord): boolean {
  return category === DETERMINER && !values.includes("NUM");
}

function governs({ frames, values }: TaggedWord, next: TaggedWord | undefined): boolean {
  return (
    next?.category === PREPOSITION &&
    !values.includes("COM") &&
    assignSlots([next.lemma], frames ?? []) !== undefined
  );
}
