import type { Point } from "../../../lexicon/lattice.ts";
import type { Grammar, Rule, Variant } from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { Part, Phrase } from "../../terms/phrase.ts";
import { Automaton, type State } from "./automaton.ts";
import { keysOf } from "./keys.ts";
import { buildNetwork, SLOT_BITS } from "./network.ts";
import type { SentenceIndex } from "./sentence-index.ts";

/** Where the automaton accepts from one point: for each end, the variants that may match. */
export type Proposals = { end: Point; variants: number[] }[];

/** The automata of a grammar. Listed terms of one shape share theirs. */
export class Automata {
  private readonly known = new WeakMap<object, Map<unknown, Automaton | undefined>>();

  of(rule: Rule, grammar: Grammar): Automaton | undefined {
    const owner = rule.listed?.list ?? rule;
    const key = rule.listed?.phrase.shape;
    const own = this.known.get(owner) ?? this.known.set(owner, new Map()).get(owner)!;
    if (!own.has(key)) {
      const network = buildNetwork(rule.listed ?? rule.variants, grammar.rules);
      own.set(key, network && new Automaton(network, grammar.vocabulary.numberer));
    }
    return own.get(key);
  }
}

/** Finds where one rule may match, and by which variants. */
export class Proposer {
  /** Each key of the term's words, and the slots that it fills. */
  private readonly keys: number[] = [];
  private readonly slots: number[] = [];
  private readonly firstKeys?: number[];
  private readonly filled: (Variant | null | undefined)[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly automaton: Automaton,
    { vocabulary }: Grammar,
  ) {
    const { listed } = rule;
    for (const [slot, { path, lookup }] of automaton.network.slots.entries()) {
      const word = path.reduce<Part>(
        (part, index) => (part as Phrase).parts[index]!,
        listed!.phrase,
      ) as Exclude<Part, Phrase>;
      const term = lookup === undefined ? word : listed!.list.lookUp(lookup, word);
      for (const key of term ? keysOf(term, vocabulary.numberer) : []) {
        if (!this.keys.includes(key)) this.slots[this.keys.push(key) - 1] = 0;
        this.slots[this.keys.indexOf(key)]! |= 1 << (slot % SLOT_BITS);
      }
    }
    this.firstKeys = automaton.firstKeys && [
      ...automaton.firstKeys,
      ...this.keys.filter((_, i) => this.slots[i]! & automaton.firstSlots),
    ];
  }

  /** The variant that stands for a listed term with no variation at all; -1 for a written rule. */
  get plain(): number {
    const { listed } = this.rule;
    return listed ? listed.list.template(listed.phrase).variants.length : -1;
  }

  /** The variant with this number in the automaton, unless the term lacks a word that it looks up. */
  variant(index: number): Variant | null {
    const { listed } = this.rule;
    return listed ? (this.filled[index] ??= this.fill(listed, index)) : this.rule.variants[index]!;
  }

  /** Calls `visit` for each point from which the automaton accepts. */
  scan(sentence: SentenceIndex, visit: (start: Point, proposals: Proposals) => void): void {
    const { keys, slots } = this;
    const { slotsByKey } = sentence;
    for (let i = 0; i < keys.length; i++) slotsByKey[keys[i]!] = slots[i]!;
    for (const start of this.firstKeys ? sentence.pointsWith(this.firstKeys) : sentence.points) {
      const proposals = start.sealed ? undefined : this.walk(start, slotsByKey);
      if (proposals) visit(start, proposals);
    }
    for (let i = 0; i < keys.length; i++) slotsByKey[keys[i]!] = 0;
  }

  private fill(listed: Listing, index: number): Variant | null {
    const blank = listed.list.template(listed.phrase).variants[index];
    return (blank ? listed.fill(blank) : listed.plain()) ?? null;
  }

  private walk(start: Point, slotsByKey: Int32Array): Proposals | undefined {
    const { automaton } = this;
    const points = [start];
    const states: State[] = [automaton.start];
    let proposals: Proposals | undefined;
    for (let at = 0; at < points.length; at++) {
      for (const { word, target } of points[at]!.arcs) {
        let slots = 0;
        for (let i = 0; i < word.keys.length; i++) slots |= slotsByKey[word.keys[i]!]!;
        const state = automaton.step(states[at]!, word, slots);
        if (!state) continue;
        // The two readings of a contraction often meet again in the same state.
        let known = false;
        for (let i = points.length - 1; i > 0 && !known; i--)
          known = points[i] === target && states[i] === state;
        if (known) continue;
        points.push(target);
        states.push(state);
        if (state.accepts.length > 0 && !target.sealed)
          (proposals ??= []).push({ end: target, variants: state.accepts });
      }
    }
    return proposals;
  }
}
