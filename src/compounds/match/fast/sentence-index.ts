import type { TokenisedText } from "../../../lexicon/language.ts";
import { Lattice, type Point } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";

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
  private stamps = new Int32Array(0);
  /** The occurrences of a key form a chain: `last[key]`, then `before[occurrence]`, until -1. */
  private last = new Int32Array(0);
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
    if (this.stamps.length < size) {
      this.stamps = new Int32Array(2 * size);
      this.last = new Int32Array(2 * size);
    }
    const { stamps, last } = this;
    const stamp = ++this.stamp;
    this.objects = undefined;
    let distinct = 0;
    let count = 0;
    for (let arc = 0; arc < lattice.arcCount; arc++) {
      const word = lattice.word[arc]!;
      for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
        const key = allKeys[i]!;
        const isNew = stamps[key] !== stamp;
        if (isNew) keys[distinct++] = key;
        stamps[key] = stamp;
        before[count] = isNew ? -1 : last[key]!;
        at[count] = lattice.source[arc]!;
        last[key] = count++;
      }
    }
    this.keyCount = distinct;
  }

  has(key: number): boolean {
    return key < this.stamps.length && this.stamps[key] === this.stamp;
  }

  /** Puts in `found` the points from which a word has one of the keys, and says how many. */
  findPoints(keys: readonly number[] | undefined): number {
    const { found, lattice } = this;
    let count = 0;
    if (!keys) for (; count < lattice.pointCount; count++) found[count] = count;
    for (let i = 0; keys && i < keys.length; i++) {
      if (!this.has(keys[i]!)) continue;
      for (let link = this.last[keys[i]!]!; link >= 0; link = this.before[link]!) {
        const point = this.at[link]!;
        let known = count - 1;
        while (known >= 0 && found[known] !== point) known--;
        if (known < 0) found[count++] = point;
      }
    }
    return count;
  }
}
