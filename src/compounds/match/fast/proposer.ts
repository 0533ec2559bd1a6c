import type { Lattice } from "../../../lexicon/lattice.ts";
import { Sequences } from "../../../text/sequences.ts";
import {
  descendants,
  type Grammar,
  type Rule,
  type Term,
  type Variant,
  type Word,
} from "../../model.ts";
import type { Listing } from "../../terms/listed-rule.ts";
import type { ListedWord, Phrase } from "../../terms/phrase.ts";
import { Automaton, WANTS } from "./automaton.ts";
import { Fillers } from "./fillers.ts";
import { buildNetwork } from "./network.ts";
import { slotCode, Walker } from "./walker.ts";

/** By list of variants, so listed terms with one template share theirs. Null if there can be none. */
const automata = new WeakMap<readonly Variant[], Automaton | null>();
/** What each variant of a template looks up. */
const lookups = new WeakMap<Variant, NonNullable<Word["hole"]>[]>();

/** Gives rules their rows in a walker. */
export class Proposers {
  readonly walker: Walker;
  private readonly patterns = new Sequences();

  constructor(readonly grammar: Grammar) {
    this.walker = new Walker(grammar.vocabulary.numberer);
  }

  /** Undefined for a recursive or huge rule. */
  of(rule: Rule, phrase = rule.listed?.phrase): Proposer | undefined {
    const { listed } = rule;
    const blanks = phrase ? listed!.list.template(phrase).variants : rule.variants;
    const automaton = this.automatonOf(blanks);
    if (!automaton) return undefined;
    let parts: (Proposer | undefined)[] | undefined;
    for (let i = 0; phrase && i < phrase.parts.length; i++) {
      const part = phrase.parts[i]!;
      if (part.kind !== "phrase") continue;
      parts ??= phrase.parts.map(() => undefined);
      if (!(parts[i] = this.of(rule, part))) return undefined;
    }
    const fillers = listed && Fillers.of(listed.list);
    const row = this.addRow(automaton, phrase, (parts ??= NO_PARTS), fillers);
    return new Proposer(this.walker, row, blanks, parts, fillers, listed, phrase);
  }

  private addRow(
    automaton: Automaton,
    phrase: Phrase | undefined,
    parts: Proposer["parts"],
    fillers: Fillers | undefined,
  ): number {
    const { walker } = this;
    const keys: number[] = [];
    const inner: number[] = [];
    const traits = [automaton.id];
    let first = automaton.firstKeys?.slice();
    const { slots } = automaton.network;
    for (let slot = 0; fillers && slot < slots.length; slot++) {
      const { index, lookup } = slots[slot]!;
      const code = slotCode(slot);
      const opens = (automaton.start & code & WANTS) !== 0;
      const part = index < parts.length ? parts[index] : undefined;
      if (part) {
        inner.push(code & WANTS, part.row);
        traits.push(~walker.pattern(part.row));
        const own = opens ? walker.firstKeys(part.row) : [];
        first = first && own && [...new Set([...first, ...own])];
        continue;
      }
      const filler = fillers.number(phrase!.parts[index] as ListedWord, lookup);
      traits.push(fillers.sorts[filler]!);
      for (let at = fillers.firstKey[filler]!; at < fillers.firstKey[filler + 1]!; at++) {
        const key = fillers.keys[at]!;
        keys.push(key, code, filler);
        if (opens && !first?.includes(key)) first?.push(key);
      }
    }
    return walker.add({
      automaton,
      pattern: this.patterns.number(traits),
      keys,
      parts: inner,
      first,
    });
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
}

const NO_PARTS: never[] = [];

/** A rule, or a part of a listed term: where it may match, and the variants that the judge then tries. */
export class Proposer {
  constructor(
    readonly walker: Walker,
    readonly row: number,
    readonly blanks: readonly Variant[],
    /** By part, for those that are smaller phrases. */
    readonly parts: readonly (Proposer | undefined)[],
    readonly fillers: Fillers | undefined,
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
    return lookup === undefined ? word : this.fillers!.terms[this.fillers!.number(word, lookup)];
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
