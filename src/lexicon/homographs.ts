import { CATEGORY } from "../features/values.ts";
import { bare } from "../text/fold.ts";
import { withRoom } from "./columns.ts";
import type { Reading } from "./reading.ts";

/** A written word with all its readings. There is one object for each, so its id stands for it. */
export interface Homographs {
  id: number;
  key: string;
  readings: readonly Reading[];
  /** The categories that it can fill as an open term. */
  open: number;
  /** The numbers of its listed lemmas and of its bare spelling, by which rules find it. */
  keys: number[];
}

/** Whether a reading may stand for an open category such as `<>{A}`. */
export function isCommon({ rare, discarded }: Reading): boolean {
  return !rare && discarded === undefined;
}

/** Numbers homograph sets, and the lemmas and spellings that index them. */
export class Numberer {
  private readonly keys = new Map<string, number>();
  /** By id. */
  readonly words: Homographs[] = [];
  /** The keys of word `n` again, from `firstKey[n]` to `firstKey[n + 1]`, for loops over every token. */
  firstKey = new Int32Array(1024);
  allKeys = new Int32Array(1024);

  get size(): number {
    return this.keys.size;
  }

  key(text: string): number {
    let id = this.keys.get(text);
    if (id === undefined) this.keys.set(text, (id = this.keys.size));
    return id;
  }

  homographs(key: string, readings: readonly Reading[]): Homographs {
    const keys = [this.key(bare(key))];
    let open = 0;
    for (const reading of readings) {
      if (isCommon(reading)) open |= reading.values[CATEGORY]!;
      const lemma = reading.guessed ? keys[0]! : this.key(reading.lemma);
      if (!keys.includes(lemma)) keys.push(lemma);
    }
    const word = { id: this.words.length, key, readings, open, keys };
    this.words.push(word);
    const first = this.firstKey[word.id]!;
    this.firstKey = withRoom(this.firstKey, word.id + 2);
    this.allKeys = withRoom(this.allKeys, first + keys.length);
    for (let i = 0; i < keys.length; i++) this.allKeys[first + i] = keys[i]!;
    this.firstKey[word.id + 1] = first + keys.length;
    return word;
  }
}
