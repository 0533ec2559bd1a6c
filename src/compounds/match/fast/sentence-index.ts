import type { TokenisedText } from "../../../lexicon/language.ts";
import { Lattice, type Point } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import { withRoom } from "../../../text/columns.ts";

const NO_KEY = 1;
const HEAD = 4;

/** Which keys one sentence has, and where. Its arrays are reused from sentence to sentence. */
export class SentenceIndex {
  readonly lattice: Lattice;
  /** The first `keyCount` are the distinct keys of the sentence that are wanted. */
  readonly keys: number[] = [];
  keyCount = 0;
  /** Counts the sentences read. */
  stamp = 0;
  /** What `findPoints` found. */
  readonly found: number[] = [];
  private objects?: Point[];
  /**
   * A row for each key: the last sentence that had it, an occurrence there, and its last point there.
   * The occurrences form a chain, which goes on through `before` until -1.
   */
  private heads = new Int32Array(0);
  private readonly before: number[] = [];
  private readonly at: number[] = [];
  /** By word, where its wanted keys are in `wantedKeys`, or `NO_KEY`; 0 if not known yet. */
  private places = new Int32Array(0);
  /** Lists that each end with -1. */
  private readonly wantedKeys = [-1, -1];

  /** Most words are in no rule, so only the keys that `rules` wants are indexed. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly rules: { wants(key: number): boolean },
  ) {
    this.lattice = new Lattice(vocabulary);
  }

  get points(): Point[] {
    return (this.objects ??= this.lattice.points());
  }

  read(text: TokenisedText, sentence: number): void {
    const { lattice, keys, before, at, wantedKeys } = this;
    lattice.read(text, sentence);
    const { size, wordCount } = this.vocabulary.numberer;
    const places = (this.places = withRoom(this.places, wordCount));
    const heads = (this.heads = withRoom(this.heads, HEAD * size));
    const stamp = ++this.stamp;
    this.objects = undefined;
    let distinct = 0;
    let count = 0;
    for (let arc = 0; arc < lattice.arcCount; arc++) {
      const word = lattice.word[arc]!;
      for (
        let i = (places[word] ||= this.listWanted(word)), key;
        (key = wantedKeys[i]!) >= 0;
        i++
      ) {
        const head = HEAD * key;
        const point = (at[count] = lattice.source[arc]!);
        const isNew = heads[head] !== stamp;
        if (isNew) keys[distinct++] = key;
        if (isNew || point > heads[head + 2]!) heads[head + 2] = point;
        heads[head] = stamp;
        before[count] = isNew ? -1 : heads[head + 1]!;
        heads[head + 1] = count++;
      }
    }
    this.keyCount = distinct;
  }

  /** The last point from which a word has one of the sentence's keys. */
  lastPoint(key: number): number {
    return this.heads[HEAD * key + 2]!;
  }

  private listWanted(word: number): number {
    const { wantedKeys } = this;
    const { firstKey, allKeys } = this.vocabulary.numberer;
    const place = wantedKeys.length;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      if (this.rules.wants(allKeys[i]!)) wantedKeys.push(allKeys[i]!);
    if (wantedKeys.length === place) return NO_KEY;
    wantedKeys.push(-1);
    return place;
  }

  private has(key: number): boolean {
    return HEAD * key < this.heads.length && this.heads[HEAD * key] === this.stamp;
  }

  /** Puts every point in `found`, and says how many. */
  findAllPoints(): number {
    for (let point = 0; point < this.lattice.pointCount; point++) this.found[point] = point;
    return this.lattice.pointCount;
  }

  /** Puts in `found` the points from which a word has one of some keys, and says how many. */
  findPoints(keys: Int32Array, from: number, to: number): number {
    let count = 0;
    for (let i = from; i < to; i++) {
      const key = keys[i]!;
      if (this.has(key)) {
        for (let link = this.heads[HEAD * key + 1]!; link >= 0; link = this.before[link]!)
          count = this.addFound(this.at[link]!, count);
      } else if (!this.rules.wants(key)) count = this.findUnindexed(key, count);
    }
    return count;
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
