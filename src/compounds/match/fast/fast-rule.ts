import { bare } from "../../../text/fold.ts";
import type { Grammar, Rule, Variant } from "../../model.ts";
import { Findings, type Match, merge, type NearMiss } from "../findings.ts";
import { type Budget, solve } from "../solutions.ts";
import { Judge } from "./judge.ts";
import { Proposer } from "./proposer.ts";
import type { SentenceIndex } from "./sentence-index.ts";
import type { Asker, Verdicts } from "./verdicts.ts";

/** One rule in the fast matcher: an automaton proposes, and the reference machine decides. */
export class FastRule {
  private readonly name: string;
  private readonly proposer?: Proposer;
  private asker?: Asker;
  /** The variants that no automaton covers, which the machine tries at every point. */
  private readonly unproposed?: readonly Variant[];
  /** Set if that is only the abbreviation of a listed term. */
  private readonly abbreviationKeys?: number[];

  constructor(
    readonly rule: Rule,
    private readonly grammar: Grammar,
    private readonly verdicts: Verdicts,
  ) {
    const abbreviation = rule.listed?.abbreviation;
    this.name = rule.name;
    this.proposer = Proposer.of(rule, grammar);
    this.unproposed = this.proposer ? rule.listed?.abbreviated() : rule.variants;
    if (this.proposer && abbreviation !== undefined)
      this.abbreviationKeys = [grammar.vocabulary.numberer.key(bare(abbreviation))];
  }

  match(sentence: SentenceIndex, budget: Budget, matches: Match[]): void {
    const { proposer, verdicts } = this;
    const { lattice, found } = sentence;
    const first = matches.length;
    if (this.unproposed) this.matchUnproposed(this.unproposed, sentence, budget, matches);
    if (!proposer) return;
    for (let i = sentence.findPoints(proposer.firstKeys) - 1; i >= 0; i--) {
      const from = found[i]!;
      const proposals = lattice.sealed[from] ? undefined : proposer.walk(lattice, from);
      if (!proposals) continue;
      let to = from;
      for (const { end } of proposals) to = Math.max(to, end);
      let verdict = verdicts.find((this.asker ??= verdicts.asker(proposer)), lattice, from, to);
      if (!verdict) {
        const judge = new Judge(this.grammar, lattice, budget);
        verdict = judge.decide(this.name, proposer, lattice.points(from, to)[0]!, proposals);
        if (!budget.overrun) verdicts.add(verdict);
      }
      const start = lattice.start[lattice.firstArc[from]!]!;
      for (const { length, match } of verdict) {
        const { via, doubtful, guessed, values } = match;
        add(
          {
            start,
            end: lattice.offset[from + length]!,
            term: this.name,
            via,
            doubtful,
            guessed,
            values,
          },
          matches,
          first,
        );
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
    const count = sentence.findPoints(this.abbreviationKeys);
    const abbreviation = this.abbreviationKeys && this.rule.listed!.abbreviation!;
    const starts = found
      .slice(0, count)
      .filter((point) => !abbreviation || lattice.hasSpelling(point, abbreviation));
    if (starts.length === 0) return;
    const findings = new Findings(this.name);
    solve(
      this.grammar,
      variants,
      starts.map((point) => sentence.points[point]!),
      true,
      findings.add,
      budget,
    );
    findings.drainInto(matches, []);
  }

  /** Like `match`, but trees are unified once finished, so that near misses are found too. */
  inspect(sentence: SentenceIndex, budget: Budget, matches: Match[], nearMisses: NearMiss[]): void {
    const { proposer, grammar, rule } = this;
    const { lattice } = sentence;
    const findings = new Findings(this.name, grammar.schema);
    const starts = proposer ? sentence.found.slice(0, sentence.findPoints(proposer.firstKeys)) : [];
    for (const from of starts.sort((a, b) => a - b)) {
      const proposals = proposer!.walk(lattice, from);
      if (!proposals) continue;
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
