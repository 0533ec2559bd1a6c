import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";

const UNMET = 0;
// A word's row: its kind, then the bits of its keys.
const SIEVE = 1;
const ROW = 2;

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
  private readonly namedKeys = new Set<number>();
  private byWord = new Int32Array(0);
  /** By `~word` for a word that is named, and by its open categories for any other. */
  private readonly numbers = new Map<number, number>();

  constructor(private readonly numberer: Numberer) {}

  /** From now on, each word that has one of these keys is a kind of its own. */
  name(keys: Iterable<number>): void {
    const { size } = this.namedKeys;
    for (const key of keys) this.namedKeys.add(key);
    if (this.namedKeys.size > size) this.byWord.fill(UNMET);
  }

  /** A small number, which is odd if some template names the word. */
  of(word: number): number {
    const kind = ROW * word < this.byWord.length ? this.byWord[ROW * word]! : UNMET;
    return kind === UNMET ? this.meet(word) : kind;
  }

  isNamed(word: number): boolean {
    return (this.of(word) & 1) === 1;
  }

  /** The `bitOfKey` of all its keys together. */
  sieve(word: number): number {
    this.of(word);
    return this.byWord[ROW * word + SIEVE]!;
  }

  private meet(word: number): number {
    const { numberer, numbers } = this;
    const { firstKey, allKeys } = numberer;
    let isNamed = false;
    let sieve = 0;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++) {
      isNamed ||= this.namedKeys.has(allKeys[i]!);
      sieve |= bitOfKey(allKeys[i]!);
    }
    const identity = isNamed ? ~word : numberer.opens[word]!;
    if (!numbers.has(identity)) numbers.set(identity, 2 * (numbers.size + 1) + Number(isNamed));
    this.byWord = withRoom(this.byWord, ROW * (word + 1));
    this.byWord[ROW * word + SIEVE] = sieve;
    return (this.byWord[ROW * word] = numbers.get(identity)!);
  }
}
