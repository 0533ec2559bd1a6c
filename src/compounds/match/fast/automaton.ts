import type { Numberer } from "../../../lexicon/homographs.ts";
import { PairTable, UNKNOWN } from "../../../text/pair-table.ts";
import { Sequences } from "../../../text/sequences.ts";
import { type Network, SLOT_BITS } from "./network.ts";
import { keysOf } from "./term-keys.ts";
import { WordClasses } from "./word-classes.ts";
import type { WordKinds } from "./word-kinds.ts";

/**
 * A state of the automaton is a set of states of the network. It is one number, so that a walk reads
 * no object:
 *
 *   | the number of the set | ACCEPTS | WANTED_SLOTS |
 *
 * `ACCEPTS` is set if some variant is complete, and the bit of a slot if that can be filled next.
 */
export type State = number;
export const NO_STATE = -1;
export const WANTED_SLOTS = (1 << SLOT_BITS) - 1;
export const ACCEPTS = 1 << SLOT_BITS;
const SET_SHIFT = SLOT_BITS + 1;

const MOST_STATES = 20_000;

/** A network made deterministic, as far as the text leads. A word then costs one look-up. */
export class Automaton {
  start: State;
  readonly classes: WordClasses;
  /** The keys that a first word can have, slots aside. Absent if any word may be first. */
  readonly firstKeys: number[] | undefined;

  /** The next state, by a state with only the slots that the word fills, and by the word's class. */
  private steps = new PairTable();
  /** Each is sorted, with `~v` for a variant `v` that is complete. */
  private sets = new Sequences();
  /** By set: its state, and the variants that are complete in it. */
  private states: State[] = [];
  private complete: number[][] = [];

  /** By test, the bit of its slot, or 0. */
  private readonly slotBits: Int32Array;
  /** Counts the calls of `explore`. A cell of the next two arrays is marked if it holds this number. */
  private round = 0;
  /** By test, whether the word passes it; by state of the network, then by variant, whether it has been reached. */
  private readonly passes: Int32Array;
  private readonly isReached: Int32Array;
  private readonly reached: Int32Array;

  constructor(
    readonly id: number,
    readonly network: Network,
    numberer: Numberer,
    kinds: WordKinds,
  ) {
    const { tests, test, first } = network;
    this.classes = new WordClasses(network, numberer, kinds);
    this.passes = new Int32Array(tests.length);
    this.isReached = new Int32Array(test.length + network.variants);
    this.reached = new Int32Array(this.isReached.length);
    this.slotBits = Int32Array.from(tests, (each) => ("slot" in each ? 1 << each.slot : 0));
    const opening = new Set(first.flatMap((state) => (state < 0 ? [] : tests[test[state]!]!)));
    const terms = [...opening].flatMap((each) => ("term" in each ? each.term : []));
    this.firstKeys = terms.some(({ kind }) => kind === "any")
      ? undefined
      : terms.flatMap((term) => keysOf(term, numberer));
    this.start = this.firstState();
  }

  /** The state after a word of a class that fills the slots in `slots`. */
  step(state: State, wordClass: number, slots: number): State {
    const from = state & (slots | ~WANTED_SLOTS);
    const after = this.steps.get(from, wordClass);
    return after === UNKNOWN ? this.explore(from, wordClass) : after;
  }

  /** The variants that are complete in a state. */
  accepted(state: State): number[] {
    return this.complete[state >> SET_SHIFT]!;
  }

  /** Forgets its states if there are many, so that memory stays bounded. No walk may be under way. */
  trim(): void {
    if (this.sets.size <= MOST_STATES) return;
    this.sets = new Sequences();
    this.steps = new PairTable();
    this.states = [];
    this.complete = [];
    this.start = this.firstState();
  }

  /** Works out a step that has not been taken before. */
  private explore(from: State, wordClass: number): State {
    this.round++;
    const { sets, round, passes, isReached, reached, slotBits } = this;
    const { test, next } = this.network;
    const { passed } = this.classes;
    for (let at = passed.from[wordClass]!; at < passed.from[wordClass + 1]!; at++)
      passes[passed.items[at]!] = round;

    const set = from >> SET_SHIFT;
    let count = 0;
    for (let at = sets.from[set]!; at < sets.from[set + 1]!; at++) {
      const member = sets.items[at]!;
      if (member < 0) continue;
      const takesWord = passes[test[member]!] === round || (slotBits[test[member]!]! & from) !== 0;
      if (!takesWord) continue;
      const targets = next[member]!;
      for (let i = 0; i < targets.length; i++) {
        const target = targets[i]!;
        const cell = target < 0 ? test.length + ~target : target;
        if (isReached[cell] === round) continue;
        isReached[cell] = round;
        reached[count++] = target;
      }
    }
    return this.steps.add(
      from,
      wordClass,
      count > 0 ? this.stateOf(reached.subarray(0, count)) : NO_STATE,
    );
  }

  private firstState(): State {
    return this.stateOf(Int32Array.from(new Set(this.network.first)));
  }

  private stateOf(members: Int32Array): State {
    const set = this.sets.number(members.sort());
    if (set < this.states.length) return this.states[set]!;
    const complete: number[] = [];
    let state = set << SET_SHIFT;
    for (let i = members.length - 1; i >= 0; i--) {
      const member = members[i]!;
      if (member < 0) complete.push(~member);
      state |= member < 0 ? ACCEPTS : this.slotBits[this.network.test[member]!]!;
    }
    this.complete.push(complete.slice());
    this.states.push(state);
    return state;
  }
}
