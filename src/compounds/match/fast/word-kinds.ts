import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";

const byNumberer = new WeakMap<Numberer, WordKinds>();

/** The lowest bit of a kind, set if some template names the word. */
export const NAMED = 1;

/** What the automata of templates can tell of each word. They name few words, and much the same ones. */
export class WordKinds {
  private readonly named = new Set<number>();
  /** By word; 0 if not known yet. */
  private kinds = new Int32Array(0);
  /** By `~word` if it is named, or else by its open categories. */
  private readonly numbers = new Map<number, number>();

  private constructor(private readonly numberer: Numberer) {}

  /** The one table of a vocabulary, in which words with these keys are from now on told apart. */
  static naming(keys: Iterable<number>, numberer: Numberer): WordKinds {
    const table = byNumberer.get(numberer) ?? new WordKinds(numberer);
    byNumberer.set(numberer, table);
    const { size } = table.named;
    for (const key of keys) table.named.add(key);
    if (table.named.size > size) table.kinds.fill(0);
    return table;
  }

  /** A small number, never 0. */
  of(word: number): number {
    return (word < this.kinds.length && this.kinds[word]!) || this.find(word);
  }

  private find(word: number): number {
    const { numbers } = this;
    const { firstKey, allKeys, opens } = this.numberer;
    let trait = opens[word]!;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      if (this.named.has(allKeys[i]!)) trait = ~word;
    if (!numbers.has(trait)) numbers.set(trait, 2 * (numbers.size + 1) + (trait < 0 ? NAMED : 0));
    return ((this.kinds = withRoom(this.kinds, word + 1))[word] = numbers.get(trait)!);
  }
}
