import type { Numberer } from "../../../lexicon/homographs.ts";
import {
  type Lattice,
  NEXT,
  NO_ARC,
  SEALED,
  STEP,
  TARGET,
  WORD,
} from "../../../lexicon/lattice.ts";
import { withRoom } from "../../../text/columns.ts";
import { ACCEPTS, type Automaton, NO_STATE, WANTED_SLOTS } from "./automaton.ts";
import { SLOT_BITS } from "./network.ts";
import { EARLIER, NONE, POINT, type SectionIndex } from "./section-index.ts";
import { NO_TEST } from "./word-classes.ts";
import {
  bitOfKey,
  KIND,
  SIEVE as WORD_SIEVE,
  ROW as WORD_ROW,
  type WordKinds,
} from "./word-kinds.ts";

/** Where an automaton accepts from one point: for each length, the variants that may match. */
export type Proposals = { length: number; variants: number[] }[];

/*
 * A row is what the walker knows of a rule, a listed term or a part of one. All rows lie end to end
 * in one array, so an attempt that fails touches no object of its own.
 *
 *   | header | own keys | parts |
 *
 *   own keys    triples: a key of one of its hole words, the code of that slot, the hole word's number
 *   parts       pairs: the bit of a slot that a smaller phrase fills, and that phrase's row
 *
 * The header has these columns:
 */
const AUTOMATON = 0;
const OWN_KEYS_END = 1;
const PARTS_END = 2;
/** A number that two rows share if they differ only in which words fill their holes. */
const PATTERN = 3;
/** The bits of its own keys. */
const SIEVE = 4;
/** A bit for each anchor of its entry with which a match can begin, or `ANYWHERE`. */
const OPENERS = 5;
const HEADER = 6;
const ANYWHERE = 0;

/** In `filled`, in place of a slot: the next pairs are about the next smaller phrase. */
export const NEXT_PART = 0;

/** A slot as one number: its bit among `WANTED_SLOTS`, and above those its own number. */
export function slotCode(slot: number): number {
  return (slot << SLOT_BITS) | (1 << (slot % SLOT_BITS));
}

/** Runs automata over sentences. */
export class Walker {
  /** What `propose` found: pairs of a point, and the farthest at which a walk from there accepts. */
  readonly spans: number[] = [];
  /** What `findFilled` found. */
  readonly filled: number[] = [];
  private rows = new Int32Array(1 << 10);
  /** No row begins at 0, which so can stand for none. */
  private rowsEnd = 1;
  /** By id. */
  private readonly automata: (Automaton | undefined)[] = [];
  /** The pairs of a point and a state that a walk has reached. Those of an inner walk go on top. */
  private readonly reached: number[] = [];
  /** Where those of the last walk end. */
  private top = 0;

  constructor(
    readonly numberer: Numberer,
    private readonly kinds: WordKinds,
  ) {}

  /** Adds a row, and gives its place. */
  add(
    automaton: Automaton,
    pattern: number,
    ownKeys: readonly number[],
    parts: readonly number[],
  ): number {
    while (this.automata.length <= automaton.id) this.automata.push(undefined);
    this.automata[automaton.id] = automaton;
    const row = this.rowsEnd;
    const rows = (this.rows = withRoom(this.rows, row + HEADER + ownKeys.length + parts.length));
    this.rowsEnd += HEADER;
    rows[row + AUTOMATON] = automaton.id;
    rows[row + OWN_KEYS_END] = this.append(ownKeys);
    rows[row + PARTS_END] = this.append(parts);
    rows[row + PATTERN] = pattern;
    for (let i = 0; i < ownKeys.length; i += 3) rows[row + SIEVE]! |= bitOfKey(ownKeys[i]!);
    return row;
  }

  /** From now on a row is walked only from the words of some anchors of its entry, given as bits. */
  restrict(row: number, openers: number): void {
    this.rows[row + OPENERS] = openers;
  }

  pattern(row: number): number {
    return this.rows[row + PATTERN]!;
  }

  automaton(row: number): Automaton {
    return this.automata[this.rows[row + AUTOMATON]!]!;
  }

  /** Walks the row of an entry from the points of a section up to `limit`. Gives where its `spans` end. */
  propose(row: number, section: SectionIndex, entry: number, limit: number): number {
    const { lattice, latest, occurrences } = section;
    let end = 0;
    let openers = this.rows[row + OPENERS]!;
    if (openers === ANYWHERE) {
      for (let point = section.from; point < section.to && point <= limit; point += STEP)
        end = this.addSpan(row, lattice, point, end);
      return end;
    }
    const { from, items } = section.anchorsByEntry;
    for (let i = from[entry]!; openers !== 0; i++, openers >>= 1) {
      if (!(openers & 1)) continue;
      for (let at = latest[items[i]!]!; at !== NONE; at = occurrences[at + EARLIER]!) {
        const point = occurrences[at + POINT]!;
        if (point <= limit) end = this.addSpan(row, lattice, point, end);
      }
    }
    return end;
  }

  /** All that a row's automaton accepts from a point. */
  proposals(row: number, lattice: Lattice, from: number): Proposals {
    const { reached } = this;
    const automaton = this.automaton(row);
    const proposals: Proposals = [];
    this.walk(row, lattice, from, 0);
    for (let at = 0; at < this.top; at += 2) {
      const state = reached[at + 1]!;
      if (state & ACCEPTS)
        proposals.push({ length: reached[at]! - from, variants: automaton.accepted(state) });
    }
    return proposals;
  }

  /** Puts in `filled`, from `at` on, pairs of a slot that a word may fill and its hole word. Gives their end. */
  findFilled(row: number, word: number, at: number): number {
    const { rows, filled } = this;
    const { firstKey, allKeys } = this.numberer;
    const ownKeysEnd = rows[row + OWN_KEYS_END]!;
    let end = at;
    const mayFill = (this.kinds.rows[WORD_ROW * word + WORD_SIEVE]! & rows[row + SIEVE]!) !== 0;
    for (let i = firstKey[word]!; mayFill && i < firstKey[word + 1]!; i++) {
      const key = allKeys[i]!;
      for (let own = row + HEADER; own < ownKeysEnd; own += 3) {
        if (rows[own] !== key) continue;
        filled[end++] = rows[own + 1]!;
        filled[end++] = rows[own + 2]!;
      }
    }
    for (let part = ownKeysEnd; part < rows[row + PARTS_END]!; part += 2) {
      filled[end++] = NEXT_PART;
      filled[end++] = 0;
      end = this.findFilled(rows[part + 1]!, word, end);
    }
    return end;
  }

  private addSpan(row: number, lattice: Lattice, from: number, end: number): number {
    if (lattice.cells[from + SEALED] === 1) return end;
    const to = this.walk(row, lattice, from, 0);
    if (to === from) return end;
    this.spans[end] = from;
    this.spans[end + 1] = to;
    return end + 2;
  }

  /**
   * Follows every path of the lattice from a point, for as long as the row's automaton does. Fills `reached`
   * from `base`, and gives the farthest point at which it accepts, or `from`.
   */
  private walk(row: number, lattice: Lattice, from: number, base: number): number {
    const { rows, reached } = this;
    const automaton = this.automaton(row);
    const { classes } = automaton;
    const { cells, last } = lattice;
    const words = this.kinds.rows;
    const sieve = rows[row + SIEVE]!;
    const hasParts = rows[row + OWN_KEYS_END] !== rows[row + PARTS_END];
    if (base === 0) automaton.trim();

    let farthest = from;
    let point = from;
    let state = automaton.start;
    let top = base;
    for (let at = base; ; at += 2) {
      for (let arc = point; arc !== NO_ARC && point < last; arc = cells[arc + NEXT]!) {
        const word = cells[arc + WORD]!;
        const wordClass = classes.of(word, words[WORD_ROW * word + KIND]!);
        const mayFill = state & WANTED_SLOTS && words[WORD_ROW * word + WORD_SIEVE]! & sieve;
        const after = automaton.step(state, wordClass, mayFill ? this.slotsOf(row, word) : 0);
        if (after !== NO_STATE) top = this.reach(at, top, cells[arc + TARGET]!, after);
      }
      if (hasParts && point < last) top = this.walkParts(row, lattice, point, state, at, top);
      if (at === top) break;
      point = reached[at]!;
      state = reached[at + 1]!;
      if (state & ACCEPTS && point > farthest) farthest = point;
    }
    this.top = top;
    return farthest;
  }

  /** A smaller phrase is taken as one word, which fills its slot and passes no other test. */
  private walkParts(
    row: number,
    lattice: Lattice,
    point: number,
    state: number,
    next: number,
    end: number,
  ): number {
    const { rows, reached } = this;
    let top = end;
    for (let part = rows[row + OWN_KEYS_END]!; part < rows[row + PARTS_END]!; part += 2) {
      const slot = rows[part]!;
      if (!(state & slot) || this.walk(rows[part + 1]!, lattice, point, top) === point) continue;
      const after = this.automaton(row).step(state, NO_TEST, slot);
      for (let at = top; after !== NO_STATE && at < this.top; at += 2)
        if (reached[at + 1]! & ACCEPTS) top = this.reach(next, top, reached[at]!, after);
    }
    return top;
  }

  /** The bits of the slots that a word may fill. */
  private slotsOf(row: number, word: number): number {
    const { rows } = this;
    const { firstKey, allKeys } = this.numberer;
    const ownKeysEnd = rows[row + OWN_KEYS_END]!;
    let slots = 0;
    for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
      const key = allKeys[i]!;
      for (let own = row + HEADER; own < ownKeysEnd; own += 3)
        if (rows[own] === key) slots |= rows[own + 1]!;
    }
    return slots & WANTED_SLOTS;
  }

  /** Adds a pair to those that wait from `next` to `top`, and gives their new end. */
  private reach(next: number, top: number, point: number, state: number): number {
    const { reached } = this;
    // The two readings of a contraction often meet again in the same state.
    for (let at = next; at < top; at += 2)
      if (reached[at] === point && reached[at + 1] === state) return top;
    reached[top] = point;
    reached[top + 1] = state;
    return top + 2;
  }

  private append(numbers: readonly number[]): number {
    for (let i = 0; i < numbers.length; i++) this.rows[this.rowsEnd++] = numbers[i]!;
    return this.rowsEnd;
  }
}
