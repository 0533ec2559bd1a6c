import type { Lattice } from "../../../lexicon/lattice.ts";
import {
  descendants,
  type Grammar,
  type Rule,
  type Term,
  type Variant,
  type Word,
  type WordTerm,
} from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { Phrase } from "../../terms/phrase.ts";
import { Automaton } from "./automaton.ts";
import { keysOf } from "./keys.ts";
import { buildNetwork, SLOT_BITS } from "./network.ts";
import { Walker } from "./walker.ts";

/** By list of variants, so listed terms with one template share theirs. Null if there can be none. */
const automata = new WeakMap<readonly Variant[], Automaton | null>();
/** What each variant of a template looks up. */
const lookups = new WeakMap<Variant, NonNullable<Word["hole"]>[]>();

/** Gives rules their rows in a walker. */
export class Proposers {
  readonly walker: Walker;

  constructor(readonly grammar: Grammar) {
    this.walker = new Walker(grammar.vocabulary.numberer);
  }

  /** Undefined for a recursive or huge rule. */
  of(rule: Rule, phrase = rule.listed?.phrase): Proposer | undefined {
    const { listed } = rule;
    const blanks = phrase ? listed!.list.template(phrase).variants : rule.variants;
    const automaton = this.automatonOf(blanks);
    if (!automaton) return undefined;
    const parts = phrase?.parts.map((part) =>
      part.kind === "phrase" ? this.of(rule, part) : null,
    );
    if (parts?.includes(undefined)) return undefined;

    const keys: number[] = [];
    const inner: number[] = [];
    let first = automaton.firstKeys?.slice();
    const { slots } = automaton.network;
    for (let slot = 0; slot < slots.length; slot++) {
      const { index, lookup } = slots[slot]!;
      const bit = 1 << (slot % SLOT_BITS);
      const opens = (automaton.start & bit) !== 0;
      const part = parts![index];
      if (part) inner.push(bit, part.row);
      const own = part
        ? this.walker.firstKeys(part.row)
        : this.keysOf(listed!, phrase!.parts[index] as Term, lookup);
      if (!own && opens) first = undefined;
      for (const key of own ?? []) {
        if (!part) keys.push(key, bit);
        if (opens && !first?.includes(key)) first?.push(key);
      }
    }
    const row = this.walker.add(automaton, keys, inner, first);
    return new Proposer(
      this.walker,
      row,
      blanks,
      automaton,
      inner.length > 0 ? parts! : NO_PARTS,
      listed,
      phrase,
    );
  }

  private automatonOf(blanks: readonly Variant[]): Automaton | null {
    let automaton = automata.get(blanks);
    if (automaton === undefined) {
      const network = buildNetwork(blanks, this.grammar.rules);
      automata.set(
        blanks,
        (automaton = network ? new Automaton(network, this.grammar.vocabulary.numberer) : null),
      );
    }
    return automaton;
  }

  private keysOf(listing: Listing, word: Term, lookup: string | undefined): number[] {
    const term = lookup === undefined ? word : listing.list.lookUp(lookup, word);
    return term ? keysOf(term, this.grammar.vocabulary.numberer) : [];
  }
}

const NO_PARTS: readonly never[] = [];

/** A rule, or a part of a listed term: where it may match, and the variants that the judge then tries. */
export class Proposer {
  private words?: WordTerm[];

  constructor(
    readonly walker: Walker,
    readonly row: number,
    readonly blanks: readonly Variant[],
    private readonly automaton: Automaton,
    /** By part, for those that are smaller phrases. */
    readonly parts: readonly (Proposer | null | undefined)[],
    private readonly listing: Listing | undefined,
    private readonly phrase: Phrase | undefined,
  ) {}

  /**
   * The variant with this number, unless the term lacks a word that it looks up. It keeps its holes,
   * unless one of them takes several words.
   */
  variant(index: number): Variant | undefined {
    const { listing, phrase } = this;
    const blank = this.blanks[index]!;
    if (!listing) return blank;
    let holes = lookups.get(blank);
    if (!holes) {
      holes = [...descendants(blank.body)].flatMap(
        (term) => (term.kind === "word" && term.hole?.lookup && term.hole) || [],
      );
      lookups.set(blank, holes);
    }
    for (const hole of holes) {
      const filler = this.filler(hole);
      if (filler ? "terms" in filler : !this.parts[hole.index])
        return listing.fill(blank, phrase!, phrase!.text);
    }
    return blank;
  }

  /** What fills a hole, unless it is a smaller phrase or a look-up that finds nothing. */
  filler({ index, lookup }: { index: number; lookup?: string }): Term | undefined {
    const word = this.phrase!.parts[index]!;
    if (word.kind === "phrase") return undefined;
    return lookup === undefined ? word : this.listing!.list.lookUp(lookup, word);
  }

  /** The same for two rules whose variants differ only in the words of `ownWords`. */
  pattern(): string {
    let pattern = `${this.automaton.id}`;
    for (const slot of this.automaton.network.slots) {
      const term = this.filler(slot);
      pattern += !term ? "-" : "terms" in term ? ` ${term.terms.length}` : term.kind[0];
    }
    for (const part of this.parts) if (part) pattern += `(${part.pattern()})`;
    return pattern;
  }

  /** The words of a listed term, and those looked up from them. */
  ownWords(): WordTerm[] {
    if (!this.words) {
      const words: WordTerm[] = [];
      for (const slot of this.automaton.network.slots) {
        const term = this.filler(slot);
        if (term && "terms" in term) words.push(...(term.terms as WordTerm[]));
        else if (term) words.push(term as WordTerm);
      }
      for (const part of this.parts) if (part) words.push(...part.ownWords());
      this.words = words.slice();
    }
    return this.words;
  }

  /** The transformations that a match between two points may use, in its parts too. */
  labelsAt(lattice: Lattice, from: number, to: number): string[] {
    const own = (this.walker.walk(this.row, lattice, from) ?? []).flatMap(
      ({ variants }) => variants,
    );
    const labels = own.flatMap((index) => this.blanks[index]!.via);
    for (const part of this.parts)
      for (let point = from; part && point < to; point++)
        labels.push(...part.labelsAt(lattice, point, to));
    return [...new Set(labels)];
  }
}
