import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import { withRoom } from "../text/columns.ts";
import * as Entry from "./entry.ts";
import { layoutExplainsCapital } from "./headings.ts";
import type { Homographs } from "./homographs.ts";
import type { TokenisedText } from "./language.ts";
import { NO_PHRASE, startOf } from "./phrases.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** One way to take the next word. */
export interface Arc {
  /** Its key is normalised, and lacks the hyphen that may follow it. */
  word: Homographs;
  /** Its place in the source. The words of a contraction share one place. */
  start: number;
  end: number;
  /** The value of the form slot. */
  shape: number;
  target: Point;
}

/** A place between two words. */
export interface Point {
  /** Its rank in the sentence. */
  index: number;
  arcs: Arc[];
  /** Where the word before it ends in the source. */
  offset: number;
  /** Inside a listed compound, where no match may start or end. */
  sealed: boolean;
}

/** The points of a sentence, in reading order. */
export function buildLattice(
  text: TokenisedText,
  sentence: number,
  vocabulary: Vocabulary,
  isTagged = true,
): Point[] {
  return new Lattice(vocabulary, isTagged).read(text, sentence).points();
}

/*
 * Points and arcs are rows of one array, and are known by the place of their row. A point shares its row
 * with its first arc. The other arcs come after the last point, which has none.
 *
 *   le   taux   du   cas
 *   0    8      16   24   32   40 | 48         points, and the arcs le, taux, du, le, cas | the arc de
 */
export const WORD = 0;
export const SHAPE = 1;
export const TARGET = 2;
/** The next arc from the same point, or `NO_ARC`. */
export const NEXT = 3;
/** The word's cell in `Phrases`. */
const PHRASE = 4;
// Of a point alone: where the words from it begin in the source, and where the word before it ends.
export const START = 5;
export const OFFSET = 6;
/** 1 or 0. */
export const SEALED = 7;
/** From one row to the next. */
export const STEP = 8;
export const NO_ARC = -1;

/**
 * Every way to cut a sentence into words. `du` is one arc and also two; `ainsi que` is two arcs and
 * also one. The array is reused from sentence to sentence.
 */
export class Lattice {
  cells = new Int32Array(0);
  /** The sentence's first point and its last. */
  first = 0;
  last = 0;
  /** Where its rows end. */
  end = 0;

  /** The class of each token for the tagger, from place 1. */
  private classes = new Int32Array(0);

  /** Unless `isTagged`, no reading is discarded. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isTagged = true,
  ) {}

  /** Its rows begin at `at`, and those before stay as they are. */
  read(text: TokenisedText, sentence: number, at = 0): this {
    const { forms, sentences } = text;
    const from = sentences[sentence]!;
    const to = sentences[sentence + 1]!;
    this.first = at;
    this.survey(forms, from, to);
    const { context } = this.vocabulary.language;
    const discarded = context.settle(this.classes, to - from, this.isTagged);
    this.addTokens(text, from, to, discarded);
    this.findPhrases();
    return this;
  }

  wordOf(arc: number): Homographs {
    return this.vocabulary.numberer.word(this.cells[arc + WORD]!);
  }

  /** Where the word of an arc ends in the source. */
  endOf(arc: number): number {
    return this.cells[this.cells[arc + TARGET]! + OFFSET]!;
  }

  /** Some consecutive points as objects, with the arcs between them. */
  points(from = this.first, to = this.last): Point[] {
    const { cells } = this;
    const points: Point[] = [];
    for (let point = from; point <= to; point += STEP)
      points.push({
        index: (point - this.first) / STEP,
        arcs: [],
        offset: cells[point + OFFSET]!,
        sealed: cells[point + SEALED] === 1,
      });
    for (let point = from; point < to; point += STEP) {
      for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
        if (cells[arc + TARGET]! > to) continue;
        points[(point - from) / STEP]!.arcs.push({
          word: this.wordOf(arc),
          start: cells[point + START]!,
          end: this.endOf(arc),
          shape: cells[arc + SHAPE]!,
          target: points[(cells[arc + TARGET]! - from) / STEP]!,
        });
      }
    }
    return points;
  }

  /** Has the tokens' forms analysed, notes their classes, and makes room for their words. */
  private survey(forms: Int32Array, from: number, to: number): void {
    const { vocabulary } = this;
    const classes = (this.classes = withRoom(this.classes, to - from + 2));
    let points = to - from;
    let compounds = 0;
    for (let i = from; i < to; i++) {
      const row = vocabulary.rowOf(forms[i]!);
      const { rows } = vocabulary;
      classes[1 + i - from] = rows[row + Entry.CLASS]!;
      const inner = rows[row + Entry.INNER]!;
      if (inner === 0) continue;
      points += vocabulary.innerLists[inner]!.length - 1;
      compounds++;
    }
    this.last = this.first + STEP * points;
    this.end = this.last + STEP;
    this.cells = withRoom(this.cells, this.end + STEP * compounds);
  }

  private addTokens(
    { text, starts, forms }: TokenisedText,
    from: number,
    to: number,
    discarded: Int32Array,
  ): void {
    const { vocabulary, cells } = this;
    const { rows } = vocabulary;
    let point = this.first;
    let offset = starts[from]!;
    /** The flags that all the tokens so far have, and those of the last. */
    let common = Entry.OPENING;
    let flags = 0;
    for (let i = from; i < to; i++) {
      const form = forms[i]!;
      const row = Entry.ROW * form;
      const start = starts[i]!;
      const expectsCapital = (common | (flags & Entry.STOP)) !== 0;
      flags = rows[row + Entry.FLAGS]!;
      common &= flags;
      const explained =
        (flags & CAPITAL) !== 0 && (expectsCapital || layoutExplainsCapital(text, offset, start));
      const unlikely = discarded[1 + i - from]!;
      cells[point + WORD] =
        unlikely === 0 ? rows[row + Entry.WORD]! : vocabulary.inContext(form, unlikely);
      cells[point + SHAPE] = shapeAt(flags & Entry.SHAPE_BITS, explained);
      cells[point + TARGET] = point + STEP;
      cells[point + NEXT] = NO_ARC;
      cells[point + PHRASE] = rows[row + Entry.PHRASE]!;
      cells[point + START] = start;
      cells[point + OFFSET] = offset;
      cells[point + SEALED] = 0;
      const inner = rows[row + Entry.INNER]!;
      point = inner === 0 ? point + STEP : this.addInnerWords(point, inner, flags, explained);
      offset = start + rows[row + Entry.LENGTH]!;
    }
    cells[point + OFFSET] = offset;
    cells[point + SEALED] = 0;
  }

  /** Adds beside a token's arc those of its words. Gives the point after them. */
  private addInnerWords(token: number, list: number, flags: number, explained: boolean): number {
    const { cells } = this;
    const { innerLists, phrases } = this.vocabulary;
    const inner = innerLists[list]!;
    const start = cells[token + START]!;
    let point = token;
    let arc = (cells[token + NEXT] = this.end);
    this.end += STEP;
    for (let n = 0; n < inner.length; n++) {
      const { word, from, to, shape } = inner[n]!;
      cells[point + START] = start + from;
      point += STEP;
      this.setArc(arc, word.id, shapeAt(shape, explained), point);
      cells[arc + PHRASE] = phrases.cellOf(word.id);
      cells[point + OFFSET] = start + to;
      cells[point + SEALED] = flags & Entry.SEALED ? 1 : 0;
      arc = point;
    }
    return (cells[token + TARGET] = point);
  }

  private setArc(arc: number, word: number, shape: number, target: number): void {
    const { cells } = this;
    cells[arc + WORD] = word;
    cells[arc + SHAPE] = shape;
    cells[arc + TARGET] = target;
    cells[arc + NEXT] = NO_ARC;
  }

  /** Left to right, so that a phrase is only ever extended by single words. */
  private findPhrases(): void {
    const { phrases } = this.vocabulary;
    const { last, end } = this;
    let { cells } = this;
    for (let point = this.first; point < last; point += STEP) {
      for (let arc = point; arc !== NO_ARC && arc < end; arc = cells[arc + NEXT]!) {
        const phrase = startOf(cells[arc + PHRASE]!);
        const next = cells[arc + TARGET]!;
        if (phrase === NO_PHRASE || next === last) continue;
        // Most are `de` or `la` before one word that goes on with no phrase.
        if (cells[next + NEXT] === NO_ARC && !phrases.mayExtend(phrase, cells[next + PHRASE]!))
          continue;
        this.extendPhrase(point, arc, arc, phrase);
        cells = this.cells;
      }
    }
  }

  /** The arcs from `first`, which leaves `source`, to `latest` have spelt the beginning of some phrases. */
  private extendPhrase(source: number, first: number, latest: number, phrase: number): void {
    const { phrases } = this.vocabulary;
    const { cells } = this;
    const point = cells[latest + TARGET]!;
    if (point === this.last || cells[latest + SHAPE]! & HYPHEN) return;
    for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
      if (!phrases.mayExtend(phrase, cells[arc + PHRASE]!)) continue;
      // The two halves of a contraction have no gap, but are two words.
      const isSpaced = cells[point + START] !== cells[point + OFFSET];
      const longer = phrases.extend(phrase, cells[arc + WORD]!, isSpaced);
      if (longer === NO_PHRASE) continue;
      const word = phrases.words[longer]!;
      if (word !== NO_PHRASE) this.addPhrase(source, first, arc, word);
      this.extendPhrase(source, first, arc, longer);
    }
  }

  /** Adds a word that covers the arcs from `first` to `latest`, unless it is there. */
  private addPhrase(source: number, first: number, latest: number, word: number): void {
    const { numberer } = this.vocabulary;
    const cells = (this.cells = withRoom(this.cells, this.end + STEP));
    const target = cells[latest + TARGET]!;
    let rival = source;
    for (; ; rival = cells[rival + NEXT]!) {
      const isAsLong = cells[rival + TARGET] === target;
      if (isAsLong && numberer.spelling(cells[rival + WORD]!) === numberer.spelling(word)) return;
      if (cells[rival + NEXT] === NO_ARC) break;
    }
    const capital = cells[first + SHAPE]! & CAPITAL;
    const plain = !capital || cells[first + SHAPE]! & (PLAIN | APOSTROPHE) ? PLAIN : 0;
    const shape = capital | (cells[latest + SHAPE]! & APOSTROPHE || plain);
    this.setArc(this.end, word, shape, target);
    cells[rival + NEXT] = this.end;
    this.end += STEP;
  }
}

function shapeAt(shape: number, capitalExplained: boolean): number {
  return capitalExplained && shape === CAPITAL ? CAPITAL | PLAIN : shape;
}
