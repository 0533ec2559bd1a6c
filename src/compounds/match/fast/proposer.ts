import type { Lattice } from "../../../lexicon/lattice.ts";
import { isListed, type Target } from "../../grammar.ts";
import type { Hole, Term, Variant } from "../../model.ts";
import { type ListedWord, partIn, type Phrase } from "../../terms/phrase.ts";
import { type Automaton, WANTED_SLOTS } from "./automaton.ts";
import type { SharedTables } from "./shared-tables.ts";
import { slotCode, type Walker } from "./walker.ts";

const NO_PARTS: readonly never[] = [];

/**
 * A rule, a listed term or a part of one, ready to be searched for. Its row in the walker says where
 * it may match, and its variants are what the judge then tries.
 */
export class Proposer {
  readonly row: number;

  private constructor(
    private readonly tables: SharedTables,
    private readonly walker: Walker,
    automaton: Automaton,
    /** Those of a template still have their holes. */
    readonly variants: readonly Variant[],
    private readonly phrase: Phrase | undefined,
    /** By part of the phrase, for those that are smaller phrases. */
    readonly parts: readonly (Proposer | undefined)[],
  ) {
    this.row = this.addRow(automaton);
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
    const proposals = this.walker.walk(this.row, lattice, from) ?? [];
    const labels = proposals.flatMap(({ variants }) =>
      variants.flatMap((index) => this.variants[index]!.via),
    );
    for (const part of this.parts)
      for (let point = from; part && point < to; point++)
        labels.push(...part.labelsAt(lattice, point, to));
    return [...new Set(labels)];
  }

  private addRow(automaton: Automaton): number {
    const { tables, walker, phrase, parts } = this;
    const ownKeys: number[] = [];
    const partRows: number[] = [];
    // The pattern is the automaton, then for each slot the layout of its word or the pattern of its part.
    const pattern = [automaton.id];
    let firstKeys = automaton.firstKeys?.slice();

    const { slots } = automaton.network;
    for (let slot = 0; slot < slots.length; slot++) {
      const { index, lookup } = slots[slot]!;
      const code = slotCode(slot);
      const mayComeFirst = (automaton.start & code & WANTED_SLOTS) !== 0;
      const part = lookup === undefined && index < parts.length ? parts[index] : undefined;
      if (part) {
        partRows.push(code & WANTED_SLOTS, part.row);
        pattern.push(~walker.pattern(part.row));
        const inner = mayComeFirst ? walker.firstKeys(part.row) : [];
        firstKeys = firstKeys && inner && [...new Set([...firstKeys, ...inner])];
      } else {
        const word = tables.holeWords.of(partIn(phrase!, slots[slot]!) as ListedWord, lookup);
        pattern.push(word.layout);
        for (const key of word.keys) {
          ownKeys.push(key, code, word.number);
          if (mayComeFirst && firstKeys && !firstKeys.includes(key)) firstKeys.push(key);
        }
      }
    }
    return walker.add(automaton, tables.patterns.number(pattern), ownKeys, partRows, firstKeys);
  }
}
