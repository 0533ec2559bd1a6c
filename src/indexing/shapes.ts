// Whether a stretch of words is a term depends only on their classes, and a text has few sequences of those.
// Each is parsed once, from the sequences that begin and end it: they are the cells of one chart for the corpus.
import { withRoom } from "../text/columns.ts";
import { PairTable, UNKNOWN } from "../text/pair-table.ts";
import { Sequences } from "../text/sequences.ts";
import type { NumberedOption } from "./front/tagger.ts";
import { AGREE, type PhraseGrammar, type PhraseRule } from "./model.ts";
import { type Bundle, bundleOf, chartGrammar } from "./values.ts";

/** A sequence of word classes: the place of its row, plus these flags. */
export type Shape = number;
/** It may begin a constituent. */
export const OPEN = 1;
export const TERM = 2;

// A row has the shape without its last class, the shape without its first, and the number of its cell.
const [BEGINNING, ENDING, LENGTH, CELL, ROW] = [0, 1, 2, 3, 4];
const PLACE = ~(OPEN | TERM);
/** Any sequence with a word that no rule takes. */
const NOTHING: Shape = 0;
export const EMPTY: Shape = ROW | OPEN;

/** What some words are to the rules. Most shapes share theirs with many others. */
interface Cell {
  id: number;
  isTerm: boolean;
  /** The constituents that they are, and the rules that they are the beginning of. */
  complete: { symbol: string; value: Bundle; name: string }[];
  begun: { rule: PhraseRule; children: Bundle[]; name: string }[];
}

const [NO_CLASS, UNCLASSED] = [-1, -2];
const BLANK: Cell = { id: 0, isTerm: false, complete: [], begun: [] };

export class Shapes {
  private rows = new Int32Array(2 * ROW);
  private rowsEnd = 2 * ROW;
  /** By a shape and a class. */
  private readonly next = new PairTable();
  /** By number, by what they hold, and by the number of the pairs of cells that they were made from. */
  private readonly numbered = [BLANK];
  private readonly cells = new Map<string, Cell>();
  private readonly made: Cell[] = [];
  private readonly pairings = new Sequences();
  private readonly classes = new Map<string, number>();
  /** By option. */
  private readonly classOf: number[] = [];
  private readonly symbols: Set<string>;
  private readonly tested = new Set<string>();
  private readonly unbegun: Cell["begun"];
  private readonly rules: ReturnType<typeof chartGrammar>;

  constructor(private readonly grammar: PhraseGrammar) {
    this.rules = chartGrammar(grammar, {
      start: grammar.term ?? grammar.start,
      agreement: true,
      fallback: false,
    });
    this.unbegun = this.rules.rules.map((rule, i) => ({ rule, children: [], name: `${i}` }));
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
    const next = this.next.get(shape, id);
    return next === UNKNOWN ? this.next.add(shape, id, this.add(shape, word)) : next;
  }

  of(words: readonly NumberedOption[]): Shape {
    return words.reduce((shape, word) => this.extend(shape, word), EMPTY);
  }

  private add(beginning: Shape, word: NumberedOption): Shape {
    const ending = beginning === EMPTY ? EMPTY : this.extend(this.get(beginning, ENDING), word);
    const length = this.get(beginning, LENGTH) + 1;
    const pairs: number[] = [];
    let open = 0;
    for (let right = ending; right !== EMPTY; right = this.get(right, ENDING)) {
      let left = beginning;
      for (let i = this.get(right, LENGTH); i > 1; i--) left = this.get(left, BEGINNING);
      const [first, second] = [this.get(left, CELL), this.get(right, CELL)];
      if (this.numbered[first]!.begun.length === 0) continue;
      open |= right & OPEN;
      if (this.numbered[second]!.complete.length > 0) pairs.push(first, second);
    }
    const cell =
      length > 1
        ? (this.made[this.pairings.number(pairs)] ??= this.parse(pairs))
        : this.parse([], word);
    const row = this.rowsEnd;
    const rows = (this.rows = withRoom(this.rows, (this.rowsEnd += ROW)));
    rows[row + BEGINNING] = beginning;
    rows[row + ENDING] = ending;
    rows[row + LENGTH] = length;
    rows[row + CELL] = cell.id;
    return row | (cell.begun.length > 0 ? OPEN : open) | (cell.isTerm ? TERM : 0);
  }

  private get(shape: Shape, column: number): number {
    return this.rows[(shape & PLACE) + column]!;
  }

  /** `pairs` has the numbers of cells, two by two. */
  private parse(pairs: readonly number[], word?: NumberedOption): Cell {
    const { key, combine, start } = this.rules;
    const complete = new Map<string, Cell["complete"][number]>();
    const begun = new Map<string, Cell["begun"][number]>();
    /** A condition may name a word. */
    const nameOf = (value: Bundle): string =>
      value.word
        ? `${this.classOf[(value.word as unknown as NumberedOption).id]}`
        : `${key(value)}`;
    const finish = (symbol: string, value: Bundle): void => {
      const name = nameOf(value);
      complete.set(`${symbol} ${name}`, { symbol, value, name });
    };
    const advance = (before: Cell["begun"][number], child: Cell["complete"][number]): void => {
      const { rule } = before;
      if (rule.right[before.children.length] !== child.symbol) return;
      const children = [...before.children, child.value];
      if (children.length < rule.right.length) {
        const name = `${before.name} ${child.name}`;
        return void begun.set(name, { rule, children, name });
      }
      const value = combine(rule, children);
      if (value) finish(rule.left, value);
    };
    if (word) {
      const values = word.values.filter((each) => this.tested.has(each));
      finish(word.category, bundleOf({ ...word, values, start: 0, end: 0 }, this.grammar));
    }
    for (let i = 0; i < pairs.length; i += 2)
      for (const before of this.numbered[pairs[i]!]!.begun)
        for (const child of this.numbered[pairs[i + 1]!]!.complete) advance(before, child);
    for (const child of complete.values())
      for (const before of this.unbegun) advance(before, child);

    const content = [...complete.keys(), "", ...begun.keys()].join("\n");
    if (!this.cells.has(content)) {
      const own = { complete: [...complete.values()], begun: [...begun.values()] };
      const isTerm = own.complete.some(({ symbol }) => symbol === start);
      const cell = { id: this.numbered.length, isTerm, ...own };
      this.numbered.push(cell);
      this.cells.set(content, cell);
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
