/** Suffixes stored backwards, so that one walk from the end of a word finds all of its own. */
export class SuffixTrie<T> {
  /** By node. The root is node 0. */
  readonly values: (T | undefined)[] = [undefined];
  /** Open addressing, on triples of a node, a character and the node that they lead to. */
  private readonly edges: Int32Array;
  private readonly mask: number;

  constructor(entries: Iterable<readonly [string, T]>) {
    const all = [...entries];
    const most = all.reduce((sum, [suffix]) => sum + suffix.length, 1);
    this.mask = (2 << (31 - Math.clz32(most + (most >> 2)))) - 1;
    const edges = (this.edges = new Int32Array(3 * (this.mask + 1)));
    for (const [suffix, value] of all) {
      let node = 0;
      for (let i = suffix.length - 1; i >= 0; i--) {
        const at = this.edge(node, suffix.charCodeAt(i));
        edges[at] = node;
        edges[at + 1] = suffix.charCodeAt(i);
        node = edges[at + 2] ||= this.values.push(undefined) - 1;
      }
      this.values[node] = value;
    }
  }

  /** The stored suffixes of `word`, shortest first, each with where it begins. */
  suffixesOf(word: string): { at: number; value: T }[] {
    const found = [];
    for (let at = word.length, node = 0; node >= 0; at--) {
      const value = this.values[node];
      if (value !== undefined) found.push({ at, value });
      node = at > 0 ? this.longer(node, word.charCodeAt(at - 1)) : -1;
    }
    return found;
  }

  /** From the node of a suffix, that of the one with a character more before it; or -1. */
  longer(node: number, code: number): number {
    return this.edges[this.edge(node, code) + 2]! || -1;
  }

  /** Where an edge is, or would go. */
  private edge(node: number, code: number): number {
    const { edges, mask } = this;
    for (let slot = Math.imul(Math.imul(node, 0x2c1b3c6d) ^ code, 0x297a2d39) >>> 10; ; slot++) {
      const at = 3 * (slot & mask);
      if (edges[at + 2] === 0 || (edges[at] === node && edges[at + 1] === code)) return at;
    }
  }
}
