// The way in to the fast engine. docs/matcher.md walks through it, and lists its words with the file
// that defines each. A sentence goes through four steps:
//
//   SentenceIndex  notes which keys it has, and where;
//   Attachment     selects the targets whose anchors are all among them;
//   Walker         runs the automaton of each, which proposes stretches and variants;
//   Judge          unifies those variants, unless Verdicts has met the case before.
import type { Lattice } from "../../../lexicon/lattice.ts";
import { type Grammar, idOf, isListed, type Target } from "../../grammar.ts";
import type { Revision } from "../revision.ts";
import type { Anchor } from "./anchors.ts";
import { type Attach, Attachment } from "./attachment.ts";
import { type Bench, FastTarget } from "./fast-target.ts";
import { Judge } from "./judge.ts";
import { Probes } from "./probes.ts";
import { Proposer } from "./proposer.ts";
import { SentenceIndex } from "./sentence-index.ts";
import { SharedTables } from "./shared-tables.ts";
import { type Proposals, Walker } from "./walker.ts";

const NO_PROPOSALS: readonly Proposals[] = [];
const NO_ROW = 0;

/** Gets a target that is worth trying on the current sentence, and what its automaton proposes there. */
export type Visit = (target: FastTarget, proposed: readonly Proposals[]) => void;

export class FastMatcher {
  /**
   * What can wake a target, each a list of anchors that a sentence must all have. Entry `i` wakes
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
    this.attachment = new Attachment(entries, attach);
    this.walker = new Walker(grammar.vocabulary.numberer, tables.wordKinds);
    const sentence = new SentenceIndex(grammar.vocabulary, this.attachment);
    const judge = new Judge(tables.plans, this.walker, sentence);
    this.bench = { grammar, sentence, judge, verdicts: tables.verdicts };
    this.prepared = targets.map(() => undefined);
    this.rows = new Int32Array(entries.length);
  }

  eachCandidate(lattice: Lattice, visit: Visit): void {
    const { sentence } = this.bench;
    sentence.read(lattice);
    const count = this.attachment.select(sentence);
    for (let i = 0; i < count; i++) this.visitSelected(i, visit);
  }

  /** The same for only the targets that a revision holds in a sentence, once it has those that are probed there. */
  eachRevised(lattice: Lattice, number: number, revision: Revision, visit: Visit): void {
    const { attachment, targets } = this;
    const { selected, limits } = attachment;
    const { sentence } = this.bench;
    if (this.probes?.labels !== revision.labels)
      this.probes = new Probes(revision.labels, targets, this.tables, this.walker);
    sentence.read(lattice);
    const count = attachment.select(sentence);
    for (let i = 0; i < count; i++)
      if (selected[i]! < targets.length && this.probes.finds(selected[i]!, sentence, limits[i]!))
        revision.add(number, idOf(targets[selected[i]!]!));
    if (!revision.concerns(number)) return;
    for (let i = 0; i < count; i++)
      if (revision.has(number, idOf(targets[this.targetOf(selected[i]!)]!)))
        this.visitSelected(i, visit);
  }

  private visitSelected(rank: number, visit: Visit): void {
    const entry = this.attachment.selected[rank]!;
    const limit = this.attachment.limits[rank]!;
    if (this.rows[entry] === NO_ROW) return this.visitUnusual(this.targetOf(entry), limit, visit);
    const proposed = this.walker.propose(this.rows[entry]!, this.bench.sentence, limit);
    if (proposed) visit(this.prepared[entry]!, proposed);
  }

  private targetOf(entry: number): number {
    return entry < this.targets.length ? entry : this.abbreviated[entry - this.targets.length]!;
  }

  /** A target that is woken for the first time, or that has variants outside its automaton. */
  private visitUnusual(number: number, limit: number, visit: Visit): void {
    const { targets, walker, bench } = this;
    const { sentence } = bench;
    const target = targets[number]!;
    this.prepared[number] ??= new FastTarget(
      target,
      Proposer.of(target, this.tables, walker),
      bench,
    );
    const prepared = this.prepared[number];

    // Its full form and its abbreviation may both wake it, each with a limit of its own.
    if (prepared.lastSentence === sentence.number) return;
    prepared.lastSentence = sentence.number;
    const { proposer, unproposed } = prepared;
    if (proposer && !unproposed) this.rows[number] = proposer.row;
    const before = unproposed ? sentence.lattice.pointsEnd : limit;
    visit(prepared, (proposer && walker.propose(proposer.row, sentence, before)) ?? NO_PROPOSALS);
  }
}
