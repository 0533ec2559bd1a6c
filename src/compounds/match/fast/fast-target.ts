import type { Point } from "../../../lexicon/lattice.ts";
import { type Grammar, idOf, isListed, type Target } from "../../grammar.ts";
import type { Variant } from "../../model.ts";
import { Findings, type Match, merge, type NearMiss } from "../findings.ts";
import { type Budget, solve } from "../solutions.ts";
import type { Judge } from "./judge.ts";
import type { Proposer } from "./proposer.ts";
import type { SentenceIndex } from "./sentence-index.ts";
import type { Verdicts } from "./verdicts.ts";
import { farthestEnd, type Proposals } from "./walker.ts";

/** What the targets of one matcher have in common. */
export interface Bench {
  grammar: Grammar;
  sentence: SentenceIndex;
  verdicts: Verdicts;
  judge: Judge;
}

/** One rule or listed term in the fast matcher: an automaton proposes, and the judge decides. */
export class FastTarget {
  /** The variants that no automaton covers, which are left to the reference machine. */
  readonly unproposed: readonly Variant[] | undefined;
  /** The number of the last sentence in which it was tried, so that it is tried once. */
  lastSentence = 0;
  // Copied, so that a match whose verdict is known reads no other object.
  private readonly id: string;
  private readonly name: string;
  private readonly row: number;
  /** Set if `unproposed` is only the abbreviation of a listed term. */
  private readonly abbreviation: { text: string; keys: Int32Array } | undefined;

  constructor(
    readonly target: Target,
    readonly proposer: Proposer | undefined,
    private readonly bench: Bench,
  ) {
    const { templates, vocabulary } = bench.grammar;
    this.id = idOf(target);
    this.name = target.name;
    this.row = proposer?.row ?? 0;
    if (!proposer) this.unproposed = this.variantsWithin(undefined);
    else if (isListed(target) && target.abbreviation !== undefined) {
      const text = target.abbreviation;
      this.unproposed = templates.abbreviated(target);
      this.abbreviation = { text, keys: Int32Array.of(vocabulary.numberer.keyOfAcronym(text)) };
    }
  }

  /** Adds its matches in the current sentence. */
  match(proposed: readonly Proposals[], budget: Budget, matches: Match[]): void {
    const { id, name: term, proposer } = this;
    const { sentence, verdicts, judge } = this.bench;
    const { lattice } = sentence;
    const first = matches.length;
    if (this.unproposed) this.matchUnproposed(this.unproposed, budget, matches);
    for (let i = 0; i < proposed.length; i++) {
      const proposals = proposed[i]!;
      const { from } = proposals[0]!;
      const to = farthestEnd(proposals);
      const question = verdicts.question(judge.walker, this.row, lattice, from, to);
      let verdict = verdicts.answers[question];
      if (verdict === undefined) {
        verdict = judge.decide(proposer!, proposals, to, budget);
        if (!budget.overrun) verdicts.answers[question] = verdict;
      }
      const start = lattice.start[lattice.firstArc[from]!]!;
      for (; verdict; verdict = verdict.next) {
        const { via, doubtful, guessed, values } = verdict;
        const end = lattice.offset[from + verdict.length]!;
        add({ start, end, id, term, via, doubtful, guessed, values }, matches, first);
      }
    }
  }

  /** Like `match`, but the reference machine decides, so that near misses are found too. */
  inspect(
    proposed: readonly Proposals[],
    budget: Budget,
    matches: Match[],
    nearMisses: NearMiss[],
  ): void {
    const { grammar, sentence } = this.bench;
    const { lattice } = sentence;
    const findings = new Findings(this.target, grammar.schema);
    for (const proposals of proposed.toSorted((a, b) => a[0]!.from - b[0]!.from)) {
      const { from } = proposals[0]!;
      const to = farthestEnd(proposals);
      const variants = this.variantsWithin(this.proposer!.labelsAt(lattice, from, to));
      solve(grammar, variants, [lattice.points(from, to)[0]!], false, findings.add, budget);
    }
    if (this.unproposed)
      solve(grammar, this.unproposed, sentence.points, false, findings.add, budget);
    findings.drainInto(matches, nearMisses);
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
    const { sentence } = this.bench;
    if (!abbreviation) return sentence.points;
    return sentence.found
      .slice(0, sentence.findPoints(abbreviation.keys, 0, 1))
      .filter((point) => sentence.lattice.hasSpelling(point, abbreviation.text))
      .map((point) => sentence.points[point - sentence.lattice.first]!);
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
