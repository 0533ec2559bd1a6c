// The words of a sentence, with their features by name, for the grammars of sentences and of transfer.
import type { Match } from "./analyser.ts";
import type { Schema } from "../../features/schema.ts";
import { CAPITAL, CATEGORY, FORM, GENDER, PLAIN, type Values } from "../../features/values.ts";
import type { TokenisedText } from "../../lexicon/language.ts";
import { type Arc, buildLattice } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import type { Vocabulary } from "../../lexicon/vocabulary.ts";
import { isCapitalised } from "../../text/fold.ts";
import { oneLine } from "../../text/lines.ts";

export interface Entry {
  /** A feature that is left out can be anything. */
  features: ReadonlyMap<string, readonly string[]>;
  /** Only a grammar that names the word, or the feature `rare`, takes it. */
  rare: boolean;
  /** The tagger discards it. */
  unlikely?: boolean;
}

export interface Word {
  text: string;
  from: number;
  to: number;
  entries: Entry[];
}

const nameOf = (schema: Schema, slot: number): string =>
  slot === CATEGORY ? "pos" : schema.name(slot);

export function namedValues(schema: Schema, values: Values): Record<string, string[]> {
  const named = (mask: number, slot: number): [string, string[]][] =>
    mask
      ? [
          [
            nameOf(schema, slot),
            schema.features[slot]!.values.filter((_, bit) => mask & (1 << bit)),
          ],
        ]
      : [];
  return Object.fromEntries(
    values.flatMap((mask, slot) =>
      slot === FORM || schema.features[slot]?.unshown ? [] : named(mask, slot),
    ),
  );
}

/** Each with its values, unless they are free. `varies` tells whether a noun or a participle has both genders, and `alone` whether the word has no other category. */
export function wordFeatures(schema: Schema): Map<string, readonly string[] | undefined> {
  return new Map<string, readonly string[] | undefined>([
    ...schema.features.flatMap(({ values, unshown }, slot) =>
      unshown ? [] : [[nameOf(schema, slot), values] as const],
    ),
    ["lemma", undefined],
    ["form", undefined],
    ...["varies", "capital", "alone", "rare"].map((name) => [name, ["yes", "no"]] as const),
  ]);
}

/** The arcs of a sentence: its words, the lexicon's compounds, and the matches of terms. */
export function wordsOf(
  text: TokenisedText,
  sentence: number,
  vocabulary: Vocabulary,
  terms: readonly Match[],
  isTagged = false,
): Word[] {
  const { schema } = vocabulary.language;
  const entry = (
    form: string,
    lemma: string,
    values: Values,
    rare: boolean,
    isCapital = false,
    isAlone = true,
  ): Entry => {
    const features = new Map(Object.entries(namedValues(schema, values)));
    const genders = vocabulary.forms(lemma, values[CATEGORY]!).map((each) => each.values[GENDER]);
    const varies =
      genders.length === 0
        ? ["yes", "no"]
        : [new Set(genders.filter(Boolean)).size > 1 ? "yes" : "no"];
    return {
      features: features
        .set("form", [form.toLowerCase()])
        .set("lemma", [lemma])
        .set("varies", varies)
        .set("rare", [rare ? "yes" : "no"])
        .set("capital", [isCapital ? "yes" : "no"])
        .set("alone", [isAlone ? "yes" : "no"]),
      rare,
    };
  };
  const arcs = buildLattice(text, sentence, vocabulary, isTagged).flatMap(
    ({ index, arcs: own, sealed }) =>
      own.filter(({ target }) => !sealed && !target.sealed).map((arc) => ({ ...arc, from: index })),
  );
  const words = arcs.map((arc): Word => {
    const { word, start, end, from, target } = arc;
    const written = oneLine(text.text.slice(start, end));
    const readings = likely(arc);
    const entries = readings.map(({ lemma, values, rare = false, discarded }) => {
      const isAlone = readings.every(
        (other) => other.rare || other.values[CATEGORY]! & values[CATEGORY]!,
      );
      return {
        ...entry(word.key, lemma, values, rare, hasCapital(arc), isAlone),
        unlikely: discarded,
      };
    });
    const contracted = arcs.some(
      (other) =>
        other.start === start &&
        other.end === end &&
        other.target.index - other.from > target.index - from,
    );
    return { text: contracted ? word.key : written, from, to: target.index, entries };
  });
  for (const { start, end, term, values } of terms) {
    const [first, last] = [
      arcs.find((arc) => arc.start === start),
      arcs.findLast((arc) => arc.end === end),
    ];
    const written = oneLine(text.text.slice(start, end));
    // A term is a common noun, whatever other nouns its rule allows.
    const category = values[CATEGORY]! & -values[CATEGORY]!;
    if (first && last)
      words.push({
        text: written,
        from: first.from,
        to: last.target.index,
        entries: [entry(written, term, values.with(CATEGORY, category), false)],
      });
  }
  return words;
}

/** A capital that nothing else explains, or that begins an unknown word, marks a name. */
function likely(arc: Arc): readonly Reading[] {
  const { readings } = arc.word;
  const names = readings.filter(({ lemma }) => isCapitalised(lemma));
  const marked =
    hasCapital(arc) || (arc.shape & CAPITAL && readings.every(({ guessed }) => guessed));
  return marked && names.length > 0 ? names : readings;
}

/** Where no beginning of a sentence explains it. */
function hasCapital({ shape }: Arc): boolean {
  return (shape & (CAPITAL | PLAIN)) === CAPITAL;
}
