import { Lattice, type Point } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import { withRoom } from "../../../text/columns.ts";

// `byKey` has a row of these columns for each key. A row counts only if its SENTENCE is the current
// one, so nothing needs clearing between sentences.
const SENTENCE = 0;
/** The key's latest occurrence. Each occurrence leads to the one before. */
const OCCURRENCE = 1;
/** The last point from which a word has the key. */
const LAST_POINT = 2;
const ROW = 4;

/** Ends a chain of occurrences, and a list in `wantedKeys`. */
const END = -1;
/** In `places`, for a word with no wanted key. */
const NO_KEYS = ~0;

/** Which keys one sentence has, and where. Its arrays are reused from sentence to sentence. */
export class SentenceIndex {
  lattice: Lattice;
  /** Counts the sentences read, from 1. */
  number = 0;
  /** The first `keyCount` are the distinct keys of the sentence that are wanted. */
  keys = new Int32Array(0);
  keyCount = 0;
  /** What `findPoints` found. */
  readonly found: number[] = [];

  private byKey = new Int32Array(0);
  /** Pairs of a point, and the occurrence of the same key before it. */
  private occurrences = new Int32Array(0);
  /** By word, its only wanted key plus one, or else `~n` where their list begins at `n` in `wantedKeys`. */
  private places = new Int32Array(0);
  private readonly wantedKeys = [END];
  private pointObjects?: Point[];

  /** Most words are in no rule, so only the keys that `targets` wants are indexed. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly targets: { wants(key: number): boolean },
  ) {
    this.lattice = new Lattice(vocabulary);
  }

  /** The lattice as the reference machine reads it. */
  get points(): Point[] {
    this.pointObjects ??= this.lattice.points();
    return this.pointObjects;
  }

  read(lattice: Lattice): void {
    const { numberer } = this.vocabulary;
    this.lattice = lattice;
    this.number++;
    this.pointObjects = undefined;
    this.places = withRoom(this.places, numberer.wordCount);
    this.byKey = withRoom(this.byKey, ROW * numberer.size);

    const { places, wantedKeys } = this;
    const { first, arcsEnd, word, source } = lattice;
    this.keyCount = 0;
    let end = 0;
    for (let arc = first; arc < arcsEnd; arc++) {
      const place = (places[word[arc]!] ||= this.placeOf(word[arc]!));
      if (place === NO_KEYS) continue;
      if (place > 0) end = this.note(place - 1, source[arc]!, end);
      else
        for (let at = ~place; wantedKeys[at] !== END; at++)
          end = this.note(wantedKeys[at]!, source[arc]!, end);
    }
  }

  /** The last point from which a word has one of the sentence's `keys`. */
  lastPoint(key: number): number {
    return this.byKey[ROW * key + LAST_POINT]!;
  }

  /** Puts every point in `found`, and says how many. */
  findAllPoints(): number {
    const { first, pointsEnd } = this.lattice;
    for (let point = first; point < pointsEnd; point++) this.found[point - first] = point;
    return pointsEnd - first;
  }

  /** Puts in `found` the points from which a word has one of `keys[from]` up to `keys[to]`. Says how many. */
  findPoints(keys: Int32Array, from: number, to: number): number {
    const { byKey, occurrences } = this;
    let count = 0;
    for (let i = from; i < to; i++) {
      const key = keys[i]!;
      const row = ROW * key;
      if (row < byKey.length && byKey[row + SENTENCE] === this.number) {
        for (let at = byKey[row + OCCURRENCE]!; at !== END; at = occurrences[at + 1]!)
          count = this.addFound(occurrences[at]!, count);
      } else if (!this.targets.wants(key)) count = this.findUnindexed(key, count);
    }
    return count;
  }

  /** Adds an occurrence at the end of the others, and gives their new end. */
  private note(key: number, point: number, end: number): number {
    if (end + 2 > this.occurrences.length) {
      this.occurrences = withRoom(this.occurrences, end + 2);
      this.keys = withRoom(this.keys, this.occurrences.length);
    }
    const { byKey, occurrences } = this;
    const row = ROW * key;
    if (byKey[row + SENTENCE] !== this.number) {
      this.keys[this.keyCount++] = key;
      byKey[row + SENTENCE] = this.number;
      byKey[row + OCCURRENCE] = END;
      byKey[row + LAST_POINT] = 0;
    }
    if (point > byKey[row + LAST_POINT]!) byKey[row + LAST_POINT] = point;
    occurrences[end] = point;
    occurrences[end + 1] = byKey[row + OCCURRENCE]!;
    byKey[row + OCCURRENCE] = end;
    return end + 2;
  }

  private placeOf(word: number): number {
    const { wantedKeys } = this;
    const { firstKey, allKeys } = this.vocabulary.numberer;
    const place = wantedKeys.length;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      if (this.targets.wants(allKeys[i]!)) wantedKeys.push(allKeys[i]!);
    if (wantedKeys.length === place) return NO_KEYS;
    if (wantedKeys.length === place + 1) return wantedKeys.pop()! + 1;
    wantedKeys.push(END);
    return ~place;
  }

  private findUnindexed(key: number, known: number): number {
    const { first, arcsEnd, word, source } = this.lattice;
    const { firstKey, allKeys } = this.vocabulary.numberer;
    let count = known;
    for (let arc = first; arc < arcsEnd; arc++)
      for (let i = firstKey[word[arc]!]!; i < firstKey[word[arc]! + 1]!; i++)
        if (allKeys[i] === key) count = this.addFound(source[arc]!, count);
    return count;
  }

  /** Adds a point to the first `count` of `found`, unless it is there, and gives the new count. */
  private addFound(point: number, count: number): number {
    for (let i = count - 1; i >= 0; i--) if (this.found[i] === point) return count;
    this.found[count] = point;
    return count + 1;
  }
}
