import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import type { Entry } from "./entry.ts";
import type { Homographs } from "./homographs.ts";
import type { TokenisedText } from "./language.ts";
import type { Phrase, Phrases } from "./phrases.ts";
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

const NO_ARCS: Arc[] = [];

/**
 * Every way to cut a sentence into words, as its points in reading order. `du` is one arc and also
 * two; `ainsi que` is two arcs and also one.
 */
export function buildLattice(
  text: TokenisedText,
  sentence: number,
  vocabulary: Vocabulary,
): Point[] {
  const { edge } = vocabulary.language.context;
  const first = text.sentences[sentence]!;
  const last = text.sentences[sentence + 1]!;
  let point: Point = { index: 0, arcs: NO_ARCS, offset: text.starts[first]!, sealed: false };
  const points = [point];
  let allowed = edge.next;
  let begun = false;
  let expectsCapital = true;

  let entry: Entry | undefined = vocabulary.entry(text.forms[first]!);
  for (let i = first; entry; i++) {
    const next: Entry | undefined = i + 1 < last ? vocabulary.entry(text.forms[i + 1]!) : undefined;
    const start = text.starts[i]!;
    const end = start + entry.length;
    const explained =
      (entry.shape & CAPITAL) !== 0 &&
      (expectsCapital || layoutExplainsCapital(text.text, point.offset, start));
    const active = entry.context.own & allowed & (next?.context ?? edge).previous;
    const word = active === 0 ? entry.word : vocabulary.inContext(entry, active);
    const target: Point = {
      index: point.index + Math.max(1, entry.inner.length),
      arcs: NO_ARCS,
      offset: end,
      sealed: false,
    };
    point.arcs = [{ word, start, end, shape: shapeAt(entry.shape, explained), target }];
    if (entry.inner.length > 0) addInnerWords(entry, start, explained, target, points);
    points.push((point = target));

    begun ||= !entry.opening;
    expectsCapital = !begun || entry.stop;
    allowed = entry.context.next;
    entry = next;
  }
  // Left to right, so that a phrase is only ever extended by single words.
  const { phrases } = vocabulary;
  for (const from of points) {
    for (let i = 0, count = from.arcs.length; i < count; i++) {
      const arc = from.arcs[i]!;
      const phrase = phrases.start(arc.word);
      if (phrase) addPhrases(from, arc, arc, phrase, phrases);
    }
  }
  return points;
}

function shapeAt(shape: number, capitalExplained: boolean): number {
  return capitalExplained && shape === CAPITAL ? CAPITAL | PLAIN : shape;
}

function addInnerWords(
  { inner, sealed }: Entry,
  start: number,
  explained: boolean,
  last: Point,
  points: Point[],
): void {
  let point = points[points.length - 1]!;
  for (let n = 0; n < inner.length; n++) {
    const { word, from, to, shape } = inner[n]!;
    const final = n === inner.length - 1;
    const target = final ? last : { index: point.index + 1, arcs: [], offset: start + to, sealed };
    point.arcs.push({
      word,
      start: start + from,
      end: start + to,
      shape: shapeAt(shape, explained),
      target,
    });
    if (!final) points.push((point = target));
  }
}

function addPhrases(from: Point, first: Arc, last: Arc, phrase: Phrase, phrases: Phrases): void {
  if (last.shape & HYPHEN) return;
  for (const arc of last.target.arcs) {
    // The two halves of a contraction have no gap, but are two words.
    const longer = phrases.extend(phrase, arc.word, arc.start !== last.end);
    if (!longer) continue;
    const { word } = longer;
    const { end, target } = arc;
    if (
      word &&
      !from.arcs.some((known) => known.target === target && known.word.key === word.key)
    ) {
      const capital = first.shape & CAPITAL;
      const plain = !capital || first.shape & (PLAIN | APOSTROPHE) ? PLAIN : 0;
      from.arcs.push({
        word,
        start: first.start,
        end,
        shape: capital | (arc.shape & APOSTROPHE || plain),
        target,
      });
    }
    addPhrases(from, first, arc, longer, phrases);
  }
}

/** How far around a word its line is read to see whether it is a heading. */
const HEADING_REACH = 200;
const SMALL_LETTER = /\p{Ll}/u;
const CLAUSE_END = /[\r\n.!?:]/;

/** Whether the capital at `start` opens a line or is part of a heading. The token before ends at `from`. */
function layoutExplainsCapital(text: string, from: number, start: number): boolean {
  for (let i = from; i < start; i++) if (text[i] === "\n" || text[i] === "\r") return true;
  const isCapitals = (step: number): boolean => {
    for (let i = start + step; Math.abs(i - start) < HEADING_REACH; i += step) {
      const char = text.charAt(i);
      if (char === "" || CLAUSE_END.test(char)) break;
      if (SMALL_LETTER.test(char)) return false;
    }
    return true;
  };
  return isCapitals(1) && isCapitals(-1);
}
