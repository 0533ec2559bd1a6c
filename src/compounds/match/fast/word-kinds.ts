import type { Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";

const byNumberer = new WeakMap<Numberer, WordKinds>();

/** What the automata of templates can tell of each word. They name few words, and much the same ones. */
export class WordKinds {
  private readonly named = new Set<number>();
  /** By word; 0 if not known yet. */
  private kinds = new Int32Array(0);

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

  /** `~word` if some template names it, or else its open categories plus one. */
  of(word: number): number {
    return (word < this.kinds.length && this.kinds[word]!) || this.find(word);
  }

  private find(word: number): number {
    const { firstKey, allKeys, opens } = this.numberer;
    let kind = opens[word]! + 1;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++)
      if (this.named.has(allKeys[i]!)) kind = ~word;
    return ((this.kinds = withRoom(this.kinds, word + 1))[word] = kind);
  }
}
