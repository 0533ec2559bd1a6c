import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import { withRoom } from "../text/columns.ts";
import {
  CLASS,
  FLAGS,
  INNER,
  type InnerWord,
  LENGTH,
  OPENING,
  ROW,
  SEALED,
  SHAPE,
  STOP,
  WORD,
} from "./entry.ts";
import { layoutExplainsCapital } from "./headings.ts";
import { type Homographs, isSpelt } from "./homographs.ts";
import type { TokenisedText } from "./language.ts";
import { NO_PHRASE } from "./phrases.ts";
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

export const NO_ARC = -1;
const COLUMNS = [
  "firstArc",
  "offset",
  "sealed",
  "nextArc",
  "source",
  "target",
  "word",
  "start",
  "end",
  "shape",
] as const;

/**
 * Every way to cut a sentence into words. `du` is one arc and also two; `ainsi que` is two arcs and
 * also one. Points and arcs are numbers, in columns that are reused from sentence to sentence.
 */
export class Lattice {
  /** The number of the sentence's first point, and of its first arc. */
  first = 0;
  pointsEnd = 0;
  /** The arcs from a point form a chain: `firstArc[point]`, then `nextArc[arc]`, until `NO_ARC`. */
  firstArc = new Int32Array(0);
  offset = new Int32Array(0);
  /** 1 or 0. */
  sealed = new Int32Array(0);

  arcsEnd = 0;
  nextArc = new Int32Array(0);
  source = new Int32Array(0);
  target = new Int32Array(0);
  /** Ids of words. */
  word = new Int32Array(0);
  start = new Int32Array(0);
  end = new Int32Array(0);
  shape = new Int32Array(0);

  /** By token, its class for the tagger. */
  private classes = new Int32Array(0);

  /** Unless `isTagged`, no reading is discarded. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isTagged = true,
  ) {}

  /** Points and arcs are numbered from `at`, and those before stay as they are. */
  read({ text, starts, forms, sentences }: TokenisedText, sentence: number, at = 0): this {
    const { vocabulary } = this;
    this.first = at;
    const last = sentences[sentence + 1]!;
    const first = sentences[sentence]!;
    this.survey(forms, first, last);
    const { context } = vocabulary.language;
    if (this.isTagged) context.settle(this.classes, last - first);
    const discarded = this.isTagged ? context.discarded : undefined;
    const { rows } = vocabulary;
    let point = at;
    let arc = at;
    let begun = false;
    let expectsCapital = true;
    this.setPoint(point, starts[first]!, 0);

    for (let i = first; i < last; i++) {
      const form = forms[i]!;
      const row = form * ROW;
      const start = starts[i]!;
      const end = start + rows[row + LENGTH]!;
      const shape = rows[row + SHAPE]!;
      const flags = rows[row + FLAGS]!;
      const explained =
        (shape & CAPITAL) !== 0 &&
        (expectsCapital || layoutExplainsCapital(text, this.offset[point]!, start));
      const unlikely = discarded ? discarded[i - first]! : 0;
      const word = unlikely === 0 ? rows[row + WORD]! : vocabulary.inContext(form, unlikely);
      this.firstArc[point] = arc;
      this.setArc(arc, point, point + 1, word, shapeAt(shape, explained));
      this.start[arc] = start;
      this.end[arc] = end;
      const inner = rows[row + INNER]!;
      const count =
        inner > 0 ? this.addInnerWords(arc, vocabulary.innerLists[inner]!, flags, explained) : 0;
      point += count || 1;
      arc += 1 + count;
      this.setPoint(point, end, 0);

      begun ||= !(flags & OPENING);
      expectsCapital = !begun || (flags & STOP) !== 0;
    }
    this.firstArc[point] = NO_ARC;
    this.pointsEnd = point + 1;
    this.arcsEnd = arc;
    this.findPhrases();
    return this;
  }

  wordOf(arc: number): Homographs {
    return this.vocabulary.numberer.word(this.word[arc]!);
  }

  /** Some consecutive points as objects, with the arcs between them. */
  points(from = this.first, to = this.pointsEnd - 1): Point[] {
    const points: Point[] = [];
    for (let point = from; point <= to; point++)
      points.push({
        index: point - this.first,
        arcs: [],
        offset: this.offset[point]!,
        sealed: this.sealed[point] === 1,
      });
    for (let point = from; point <= to; point++) {
      for (let arc = this.firstArc[point]!; arc !== NO_ARC; arc = this.nextArc[arc]!) {
        if (this.target[arc]! > to) continue;
        points[point - from]!.arcs.push({
          word: this.wordOf(arc),
          start: this.start[arc]!,
          end: this.end[arc]!,
          shape: this.shape[arc]!,
          target: points[this.target[arc]! - from]!,
        });
      }
    }
    return points;
  }

  /** Whether a word from a point is a way to write `form`. */
  hasSpelling(point: number, form: string): boolean {
    for (let arc = this.firstArc[point]!; arc !== NO_ARC; arc = this.nextArc[arc]!)
      if (isSpelt(this.wordOf(arc), form)) return true;
    return false;
  }

  /** Has the tokens' forms analysed, notes their classes, and makes room for their words. */
  private survey(forms: Int32Array, first: number, last: number): void {
    const { vocabulary } = this;
    const classes = (this.classes = withRoom(this.classes, last - first));
    let arcs = this.first + last - first;
    for (let i = first; i < last; i++) {
      const row = vocabulary.rowOf(forms[i]!);
      const { rows } = vocabulary;
      classes[i - first] = rows[row + CLASS]!;
      if (rows[row + INNER]! > 0) arcs += vocabulary.innerLists[rows[row + INNER]!]!.length;
    }
    this.reserve(arcs);
  }

  /** There are never more points than arcs and one. */
  private reserve(arcs: number): void {
    if (arcs < this.word.length) return;
    for (const column of COLUMNS) this[column] = withRoom(this[column], arcs + 1);
  }

  private setPoint(point: number, offset: number, sealed: number): void {
    this.offset[point] = offset;
    this.sealed[point] = sealed;
  }

  /** Adds after a token's arc those of its words. Says how many. */
  private addInnerWords(
    token: number,
    inner: readonly InnerWord[],
    flags: number,
    explained: boolean,
  ): number {
    const start = this.start[token]!;
    this.nextArc[token] = token + 1;
    this.target[token] = this.source[token]! + inner.length;
    for (let n = 0; n < inner.length; n++) {
      const { word, from, to, shape } = inner[n]!;
      const point = this.source[token]! + n;
      const arc = token + 1 + n;
      if (n > 0) this.firstArc[point] = arc;
      this.setArc(arc, point, point + 1, word.id, shapeAt(shape, explained));
      this.start[arc] = start + from;
      this.end[arc] = start + to;
      this.setPoint(point + 1, start + to, flags & SEALED ? 1 : 0);
    }
    return inner.length;
  }

  private setArc(arc: number, source: number, target: number, word: number, shape: number): void {
    this.nextArc[arc] = NO_ARC;
    this.source[arc] = source;
    this.target[arc] = target;
    this.word[arc] = word;
    this.shape[arc] = shape;
  }

  /** Left to right, so that a phrase is only ever extended by single words. */
  private findPhrases(): void {
    const { phrases } = this.vocabulary;
    for (let arc = this.first, end = this.arcsEnd; arc < end; arc++) {
      const phrase = phrases.start(this.word[arc]!);
      if (phrase === NO_PHRASE) continue;
      // Most are `de` or `la` before one word that goes on with no phrase.
      const next = this.firstArc[this.target[arc]!]!;
      if (next === NO_ARC) continue;
      if (this.nextArc[next] !== NO_ARC || phrases.mayExtend(phrase, this.word[next]!))
        this.extendPhrase(arc, arc, phrase);
    }
  }

  /** The arcs from `first` to `last` have spelt the beginning of some phrases. */
  private extendPhrase(first: number, last: number, phrase: number): void {
    const { phrases } = this.vocabulary;
    for (let arc = this.firstArc[this.target[last]!]!; arc !== NO_ARC; arc = this.nextArc[arc]!) {
      if (!phrases.mayExtend(phrase, this.word[arc]!) || this.shape[last]! & HYPHEN) continue;
      // The two halves of a contraction have no gap, but are two words.
      const longer = phrases.extend(phrase, this.word[arc]!, this.start[arc] !== this.end[last]);
      if (longer === NO_PHRASE) continue;
      if (phrases.words[longer] !== NO_PHRASE) this.addPhrase(first, arc, phrases.words[longer]!);
      this.extendPhrase(first, arc, longer);
    }
  }

  /** Adds a word that covers the arcs from `first` to `last`, unless it is there. */
  private addPhrase(first: number, last: number, word: number): void {
    const { numberer } = this.vocabulary;
    const source = this.source[first]!;
    const target = this.target[last]!;
    let rival = this.firstArc[source]!;
    for (; ; rival = this.nextArc[rival]!) {
      const isAsLong = this.target[rival] === target;
      if (isAsLong && numberer.spelling(this.word[rival]!) === numberer.spelling(word)) return;
      if (this.nextArc[rival] === NO_ARC) break;
    }
    const arc = this.arcsEnd++;
    this.reserve(this.arcsEnd);
    const capital = this.shape[first]! & CAPITAL;
    const plain = !capital || this.shape[first]! & (PLAIN | APOSTROPHE) ? PLAIN : 0;
    this.setArc(arc, source, target, word, capital | (this.shape[last]! & APOSTROPHE || plain));
    this.start[arc] = this.start[first]!;
    this.end[arc] = this.end[last]!;
    this.nextArc[rival] = arc;
  }
}

function shapeAt(shape: number, capitalExplained: boolean): number {
  return capitalExplained && shape === CAPITAL ? CAPITAL | PLAIN : shape;
}
