import { agrees, CATEGORY } from "../../../features/values.ts";
import type { Homographs, Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { WordTerm } from "../../model.ts";
import { homographs } from "../read-words.ts";
import type { Network } from "./network.ts";
import { keysOf } from "./term-keys.ts";
import { bitOfKey, type WordKinds } from "./word-kinds.ts";

/** The class that passes no test. */
export const NO_TEST = 0;
const SIEVE_BITS = 2048;

/** The class of a word, for one network, is the set of its tests that the word passes, slots aside. */
export class WordClasses {
  /** By class, the tests passed. */
  readonly passed = new Sequences();
  /** By test; absent for a slot. */
  private readonly terms: (WordTerm | undefined)[];
  /** The keys of the words that some test names. */
  private readonly named = new Set<number>();
  /** Bit `key % SIEVE_BITS` is set for each of those, so most other keys need no look-up. */
  private readonly sieve = new Int32Array(SIEVE_BITS / 32);
  /** The classes known: under `~word` if a test names the word, and else under its open categories. */
  private readonly known = new PairTable();
  /** Only for a template, which is asked about many more words than a written rule. */
  private readonly kinds: WordKinds | undefined;
  /** By kind of word, its class plus one; 0 if not known yet. */
  private byKind = new Int32Array(0);

  constructor(
    { tests, slots }: Network,
    private readonly numberer: Numberer,
    kinds: WordKinds,
  ) {
    this.passed.number([]);
    this.terms = tests.map((test) => ("term" in test ? test.term : undefined));
    for (const term of this.terms) {
      if (term) for (const key of keysOf(term, numberer)) this.named.add(key);
    }
    for (const key of this.named) this.sieve[cellOf(key)]! |= bitOfKey(key);
    this.kinds = slots.length > 0 ? kinds : undefined;
    this.kinds?.name(this.named);
  }

  /** `kind` is what the word's row has, even if that is none yet. */
  of(word: number, kind: number): number {
    const known = kind < this.byKind.length ? this.byKind[kind]! : 0;
    return known > 0 ? known - 1 : this.learn(word);
  }

  /** Whether some test may name a word. For a template, those of its parts count too. */
  mayName(word: number): boolean {
    return this.kinds ? this.kinds.isNamed(word) : this.names(word);
  }

  private names(word: number): boolean {
    const { firstKey, allKeys } = this.numberer;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++) {
      const key = allKeys[i]!;
      if (this.sieve[cellOf(key)]! & bitOfKey(key) && this.named.has(key)) return true;
    }
    return false;
  }

  private learn(word: number): number {
    if (!this.kinds) return this.find(word);
    const kind = this.kinds.of(word);
    this.byKind = withRoom(this.byKind, kind + 1);
    return (this.byKind[kind] ||= this.find(word) + 1) - 1;
  }

  /** Most words are named by no test, and then only their categories count. */
  private find(word: number): number {
    const isNamed = this.names(word);
    const identity = isNamed ? ~word : this.numberer.opens[word]!;
    const known = this.known.get(identity, 0);
    if (known !== UNKNOWN) return known;
    return this.known.add(identity, 0, this.classify(this.numberer.word(word), isNamed));
  }

  private classify(word: Homographs, isNamed: boolean): number {
    const passed: number[] = [];
    for (let test = 0; test < this.terms.length; test++) {
      const term = this.terms[test];
      if (!term) continue;
      const passes =
        term.kind === "any"
          ? word.open !== 0 && agrees(word.open, term.block[CATEGORY]?.allow ?? 0)
          : isNamed && homographs(term, word).length > 0;
      if (passes) passed.push(test);
    }
    return this.passed.number(passed);
  }
}

function cellOf(key: number): number {
  return (key & (SIEVE_BITS - 1)) >> 5;
}
