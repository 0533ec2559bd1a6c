interface Node<T> {
  value?: T;
  next?: Map<number, Node<T>>;
}

/** Suffixes stored backwards, so that one walk from the end of a word finds all of its own. */
export class SuffixTrie<T> {
  private readonly root: Node<T> = {};

  constructor(entries: Iterable<readonly [string, T]>) {
    for (const [suffix, value] of entries) {
      let node = this.root;
      for (let i = suffix.length - 1; i >= 0; i--) {
        const code = suffix.charCodeAt(i);
        const children = (node.next ??= new Map<number, Node<T>>());
        node = children.get(code) ?? {};
        children.set(code, node);
      }
      node.value = value;
    }
  }

  /** The stored suffixes of `word`, shortest first, each with where it begins. */
  suffixesOf(word: string): { at: number; value: T }[] {
    const found = [];
    let node: Node<T> | undefined = this.root;
    for (let at = word.length; node; at--) {
      if (node.value !== undefined) found.push({ at, value: node.value });
      node = at > 0 ? node.next?.get(word.charCodeAt(at - 1)) : undefined;
    }
    return found;
  }
}
