import { CATEGORY } from "../features/values.ts";
import { bare, spells } from "../text/fold.ts";
import { rehashed, slotOf, withRoom } from "../text/columns.ts";
import { changed, type Reading } from "./reading.ts";

/** A written word with all its readings. There is one object for each, so its id stands for it. */
export interface Homographs {
  id: number;
  key: string;
  /** Other ways to write it, by which a rule finds it too: `OMS` for `O.M.S.`. */
  spellings: readonly string[];
  readings: readonly Reading[];
  /** The categories that it can fill as an open term. */
  open: number;
}

/** Whether a reading may stand for an open category such as `<>{A}`. */
export function isCommon({ rare, discarded }: Reading): boolean {
  return !rare && !discarded;
}

export function isSpelt({ key, spellings }: Homographs, form: string): boolean {
  if (spells(key, form)) return true;
  for (let i = 0; i < spellings.length; i++) if (spells(spellings[i]!, form)) return true;
  return false;
}

const NO_SPELLINGS: readonly string[] = [];

function opensInCapitals(word: string): boolean {
  const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a;
  return word.length > 1 && isCapital(word.charCodeAt(0)) && isCapital(word.charCodeAt(1));
}

/** Numbers homograph sets, and the lemmas and spellings that index them. */
export class Numberer {
  /** Open addressing, on pairs of a text's hash and its key plus one. */
  private slots = new Int32Array(1 << 14);
  size = 0;
  /** By id. A word made by `alike` is only its key until it is asked for. */
  private readonly words: (Homographs | string)[] = [];
  /** By id, the word that it reads like. */
  private models = new Int32Array(0);
  /**
   * The keys of word `n`, by which rules find it, lie from `firstKey[n]` to `firstKey[n + 1]`: the
   * numbers of its bare spellings, of each as an acronym if it looks like one, and of its listed lemmas.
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

  /** A key of the words that spell an acronym. Unlike its bare spelling, `CE` shares it with no `ce`. */
  keyOfAcronym(acronym: string): number {
    const spelling = bare(acronym);
    return this.key(opensInCapitals(acronym) && !acronym.includes(".") ? `^${spelling}` : spelling);
  }

  get wordCount(): number {
    return this.words.length;
  }

  word(id: number): Homographs {
    const word = this.words[id]!;
    return typeof word === "string" ? (this.words[id] = this.copyModel(id, word)) : word;
  }

  /** The key of a word. */
  spelling(id: number): string {
    const word = this.words[id]!;
    return typeof word === "string" ? word : word.key;
  }

  /** The id of a new word that reads like `model`, both being their own lemma and found by their spelling alone. */
  alike(key: string, model: number): number {
    const id = this.words.push(key) - 1;
    const end = this.addSpelling(this.firstKey[id]!, key, bare(key), 0);
    (this.models = withRoom(this.models, id + 1))[id] = model;
    this.close(id, end, this.opens[model]!);
    return id;
  }

  /** The model of a word made by `alike`, until the word itself is asked for. */
  modelOf(id: number): number | undefined {
    return typeof this.words[id] === "string" ? this.models[id] : undefined;
  }

  keysOf(word: number): number[] {
    const keys: number[] = [];
    for (let i = this.firstKey[word]!; i < this.firstKey[word + 1]!; i++)
      keys.push(this.allKeys[i]!);
    return keys;
  }

  homographs(key: string, readings: readonly Reading[], spellings = NO_SPELLINGS): Homographs {
    const id = this.words.length;
    const first = this.firstKey[id]!;
    const spelling = bare(key);
    let end = this.addSpelling(first, key, spelling, readings.length);
    for (const other of spellings) end = this.addSpelling(end, other, bare(other), readings.length);
    const keys = this.allKeys;
    let open = 0;
    let last = spelling;
    for (let i = 0; i < readings.length; i++) {
      const reading = readings[i]!;
      if (isCommon(reading)) open |= reading.values[CATEGORY]!;
      if (reading.guessed || reading.lemma === last) continue;
      keys[end] = this.key((last = reading.lemma));
      if (keys.indexOf(keys[end]!, first) === end) end++;
    }
    this.close(id, end, open);
    // A copy has no spare room, which an array that was pushed to has much of.
    const word = { id, key, spellings, readings: readings.slice(), open };
    this.words.push(word);
    return word;
  }

  /** Adds the keys of a spelling at a place in `allKeys`, with room for `more`. Gives where they end. */
  private addSpelling(at: number, key: string, spelling: string, more: number): number {
    let end = at;
    const keys = (this.allKeys = withRoom(this.allKeys, end + 2 + more));
    keys[end++] = this.key(spelling);
    if (opensInCapitals(key)) keys[end++] = this.key(`^${spelling}`);
    return end;
  }

  private close(id: number, keysEnd: number, open: number): void {
    (this.firstKey = withRoom(this.firstKey, id + 2))[id + 1] = keysEnd;
    (this.opens = withRoom(this.opens, id + 1))[id] = open;
  }

  private copyModel(id: number, key: string): Homographs {
    const { readings, open } = this.word(this.models[id]!);
    const own = readings.map((model) => changed(model, { form: key, lemma: key }));
    return { id, key, spellings: NO_SPELLINGS, readings: own, open };
  }
}
