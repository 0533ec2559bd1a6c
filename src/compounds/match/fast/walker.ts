import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { withRoom } from "../../../text/columns.ts";
import { ACCEPTS, type Automaton, NO_STATE, type State, WANTS } from "./automaton.ts";
import type { SentenceIndex } from "./sentence-index.ts";

/** Where the automaton accepts from one point: for each end, the variants that may match. */
export type Proposals = { from: number; end: number; variants: number[] }[];

// A row begins with these columns. Its three lists follow, and the columns say where each ends.
const AUTOMATON = 0;
/** Pairs of a key of the term's own words and the slots that it fills. */
const KEYS_END = 1;
/** Pairs of a slot that a smaller phrase fills and that phrase's row. */
const PARTS_END = 2;
/** The keys that a first word can have. -1 if any word may be first. */
const FIRST_END = 3;
const HEADER = 4;

/**
 * Runs automata over sentences. Each rule, and each part of a listed term, is a short row of numbers,
 * so an attempt that fails touches no object of its own.
 */
export class Walker {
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
  add(automaton: Automaton, keys: number[], parts: number[], first: number[] | undefined): number {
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
    return row;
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

  /** Whether a word may be one of a term's own. */
  owns(row: number, word: number): boolean {
    const { rows } = this;
    for (let at = rows[row + KEYS_END]!; at < rows[row + PARTS_END]!; at += 2)
      if (this.owns(rows[at + 1]!, word)) return true;
    return this.slotsOf(row, word) !== 0;
  }

  /** Whether a word may be one that the variants themselves name. */
  names(row: number, word: number): boolean {
    const { rows } = this;
    for (let at = rows[row + KEYS_END]!; at < rows[row + PARTS_END]!; at += 2)
      if (this.names(rows[at + 1]!, word)) return true;
    return this.automata[rows[row + AUTOMATON]!]!.names(word);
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
        const after = automaton.step(state, word, state & WANTS ? this.slotsOf(row, word) : 0);
        if (after !== NO_STATE) this.reach(base, lattice.target[arc]!, after);
      }
      for (let part = rows[row + KEYS_END]!; part < rows[row + PARTS_END]!; part += 2) {
        const inner = state & rows[part]! ? this.walk(rows[part + 1]!, lattice, point) : undefined;
        if (!inner) continue;
        const after = automaton.step(state, undefined, rows[part]!);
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
      for (let at = row + HEADER; at < last; at += 2) if (rows[at] === key) slots |= rows[at + 1]!;
    }
    return slots;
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
