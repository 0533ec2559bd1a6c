import type { Point } from "../../../lexicon/lattice.ts";
import type { Grammar, Rule, Variant } from "../../model.ts";
import { Findings, type Match, matchOf, merge, type NearMiss } from "../findings.ts";
import { type Budget, solve } from "../solutions.ts";
import type { Anchor } from "./keys.ts";
import { Automata, type Proposals, Proposer } from "./proposer.ts";
import type { SentenceIndex } from "./sentence-index.ts";

const automata = new Automata();

/** The matches from one point, with their ends counted in points from there. */
type Verdict = { length: number; match: Match }[];

/** What the machine found on each run of words that it has been given, for all rules. */
export class Verdicts extends Map<string, Verdict> {
  /** Beyond this many it starts afresh, so memory stays bounded. */
  static readonly MOST = 50_000;
}

/** One rule in the fast matcher: an automaton proposes, and the reference machine decides. */
export class FastRule {
  /** The last sentence in which it was tried. */
  stamp = 0;
  private proposer?: Proposer | null;

  constructor(
    readonly rule: Rule,
    readonly anchors: readonly Anchor[],
    private readonly id: number,
    private readonly grammar: Grammar,
  ) {}

  match(sentence: SentenceIndex, verdicts: Verdicts, budget: Budget, matches: Match[]): void {
    const proposer = this.prepared();
    const first = matches.length;
    const add = (match: Match): void => {
      // The two halves of a contraction give different points the same offsets.
      let i = matches.length - 1;
      while (i >= first && (matches[i]!.start !== match.start || matches[i]!.end !== match.end))
        i--;
      if (i < first) matches.push(match);
      else matches[i] = merge(matches[i], match);
    };
    const unproposed = this.unproposed(proposer);
    if (unproposed) {
      const findings = new Findings(this.rule.name);
      solve(this.grammar, unproposed, sentence.points, true, findings.add, budget);
      findings.drainInto(matches, []);
    }
    proposer?.scan(sentence, (point, proposals) => {
      const key = this.keyOf(point, proposals, sentence.points);
      let verdict = verdicts.get(key);
      if (!verdict) {
        verdict = this.decide(proposer, point, proposals, budget);
        if (verdicts.size >= Verdicts.MOST) verdicts.clear();
        if (!budget.overrun) verdicts.set(key, verdict);
      }
      const { start } = point.arcs[0]!;
      for (const { length, match } of verdict) {
        const { term, via, doubtful, guessed, values } = match;
        add({
          start,
          end: sentence.points[point.index + length]!.offset,
          term,
          via,
          doubtful,
          guessed,
          values,
        });
      }
    });
  }

  /** Like `match`, but trees are unified once finished, so that near misses are found too. */
  inspect(sentence: SentenceIndex, budget: Budget, matches: Match[], nearMisses: NearMiss[]): void {
    const proposer = this.prepared();
    const findings = new Findings(this.rule.name, this.grammar.schema);
    const starts: [Point, Variant[]][] = [];
    proposer?.scan(sentence, (point, proposals) => {
      const proposed = [...new Set(proposals.flatMap(({ variants }) => variants))].filter(
        (index) => index !== proposer.plain,
      );
      starts.push([
        point,
        proposed.sort((a, b) => a - b).flatMap((index) => proposer.variant(index) ?? []),
      ]);
    });
    for (const [point, variants] of starts.sort(([a], [b]) => a.index - b.index))
      solve(this.grammar, variants, [point], false, findings.add, budget);
    solve(
      this.grammar,
      this.unproposed(proposer) ?? [],
      sentence.points,
      false,
      findings.add,
      budget,
    );
    findings.drainInto(matches, nearMisses);
  }

  private prepared(): Proposer | null {
    if (this.proposer === undefined) {
      const automaton = automata.of(this.rule, this.grammar);
      this.proposer = automaton ? new Proposer(this.rule, automaton, this.grammar) : null;
    }
    return this.proposer;
  }

  /** The variants that no automaton covers, which the machine tries at every point. */
  private unproposed(proposer: Proposer | null): readonly Variant[] | undefined {
    return proposer ? this.rule.listed?.abbreviated() : this.rule.variants;
  }

  /** All that the machine's answer depends on. */
  private keyOf(from: Point, proposals: Proposals, points: readonly Point[]): string {
    let last = 0;
    for (const { end } of proposals) last = Math.max(last, end.index);
    let key = `${this.id}`;
    for (let i = from.index; i < last; i++) {
      for (const { word, shape, target } of points[i]!.arcs) {
        if (target.index <= last)
          key += ` ${word.id}:${((target.index - i) << 5) | (shape << 1) | Number(target.sealed)}`;
      }
      key += "|";
    }
    return key;
  }

  private decide(proposer: Proposer, from: Point, proposals: Proposals, budget: Budget): Verdict {
    const best = new Map<Point, Match>();
    const run = (indices: Iterable<number>): void => {
      const variants = [...indices].flatMap((index) => proposer.variant(index) ?? []);
      solve(
        this.grammar,
        variants,
        [from],
        true,
        (solution) =>
          void best.set(
            solution.last,
            merge(best.get(solution.last), matchOf(this.rule.name, solution)),
          ),
        budget,
      );
    };
    const { plain } = proposer;
    if (proposals.some(({ variants }) => variants.includes(plain))) run([plain]);
    // No variant can improve on a match that needs none.
    const unsettled = proposals.filter(({ end }) => best.get(end)?.via.length !== 0);
    run(new Set(unsettled.flatMap(({ variants }) => variants).filter((index) => index !== plain)));
    return [...best].map(([end, match]) => ({ length: end.index - from.index, match }));
  }
}
