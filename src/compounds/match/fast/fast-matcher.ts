// The way in to the fast engine. docs/matcher.md walks through it, and lists its words with the file
// that defines each. A sentence goes through four steps:
//
//   SentenceIndex  notes which keys it has, and where;
//   Attachment     selects the targets whose anchors are all among them;
//   Walker         runs the automaton of each, which proposes stretches and variants;
//   Judge          unifies those variants, unless Verdicts has met the case before.
import type { Lattice } from "../../../lexicon/lattice.ts";
import { type Grammar, isListed, type Target } from "../../grammar.ts";
import type { Anchor } from "./anchors.ts";
import { type Attach, Attachment } from "./attachment.ts";
import { type Bench, FastTarget } from "./fast-target.ts";
import { Judge } from "./judge.ts";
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
    const { attachment, walker, prepared, rows } = this;
    const { sentence } = this.bench;
    sentence.read(lattice);
    const count = attachment.select(sentence);
    for (let i = 0; i < count; i++) {
      const entry = attachment.selected[i]!;
      const limit = attachment.limits[i]!;
      if (rows[entry] === NO_ROW) this.visitUnusual(entry, limit, visit);
      else {
        const proposed = walker.propose(rows[entry]!, sentence, limit);
        if (proposed) visit(prepared[entry]!, proposed);
      }
    }
  }

  /** A target that is woken for the first time, or that has variants outside its automaton. */
  private visitUnusual(entry: number, limit: number, visit: Visit): void {
    const { targets, walker, bench } = this;
    const { sentence } = bench;
    const number = entry < targets.length ? entry : this.abbreviated[entry - targets.length]!;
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
