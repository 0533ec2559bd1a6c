import { agrees, CATEGORY, FORM, NUMBER, withValue } from "../../features/values.ts";
import { type Homographs, isCommon, isSpelt } from "../../lexicon/homographs.ts";
import type { Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import type { Word, WordTerm } from "../model.ts";
import type { Leaf } from "./frame.ts";

/**
 * The homographs at a point of a sentence that are the term's word. As in the thesis, only the
 * lemma and the category count here; other features are left to unification.
 */
export function readWords(term: WordTerm, at: Point): Leaf<Point>[] {
  const leaves: Leaf<Point>[] = [];
  for (const arc of at.arcs) {
    for (const reading of homographs(term, arc.word)) {
      const {
        word: { key: text },
        start,
        end,
        target: next,
      } = arc;
      leaves.push({
        kind: "leaf",
        text,
        reading,
        values: withValue(reading.values, FORM, arc.shape),
        start,
        end,
        next,
      });
    }
  }
  return leaves;
}

/** The readings of a written word that are a term's word. */
export function homographs(term: WordTerm, word: Homographs): readonly Reading[] {
  const { readings } = word;
  if (term.kind === "word") {
    const listed = those(readings, isFormOf, term);
    return term.guess ? withGuessed(listed, term.guess, word) : listed;
  }
  const wanted = term.block[CATEGORY]?.allow ?? 0;
  if (term.kind === "any") return openReadings(readings, wanted);
  return isSpelt(word, term.text) ? literalReadings(term.text, readings, wanted) : NONE;
}

/** The readings that may fill an open term of some categories. */
export function openReadings(readings: readonly Reading[], categories: number): readonly Reading[] {
  return those(readings, mayFill, categories);
}

const NONE: readonly Reading[] = [];

function isFormOf({ lemma, values, guessed }: Reading, word: Word): boolean {
  return (
    !guessed &&
    (values[CATEGORY]! & word.categories) !== 0 &&
    agrees(values[NUMBER]!, word.number ?? 0) &&
    (lemma === word.lemma || word.also?.includes(lemma) === true)
  );
}

function mayFill(reading: Reading, categories: number): boolean {
  return isCommon(reading) && agrees(reading.values[CATEGORY]!, categories);
}

function withGuessed(listed: readonly Reading[], guessed: Reading[], word: Homographs): Reading[] {
  return [...listed, ...guessed.filter(({ form }) => isSpelt(word, form))];
}

/** `filter`, without a new array where none or all of the readings pass, as is usual, and with no closure. */
function those<T>(
  readings: readonly Reading[],
  test: (reading: Reading, against: T) => boolean,
  against: T,
): readonly Reading[] {
  let passed: Reading[] | undefined;
  let all = true;
  for (let i = 0; i < readings.length; i++) {
    if (!test(readings[i]!, against)) {
      if (all && i > 0) passed = readings.slice(0, i);
      all = false;
    } else if (passed) passed.push(readings[i]!);
    else if (!all) passed = [readings[i]!];
  }
  return all ? readings : (passed ?? NONE);
}

/** The readings of a token that a rule spells out. It has one even if no lexicon knows it. */
export function literalReadings(
  text: string,
  readings: readonly Reading[],
  wanted: number,
): readonly Reading[] {
  const listed = readings.filter(({ guessed }) => !guessed);
  if (listed.length === 0) return [{ form: text, lemma: text, values: [0, 0, 0, 0] }];
  const common = listed.filter(({ rare }) => !rare);
  return wanted === 0 && common.length > 0 ? common : listed;
}
