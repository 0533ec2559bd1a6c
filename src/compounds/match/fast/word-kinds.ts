import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";

// A word's row: its kind or `UNMET`, then the `bitOfKey` of all its keys together.
export const KIND = 0;
export const SIEVE = 1;
export const ROW = 2;
const UNMET = 0;

/** Two sets of keys that share no such bit share no key. */
export function bitOfKey(key: number): number {
  return 1 << (key & 31);
}

/**
 * Two words are of one kind if no template can tell them apart: none names either, and they can fill
 * the same open categories. Templates name few words, and much the same ones, so there are few kinds,
 * and each automaton keeps a short table by kind where it would need a long one by word.
 */
export class WordKinds {
  rows = new Int32Array(0);
  /** How many words have a row. */
  private count = 0;
  private readonly namedKeys = new Set<number>();
  /** By `~word` for a word that is named, and by its open categories for any other. */
  private readonly numbers = new Map<number, number>();

  constructor(private readonly numberer: Numberer) {}

  /** Gives a row to each word that lacks one. */
  update(): void {
    const { firstKey, allKeys, wordCount } = this.numberer;
    const rows = (this.rows = withRoom(this.rows, ROW * wordCount));
    for (let word = this.count; word < wordCount; word++)
      for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
        rows[ROW * word + SIEVE]! |= bitOfKey(allKeys[i]!);
    this.count = wordCount;
  }

  /** From now on, each word that has one of these keys is a kind of its own. */
  name(keys: Iterable<number>): void {
    const { rows, namedKeys } = this;
    let sieve = 0;
    for (const key of keys) {
      if (!namedKeys.has(key)) sieve |= bitOfKey(key);
      namedKeys.add(key);
    }
    for (let row = 0; sieve !== 0 && row < ROW * this.count; row += ROW)
      if (rows[row + SIEVE]! & sieve) rows[row + KIND] = UNMET;
  }

  /** A small number, which is odd if some template names the word. */
  of(word: number): number {
    return (this.rows[ROW * word + KIND] ||= this.meet(word));
  }

  isNamed(word: number): boolean {
    return (this.of(word) & 1) === 1;
  }

  private meet(word: number): number {
    const { numberer, numbers } = this;
    const { firstKey, allKeys } = numberer;
    let isNamed = false;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      isNamed ||= this.namedKeys.has(allKeys[i]!);
    const identity = isNamed ? ~word : numberer.opens[word]!;
    if (!numbers.has(identity)) numbers.set(identity, 2 * (numbers.size + 1) + Number(isNamed));
    return numbers.get(identity)!;
  }
}
