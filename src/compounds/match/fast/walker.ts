import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { withRoom } from "../../../text/columns.ts";
import { ACCEPTS, type Automaton, NO_STATE, type State, WANTED_SLOTS } from "./automaton.ts";
import { SLOT_BITS } from "./network.ts";
import type { SentenceIndex } from "./sentence-index.ts";
import { NO_TEST } from "./word-classes.ts";
import { bitOfKey, type WordKinds } from "./word-kinds.ts";

/** Where an automaton accepts from one point: for each end, the variants that may match. */
export type Proposals = { from: number; end: number; variants: number[] }[];

/*
 * A row is what the walker knows of a rule, a listed term or a part of one. All rows lie end to end
 * in one array, so an attempt that fails touches no object of its own.
 *
 *   | header | own keys | parts | first keys |
 *
 *   own keys    triples: a key of one of its hole words, the code of that slot, the hole word's number
 *   parts       pairs: the bit of a slot that a smaller phrase fills, and that phrase's row
 *   first keys  the keys that the first word of a match can have
 *
 * The header has these columns:
 */
const AUTOMATON = 0;
const OWN_KEYS_END = 1;
const PARTS_END = 2;
/** `ANY_FIRST` if any word may come first. */
const FIRST_KEYS_END = 3;
/** A number that two rows share if they differ only in which words fill their holes. */
const PATTERN = 4;
/** The categories of its open terms, and of those of its parts. */
const OPEN = 5;
/** The bits of its own keys. */
const SIEVE = 6;
const HEADER = 7;
const ANY_FIRST = -1;

/** In `filled`, in place of a slot: the next pairs are about the next smaller phrase. */
export const NEXT_PART = 0;

/** A slot as one number: its bit among `WANTED_SLOTS`, and above those its own number. */
export function slotCode(slot: number): number {
  return (slot << SLOT_BITS) | (1 << (slot % SLOT_BITS));
}

export function farthestEnd(proposals: Proposals): number {
  let end = 0;
  for (let i = 0; i < proposals.length; i++) end = Math.max(end, proposals[i]!.end);
  return end;
}

/** Runs automata over sentences. */
export class Walker {
  /** What `findFilled` found. */
  readonly filled: number[] = [];
  private rows = new Int32Array(1 << 10);
  /** No row begins at 0, which so can stand for none. */
  private rowsEnd = 1;
  /** By id. */
  private readonly automata: (Automaton | undefined)[] = [];
  /** A stack of the points and states that the walks under way have reached. An inner walk goes on top. */
  private readonly points: number[] = [];
  private readonly states: State[] = [];
  private top = 0;

  constructor(
    readonly numberer: Numberer,
    private readonly kinds: WordKinds,
  ) {}

  /** Adds a row, and gives its place. Without `firstKeys`, any word may come first. */
  add(
    automaton: Automaton,
    pattern: number,
    ownKeys: readonly number[],
    parts: readonly number[],
    firstKeys: readonly number[] | undefined,
  ): number {
    while (this.automata.length <= automaton.id) this.automata.push(undefined);
    this.automata[automaton.id] = automaton;
    const row = this.rowsEnd;
    const length = HEADER + ownKeys.length + parts.length + (firstKeys?.length ?? 0);
    this.rows = withRoom(this.rows, row + length);
    this.rowsEnd += HEADER;
    const { rows } = this;
    rows[row + AUTOMATON] = automaton.id;
    rows[row + OWN_KEYS_END] = this.append(ownKeys);
    rows[row + PARTS_END] = this.append(parts);
    rows[row + FIRST_KEYS_END] = firstKeys ? this.append(firstKeys) : ANY_FIRST;
    rows[row + PATTERN] = pattern;
    rows[row + OPEN] = automaton.classes.open;
    for (let i = 0; i < ownKeys.length; i += 3) rows[row + SIEVE]! |= bitOfKey(ownKeys[i]!);
    for (let i = 1; i < parts.length; i += 2) rows[row + OPEN]! |= rows[parts[i]! + OPEN]!;
    return row;
  }

  pattern(row: number): number {
    return this.rows[row + PATTERN]!;
  }

  openCategories(row: number): number {
    return this.rows[row + OPEN]!;
  }

  firstKeys(row: number): number[] | undefined {
    const { rows } = this;
    const end = rows[row + FIRST_KEYS_END]!;
    return end === ANY_FIRST ? undefined : [...rows.subarray(rows[row + PARTS_END], end)];
  }

  /** The proposals from each point of a sentence, before `limit`, that has any. */
  propose(row: number, sentence: SentenceIndex, limit: number): Proposals[] | undefined {
    const { rows } = this;
    const { lattice, found } = sentence;
    const end = rows[row + FIRST_KEYS_END]!;
    const count =
      end === ANY_FIRST
        ? sentence.findAllPoints()
        : sentence.findPoints(rows, rows[row + PARTS_END]!, end);
    let all: Proposals[] | undefined;
    for (let i = 0; i < count; i++) {
      const point = found[i]!;
      if (point >= limit || lattice.sealed[point]) continue;
      const proposals = this.walk(row, lattice, point);
      if (proposals) all = appended(all, proposals);
    }
    return all;
  }

  /** Follows every path of the lattice from a point, for as long as the row's automaton does. */
  walk(row: number, lattice: Lattice, from: number): Proposals | undefined {
    const { rows, points, states, kinds } = this;
    const automaton = this.automata[rows[row + AUTOMATON]!]!;
    const { classes } = automaton;
    const { firstArc, nextArc, target, word: words } = lattice;
    const sieve = rows[row + SIEVE]!;
    const firstPart = rows[row + OWN_KEYS_END]!;
    const partsEnd = rows[row + PARTS_END]!;
    const base = this.top++;
    if (base === 0) automaton.trim();
    points[base] = from;
    states[base] = automaton.start;

    let proposals: Proposals | undefined;
    for (let at = base; at < this.top; at++) {
      const point = points[at]!;
      const state = states[at]!;
      if (at > base && state & ACCEPTS)
        proposals = appended(proposals, { from, end: point, variants: automaton.accepted(state) });

      for (let arc = firstArc[point]!; arc !== NO_ARC; arc = nextArc[arc]!) {
        const word = words[arc]!;
        const slots =
          state & WANTED_SLOTS && kinds.sieve(word) & sieve ? this.slotsOf(row, word) : 0;
        const after = automaton.step(state, classes.of(word), slots);
        if (after !== NO_STATE) this.reach(base, target[arc]!, after);
      }

      // A smaller phrase is taken as one word, which fills its slot and passes no other test.
      for (let part = firstPart; part < partsEnd; part += 2) {
        const slot = rows[part]!;
        const inner = state & slot ? this.walk(rows[part + 1]!, lattice, point) : undefined;
        if (!inner) continue;
        const after = automaton.step(state, NO_TEST, slot);
        if (after !== NO_STATE) for (const { end } of inner) this.reach(base, end, after);
      }
    }
    this.top = base;
    return proposals;
  }

  /** Puts in `filled`, from `at` on, pairs of a slot that a word may fill and its hole word. Gives their end. */
  findFilled(row: number, word: number, at: number): number {
    const { rows, filled } = this;
    const { firstKey, allKeys } = this.numberer;
    const ownKeysEnd = rows[row + OWN_KEYS_END]!;
    let end = at;
    const mayFill = (this.kinds.sieve(word) & rows[row + SIEVE]!) !== 0;
    for (let own = row + HEADER; mayFill && own < ownKeysEnd; own += 3) {
      for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++) {
        if (rows[own] !== allKeys[i]) continue;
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

  /** Whether a word may be one that the variants themselves name. */
  names(row: number, word: number): boolean {
    const { rows } = this;
    for (let part = rows[row + OWN_KEYS_END]!; part < rows[row + PARTS_END]!; part += 2)
      if (this.names(rows[part + 1]!, word)) return true;
    return this.automata[rows[row + AUTOMATON]!]!.classes.names(word);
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

  /** Adds a point and a state to the walk that begins at `base`. */
  private reach(base: number, point: number, state: State): void {
    const { points, states } = this;
    // The two readings of a contraction often meet again in the same state.
    for (let i = this.top - 1; i > base; i--)
      if (points[i] === point && states[i] === state) return;
    points[this.top] = point;
    states[this.top] = state;
    this.top++;
  }

  private append(numbers: readonly number[]): number {
    for (let i = 0; i < numbers.length; i++) this.rows[this.rowsEnd++] = numbers[i]!;
    return this.rowsEnd;
  }
}

/** Most lists have one item, and a first `push` would make room for many. */
function appended<T>(list: T[] | undefined, item: T): T[] {
  if (!list) return [item];
  list.push(item);
  return list;
}
