import { CATEGORY } from "../features/values.ts";
import { bare } from "../text/fold.ts";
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
  initial: number;
}

/** One of 30 bits, chosen by the first letter of a bare word. */
export function initialOf(bareKey: string): number {
  return bareKey === "" ? 0 : 1 << (bareKey.charCodeAt(0) % 30);
}

/** Whether a reading may stand for an open category such as `<>{A}`. */
export function isCommon({ rare, discarded }: Reading): boolean {
  return !rare && discarded === undefined;
}

/** Numbers homograph sets, and the lemmas and spellings that index them. */
export class Numberer {
  private readonly keys = new Map<string, number>();
  private count = 0;

  get size(): number {
    return this.keys.size;
  }

  key(text: string): number {
    let id = this.keys.get(text);
    if (id === undefined) this.keys.set(text, (id = this.keys.size));
    return id;
  }

  homographs(key: string, readings: readonly Reading[]): Homographs {
    const bareKey = bare(key);
    const keys = [this.key(bareKey)];
    let open = 0;
    for (const reading of readings) {
      if (isCommon(reading)) open |= reading.values[CATEGORY]!;
      const lemma = reading.guessed ? keys[0]! : this.key(reading.lemma);
      if (!keys.includes(lemma)) keys.push(lemma);
    }
    return { id: this.count++, key, readings, open, keys, initial: initialOf(bareKey) };
  }
}
