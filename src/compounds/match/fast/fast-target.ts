import { isSpelt } from "../../../lexicon/homographs.ts";
import { OFFSET, type Point, START } from "../../../lexicon/lattice.ts";
import { type Grammar, idOf, isListed, type Target } from "../../grammar.ts";
import type { Variant } from "../../model.ts";
import { Findings, type Match, merge, type NearMiss } from "../findings.ts";
import { type Budget, solve } from "../solutions.ts";
import type { Judge } from "./judge.ts";
import type { Proposer } from "./proposer.ts";
import type { SectionIndex } from "./section-index.ts";
import type { Verdicts } from "./verdicts.ts";

/** What the targets of one matcher have in common. */
export interface Bench {
  grammar: Grammar;
  section: SectionIndex;
  verdicts: Verdicts;
  judge: Judge;
}

/** One rule or listed term in the fast matcher: an automaton proposes, and the judge decides. */
export class FastTarget {
  /** The variants that no automaton covers, which are left to the reference machine. */
  readonly unproposed: readonly Variant[] | undefined;
  /** The number of the last section in which it was tried, so that it is tried once. */
  lastSection = 0;
  // Copied, so that a match whose verdict is known reads no other object.
  private readonly id: string;
  private readonly name: string;
  private readonly row: number;
  /** Set if `unproposed` is only the abbreviation of a listed term. */
  private readonly abbreviation: string | undefined;

  constructor(
    readonly target: Target,
    readonly proposer: Proposer | undefined,
    private readonly bench: Bench,
  ) {
    const { templates } = bench.grammar;
    this.id = idOf(target);
    this.name = target.name;
    this.row = proposer?.row ?? 0;
    if (!proposer) this.unproposed = this.variantsWithin(undefined);
    else if (isListed(target) && target.abbreviation !== undefined) {
      this.unproposed = templates.abbreviated(target);
      this.abbreviation = target.abbreviation;
    }
  }

  /** Adds its matches in the current section, given where the walker's `spans` end. */
  match(proposed: number, budget: Budget, matches: Match[]): void {
    const { id, name: term, proposer } = this;
    const { section, verdicts, judge } = this.bench;
    const { lattice } = section;
    const { walker } = judge;
    const first = matches.length;
    if (this.unproposed) this.matchUnproposed(this.unproposed, budget, matches);
    for (let i = 0; i < proposed; i += 2) {
      const from = walker.spans[i]!;
      const to = walker.spans[i + 1]!;
      const question = verdicts.question(walker, this.row, lattice, from, to);
      let verdict = verdicts.answers[question];
      if (verdict === undefined) {
        verdict = judge.decide(proposer!, from, to, budget);
        if (!budget.overrun) verdicts.answers[question] = verdict;
      }
      const start = lattice.cells[from + START]!;
      for (; verdict; verdict = verdict.next) {
        const { via, doubtful, guessed, values } = verdict;
        const end = lattice.cells[from + verdict.length + OFFSET]!;
        add({ start, end, id, term, via, doubtful, guessed, values }, matches, first);
      }
    }
  }

  /** Like `match`, but finds near misses too. Where there is one, the reference machine decides. */
  inspect(proposed: number, budget: Budget, matches: Match[], nearMisses: NearMiss[]): void {
    const { grammar } = this.bench;
    const { spans } = this.bench.judge.walker;
    const ends = new Map<number, number>();
    for (let i = 0; i < proposed; i += 2) ends.set(spans[i]!, spans[i + 1]!);
    const stretches = [...ends].sort(([a], [b]) => a - b);
    if (!this.unproposed && !stretches.some(([from, to]) => this.mayMiss(from, to)))
      return this.match(proposed, budget, matches);
    const findings = new Findings(this.target, grammar.schema);
    for (const [from, to] of stretches) this.examine(from, to, findings, budget);
    if (this.unproposed)
      solve(grammar, this.unproposed, this.startsOfUnproposed(), false, findings.add, budget);
    findings.drainInto(matches, nearMisses);
  }

  /** False if the reference machine, asked once for each question, finds no near miss in a span. */
  private mayMiss(from: number, to: number): boolean {
    const { grammar, section, verdicts, judge } = this.bench;
    const question = verdicts.question(judge.walker, this.row, section.lattice, from, to);
    if (!verdicts.mayMiss.has(question)) {
      const findings = new Findings(this.target, grammar.schema);
      const budget: Budget = { steps: 0 };
      const nearMisses: NearMiss[] = [];
      this.examine(from, to, findings, budget);
      findings.drainInto([], nearMisses);
      verdicts.mayMiss.set(question, nearMisses.length > 0 || budget.overrun !== undefined);
    }
    return verdicts.mayMiss.get(question)!;
  }

  /** Runs the reference machine on a span, through every clash. */
  private examine(from: number, to: number, findings: Findings, budget: Budget): void {
    const { grammar, section } = this.bench;
    const { lattice } = section;
    const variants = this.variantsWithin(this.proposer!.labelsAt(lattice, from, to));
    solve(grammar, variants, [lattice.points(from, to)[0]!], false, findings.add, budget);
  }

  private variantsWithin(labels: readonly string[] | undefined): readonly Variant[] {
    const { target, bench } = this;
    return isListed(target) ? bench.grammar.templates.variantsOf(target, labels) : target.variants;
  }

  private matchUnproposed(variants: readonly Variant[], budget: Budget, matches: Match[]): void {
    const starts = this.startsOfUnproposed();
    if (starts.length === 0) return;
    const findings = new Findings(this.target);
    solve(this.bench.grammar, variants, starts, true, findings.add, budget);
    findings.drainInto(matches, []);
  }

  private startsOfUnproposed(): Point[] {
    const { abbreviation } = this;
    const { lattice, from, to } = this.bench.section;
    if (abbreviation === undefined) return lattice.points();
    return lattice
      .points(from, to)
      .filter(({ arcs }) => arcs.some(({ word }) => isSpelt(word, abbreviation)));
  }
}

/** The two halves of a contraction give different points the same offsets, so matches may coincide. */
function add(match: Match, matches: Match[], first: number): void {
  for (let i = matches.length - 1; i >= first; i--) {
    if (matches[i]!.start !== match.start || matches[i]!.end !== match.end) continue;
    matches[i] = merge(matches[i], match);
    return;
  }
  matches.push(match);
}
