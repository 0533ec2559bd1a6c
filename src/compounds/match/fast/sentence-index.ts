import type { TokenisedText } from "../../../lexicon/language.ts";
import { Lattice, type Point } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import { withRoom } from "../../../text/columns.ts";

/** Which keys one sentence has, and where. Its arrays are reused from sentence to sentence. */
export class SentenceIndex {
  readonly lattice: Lattice;
  /** The first `keyCount` are the distinct keys of the sentence. */
  readonly keys: number[] = [];
  keyCount = 0;
  /** Counts the sentences read. */
  stamp = 0;
  /** What `findPoints` found. */
  readonly found: number[] = [];
  private objects?: Point[];
  /**
   * For each key, the last sentence that had it and its last occurrence there. The occurrences form a
   * chain, which goes on through `before` until -1.
   */
  private heads = new Int32Array(0);
  private readonly before: number[] = [];
  private readonly at: number[] = [];

  constructor(private readonly vocabulary: Vocabulary) {
    this.lattice = new Lattice(vocabulary);
  }

  get points(): Point[] {
    return (this.objects ??= this.lattice.points());
  }

  read(text: TokenisedText, sentence: number): void {
    const { lattice, keys, before, at } = this;
    lattice.read(text, sentence);
    const { size, firstKey, allKeys } = this.vocabulary.numberer;
    const heads = (this.heads = withRoom(this.heads, 2 * size));
    const stamp = ++this.stamp;
    this.objects = undefined;
    let distinct = 0;
    let count = 0;
    for (let arc = 0; arc < lattice.arcCount; arc++) {
      const word = lattice.word[arc]!;
      for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
        const key = allKeys[i]!;
        const isNew = heads[2 * key] !== stamp;
        if (isNew) keys[distinct++] = key;
        heads[2 * key] = stamp;
        before[count] = isNew ? -1 : heads[2 * key + 1]!;
        at[count] = lattice.source[arc]!;
        heads[2 * key + 1] = count++;
      }
    }
    this.keyCount = distinct;
  }

  has(key: number): boolean {
    return 2 * key < this.heads.length && this.heads[2 * key] === this.stamp;
  }

  /** Puts every point in `found`, and says how many. */
  findAllPoints(): number {
    for (let point = 0; point < this.lattice.pointCount; point++) this.found[point] = point;
    return this.lattice.pointCount;
  }

  /** Puts in `found` the points from which a word has one of some keys, and says how many. */
  findPoints(keys: Int32Array, from: number, to: number): number {
    const { found } = this;
    let count = 0;
    for (let i = from; i < to; i++) {
      if (!this.has(keys[i]!)) continue;
      for (let link = this.heads[2 * keys[i]! + 1]!; link >= 0; link = this.before[link]!) {
        const point = this.at[link]!;
        let known = count - 1;
        while (known >= 0 && found[known] !== point) known--;
        if (known < 0) found[count++] = point;
      }
    }
    return count;
  }
}
