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
  const lattice = new Lattice(vocabulary, isTagged);
  lattice.read(text, sentence);
  return lattice.points();
}

export const NO_ARC = -1;

/**
 * Every way to cut a sentence into words. `du` is one arc and also two; `ainsi que` is two arcs and
 * also one. Points and arcs are numbers, in columns that are reused from sentence to sentence.
 */
export class Lattice {
  pointCount = 0;
  /** The arcs from a point form a chain: `firstArc[point]`, then `nextArc[arc]`, until `NO_ARC`. */
  readonly firstArc: number[] = [];
  readonly offset: number[] = [];
  /** Not empty, or V8 would take it for numbers and recompile its users at the first boolean. */
  readonly sealed = [false];

  arcCount = 0;
  readonly nextArc: number[] = [];
  readonly source: number[] = [];
  readonly target: number[] = [];
  /** Ids of words. */
  readonly word: number[] = [];
  readonly start: number[] = [];
  readonly end: number[] = [];
  readonly shape: number[] = [];

  /** By token, its class for the tagger. */
  private classes = new Int32Array(0);

  /** Unless `isTagged`, no reading is discarded. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isTagged = true,
  ) {}

  read(
    {
      text,
      starts,
      forms,
      sentences,
    }: Omit<TokenisedText, "sentences"> & { sentences: ArrayLike<number> },
    sentence: number,
  ): void {
    const { vocabulary } = this;
    const last = sentences[sentence + 1]!;
    const first = sentences[sentence]!;
    this.pointCount = this.arcCount = 0;
    vocabulary.analyseAll(forms, first, last);
    const discarded = this.isTagged ? this.tag(forms, first, last) : undefined;
    const { rows, phrases } = vocabulary;
    let point = this.addPoint(starts[first]!, false);
    let begun = false;
    let expectsCapital = true;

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
      this.addArc(point, point + 1, word, start, end, shapeAt(shape, explained));
      const inner = rows[row + INNER]!;
      if (inner > 0)
        this.addInnerWords(vocabulary.innerLists[inner]!, (flags & SEALED) !== 0, start, explained);
      point = this.addPoint(end, false);

      begun ||= !(flags & OPENING);
      expectsCapital = !begun || (flags & STOP) !== 0;
    }
    // Left to right, so that a phrase is only ever extended by single words.
    for (let arc = 0, count = this.arcCount; arc < count; arc++) {
      const phrase = phrases.start(this.word[arc]!);
      if (phrase !== NO_PHRASE) this.addPhrases(arc, arc, phrase);
    }
  }

  wordOf(arc: number): Homographs {
    return this.vocabulary.numberer.word(this.word[arc]!);
  }

  /** Some consecutive points as objects, with the arcs between them. */
  points(from = 0, to = this.pointCount - 1): Point[] {
    const points: Point[] = [];
    for (let index = from; index <= to; index++)
      points.push({ index, arcs: [], offset: this.offset[index]!, sealed: this.sealed[index]! });
    for (const { index, arcs } of points) {
      for (let arc = this.firstArc[index]!; arc !== NO_ARC; arc = this.nextArc[arc]!) {
        if (this.target[arc]! > to) continue;
        arcs.push({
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

  /** Gives, from 0, the categories that the tagger discards from each of some tokens. */
  private tag(forms: Int32Array, first: number, last: number): Int32Array {
    const { rows, language } = this.vocabulary;
    const classes = (this.classes = withRoom(this.classes, last - first));
    for (let i = first; i < last; i++) classes[i - first] = rows[forms[i]! * ROW + CLASS]!;
    language.context.settle(classes, last - first);
    return language.context.discarded;
  }

  /** Splits the last arc's token into its words. */
  private addInnerWords(
    inner: readonly InnerWord[],
    sealed: boolean,
    start: number,
    explained: boolean,
  ): void {
    let point = this.pointCount - 1;
    this.target[this.arcCount - 1] = point + inner.length;
    for (let n = 0; n < inner.length; n++) {
      const { word, from, to, shape } = inner[n]!;
      this.addArc(point, point + 1, word.id, start + from, start + to, shapeAt(shape, explained));
      if (n < inner.length - 1) point = this.addPoint(start + to, sealed);
    }
  }

  private addPoint(offset: number, sealed: boolean): number {
    const point = this.pointCount++;
    this.firstArc[point] = NO_ARC;
    this.offset[point] = offset;
    this.sealed[point] = sealed;
    return point;
  }

  private addArc(
    source: number,
    target: number,
    word: number,
    start: number,
    end: number,
    shape: number,
  ): void {
    const arc = this.arcCount++;
    this.nextArc[arc] = NO_ARC;
    this.source[arc] = source;
    this.target[arc] = target;
    this.word[arc] = word;
    this.start[arc] = start;
    this.end[arc] = end;
    this.shape[arc] = shape;
    let last = this.firstArc[source]!;
    if (last === NO_ARC) this.firstArc[source] = arc;
    else {
      while (this.nextArc[last] !== NO_ARC) last = this.nextArc[last]!;
      this.nextArc[last] = arc;
    }
  }

  private addPhrases(first: number, last: number, phrase: number): void {
    const { shape, start, end, target, word, nextArc } = this;
    if (shape[last]! & HYPHEN) return;
    for (let arc = this.firstArc[target[last]!]!; arc !== NO_ARC; arc = nextArc[arc]!) {
      if (!this.vocabulary.phrases.mayExtend(phrase, word[arc]!)) continue;
      // The two halves of a contraction have no gap, but are two words.
      const longer = this.vocabulary.phrases.extend(phrase, word[arc]!, start[arc] !== end[last]);
      if (longer === NO_PHRASE) continue;
      const whole = this.vocabulary.phrases.words[longer]!;
      if (whole !== NO_PHRASE && !this.hasArc(this.source[first]!, target[arc]!, whole)) {
        const capital = shape[first]! & CAPITAL;
        const plain = !capital || shape[first]! & (PLAIN | APOSTROPHE) ? PLAIN : 0;
        this.addArc(
          this.source[first]!,
          target[arc]!,
          whole,
          start[first]!,
          end[arc]!,
          capital | (shape[arc]! & APOSTROPHE || plain),
        );
      }
      this.addPhrases(first, arc, longer);
    }
  }

  private hasArc(source: number, target: number, word: number): boolean {
    const { key } = this.vocabulary.numberer.word(word);
    for (let arc = this.firstArc[source]!; arc !== NO_ARC; arc = this.nextArc[arc]!)
      if (this.target[arc] === target && this.wordOf(arc).key === key) return true;
    return false;
  }
}

function shapeAt(shape: number, capitalExplained: boolean): number {
  return capitalExplained && shape === CAPITAL ? CAPITAL | PLAIN : shape;
}

/** How far around a word its line is read to see whether it is a heading. */
const HEADING_REACH = 200;
const SMALL_LETTER = /\p{Ll}/u;
const CLAUSE_END = /[\r\n.!?:]/;

/** Whether the capital at `start` opens a line or is part of a heading. The token before ends at `from`. */
function layoutExplainsCapital(text: string, from: number, start: number): boolean {
  for (let i = from; i < start; i++)
    if (text.charCodeAt(i) === 0x0a || text.charCodeAt(i) === 0x0d) return true;
  return hasNoSmallLetter(text, start, 1) && hasNoSmallLetter(text, start, -1);
}

/** As far as the clause goes from `start`, in the direction of `step`. */
function hasNoSmallLetter(text: string, start: number, step: number): boolean {
  for (let i = start + step; Math.abs(i - start) < HEADING_REACH; i += step) {
    if (i < 0 || i >= text.length) break;
    const code = text.charCodeAt(i);
    if (code >= 0x61 && code <= 0x7a) return false;
    if (code === 0x20) continue;
    if (CLAUSE_END.test(text.charAt(i))) break;
    if (SMALL_LETTER.test(text.charAt(i))) return false;
  }
  return true;
}
