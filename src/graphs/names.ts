import { withRoom } from "../text/columns.ts";
import { NO_NODE } from "./compound-trie.ts";
import type { Entry } from "./delaf.ts";
import type { Word, Words } from "./words.ts";

/** A word itself; and its parts, with the listed compounds that begin with it. */
export const [OWN, OTHERS] = [0, 1] as const;
type Side = typeof OWN | typeof OTHERS;

const NAME_BITS = 28;
/** In the bits of every word, and of a move that names none. */
export const ANY_WORD = 1 << NAME_BITS;
const KNOWN = 2 * ANY_WORD;

export function bitOf(name: number): number {
  return 1 << (name % NAME_BITS);
}

/** Numbers the spellings, lemmas and codes that graphs ask for, and knows which of them each word has. */
export class Names {
  private readonly numbers = new Map<string, number>();
  /** By word, then by side: its names, and a bit for each of them. */
  private lists: (readonly number[] | undefined)[] = [];
  private sieves = new Int32Array(0);

  constructor(private readonly words: Words) {}

  number(name: string): number {
    if (!this.numbers.has(name)) {
      this.numbers.set(name, this.numbers.size);
      if (this.lists.length > 0) [this.lists, this.sieves] = [[], new Int32Array(0)];
    }
    return this.numbers.get(name)!;
  }

  of(id: number, side: Side): readonly number[] {
    this.bits(id, side);
    return this.lists[2 * id + side]!;
  }

  bits(id: number, side: Side): number {
    const at = 2 * id + side;
    return (at < this.sieves.length && this.sieves[at]!) || this.describe(id, side);
  }

  private describe(id: number, side: Side): number {
    const { words, numbers, lists } = this;
    const word = words.all[id]!;
    const found: number[] = [];
    const add = (name: string): void => {
      const number = numbers.get(name);
      if (number !== undefined && !found.includes(number)) found.push(number);
    };
    const addAll = (entries: readonly Entry[]): void => {
      for (const { lemma, codes } of entries) {
        add(lemma);
        codes.forEach(add);
      }
    };
    const singles: Word[] = side === OWN ? [word] : [...word.elided, ...(word.contracted ?? [])];
    for (const { bare, entries } of singles) {
      add(bare);
      addAll(entries);
    }
    const node = side === OWN ? NO_NODE : words.compoundsFrom(id);
    addAll(words.trie.at(node).longer);

    const at = 2 * id + side;
    while (lists.length <= at) lists.push(undefined);
    lists[at] = found;
    this.sieves = withRoom(this.sieves, at + 1);
    const any = singles.length > 0 || node !== NO_NODE ? ANY_WORD : 0;
    return (this.sieves[at] = found.reduce((bits, name) => bits | bitOf(name), KNOWN | any));
  }
}
