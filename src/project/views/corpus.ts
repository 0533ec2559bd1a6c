import { adviceMessage, misuses } from "../../compounds/advice.ts";
import type { Match } from "../../compounds/match/analyser.ts";
import { isOfTerm } from "../../compounds/match/findings.ts";
import { parseTree, type TreeNode } from "../../compounds/match/tree.ts";
import type { Grammar } from "../../compounds/grammar.ts";
import { pointsOf } from "../../compounds/why-not/why-not.ts";
import { sentenceAt } from "../../lexicon/language.ts";
import type { Point } from "../../lexicon/lattice.ts";
import { countUpTo } from "../../text/lines.ts";
import { readingLine } from "../editing/hover.ts";
import { searcherOf } from "../kinds/compile.ts";

import type { AnalysedDocument, Results } from "../results.ts";
import type { Scene } from "./scene.ts";

/** Some words of the corpus. */
export interface Place {
  document: string;
  start: number;
  end: number;
}

/** Names a match across edits. */
export interface MatchId extends Place {
  term: string;
}

/** With what to write instead, if its term is deprecated. */
export type AdvisedMatch = Match & { advice?: string };

/** The matches of a document that touch a stretch. */
function advisedBetween(
  { matches, text }: AnalysedDocument,
  from: number,
  to: number,
  grammar: Grammar,
): AdvisedMatch[] {
  // A match that reaches into the stretch begins in its first sentence at the earliest.
  const sentence = text.starts[text.sentences[sentenceAt(text, from)] ?? 0] ?? 0;
  const near = matches.between(Math.min(sentence, from), to);
  const misused = new Set(misuses(near, grammar));
  return near
    .filter(({ end }) => end > from)
    .map((match) =>
      misused.has(match) ? { ...match, advice: adviceMessage(match, text.text, grammar) } : match,
    );
}

export interface Passage {
  index: number;
  start: number;
  text: string;
  /** Those that touch it, with offsets in the whole document. */
  matches: AdvisedMatch[];
}

export function documentNamed(results: Results, name: string): AnalysedDocument | undefined {
  return results.documents.find((document) => document.name === name);
}

/** The passages numbered from `first` up to, but not including, `last`. */
export function passages(
  { results }: Pick<Scene, "results">,
  name: string,
  first: number,
  last: number,
): Passage[] {
  const document = documentNamed(results, name);
  if (!document) return [];
  const bounds = document.passages.subarray(first, last + 1);
  const { text } = document;
  const near = advisedBetween(document, bounds[0] ?? 0, bounds.at(-1) ?? 0, results.grammar);
  return Array.from(bounds.subarray(1), (end, i) => {
    const start = bounds[i]!;
    const matches = near.filter((match) => match.end > start && match.start < end);
    return { index: first + i, start, text: text.text.slice(start, end), matches };
  });
}

export function passageAt({ results }: Scene, name: string, offset: number): number {
  return countUpTo(documentNamed(results, name)?.passages ?? [], offset) - 1;
}

export interface MatchDetails {
  match: AdvisedMatch;
  text: string;
  tree: TreeNode;
}

/**
 * A match and its tree. If an edit has changed its extent, the match of the same term that overlaps
 * it takes its place.
 */
export function matchDetails({ results }: Scene, id: MatchId): MatchDetails | undefined {
  const document = documentNamed(results, id.document);
  const overlapping =
    document &&
    advisedBetween(document, id.start, id.end, results.grammar).filter(
      ({ term }) => term === id.term,
    );
  const match =
    overlapping?.find(({ start, end }) => start === id.start && end === id.end) ?? overlapping?.[0];
  const terms = (): Match[] => document!.matches.all.filter(isOfTerm);
  const tree =
    match &&
    (isOfTerm(match)
      ? parseTree(results.grammar, document!.text, match)
      : searcherOf(results.kinds)?.tree(document!.text, match, terms()));
  return match && tree && { match, text: document!.text.text.slice(match.start, match.end), tree };
}

/** A match to show a newcomer: the first variant of a document, or else its first match. */
export function firstMatch({ results }: Scene, name: string): MatchId | undefined {
  const matches = documentNamed(results, name)?.matches.slice(0, 12) ?? [];
  const match = matches.find(({ via }) => via.length > 0) ?? matches[0];
  return match && { document: name, start: match.start, end: match.end, term: match.term };
}

export interface WordReadings {
  word: string;
  readings: string[];
}

/** The words between some points, and all that each can be. */
export function wordsAt(points: readonly Point[], grammar: Grammar): WordReadings[] {
  return points
    .flatMap(({ arcs }) => arcs)
    .flatMap(({ target, word }) =>
      points.includes(target) && word.readings.length > 0 ? word : [],
    )
    .map(({ key, readings }) => ({
      word: key,
      readings: readings.map((reading) => readingLine(reading, grammar)),
    }));
}

/** The readings of the token at an offset, and the terms that cover it. */
export function readingsAt(
  { results }: Scene,
  name: string,
  offset: number,
): { words: WordReadings[]; matches: AdvisedMatch[] } {
  const document = documentNamed(results, name);
  const points = document ? pointsOf(results.grammar, document.text, offset, offset + 1) : [];
  const matches = document ? advisedBetween(document, offset, offset + 1, results.grammar) : [];
  return { words: wordsAt(points, results.grammar), matches };
}
