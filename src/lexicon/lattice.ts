import { APOSTROPHE, CAPITAL, HYPHEN, PLAIN } from "../features/values.ts";
import { isCapitalised } from "../text/fold.ts";
import type { TokenisedText } from "./language.ts";
import type { Reading } from "./reading.ts";
import type { Phrase, Vocabulary } from "./vocabulary.ts";

/** One way to take the next word. */
export interface Arc {
  /** The word, normalised, without the hyphen that may follow it. */
  key: string;
  /** Its place in the source. The words of a contraction share one place. */
  start: number;
  end: number;
  readings: readonly Reading[];
  /** The value of the form slot. */
  shape: number;
  target: Point;
}

/** A place between two words. */
export interface Point {
  arcs: Arc[];
  /** Where the word before it ends in the source. */
  offset: number;
  /** Inside a listed compound, where no match may start or end. */
  sealed: boolean;
}

/**
 * Every way to cut a sentence into words, as its points in reading order. `du` is one arc and also
 * two; `ainsi que` is two arcs and also one.
 */
export function buildLattice(
  text: TokenisedText,
  sentence: number,
  vocabulary: Vocabulary,
): Point[] {
  const { forms } = vocabulary.language.tokeniser;
  const [first, last] = [text.sentences[sentence]!, text.sentences[sentence + 1]!];
  let point: Point = { arcs: [], offset: text.starts[first]!, sealed: false };
  const points = [point];
  let previous = "";

  for (let i = first; i < last; i++) {
    const form = forms[text.forms[i]!]!;
    const start = text.starts[i]!;
    const end = start + form.length;
    const { readings, words, sealed } = vocabulary.entry(form);
    const explained =
      isCapitalised(form.key) && explainsCapital(text.text, previous, point.offset, start);
    const target: Point = { arcs: [], offset: end, sealed: false };
    const shape = shapeOf(form.key, explained);
    point.arcs.push({ key: form.key, start, end, readings, shape, target });

    for (const [n, word] of words.entries()) {
      const final = n === words.length - 1;
      const hyphen = word.key.endsWith("-");
      const wordEnd = start + word.to - (hyphen ? 1 : 0);
      const next = final ? target : { arcs: [], offset: wordEnd, sealed };
      point.arcs.push({
        key: hyphen ? word.key.slice(0, -1) : word.key,
        start: start + word.from,
        end: wordEnd,
        readings: word.readings,
        shape: n === 0 && form.parts.length === 0 ? shape : shapeOf(word.key, explained),
        target: next,
      });
      if (!final) points.push((point = next));
    }
    points.push((point = target));
    if (!/^[-–—•·*«“"'([]$/.test(form.key) || previous !== "") previous = form.key;
  }
  // Left to right, so that a phrase is only ever extended by single words.
  for (const from of points) addPhrases(from, vocabulary);
  return points;
}

function shapeOf(key: string, capitalExplained: boolean): number {
  const mark = key.length < 2 ? 0 : key.endsWith("'") ? APOSTROPHE : key.endsWith("-") ? HYPHEN : 0;
  if (!isCapitalised(key)) return mark || PLAIN;
  return CAPITAL | (mark || (capitalExplained ? PLAIN : 0));
}

function addPhrases(from: Point, vocabulary: Vocabulary): void {
  const follow = (first: Arc, last: Arc, phrase: Phrase): void => {
    if (last.shape & HYPHEN) return;
    for (const arc of last.target.arcs) {
      // The two halves of a contraction have no gap, but are two words.
      const longer = vocabulary.extend(phrase, arc.key, arc.start !== last.end);
      if (!longer) continue;
      const { key, readings } = longer;
      const isToken = from.arcs.some((known) => known.target === arc.target && known.key === key);
      if (readings.length > 0 && !isToken) {
        const capital = first.shape & CAPITAL;
        const plain = !capital || first.shape & (PLAIN | APOSTROPHE) ? PLAIN : 0;
        const shape = capital | (arc.shape & APOSTROPHE || plain);
        from.arcs.push({ ...arc, key, start: first.start, readings, shape });
      }
      follow(first, arc, longer);
    }
  };
  for (const arc of [...from.arcs]) follow(arc, arc, vocabulary.phrase(arc.key));
}

/** How far around a word its line is read to see whether it is a heading. */
const HEADING_REACH = 200;

/**
 * Whether the capital at `start` is due to its position. `previous` is the token before, which
 * ends at `from`; it is empty at the start of a sentence.
 */
function explainsCapital(text: string, previous: string, from: number, start: number): boolean {
  if (previous === "" || /^[:«“]$|\.$/.test(previous)) return true;
  if (/[\r\n]/.test(text.slice(from, start))) return true;
  if (/\p{Ll}/u.test(text.slice(start, start + 2))) return false;
  const before = text.slice(Math.max(0, start - HEADING_REACH), start);
  const after = text.slice(start, start + HEADING_REACH);
  const clause = before.split(/[\r\n.!?:]/).at(-1)! + after.split(/[\r\n.!?:]/, 1)[0]!;
  return !/\p{Ll}/u.test(clause);
}
