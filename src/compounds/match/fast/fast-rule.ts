import type { Point } from "../../../lexicon/lattice.ts";
import type { Grammar, Rule, Variant } from "../../model.ts";
import { Findings, type Match, merge, type NearMiss } from "../findings.ts";
import { type Budget, solve } from "../solutions.ts";
import type { Fillers } from "./fillers.ts";
import type { Judge } from "./judge.ts";
import type { Proposer, Proposers } from "./proposer.ts";
import type { SentenceIndex } from "./sentence-index.ts";
import type { Verdicts } from "./verdicts.ts";
import type { Proposals } from "./walker.ts";

/** One rule in the fast matcher: an automaton proposes, and the judge decides. */
export class FastRule {
  private readonly name: string;
  readonly proposer?: Proposer;
  private readonly grammar: Grammar;
  /** The proposer's, copied so that a known verdict is found without reading it. */
  private readonly row: number;
  private readonly fillers?: Fillers;
  /** The stamp of the last sentence in which the matcher took the slow way to it. */
  lastSentence = 0;
  /** The variants that no automaton covers, which the machine tries at every point. */
  readonly unproposed?: readonly Variant[];
  /** Set if that is only the abbreviation of a listed term. */
  private readonly abbreviationKeys?: Int32Array;

  constructor(
    readonly rule: Rule,
    proposers: Proposers,
    private readonly verdicts: Verdicts,
    private readonly judge: Judge,
  ) {
    const abbreviation = rule.listed?.abbreviation;
    this.name = rule.name;
    this.grammar = proposers.grammar;
    this.proposer = proposers.of(rule);
    this.row = this.proposer?.row ?? 0;
    this.fillers = this.proposer?.fillers;
    this.unproposed = this.proposer ? rule.listed?.abbreviated() : rule.variants;
    if (this.proposer && abbreviation !== undefined)
      this.abbreviationKeys = Int32Array.of(
        this.grammar.vocabulary.numberer.keyOfAcronym(abbreviation),
      );
  }

  match(
    sentence: SentenceIndex,
    proposed: readonly Proposals[],
    budget: Budget,
    matches: Match[],
  ): void {
    const { proposer, verdicts } = this;
    const { lattice } = sentence;
    const first = matches.length;
    if (this.unproposed) this.matchUnproposed(this.unproposed, sentence, budget, matches);
    if (!proposer) return;
    for (let n = 0; n < proposed.length; n++) {
      const proposals = proposed[n]!;
      const { from } = proposals[0]!;
      let to = from;
      for (let i = 0; i < proposals.length; i++) to = Math.max(to, proposals[i]!.end);
      let verdict = verdicts.find(this.row, this.fillers, lattice, from, to);
      if (verdict === undefined) {
        verdict = this.judge.decide(proposer, proposals, to, budget);
        if (!budget.overrun) verdicts.add(verdict);
      }
      const start = lattice.start[lattice.firstArc[from]!]!;
      for (; verdict; verdict = verdict.next) {
        const { via, doubtful, guessed, values } = verdict;
        const end = lattice.offset[from + verdict.length]!;
        add({ start, end, term: this.name, via, doubtful, guessed, values }, matches, first);
      }
    }
  }

  private matchUnproposed(
    variants: readonly Variant[],
    sentence: SentenceIndex,
    budget: Budget,
    matches: Match[],
  ): void {
    const { lattice, found } = sentence;
    const count = this.abbreviationKeys
      ? sentence.findPoints(this.abbreviationKeys, 0, 1)
      : sentence.findAllPoints();
    const abbreviation = this.abbreviationKeys && this.rule.listed!.abbreviation!;
    let starts: Point[] | undefined;
    for (let i = 0; i < count; i++)
      if (!abbreviation || lattice.hasSpelling(found[i]!, abbreviation))
        (starts ??= []).push(sentence.points[found[i]!]!);
    if (!starts) return;
    const findings = new Findings(this.name);
    solve(this.grammar, variants, starts, true, findings.add, budget);
    findings.drainInto(matches, []);
  }

  /** Like `match`, but trees are unified once finished, so that near misses are found too. */
  inspect(
    sentence: SentenceIndex,
    proposed: readonly Proposals[],
    budget: Budget,
    matches: Match[],
    nearMisses: NearMiss[],
  ): void {
    const { proposer, grammar, rule } = this;
    const { lattice } = sentence;
    const findings = new Findings(this.name, grammar.schema);
    for (const proposals of proposed.toSorted((a, b) => a[0]!.from - b[0]!.from)) {
      const { from } = proposals[0]!;
      const to = Math.max(...proposals.map(({ end }) => end));
      const variants =
        rule.listed?.variantsWithin(proposer!.labelsAt(lattice, from, to)) ?? rule.variants;
      solve(grammar, variants, [lattice.points(from, to)[0]!], false, findings.add, budget);
    }
    if (this.unproposed)
      solve(grammar, this.unproposed, sentence.points, false, findings.add, budget);
    findings.drainInto(matches, nearMisses);
  }
}

/** The two halves of a contraction give different points the same offsets. */
function add(match: Match, matches: Match[], first: number): void {
  let i = matches.length - 1;
  while (i >= first && (matches[i]!.start !== match.start || matches[i]!.end !== match.end)) i--;
  if (i < first) matches.push(match);
  else matches[i] = merge(matches[i], match);
}
