import { agrees, CATEGORY } from "../../../features/values.ts";
import type { Homographs, Numberer } from "../../../lexicon/homographs.ts";
import { PairCache } from "../../../lexicon/pair-cache.ts";
import { homographs } from "../read-words.ts";
import { keysOf } from "./keys.ts";
import { type Network, SLOT_BITS } from "./network.ts";

/** A set of states of the network. */
export interface State {
  /** Its place in `byId`. */
  id: number;
  members: Int32Array;
  /** The variants that are complete here. */
  accepts: number[];
  /** The bits of the slots that can be filled next. */
  wants: number;
  /** By word class and slot bits. Null where the network goes no further. */
  next: Map<number, State | null>;
}

const MOST_STATES = 20_000;

/** A network made deterministic, as far as the text leads. A word then costs one look-up. */
export class Automaton {
  private static count = 0;
  readonly id = Automaton.count++;
  start: State;
  /** The keys that a first word can have, slots aside. Absent if any word may be first. */
  readonly firstKeys?: number[];
  /** For each class of words, whether it passes each test that is not a slot's. */
  private readonly classes: Uint8Array[];
  /** By a word's id, twice its class, plus one if it is named. */
  private readonly recentWords: PairCache;
  private readonly recentSteps: PairCache;
  private byId: State[] = [];
  private readonly classByTests = new Map<string, number>();
  private readonly classByWord = new Map<number, number>();
  private readonly classByCategories = new Map<number, number>();
  /** The keys of the words that some test names. */
  private readonly named: Set<number>;
  private readonly slotBits: Int32Array;
  private readonly states = new Map<number, State[]>();
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    readonly network: Network,
    private readonly numberer: Numberer,
  ) {
    const { tests, test, first } = network;
    this.classes = [new Uint8Array(tests.length)];
    // A template's automaton serves many terms, and so meets many words.
    const isTemplate = network.slots.length > 0;
    this.recentWords = new PairCache(isTemplate ? 11 : 4);
    this.recentSteps = new PairCache(isTemplate ? 10 : 4);
    this.seen = new Int32Array(test.length);
    this.slotBits = Int32Array.from(tests, (each) => ("slot" in each ? 1 << each.slot : 0));
    this.named = new Set(
      tests.flatMap((each) => ("term" in each ? keysOf(each.term, numberer) : [])),
    );
    const opening = [
      ...new Set(first.filter((state) => state >= 0).map((state) => tests[test[state]!]!)),
    ];
    const terms = opening.flatMap((each) => ("term" in each ? each.term : []));
    if (!terms.some(({ kind }) => kind === "any"))
      this.firstKeys = terms.flatMap((term) => keysOf(term, numberer));
    this.start = this.intern(first);
  }

  /** The state after a word, which fills the slots in `slots`. */
  step(state: State, word: number, slots: number): State | null {
    return this.follow(state, ((this.describe(word) >> 1) << SLOT_BITS) | (slots & state.wants));
  }

  /** The state after a symbol. Class 0 passes no test, and stands for a whole part of a term. */
  follow(state: State, symbol: number): State | null {
    const id = this.recentSteps.get(state.id, symbol);
    return id === PairCache.MISS
      ? this.followSlowly(state, symbol)
      : id < 0
        ? null
        : this.byId[id]!;
  }

  /** Whether some test may name a word. */
  names(word: number): boolean {
    return (this.describe(word) & 1) === 1;
  }

  /** Forgets its states if there are many, so that memory stays bounded. No walk may be under way. */
  trim(): void {
    if (this.byId.length <= MOST_STATES) return;
    this.states.clear();
    this.byId = [];
    this.recentSteps.clear();
    this.start = this.intern(this.network.first);
  }

  private followSlowly(state: State, symbol: number): State | null {
    let after = state.next.get(symbol);
    if (after === undefined) after = this.explore(state, symbol);
    this.recentSteps.set(state.id, symbol, after ? after.id : -1);
    return after;
  }

  private describe(word: number): number {
    let known = this.recentWords.get(0, word);
    if (known === PairCache.MISS)
      this.recentWords.set(0, word, (known = this.classOf(this.numberer.words[word]!)));
    return known;
  }

  private classOf(word: Homographs): number {
    // Most words are named by no test, and then only their categories count.
    const isNamed = word.keys.some((key) => this.named.has(key));
    const known = isNamed ? this.classByWord : this.classByCategories;
    const key = isNamed ? word.id : word.open;
    let found = known.get(key);
    if (found === undefined) known.set(key, (found = this.classify(word)));
    return 2 * found + Number(isNamed);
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

  private explore(state: State, symbol: number): State | null {
    const { test, next } = this.network;
    const passes = this.classes[symbol >> SLOT_BITS]!;
    const slots = symbol & ((1 << SLOT_BITS) - 1);
    const stamp = ++this.stamp;
    const reached: number[] = [];
    for (const member of state.members) {
      if (member < 0 || !(passes[test[member]!] || this.slotBits[test[member]!]! & slots)) continue;
      for (const target of next[member]!) {
        if (target < 0 ? reached.includes(target) : this.seen[target] === stamp) continue;
        if (target >= 0) this.seen[target] = stamp;
        reached.push(target);
      }
    }
    const after = reached.length > 0 ? this.intern(reached) : null;
    state.next.set(symbol, after);
    return after;
  }

  private intern(states: readonly number[]): State {
    const members = Int32Array.from(states).sort();
    let hash = 0;
    for (const member of members) hash = (Math.imul(hash, 31) + member) & 0x3fffffff;
    const bucket = this.states.get(hash) ?? this.states.set(hash, []).get(hash)!;
    let state = bucket.find(
      (other) =>
        other.members.length === members.length &&
        other.members.every((member, i) => member === members[i]),
    );
    if (!state) {
      const accepts = states.filter((member) => member < 0).map((member) => ~member);
      let wants = 0;
      for (const member of members)
        if (member >= 0) wants |= this.slotBits[this.network.test[member]!]!;
      bucket.push(
        (state = {
          id: this.byId.length,
          members,
          accepts: accepts.sort((a, b) => a - b),
          wants,
          next: new Map(),
        }),
      );
      this.byId.push(state);
    }
    return state;
  }
}
