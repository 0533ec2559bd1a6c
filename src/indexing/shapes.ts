// Whether a stretch of words is a term depends only on their classes, and a text has few sequences of those.
// Each is parsed once, from the sequences that begin and end it: they are the cells of one chart for the corpus.
import type { NumberedOption } from "./front/tagger.ts";
import { AGREE, type PhraseGrammar, type PhraseRule } from "./model.ts";
import { type Bundle, bundleOf, chartGrammar } from "./values.ts";

/** A sequence of word classes. */
export interface Shape {
  /** The classes that have been seen after it, and the shapes that they make. */
  classes: readonly number[];
  next: readonly Shape[];
  length: number;
  /** It may begin a constituent. */
  isOpen: boolean;
  cell: Cell;
  /** Itself without its last class, and without its first. Only the empty shape lacks them. */
  beginning: Shape | undefined;
  ending: Shape | undefined;
}

/** What some words are to the rules. Most shapes share theirs with many others. */
interface Cell {
  id: number;
  isTerm: boolean;
  /** The constituents that they are, and the rules that they are the beginning of. */
  complete: { symbol: string; value: Bundle }[];
  begun: { rule: PhraseRule; children: Bundle[] }[];
}

const [NO_CLASS, UNCLASSED] = [-1, -2];
const BLANK: Cell = { id: 0, isTerm: false, complete: [], begun: [] };
const EMPTY: Shape = {
  classes: [],
  next: [],
  length: 0,
  isOpen: true,
  cell: BLANK,
  beginning: undefined,
  ending: undefined,
};
/** Any sequence with a word that no rule takes. */
const NOTHING: Shape = { ...EMPTY, isOpen: false };

export class Shapes {
  readonly empty = { ...EMPTY };
  /** By what they hold, and by the pairs of cells that they were made from. */
  private readonly cells = new Map<string, Cell>();
  private readonly made = new Map<string, Cell>();
  private readonly classes = new Map<string, number>();
  /** By option. */
  private readonly classOf: number[] = [];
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

  /** The shape with one more word. */
  extend(shape: Shape, word: NumberedOption): Shape {
    while (this.classOf.length <= word.id) this.classOf.push(UNCLASSED);
    if (this.classOf[word.id] === UNCLASSED) this.classOf[word.id] = this.classify(word);
    const id = this.classOf[word.id]!;
    if (id === NO_CLASS || shape === NOTHING) return NOTHING;
    const { classes } = shape;
    for (let at = 0; at < classes.length; at++) if (classes[at] === id) return shape.next[at]!;
    const next = this.add(shape, word);
    shape.classes = shape.classes.concat(id);
    shape.next = shape.next.concat(next);
    return next;
  }

  of(words: readonly NumberedOption[]): Shape {
    return words.reduce((shape, word) => this.extend(shape, word), this.empty);
  }

  private add(beginning: Shape, word: NumberedOption): Shape {
    const ending = beginning.ending ? this.extend(beginning.ending, word) : this.empty;
    const length = beginning.length + 1;
    const pairs: [Cell, Cell][] = [];
    let isOpen = false;
    for (let right = ending; right.length > 0; right = right.ending!) {
      let left = beginning;
      while (left.length + right.length > length) left = left.beginning!;
      if (left.cell.begun.length === 0) continue;
      isOpen ||= right.isOpen;
      if (right.cell.complete.length > 0) pairs.push([left.cell, right.cell]);
    }
    const key = pairs.map(([left, right]) => `${left.id} ${right.id}`).join();
    if (length > 1 && !this.made.has(key)) this.made.set(key, this.parse(pairs));
    const cell = length > 1 ? this.made.get(key)! : this.parse([], word);
    return {
      classes: EMPTY.classes,
      next: EMPTY.next,
      length,
      isOpen: isOpen || cell.begun.length > 0,
      cell,
      beginning,
      ending,
    };
  }

  private parse(pairs: readonly [Cell, Cell][], word?: NumberedOption): Cell {
    const { rules, key, combine, start } = this.rules;
    const complete = new Map<string, Cell["complete"][number]>();
    const begun = new Map<string, Cell["begun"][number]>();
    const advance = (rule: PhraseRule, children: Bundle[]): void => {
      if (children.length < rule.right.length)
        return void begun.set(`${rules.indexOf(rule)} ${children.map(nameOf).join(" ")}`, {
          rule,
          children,
        });
      const value = combine(rule, children);
      if (value) complete.set(`${rule.left} ${nameOf(value)}`, { symbol: rule.left, value });
    };
    /** A condition may name a word. */
    const nameOf = (value: Bundle): string =>
      value.word
        ? `${this.classOf[(value.word as unknown as NumberedOption).id]}`
        : `${key(value)}`;
    if (word) {
      const values = word.values.filter((each) => this.tested.has(each));
      const value = bundleOf({ ...word, values, start: 0, end: 0 }, this.grammar);
      complete.set(nameOf(value), { symbol: word.category, value });
    }
    for (const [left, right] of pairs)
      for (const { rule, children } of left.begun)
        for (const { symbol, value } of right.complete)
          if (rule.right[children.length] === symbol) advance(rule, [...children, value]);
    for (const { symbol, value } of complete.values())
      for (const rule of rules) if (rule.right[0] === symbol) advance(rule, [value]);

    const content = [...complete.keys(), "", ...begun.keys()].join("\n");
    if (!this.cells.has(content)) {
      const own = { complete: [...complete.values()], begun: [...begun.values()] };
      const isTerm = own.complete.some(({ symbol }) => symbol === start);
      this.cells.set(content, { id: this.cells.size + 1, isTerm, ...own });
    }
    return this.cells.get(content)!;
  }

  /** Words that the rules cannot tell apart are of one class. */
  private classify({ category, values, lemma, form }: NumberedOption): number {
    if (!this.symbols.has(category) || values.includes("PRO")) return NO_CLASS;
    const seen = [...values, lemma, form.toLowerCase()].filter((each) => this.tested.has(each));
    const key = `${category} ${seen.join(" ")}`;
    if (!this.classes.has(key)) this.classes.set(key, this.classes.size);
    return this.classes.get(key)!;
  }
}
