// A first-order Markov model of tags. Lallich-Boidin (1986) only outlines hers, so this is a reconstruction.
import { fits, type Values } from "../features/values.ts";
import type { Reading } from "./reading.ts";

/** The tag of both ends of a sentence. Its state is 0. */
export const EDGE = "edge";

type CountsBy = Iterable<readonly [key: string, counts: Iterable<readonly [tag: string, number]>]>;

/** What the statements `@tag`, `@follows`, `@class` and `@word` say. */
export interface TagCounts {
  /** A reading takes the first tag whose features, and words if any, it has. Several may share a name. */
  tags: readonly { name: string; reading: Values; words: Iterable<string> }[];
  /** By the tag before. */
  follows: CountsBy;
  /** By the tags that a word can have, sorted and between spaces. */
  classes: CountsBy;
  /** By form. One in lower case serves its capitals too, unless they have counts of their own. */
  words: CountsBy;
}

/** A tag that a word can have. */
export interface Candidate {
  tag: string;
  /** The lexicon lists all its readings as rare. */
  rare: boolean;
  /** How often the word is so used, if the lexicon knows. Only its ratio to the word's others counts. */
  uses?: number | undefined;
}

const UNSEEN = 0.1;
const RARE = 0.004;
/** The counts of a word's class weigh as much as this many sightings of the word. */
const CLASS_WEIGHT = 2;

export class TagModel {
  /** By the name of a tag. */
  readonly states: ReadonlyMap<string, number>;
  /** The chance of state `b` after state `a` is at `a * states.size + b`. */
  readonly transitions: Float64Array;
  /** The words that a tag names, or that have counts of their own. */
  readonly named: ReadonlySet<string>;
  private readonly shares: number[];
  private readonly tags: { reading: Values; words: Set<string> }[];
  /** The places of the tags that some features fit. */
  private readonly fitting = new WeakMap<Values, number[]>();
  private readonly classes: Map<string, Map<string, number>>;
  private readonly words: Map<string, Map<string, number>>;

  constructor({ tags, follows, classes, words }: TagCounts) {
    const names = [...new Set([EDGE, ...tags.map(({ name }) => name)])];
    this.states = new Map(names.map((name, state) => [name, state]));
    this.tags = tags.map(({ reading, words: own }) => ({ reading, words: new Set(own) }));
    this.classes = mapsOf(classes);
    this.words = mapsOf(words);
    this.named = new Set([...this.words.keys(), ...tags.flatMap((tag) => [...tag.words])]);
    const after = mapsOf(follows);
    const rows = names.map((before) => names.map((name) => after.get(before)?.get(name) ?? UNSEEN));
    this.transitions = Float64Array.from(rows.flatMap(normalised));
    this.shares = normalised(names.map((_, to) => rows.reduce((sum, row) => sum + row[to]!, 0)));
  }

  /** The place of a reading's tag in the list, or -1. */
  tagOf({ form, lemma, values }: Reading): number {
    let places = this.fitting.get(values);
    if (!places) {
      places = this.tags.flatMap(({ reading }, place) => (fits(values, reading) ? place : []));
      this.fitting.set(values, places);
    }
    for (const place of places) {
      const { words } = this.tags[place]!;
      if (words.size === 0 || words.has(lemma) || words.has(form)) return place;
    }
    return -1;
  }

  /** For each candidate, how much likelier its tag is on this word than on any. */
  weigh(key: string, candidates: readonly Candidate[]): number[] {
    const shares = candidates.map(({ tag }) => this.shares[this.states.get(tag)!]!);
    if (shares.length === 1) return [1 / shares[0]!];
    const blend = (prior: number[], counts: Map<string, number> | undefined): number[] =>
      normalised(
        candidates.map(({ tag }, i) => (counts?.get(tag) ?? 0) + CLASS_WEIGHT * prior[i]!),
      );
    const isCounted = candidates.every(({ uses }) => uses !== undefined);
    const general = normalised(
      candidates.map(({ rare, uses }, i) => (isCounted ? uses! : shares[i]! * (rare ? RARE : 1))),
    );
    const inClass = isCounted ? general : blend(general, this.classes.get(classOf(candidates)));
    return blend(inClass, this.words.get(key) ?? this.words.get(key.toLowerCase())).map(
      (own, i) => own / shares[i]!,
    );
  }
}

/** The key of a word's ambiguity class. */
export function classOf(candidates: readonly Candidate[]): string {
  return candidates
    .flatMap(({ tag, rare }) => (rare ? [] : [tag]))
    .sort()
    .join(" ");
}

function mapsOf(table: CountsBy): Map<string, Map<string, number>> {
  return new Map(Array.from(table, ([key, counts]) => [key, new Map(counts)]));
}

function normalised(counts: readonly number[]): number[] {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.map((count) => (count || UNSEEN) / (total || 1));
}
