import { agrees, CATEGORY } from "../../../features/values.ts";
import type { Homographs, Numberer } from "../../../lexicon/homographs.ts";
import { withRoom } from "../../../text/columns.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { WordTerm } from "../../model.ts";
import { homographs } from "../read-words.ts";
import type { Network } from "./network.ts";
import { keysOf } from "./term-keys.ts";
import { NAMED, WordKinds } from "./word-kinds.ts";

/** The class that passes no test. */
export const NO_TEST = 0;
const FILTER_BITS = 2048;

/** Sorts words by the tests of a network that they pass, slots aside. */
export class WordClasses {
  /** The categories that its open terms take. */
  readonly open: number = 0;
  /** By class, the tests passed. */
  readonly passed = new Sequences();
  private readonly terms: (WordTerm | undefined)[];
  /** The keys of the words that some test names. */
  private readonly named = new Set<number>();
  /** The same as bits, which most other keys miss. */
  private readonly filter = new Int32Array(FILTER_BITS / 32);
  /** By `~word` if a test names it, or else by its open categories. */
  private readonly byTrait = new PairTable();
  /** For a template, which is asked about many more words than a written rule. */
  private readonly kinds?: WordKinds;
  /** By kind, its class plus one; 0 if not known yet. */
  private byKind = new Int32Array(0);

  constructor(
    { tests, slots }: Network,
    private readonly numberer: Numberer,
  ) {
    this.passed.number([]);
    this.terms = tests.map((test) => ("term" in test ? test.term : undefined));
    for (const term of this.terms) {
      if (term?.kind === "any") this.open |= term.block[CATEGORY]?.allow || -1;
      else if (term) for (const key of keysOf(term, numberer)) this.named.add(key);
    }
    for (const key of this.named) this.filter[(key % FILTER_BITS) >> 5]! |= 1 << key;
    if (slots.length > 0) this.kinds = WordKinds.naming(this.named, numberer);
  }

  of(word: number): number {
    if (!this.kinds) return this.find(word);
    const kind = this.kinds.of(word);
    return ((kind < this.byKind.length && this.byKind[kind]!) || this.learn(kind, word)) - 1;
  }

  /** Whether some test may name a word. */
  names(word: number): boolean {
    if (this.kinds && !(this.kinds.of(word) & NAMED)) return false;
    const { firstKey, allKeys } = this.numberer;
    for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
      const key = allKeys[i]!;
      if (this.filter[(key & (FILTER_BITS - 1)) >> 5]! & (1 << key) && this.named.has(key))
        return true;
    }
    return false;
  }

  private learn(kind: number, word: number): number {
    return ((this.byKind = withRoom(this.byKind, kind + 1))[kind] = this.find(word) + 1);
  }

  /** Most words are named by no test, and then only their categories count. */
  private find(word: number): number {
    const named = this.names(word);
    const trait = named ? ~word : this.numberer.opens[word]!;
    const known = this.byTrait.get(trait, 0);
    if (known !== UNKNOWN) return known;
    return this.byTrait.add(trait, 0, this.classify(this.numberer.word(word), named));
  }

  private classify(word: Homographs, named: boolean): number {
    const passed: number[] = [];
    for (let test = 0; test < this.terms.length; test++) {
      const term = this.terms[test];
      if (!term) continue;
      const passes =
        term.kind === "any"
          ? word.open !== 0 && agrees(word.open, term.block[CATEGORY]?.allow ?? 0)
          : named && homographs(term, word).length > 0;
      if (passes) passed.push(test);
    }
    return this.passed.number(passed);
  }
}
