// The way in to the fast engine. docs/matcher.md walks through it, and lists its words with the file
// that defines each. Each section of a sentence goes through four steps:
//
//   SectionIndex  notes which anchors it has, and where;
//   Attachment    selects the targets whose anchors are all among them;
//   Walker        runs the automaton of each, which proposes stretches and variants;
//   Judge         unifies those variants, unless Verdicts has met the case before.
import type { Lattice } from "../../../lexicon/lattice.ts";
import { type Grammar, idOf, isListed, type Target } from "../../grammar.ts";
import type { Revision } from "../revision.ts";
import type { Anchor } from "./anchors.ts";
import { type Attach, Attachment, NO_LIMIT } from "./attachment.ts";
import { type Bench, FastTarget } from "./fast-target.ts";
import { Judge } from "./judge.ts";
import { Probes } from "./probes.ts";
import { Proposer } from "./proposer.ts";
import { SectionIndex } from "./section-index.ts";
import { SharedTables } from "./shared-tables.ts";
import { Walker } from "./walker.ts";

const NO_ROW = 0;

/** Gets a target that is worth trying on the current section, and where the walker's `spans` for it end. */
export type Visit = (target: FastTarget, proposed: number) => void;

export class FastMatcher {
  /**
   * What can wake a target, each a list of anchors that a section must all have. Entry `i` wakes
   * target `i`. After those come the abbreviations of listed terms, which wake `abbreviated[n]`.
   */
  readonly entries: readonly (readonly Anchor[])[];
  private readonly abbreviated: number[] = [];
  private readonly attachment: Attachment;
  private readonly tables: SharedTables;
  private readonly walker: Walker;
  private readonly bench: Bench;
  /** By target, from the first time that it is woken. */
  private readonly prepared: (FastTarget | undefined)[];
  /** By entry, the target's row in the walker if that alone finds all its matches. */
  private readonly rows: Int32Array;
  /** How many sections came before the current sentence. */
  private earlierSections = 0;
  private probes: Probes | undefined = undefined;

  constructor(
    grammar: Grammar,
    private readonly targets: readonly Target[],
    attach?: Attach,
  ) {
    const tables = SharedTables.of(grammar);
    const entries = targets.map((target) => tables.anchors.ofFullForm(target));
    targets.forEach((target, number) => {
      if (!isListed(target) || target.abbreviation === undefined) return;
      entries.push([tables.anchors.ofAbbreviation(target.abbreviation)]);
      this.abbreviated.push(number);
    });
    this.entries = entries;
    this.tables = tables;
    const section = new SectionIndex(grammar.vocabulary, tables.anchors.repertoire, entries);
    this.attachment = new Attachment(entries, section, attach);
    this.walker = new Walker(grammar.vocabulary.numberer, tables.wordKinds);
    const judge = new Judge(tables.plans, this.walker, section);
    this.bench = { grammar, section, judge, verdicts: tables.verdicts };
    this.prepared = targets.map(() => undefined);
    this.rows = new Int32Array(entries.length);
  }

  eachCandidate(lattice: Lattice, visit: Visit): void {
    const { selected, limits } = this.attachment;
    this.begin();
    for (let point = lattice.first; point < lattice.last;) {
      point = this.bench.section.read(lattice, point);
      const count = this.attachment.select();
      for (let i = 0; i < count; i++) this.visitEntry(selected[i]!, limits[i]!, visit);
    }
  }

  /** The same for only the targets that a revision holds in a sentence, once it has those that are probed there. */
  eachRevised(lattice: Lattice, number: number, revision: Revision, visit: Visit): void {
    const { attachment, targets } = this;
    const { selected, limits } = attachment;
    const { section } = this.bench;
    if (this.probes?.labels !== revision.labels)
      this.probes = new Probes(revision.labels, targets, this.entries, this.tables, this.walker);
    this.begin();
    // Triples: where a section begins, an entry that it selects, and the limit of that.
    const all: number[] = [];
    for (let point = lattice.first; point < lattice.last;) {
      point = section.read(lattice, point);
      for (let i = 0, count = attachment.select(); i < count; i++) {
        const entry = selected[i]!;
        all.push(section.from, entry, limits[i]!);
        if (entry < targets.length && this.probes.finds(entry, section, limits[i]!))
          revision.add(number, idOf(targets[entry]!));
      }
    }
    if (!revision.concerns(number)) return;
    for (let at = 0; at < all.length; at += 3) {
      if (!revision.has(number, idOf(targets[this.targetOf(all[at + 1]!)]!))) continue;
      if (section.from !== all[at]) section.read(lattice, all[at]!);
      this.visitEntry(all[at + 1]!, all[at + 2]!, visit);
    }
  }

  private begin(): void {
    this.tables.wordKinds.update();
    this.earlierSections = this.bench.section.number;
  }

  private visitEntry(entry: number, limit: number, visit: Visit): void {
    if (this.rows[entry] === NO_ROW) return this.visitUnusual(this.targetOf(entry), limit, visit);
    const proposed = this.walker.propose(this.rows[entry]!, this.bench.section, entry, limit);
    if (proposed > 0) visit(this.prepared[entry]!, proposed);
  }

  private targetOf(entry: number): number {
    return entry < this.targets.length ? entry : this.abbreviated[entry - this.targets.length]!;
  }

  /** A target that is woken for the first time, or that has variants outside its automaton. */
  private visitUnusual(number: number, limit: number, visit: Visit): void {
    const { targets, walker, bench } = this;
    const { section } = bench;
    const target = targets[number]!;
    this.prepared[number] ??= new FastTarget(
      target,
      Proposer.of(target, this.tables, walker)?.anchoredBy(this.entries[number]!),
      bench,
    );
    const prepared = this.prepared[number];

    // Its full form and its abbreviation may both wake it. With no automaton, it is tried on the whole sentence.
    const { proposer, unproposed, lastSection } = prepared;
    if (proposer ? lastSection === section.number : lastSection > this.earlierSections) return;
    prepared.lastSection = section.number;
    if (proposer && !unproposed) this.rows[number] = proposer.row;
    const last = unproposed ? NO_LIMIT : limit;
    visit(prepared, proposer ? walker.propose(proposer.row, section, number, last) : 0);
  }
}
