import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { withRoom } from "../../../text/columns.ts";
import { ACCEPTS, type Automaton, NO_STATE, type State, WANTS } from "./automaton.ts";
import { SLOT_BITS } from "./network.ts";
import type { SentenceIndex } from "./sentence-index.ts";
import { NO_TEST } from "./word-classes.ts";

/** Where the automaton accepts from one point: for each end, the variants that may match. */
export type Proposals = { from: number; end: number; variants: number[] }[];

// A row begins with these columns. Its three lists follow, and the columns say where each ends.
const AUTOMATON = 0;
/** Triples: a key of the term's own words, the slot that it fills as a bit under its number, and the filler. */
const KEYS_END = 1;
/** Pairs of a slot that a smaller phrase fills and that phrase's row. */
const PARTS_END = 2;
/** The keys that a first word can have. -1 if any word may be first. */
const FIRST_END = 3;
/** The same for two rules whose variants differ only in their fillers. */
const PATTERN = 4;
/** The categories of its open terms, and of those of its parts. */
const OPEN = 5;
const HEADER = 6;

/** In `filled`, in place of a slot: the next pairs are about the next smaller phrase. */
export const NEXT_PART = 0;

/** What a row says, as its columns describe. */
export interface Row {
  automaton: Automaton;
  pattern: number;
  keys: number[];
  parts: number[];
  first: number[] | undefined;
}

export function slotCode(slot: number): number {
  return (slot << SLOT_BITS) | (1 << (slot % SLOT_BITS));
}

/**
 * Runs automata over sentences. Each rule, and each part of a listed term, is a short row of numbers,
 * so an attempt that fails touches no object of its own.
 */
export class Walker {
  /** What `findFilled` found. */
  readonly filled: number[] = [];
  private rows = new Int32Array(1 << 10);
  private used = 1;
  private readonly automata: Automaton[] = [];
  private readonly numbers = new Map<Automaton, number>();
  /** The points and states that the walks under way have reached. An inner walk goes on top. */
  private readonly points: number[] = [];
  private readonly states: State[] = [];
  private top = 0;

  constructor(private readonly numberer: Numberer) {}

  /** Gives the place of a new row, never 0. */
  add({ automaton, pattern, keys, parts, first }: Row): number {
    if (!this.numbers.has(automaton))
      this.numbers.set(automaton, this.automata.push(automaton) - 1);
    const row = this.used;
    const rows = (this.rows = withRoom(
      this.rows,
      row + HEADER + keys.length + parts.length + (first?.length ?? 0),
    ));
    this.used += HEADER;
    rows[row + AUTOMATON] = this.numbers.get(automaton)!;
    rows[row + KEYS_END] = this.append(keys);
    rows[row + PARTS_END] = this.append(parts);
    rows[row + FIRST_END] = first ? this.append(first) : -1;
    rows[row + PATTERN] = pattern;
    rows[row + OPEN] = automaton.classes.open;
    for (let i = 1; i < parts.length; i += 2) rows[row + OPEN]! |= rows[parts[i]! + OPEN]!;
    return row;
  }

  pattern(row: number): number {
    return this.rows[row + PATTERN]!;
  }

  openCategories(row: number): number {
    return this.rows[row + OPEN]!;
  }

  private append(numbers: readonly number[]): number {
    for (let i = 0; i < numbers.length; i++) this.rows[this.used++] = numbers[i]!;
    return this.used;
  }

  firstKeys(row: number): number[] | undefined {
    const { rows } = this;
    const end = rows[row + FIRST_END]!;
    return end < 0 ? undefined : [...rows.subarray(rows[row + PARTS_END], end)];
  }

  /** The proposals from each point of a sentence, before `limit`, that has any. */
  propose(row: number, sentence: SentenceIndex, limit: number): Proposals[] | undefined {
    const { rows } = this;
    const { lattice, found } = sentence;
    const end = rows[row + FIRST_END]!;
    const count =
      end < 0 ? sentence.findAllPoints() : sentence.findPoints(rows, rows[row + PARTS_END]!, end);
    let all: Proposals[] | undefined;
    for (let i = 0; i < count; i++) {
      const point = found[i]!;
      if (point >= limit || lattice.sealed[point]) continue;
      const proposals = this.walk(row, lattice, point);
      if (proposals && all) all.push(proposals);
      else if (proposals) all = [proposals];
    }
    return all;
  }

  /** Puts in `filled`, from `at` on, pairs of a slot and its filler that a word may be. Gives their end. */
  findFilled(row: number, word: number, at: number): number {
    const { rows, filled } = this;
    const { firstKey, allKeys } = this.numberer;
    const last = rows[row + KEYS_END]!;
    let count = at;
    for (let own = row + HEADER; own < last; own += 3) {
      for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
        if (rows[own] !== allKeys[i]) continue;
        filled[count++] = rows[own + 1]!;
        filled[count++] = rows[own + 2]!;
      }
    }
    for (let part = last; part < rows[row + PARTS_END]!; part += 2) {
      filled[count++] = NEXT_PART;
      filled[count++] = 0;
      count = this.findFilled(rows[part + 1]!, word, count);
    }
    return count;
  }

  /** Whether a word may be one that the variants themselves name. */
  names(row: number, word: number): boolean {
    const { rows } = this;
    for (let at = rows[row + KEYS_END]!; at < rows[row + PARTS_END]!; at += 2)
      if (this.names(rows[at + 1]!, word)) return true;
    return this.automata[rows[row + AUTOMATON]!]!.classes.names(word);
  }

  walk(row: number, lattice: Lattice, from: number): Proposals | undefined {
    const { rows, points, states } = this;
    const automaton = this.automata[rows[row + AUTOMATON]!]!;
    const base = this.top++;
    if (base === 0) automaton.trim();
    let proposals: Proposals | undefined;
    points[base] = from;
    states[base] = automaton.start;
    for (let at = base; at < this.top; at++) {
      const point = points[at]!;
      const state = states[at]!;
      if (at > base && state & ACCEPTS) {
        const proposal = { from, end: point, variants: automaton.accepted(state) };
        if (proposals) proposals.push(proposal);
        else proposals = [proposal];
      }
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const word = lattice.word[arc]!;
        const after = automaton.step(
          state,
          automaton.classes.of(word),
          state & WANTS ? this.slotsOf(row, word) : 0,
        );
        if (after !== NO_STATE) this.reach(base, lattice.target[arc]!, after);
      }
      for (let part = rows[row + KEYS_END]!; part < rows[row + PARTS_END]!; part += 2) {
        const inner = state & rows[part]! ? this.walk(rows[part + 1]!, lattice, point) : undefined;
        if (!inner) continue;
        const after = automaton.step(state, NO_TEST, rows[part]!);
        if (after !== NO_STATE) for (const { end } of inner) this.reach(base, end, after);
      }
    }
    this.top = base;
    return proposals;
  }

  private slotsOf(row: number, word: number): number {
    const { rows } = this;
    const { firstKey, allKeys } = this.numberer;
    const last = rows[row + KEYS_END]!;
    let slots = 0;
    for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++) {
      const key = allKeys[i]!;
      for (let at = row + HEADER; at < last; at += 3) if (rows[at] === key) slots |= rows[at + 1]!;
    }
    return slots & WANTS;
  }

  private reach(base: number, point: number, state: State): void {
    const { points, states } = this;
    // The two readings of a contraction often meet again in the same state.
    for (let i = this.top - 1; i > base; i--)
      if (points[i] === point && states[i] === state) return;
    points[this.top] = point;
    states[this.top++] = state;
  }
}
