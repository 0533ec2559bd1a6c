import type { TokenisedText } from "../../../lexicon/language.ts";
import { Lattice, type Point } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import { withRoom } from "../../../text/columns.ts";

// `byKey` has a row of these columns for each key. A row counts only if its SENTENCE is the current
// one, so nothing needs clearing between sentences.
const SENTENCE = 0;
/** The key's latest occurrence. Each occurrence leads to the one before, through `earlier`. */
const OCCURRENCE = 1;
/** The last point from which a word has the key. */
const LAST_POINT = 2;
const ROW = 4;

/** Ends a chain of occurrences, and a list in `wantedKeys`. */
const END = -1;
/** The places in `wantedKeys` of a word that has not been met, and of one with no wanted key. */
const [UNMET, NO_KEYS] = [0, 1];

/** Which keys one sentence has, and where. Its arrays are reused from sentence to sentence. */
export class SentenceIndex {
  readonly lattice: Lattice;
  /** Counts the sentences read, from 1. */
  number = 0;
  /** The first `keyCount` are the distinct keys of the sentence that are wanted. */
  readonly keys: number[] = [];
  keyCount = 0;
  /** What `findPoints` found. */
  readonly found: number[] = [];

  private byKey = new Int32Array(0);
  /** By occurrence: its point, and the occurrence of the same key before it. */
  private readonly pointOf: number[] = [];
  private readonly earlier: number[] = [];
  /** By word, where the list of its wanted keys begins in `wantedKeys`. */
  private places = new Int32Array(0);
  private readonly wantedKeys = [END, END];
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

  read(text: TokenisedText, sentence: number): void {
    const { lattice } = this;
    const { numberer } = this.vocabulary;
    lattice.read(text, sentence);
    this.number++;
    this.pointObjects = undefined;
    this.places = withRoom(this.places, numberer.wordCount);
    this.byKey = withRoom(this.byKey, ROW * numberer.size);

    const { number, keys, byKey, pointOf, earlier, places, wantedKeys } = this;
    let keyCount = 0;
    let occurrence = 0;
    for (let arc = 0; arc < lattice.arcCount; arc++) {
      const word = lattice.word[arc]!;
      const point = lattice.source[arc]!;
      if (places[word] === UNMET) places[word] = this.listWantedKeys(word);
      for (let at = places[word]!; wantedKeys[at] !== END; at++) {
        const row = ROW * wantedKeys[at]!;
        const isNew = byKey[row + SENTENCE] !== number;
        if (isNew) keys[keyCount++] = wantedKeys[at]!;
        if (isNew || point > byKey[row + LAST_POINT]!) byKey[row + LAST_POINT] = point;
        pointOf[occurrence] = point;
        earlier[occurrence] = isNew ? END : byKey[row + OCCURRENCE]!;
        byKey[row + OCCURRENCE] = occurrence++;
        byKey[row + SENTENCE] = number;
      }
    }
    this.keyCount = keyCount;
  }

  /** The last point from which a word has one of the sentence's `keys`. */
  lastPoint(key: number): number {
    return this.byKey[ROW * key + LAST_POINT]!;
  }

  /** Puts every point in `found`, and says how many. */
  findAllPoints(): number {
    for (let point = 0; point < this.lattice.pointCount; point++) this.found[point] = point;
    return this.lattice.pointCount;
  }

  /** Puts in `found` the points from which a word has one of `keys[from]` up to `keys[to]`. Says how many. */
  findPoints(keys: Int32Array, from: number, to: number): number {
    const { byKey, pointOf, earlier } = this;
    let count = 0;
    for (let i = from; i < to; i++) {
      const key = keys[i]!;
      const row = ROW * key;
      if (row < byKey.length && byKey[row + SENTENCE] === this.number) {
        for (let at = byKey[row + OCCURRENCE]!; at !== END; at = earlier[at]!)
          count = this.addFound(pointOf[at]!, count);
      } else if (!this.targets.wants(key)) count = this.findUnindexed(key, count);
    }
    return count;
  }

  private listWantedKeys(word: number): number {
    const wanted = this.vocabulary.numberer.keysOf(word).filter((key) => this.targets.wants(key));
    if (wanted.length === 0) return NO_KEYS;
    const place = this.wantedKeys.length;
    this.wantedKeys.push(...wanted, END);
    return place;
  }

  private findUnindexed(key: number, known: number): number {
    const { arcCount, word, source } = this.lattice;
    const { firstKey, allKeys } = this.vocabulary.numberer;
    let count = known;
    for (let arc = 0; arc < arcCount; arc++)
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
