import { agrees, CATEGORY, FORM, withValue } from "../../features/values.ts";
import { type Homographs, isCommon } from "../../lexicon/homographs.ts";
import type { Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { spells } from "../../text/fold.ts";
import type { WordTerm } from "../model.ts";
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
export function homographs(term: WordTerm, { key, readings }: Homographs): readonly Reading[] {
  const wanted = term.block[CATEGORY]?.allow ?? 0;
  switch (term.kind) {
    case "word": {
      const listed = those(
        readings,
        ({ lemma, values, guessed }) =>
          !guessed &&
          (values[CATEGORY]! & term.categories) !== 0 &&
          (lemma === term.lemma || term.also?.includes(lemma) === true),
      );
      return term.guess
        ? [...listed, ...term.guess.filter(({ form }) => spells(key, form))]
        : listed;
    }
    case "literal":
      return spells(key, term.text) ? literalReadings(term.text, readings, wanted) : [];
    case "any":
      return those(
        readings,
        (reading) => isCommon(reading) && agrees(reading.values[CATEGORY]!, wanted),
      );
  }
}

const NONE: readonly Reading[] = [];

/** `filter`, without a new array where none or all of the readings pass, as is usual. */
function those(
  readings: readonly Reading[],
  test: (reading: Reading) => boolean,
): readonly Reading[] {
  let count = 0;
  for (const reading of readings) if (test(reading)) count++;
  return count === 0 ? NONE : count === readings.length ? readings : readings.filter(test);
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
