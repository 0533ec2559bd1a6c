import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import type { Grammar, Rule, Term, Variant, WordTerm } from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { Phrase } from "../../terms/phrase.ts";
import { Automaton, type State } from "./automaton.ts";
import { keysOf } from "./keys.ts";
import { buildNetwork, SLOT_BITS } from "./network.ts";

/** Where the automaton accepts from one point: for each end, the variants that may match. */
export type Proposals = { end: number; variants: number[] }[];

/** By list of variants, so listed terms with one template share theirs. Null if there can be none. */
const automata = new WeakMap<readonly Variant[], Automaton | null>();

/** The points and states that the walks under way have reached. An inner walk goes on top. */
const points: number[] = [];
const states: State[] = [];
let top = 0;

/** Finds where a rule, or a part of a listed term, may match, and by which variants. */
export class Proposer {
  /** The keys that a first word can have. Absent if any word may be first. */
  readonly firstKeys?: number[];
  /** Each key of the term's own words, then the slots that it fills. */
  private readonly keys: number[] = [];
  /** The slots that smaller phrases fill, together and one by one. */
  private readonly partSlots: number = 0;
  private readonly partBits: { bit: number; part: Proposer }[] = [];
  /** What fills each slot, unless it is a smaller phrase or a look-up that found nothing. */
  private readonly fillers: (Term | undefined)[] = [];
  private readonly numberer: Numberer;
  private words?: WordTerm[];
  private filled?: Map<number, Variant | undefined>;

  /** Undefined for a recursive or huge rule. */
  static of(rule: Rule, grammar: Grammar, phrase = rule.listed?.phrase): Proposer | undefined {
    const blanks = phrase ? rule.listed!.list.template(phrase).variants : rule.variants;
    let automaton = automata.get(blanks);
    if (automaton === undefined) {
      const network = buildNetwork(blanks, grammar.rules);
      automata.set(
        blanks,
        (automaton = network ? new Automaton(network, grammar.vocabulary.numberer) : null),
      );
    }
    const parts: (Proposer | undefined)[] = [];
    for (const part of phrase?.parts ?? []) {
      const inner = part.kind === "phrase" ? Proposer.of(rule, grammar, part) : undefined;
      if (part.kind === "phrase" && !inner) return undefined;
      parts.push(inner);
    }
    return automaton
      ? new Proposer(blanks, automaton, parts, rule.listed, phrase, grammar)
      : undefined;
  }

  private constructor(
    private readonly blanks: readonly Variant[],
    private readonly automaton: Automaton,
    readonly parts: readonly (Proposer | undefined)[],
    private readonly listing: Listing | undefined,
    private readonly phrase: Phrase | undefined,
    { vocabulary }: Grammar,
  ) {
    this.numberer = vocabulary.numberer;
    let first = automaton.firstKeys?.slice();
    const { slots } = automaton.network;
    for (let slot = 0; slot < slots.length; slot++) {
      const { index, lookup } = slots[slot]!;
      const bit = 1 << (slot % SLOT_BITS);
      const opens = (automaton.start.wants & bit) !== 0;
      const word = phrase!.parts[index]!;
      if (word.kind === "phrase") {
        const part = parts[index]!;
        this.fillers.push(undefined);
        this.partSlots |= bit;
        this.partBits.push({ bit, part });
        if (opens) first = part.firstKeys && first?.concat(part.firstKeys);
        continue;
      }
      const term = lookup === undefined ? word : listing!.list.lookUp(lookup, word);
      this.fillers.push(term);
      for (const key of term ? keysOf(term, vocabulary.numberer) : []) {
        this.keys.push(key, bit);
        if (opens && !first?.includes(key)) first?.push(key);
      }
    }
    this.firstKeys = first;
  }

  /** The variant with this number, unless the term lacks a word that it looks up. */
  variant(index: number): Variant | undefined {
    const { listing, phrase } = this;
    if (!listing) return this.blanks[index];
    const filled = (this.filled ??= new Map<number, Variant | undefined>());
    if (!filled.has(index))
      filled.set(index, listing.fill(this.blanks[index]!, phrase!, phrase!.text));
    return filled.get(index);
  }

  /** The same for two rules whose variants differ only in the words of `ownWords`. */
  pattern(): string {
    let pattern = `${this.automaton.id}`;
    for (const term of this.fillers)
      pattern += !term ? " -" : "terms" in term ? ` ${term.terms.length}` : ` ${term.kind}`;
    for (const { part } of this.partBits) pattern += `(${part.pattern()})`;
    return pattern;
  }

  /** The words of a listed term, and those looked up from them. */
  ownWords(): WordTerm[] {
    if (!this.words) {
      this.words = [];
      for (const term of this.fillers)
        if (term) this.words.push(...(("terms" in term ? term.terms : [term]) as WordTerm[]));
      for (const { part } of this.partBits) this.words.push(...part.ownWords());
    }
    return this.words;
  }

  /** Whether a word may be one of `ownWords`. */
  owns(word: number): boolean {
    for (let i = 0; i < this.partBits.length; i++)
      if (this.partBits[i]!.part.owns(word)) return true;
    return this.slotsOf(word) !== 0;
  }

  /** Whether a word may be one that the variants themselves name. */
  names(word: number): boolean {
    for (let i = 0; i < this.partBits.length; i++)
      if (this.partBits[i]!.part.names(word)) return true;
    return this.automaton.names(word);
  }

  private slotsOf(word: number): number {
    const { keys } = this;
    const { firstKey, allKeys } = this.numberer;
    let slots = 0;
    for (let i = firstKey[word]!, end = firstKey[word + 1]!; i < end; i++)
      for (let k = 0; k < keys.length; k += 2) if (keys[k] === allKeys[i]) slots |= keys[k + 1]!;
    return slots;
  }

  /** The transformations that a match between two points may use, in its parts too. */
  labelsAt(lattice: Lattice, from: number, to: number): string[] {
    const own = (this.walk(lattice, from) ?? []).flatMap(({ variants }) => variants);
    const labels = own.flatMap((index) => this.blanks[index]!.via);
    for (const { part } of this.partBits)
      for (let point = from; point < to; point++) labels.push(...part.labelsAt(lattice, point, to));
    return [...new Set(labels)];
  }

  walk(lattice: Lattice, start: number): Proposals | undefined {
    const { automaton } = this;
    const base = top;
    if (base === 0) automaton.trim();
    let proposals: Proposals | undefined;
    points[top] = start;
    states[top++] = automaton.start;
    for (let at = base; at < top; at++) {
      const point = points[at]!;
      const state = states[at]!;
      if (at > base && state.accepts.length > 0)
        (proposals ??= []).push({ end: point, variants: state.accepts });
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const word = lattice.word[arc]!;
        const slots = state.wants === 0 ? 0 : this.slotsOf(word);
        reach(base, lattice.target[arc]!, automaton.step(state, word, slots));
      }
      if (!(state.wants & this.partSlots)) continue;
      for (const { bit, part } of this.partBits) {
        const inner = state.wants & bit ? part.walk(lattice, point) : undefined;
        if (inner) for (const { end } of inner) reach(base, end, automaton.follow(state, bit));
      }
    }
    top = base;
    return proposals;
  }
}

function reach(base: number, point: number, state: State | null): void {
  if (!state) return;
  // The two readings of a contraction often meet again in the same state.
  for (let i = top - 1; i > base; i--) if (points[i] === point && states[i] === state) return;
  points[top] = point;
  states[top++] = state;
}
