import { type Lattice, STEP } from "../../../lexicon/lattice.ts";
import { isListed, type Target } from "../../grammar.ts";
import type { Hole, Term, Variant } from "../../model.ts";
import { type ListedWord, partIn, type Phrase } from "../../terms/phrase.ts";
import type { Anchor } from "./anchors.ts";
import { type Automaton, WANTED_SLOTS } from "./automaton.ts";
import type { HoleWord } from "./hole-words.ts";
import type { Slot } from "./network.ts";
import type { SharedTables } from "./shared-tables.ts";
import { slotCode, type Walker } from "./walker.ts";

const NO_PARTS: readonly never[] = [];
/** The bits of a small integer. */
const MOST_OPENERS = 30;

/**
 * A rule, a listed term or a part of one, ready to be searched for. Its row in the walker says where
 * it may match, and its variants are what the judge then tries.
 */
export class Proposer {
  readonly row: number;

  private constructor(
    private readonly tables: SharedTables,
    private readonly walker: Walker,
    private readonly automaton: Automaton,
    /** Those of a template still have their holes. */
    readonly variants: readonly Variant[],
    private readonly phrase: Phrase | undefined,
    /** By part of the phrase, for those that are smaller phrases. */
    readonly parts: readonly (Proposer | undefined)[],
  ) {
    this.row = this.addRow();
  }

  /** Undefined if it has no automaton, being recursive or huge. */
  static of(target: Target, tables: SharedTables, walker: Walker): Proposer | undefined {
    if (isListed(target)) return Proposer.ofPhrase(target.phrase, tables, walker);
    const automaton = tables.automatonOf(target.variants);
    return (
      automaton && new Proposer(tables, walker, automaton, target.variants, undefined, NO_PARTS)
    );
  }

  static ofPhrase(
    phrase: Phrase,
    tables: SharedTables,
    walker: Walker,
    variants: readonly Variant[] = tables.templates.of(phrase).variants,
  ): Proposer | undefined {
    const automaton = tables.automatonOf(variants);
    if (!automaton) return undefined;
    let parts: (Proposer | undefined)[] | undefined;
    for (let i = 0; i < phrase.parts.length; i++) {
      const part = phrase.parts[i]!;
      if (part.kind !== "phrase") continue;
      parts ??= phrase.parts.map(() => undefined);
      parts[i] = Proposer.ofPhrase(part, tables, walker);
      if (!parts[i]) return undefined;
    }
    return new Proposer(tables, walker, automaton, variants, phrase, parts ?? NO_PARTS);
  }

  /**
   * The variant with this number, unless the term lacks a word that it looks up. It keeps its holes,
   * unless one of them takes several words.
   */
  variant(index: number): Variant | undefined {
    const { tables, phrase } = this;
    const variant = this.variants[index]!;
    if (!phrase) return variant;
    for (const hole of tables.lookupsIn(variant)) {
      const word = this.wordIn(hole);
      if (!word || "terms" in word) return tables.templates.fill(variant, phrase, phrase.text);
    }
    return variant;
  }

  /** None for a smaller phrase, or if a look-up finds none. */
  wordIn(hole: Hole): Term | undefined {
    const { lookup } = hole;
    const part = partIn(this.phrase!, hole);
    if (part.kind === "phrase") return undefined;
    return lookup === undefined ? part : this.tables.holeWords.of(part, lookup).term;
  }

  /** The transformations that a match between two points may use, in its parts too. */
  labelsAt(lattice: Lattice, from: number, to: number): string[] {
    const proposals = this.walker.proposals(this.row, lattice, from);
    const labels = proposals.flatMap(({ variants }) =>
      variants.flatMap((index) => this.variants[index]!.via),
    );
    for (const part of this.parts)
      for (let point = from; part && point < to; point += STEP)
        labels.push(...part.labelsAt(lattice, point, to));
    return [...new Set(labels)];
  }

  /** Lets the walker try only the words of its entry's anchors, if no match can begin elsewhere. */
  anchoredBy(anchors: readonly Anchor[]): this {
    let openers = 0;
    const isAnchored = (key: number): boolean => {
      let rank = 0;
      while (rank < anchors.length && !anchors[rank]!.keys.includes(key)) rank++;
      openers |= 1 << rank;
      return rank < Math.min(anchors.length, MOST_OPENERS);
    };
    if (this.beginsWith(isAnchored)) this.walker.restrict(this.row, openers);
    return this;
  }

  private beginsWith(isWanted: (key: number) => boolean): boolean {
    const { firstKeys, start, network } = this.automaton;
    return (
      firstKeys?.every(isWanted) === true &&
      network.slots.every((slot, number) => {
        if (!(start & slotCode(number) & WANTED_SLOTS)) return true;
        return this.partIn(slot)?.beginsWith(isWanted) ?? this.holeWord(slot).keys.every(isWanted);
      })
    );
  }

  private partIn({ index, lookup }: Slot): Proposer | undefined {
    return lookup === undefined && index < this.parts.length ? this.parts[index] : undefined;
  }

  private holeWord(slot: Slot): HoleWord {
    return this.tables.holeWords.of(partIn(this.phrase!, slot) as ListedWord, slot.lookup);
  }

  private addRow(): number {
    const { tables, walker, automaton } = this;
    const ownKeys: number[] = [];
    const partRows: number[] = [];
    // The pattern is the automaton, then for each slot the layout of its word or the pattern of its part.
    const pattern = [automaton.id];

    const { slots } = automaton.network;
    for (let slot = 0; slot < slots.length; slot++) {
      const code = slotCode(slot);
      const part = this.partIn(slots[slot]!);
      if (part) {
        partRows.push(code & WANTED_SLOTS, part.row);
        pattern.push(~walker.pattern(part.row));
      } else {
        const { layout, keys, number } = this.holeWord(slots[slot]!);
        pattern.push(layout);
        for (let i = 0; i < keys.length; i++) ownKeys.push(keys[i]!, code, number);
      }
    }
    return walker.add(automaton, tables.patterns.number(pattern), ownKeys, partRows);
  }
}
