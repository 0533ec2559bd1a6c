import type { Numberer } from "../../../lexicon/homographs.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import { type Network, SLOT_BITS } from "./network.ts";
import { keysOf } from "./term-keys.ts";
import { WordClasses } from "./word-classes.ts";

/**
 * A state of the automaton as one number, so that a walk reads no object: the bits of the slots that
 * can be filled next, `ACCEPTS`, then the number of its set of states of the network.
 */
export type State = number;
export const NO_STATE = -1;
export const WANTS = (1 << SLOT_BITS) - 1;
export const ACCEPTS = 1 << SLOT_BITS;
const ID_SHIFT = SLOT_BITS + 1;

const MOST_STATES = 20_000;

/** A network made deterministic, as far as the text leads. A word then costs one look-up. */
export class Automaton {
  private static count = 0;
  readonly id = Automaton.count++;
  start: State;
  readonly classes: WordClasses;
  /** The keys that a first word can have, slots aside. Absent if any word may be first. */
  readonly firstKeys?: number[];
  /** By a state with some of its slots, and by a class of words. */
  private steps = new PairTable();
  /** Sorted, with `~v` for a variant `v` that is complete. */
  private subsets = new Sequences();
  /** By subset, its state and the variants that are complete there. */
  private states: State[] = [];
  private accepts: number[][] = [];
  /** By test. */
  private readonly slotBits: Int32Array;
  /** Marks of the step being worked out: on the tests passed, then on the members reached. */
  private readonly passing: Int32Array;
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    readonly network: Network,
    numberer: Numberer,
  ) {
    const { tests, test, first } = network;
    this.classes = new WordClasses(network, numberer);
    this.passing = new Int32Array(tests.length);
    this.seen = new Int32Array(test.length);
    this.slotBits = Int32Array.from(tests, (each) => ("slot" in each ? 1 << each.slot : 0));
    const opening = [
      ...new Set(first.filter((state) => state >= 0).map((state) => tests[test[state]!]!)),
    ];
    const terms = opening.flatMap((each) => ("term" in each ? each.term : []));
    if (!terms.some(({ kind }) => kind === "any"))
      this.firstKeys = terms.flatMap((term) => keysOf(term, numberer));
    this.start = this.intern(first);
  }

  /** The state after a word of a class that fills the slots in `slots`. */
  step(state: State, wordClass: number, slots: number): State {
    const from = state & (slots | ~WANTS);
    const after = this.steps.get(from, wordClass);
    return after === UNKNOWN ? this.explore(from, wordClass) : after;
  }

  /** The variants that are complete in a state. */
  accepted(state: State): number[] {
    return this.accepts[state >> ID_SHIFT]!;
  }

  /** Forgets its states if there are many, so that memory stays bounded. No walk may be under way. */
  trim(): void {
    if (this.subsets.size <= MOST_STATES) return;
    this.subsets = new Sequences();
    this.steps = new PairTable();
    this.states = [];
    this.accepts = [];
    this.start = this.intern(this.network.first);
  }

  private explore(from: State, wordClass: number): State {
    const { test, next } = this.network;
    const { subsets, passing, seen, slotBits } = this;
    const { passed } = this.classes;
    const stamp = ++this.stamp;
    for (let at = passed.from[wordClass]!; at < passed.from[wordClass + 1]!; at++)
      passing[passed.items[at]!] = stamp;
    const id = from >> ID_SHIFT;
    const reached: number[] = [];
    for (let at = subsets.from[id]!; at < subsets.from[id + 1]!; at++) {
      const member = subsets.items[at]!;
      if (member < 0 || !(passing[test[member]!] === stamp || slotBits[test[member]!]! & from))
        continue;
      const targets = next[member]!;
      for (let i = 0; i < targets.length; i++) {
        const target = targets[i]!;
        if (target < 0 ? reached.includes(target) : seen[target] === stamp) continue;
        if (target >= 0) seen[target] = stamp;
        reached.push(target);
      }
    }
    return this.steps.add(from, wordClass, reached.length > 0 ? this.intern(reached) : NO_STATE);
  }

  private intern(reached: readonly number[]): State {
    const members = new Int32Array(reached).sort();
    const id = this.subsets.number(members);
    if (id < this.states.length) return this.states[id]!;
    const accepts: number[] = [];
    let state = id << ID_SHIFT;
    for (let i = members.length - 1; i >= 0; i--) {
      const member = members[i]!;
      if (member < 0) accepts.push(~member);
      state |= member < 0 ? ACCEPTS : this.slotBits[this.network.test[member]!]!;
    }
    this.accepts.push(accepts.slice());
    this.states.push(state);
    return state;
  }
}
