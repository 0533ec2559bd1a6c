import { CATEGORY } from "../features/values.ts";
import { bare } from "../text/fold.ts";
import { rehashed, slotOf, withRoom } from "../text/columns.ts";
import type { Reading } from "./reading.ts";

/** A written word with all its readings. There is one object for each, so its id stands for it. */
export interface Homographs {
  id: number;
  key: string;
  readings: readonly Reading[];
  /** The categories that it can fill as an open term. */
  open: number;
}

/** Whether a reading may stand for an open category such as `<>{A}`. */
export function isCommon({ rare, discarded }: Reading): boolean {
  return !rare && discarded === undefined;
}

/** Numbers homograph sets, and the lemmas and spellings that index them. */
export class Numberer {
  /** Open addressing, on pairs of a text's hash and its key plus one. */
  private slots = new Int32Array(1 << 14);
  size = 0;
  /** By id. */
  readonly words: Homographs[] = [];
  /**
   * The keys of word `n`, by which rules find it, lie from `firstKey[n]` to `firstKey[n + 1]`: the
   * numbers of its bare spelling and of its listed lemmas.
   */
  firstKey = new Int32Array(1024);
  allKeys = new Int32Array(1024);
  /** By id, the `open` of each word. */
  opens = new Int32Array(1024);

  /** Two texts share a key if their hashes collide, which only has a rule tried in vain. */
  key(text: string): number {
    let hash = 0x811c9dc5 | 0;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), 0x2c1b3c6d);
      hash ^= hash >>> 15;
    }
    const { slots } = this;
    const mask = slots.length - 2;
    let at = slotOf(hash) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask)
      if (slots[at] === hash) return slots[at + 1]! - 1;
    slots[at] = hash;
    slots[at + 1] = ++this.size;
    if (4 * this.size > slots.length) this.slots = rehashed(slots);
    return this.size - 1;
  }

  keysOf(word: number): number[] {
    const keys: number[] = [];
    for (let i = this.firstKey[word]!; i < this.firstKey[word + 1]!; i++)
      keys.push(this.allKeys[i]!);
    return keys;
  }

  homographs(key: string, readings: readonly Reading[]): Homographs {
    const id = this.words.length;
    const first = this.firstKey[id]!;
    const keys = (this.allKeys = withRoom(this.allKeys, first + readings.length + 1));
    const spelling = bare(key);
    let end = first;
    keys[end++] = this.key(spelling);
    let open = 0;
    let last = spelling;
    for (const reading of readings) {
      if (isCommon(reading)) open |= reading.values[CATEGORY]!;
      if (reading.guessed || reading.lemma === last) continue;
      keys[end] = this.key((last = reading.lemma));
      if (keys.indexOf(keys[end]!, first) === end) end++;
    }
    (this.firstKey = withRoom(this.firstKey, id + 2))[id + 1] = end;
    (this.opens = withRoom(this.opens, id + 1))[id] = open;
    // A copy has no spare room, which an array that was pushed to has much of.
    const word = { id, key, readings: readings.slice(), open };
    this.words.push(word);
    return word;
  }
}
