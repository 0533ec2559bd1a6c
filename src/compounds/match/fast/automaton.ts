import { agrees, CATEGORY } from "../../../features/values.ts";
import type { Homographs, Numberer } from "../../../lexicon/homographs.ts";
import { PairCache } from "../../../lexicon/pair-cache.ts";
import { homographs } from "../read-words.ts";
import { keysOf } from "./keys.ts";
import { type Network, SLOT_BITS } from "./network.ts";
import { WordKinds } from "./word-kinds.ts";

/**
 * A state of the automaton as one number, so that a walk reads no object: the bits of the slots that
 * can be filled next, `ACCEPTS`, then its place in `byId`.
 */
export type State = number;
export const NO_STATE = -1;
export const WANTS = (1 << SLOT_BITS) - 1;
export const ACCEPTS = 1 << SLOT_BITS;
const ID_SHIFT = SLOT_BITS + 1;

/** A set of states of the network. */
interface Subset {
  state: State;
  members: Int32Array;
  /** The variants that are complete here. */
  accepts: number[];
  /** By word class and slot bits. */
  next: Map<number, State>;
}

const MOST_STATES = 20_000;
const FILTER_BITS = 2048;

/** A network made deterministic, as far as the text leads. A word then costs one look-up. */
export class Automaton {
  private static count = 0;
  readonly id = Automaton.count++;
  start: State;
  /** The keys that a first word can have, slots aside. Absent if any word may be first. */
  readonly firstKeys?: number[];
  /** For each class of words, whether it passes each test that is not a slot's. */
  private readonly classes: Uint8Array[];
  /** By a state with some slots, and by what `kindOf` gives or 0 for a whole part. */
  private readonly recentSteps: PairCache;
  private byId: Subset[] = [];
  private readonly classByTests = new Map<string, number>();
  private readonly classByKind = new Map<number, number>();
  /** The keys of the words that some test names. */
  private readonly named: Set<number>;
  /** The same as bits, which most other keys miss. */
  private readonly filter = new Int32Array(FILTER_BITS / 32);
  /** For a template, which is asked about many more words than a written rule. */
  private readonly kinds?: WordKinds;
  private readonly slotBits: Int32Array;
  private readonly states = new Map<number, Subset[]>();
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    readonly network: Network,
    private readonly numberer: Numberer,
  ) {
    const { tests, test, first } = network;
    this.classes = [new Uint8Array(tests.length)];
    // A template's automaton serves many terms, and so meets many words.
    this.recentSteps = new PairCache(network.slots.length > 0 ? 12 : 4);
    this.seen = new Int32Array(test.length);
    this.slotBits = Int32Array.from(tests, (each) => ("slot" in each ? 1 << each.slot : 0));
    this.named = new Set(
      tests.flatMap((each) => ("term" in each ? keysOf(each.term, numberer) : [])),
    );
    for (const key of this.named) this.filter[(key % FILTER_BITS) >> 5]! |= 1 << key;
    if (network.slots.length > 0) this.kinds = WordKinds.naming(this.named, numberer);
    const opening = [
      ...new Set(first.filter((state) => state >= 0).map((state) => tests[test[state]!]!)),
    ];
    const terms = opening.flatMap((each) => ("term" in each ? each.term : []));
    if (!terms.some(({ kind }) => kind === "any"))
      this.firstKeys = terms.flatMap((term) => keysOf(term, numberer));
    this.start = this.intern(first);
  }

  /** The state after a word that fills the slots in `slots`, or without one after a whole part of a term. */
  step(state: State, word: number | undefined, slots: number): State {
    const from = state & (slots | ~WANTS);
    const kind = word === undefined ? 0 : this.kindOf(word);
    let after = this.recentSteps.get(from, kind);
    if (after === PairCache.MISS)
      this.recentSteps.set(from, kind, (after = this.stepSlowly(state, word, slots)));
    return after;
  }

  /** The variants that are complete in a state. */
  accepted(state: State): number[] {
    return this.byId[state >> ID_SHIFT]!.accepts;
  }

  /** Whether some test may name a word. */
  names(word: number): boolean {
    if (this.kinds && this.kinds.of(word) > 0) return false;
    const { firstKey, allKeys } = this.numberer;
    for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
      const key = allKeys[i]!;
      if (this.filter[(key & (FILTER_BITS - 1)) >> 5]! & (1 << key) && this.named.has(key))
        return true;
    }
    return false;
  }

  /** Forgets its states if there are many, so that memory stays bounded. No walk may be under way. */
  trim(): void {
    if (this.byId.length <= MOST_STATES) return;
    this.states.clear();
    this.byId = [];
    this.recentSteps.clear();
    this.start = this.intern(this.network.first);
  }

  /** Most words are named by no test, and then only their categories count. Never 0. */
  private kindOf(word: number): number {
    if (this.kinds) return this.kinds.of(word);
    return this.names(word) ? ~word : this.numberer.opens[word]! + 1;
  }

  private stepSlowly(state: State, word: number | undefined, slots: number): number {
    // Class 0 passes no test.
    const symbol = ((word === undefined ? 0 : this.classOf(word)) << SLOT_BITS) | (slots & state);
    const subset = this.byId[state >> ID_SHIFT]!;
    return subset.next.get(symbol) ?? this.explore(subset, symbol);
  }

  private classOf(word: number): number {
    const kind = this.kindOf(word);
    let found = this.classByKind.get(kind);
    if (found === undefined)
      this.classByKind.set(kind, (found = this.classify(this.numberer.word(word))));
    return found;
  }

  private classify(word: Homographs): number {
    const passes = Uint8Array.from(this.network.tests, (test) => {
      if (!("term" in test)) return 0;
      const { term } = test;
      return Number(
        term.kind === "any"
          ? word.open !== 0 && agrees(word.open, term.block[CATEGORY]?.allow ?? 0)
          : homographs(term, word).length > 0,
      );
    });
    const description = passes.join("");
    if (!this.classByTests.has(description))
      this.classByTests.set(description, this.classes.push(passes) - 1);
    return this.classByTests.get(description)!;
  }

  private explore(subset: Subset, symbol: number): State {
    const { test, next } = this.network;
    const passes = this.classes[symbol >> SLOT_BITS]!;
    const slots = symbol & WANTS;
    const stamp = ++this.stamp;
    const reached: number[] = [];
    for (const member of subset.members) {
      if (member < 0 || !(passes[test[member]!] || this.slotBits[test[member]!]! & slots)) continue;
      for (const target of next[member]!) {
        if (target < 0 ? reached.includes(target) : this.seen[target] === stamp) continue;
        if (target >= 0) this.seen[target] = stamp;
        reached.push(target);
      }
    }
    const after = reached.length > 0 ? this.intern(reached) : NO_STATE;
    subset.next.set(symbol, after);
    return after;
  }

  private intern(states: readonly number[]): State {
    const members = Int32Array.from(states).sort();
    let hash = 0;
    for (const member of members) hash = (Math.imul(hash, 31) + member) & 0x3fffffff;
    const bucket = this.states.get(hash) ?? this.states.set(hash, []).get(hash)!;
    const known = bucket.find(
      (other) =>
        other.members.length === members.length &&
        other.members.every((member, i) => member === members[i]),
    );
    if (known) return known.state;
    const accepts: number[] = [];
    let state = this.byId.length << ID_SHIFT;
    for (const member of members) {
      if (member < 0) accepts.unshift(~member);
      state |= member < 0 ? ACCEPTS : this.slotBits[this.network.test[member]!]!;
    }
    const subset = { state, members, accepts, next: new Map() };
    bucket.push(subset);
    this.byId.push(subset);
    return state;
  }
}
