import type { TokenisedText } from "../../lexicon/language.ts";
import { buildLattice } from "../../lexicon/lattice.ts";
import { figure, LIMITS } from "../limits.ts";
import type { Grammar, Rule } from "../model.ts";
import type { Attach } from "./fast/attachment.ts";
import { FastMatcher } from "./fast/fast-matcher.ts";
import type { FastRule } from "./fast/fast-rule.ts";
import type { SentenceIndex } from "./fast/sentence-index.ts";
import type { Proposals } from "./fast/walker.ts";
import { Findings, inTextOrder, type Match, type NearMiss } from "./findings.ts";
import { type Budget, type Overrun, solve } from "./solutions.ts";

export { inTextOrder, type Match, type NearMiss };

/** A search that was cut short, so that matches of `term` may be missing from that sentence. */
export interface Shortfall {
  term: string;
  start: number;
  message: string;
}

export interface Analysis {
  /** By start, then longest first, then by term. */
  matches: Match[];
  nearMisses: NearMiss[];
  shortfalls: Shortfall[];
}

export interface AnalyserOptions {
  /**
   * Both give the same matches. "reference" tries every variant of every rule at every word; "fast"
   * is described in docs/matcher.md.
   */
  engine?: "fast" | "reference";
  nearMisses?: boolean;
  /** The rules to look for; by default all but the helpers. */
  rules?: readonly Rule[];
  attach?: Attach;
}

const OVERRUNS: Record<Overrun, string> = {
  steps: `spent its budget of ${figure(LIMITS.stepsPerSentence)} steps`,
  depth: `nested calls deeper than the limit of ${LIMITS.nesting}`,
};

export class Analyser {
  private readonly overruns = new Map<Rule, number>();
  private readonly fast?: FastMatcher;
  private readonly rules: readonly Rule[];
  private readonly wantsNearMisses: boolean;
  private readonly budget: Budget = { steps: 0 };

  constructor(
    private readonly grammar: Grammar,
    { engine = "fast", nearMisses = false, rules = terms(grammar), attach }: AnalyserOptions = {},
  ) {
    this.fast = engine === "fast" ? new FastMatcher(grammar, rules, attach) : undefined;
    this.rules = rules;
    this.wantsNearMisses = nearMisses;
  }

  /**
   * Analyses the sentences numbered from `first` up to, but not including, `last`. Rules that were
   * given up on get a new chance at the start of a document, unless `text` only `continues` one.
   */
  analyse(
    text: TokenisedText,
    first = 0,
    last = text.sentences.length - 1,
    continues = first > 0,
  ): Analysis {
    const { fast, grammar, budget } = this;
    const analysis: Analysis = { matches: [], nearMisses: [], shortfalls: [] };
    const { matches, nearMisses } = analysis;
    if (grammar.rules.size === 0) return analysis;
    if (!continues) this.overruns.clear();
    let start = 0;
    const tryFast = (
      candidate: FastRule,
      index: SentenceIndex,
      proposed: readonly Proposals[],
    ): void => {
      if (!this.begin(candidate.rule)) return;
      if (this.wantsNearMisses) candidate.inspect(index, proposed, budget, matches, nearMisses);
      else candidate.match(index, proposed, budget, matches);
      if (budget.overrun) this.report(candidate.rule, start, analysis);
    };
    for (let sentence = first; (sentence = this.next(text, sentence, last)) < last; sentence++) {
      start = text.starts[text.sentences[sentence]!]!;
      if (fast) {
        fast.eachCandidate(text, sentence, tryFast);
        continue;
      }
      const points = buildLattice(text, sentence, grammar.vocabulary);
      for (const rule of this.rules) {
        if (!this.begin(rule)) continue;
        const findings = new Findings(rule.name, this.wantsNearMisses ? grammar.schema : undefined);
        solve(grammar, rule.variants, points, false, findings.add, budget);
        findings.drainInto(matches, nearMisses);
        if (budget.overrun) this.report(rule, start, analysis);
      }
    }
    matches.sort(inTextOrder);
    nearMisses.sort(inTextOrder);
    return analysis;
  }

  /** Passes over sentences, from `first` up to `last`, that plainly hold no match. */
  next(text: TokenisedText, first: number, last: number): number {
    return this.fast ? this.fast.next(text, first, last) : first;
  }

  /** Gives a rule its budget for a sentence. False if it has been given up on. */
  private begin(rule: Rule): boolean {
    this.budget.steps = 0;
    this.budget.overrun = undefined;
    return this.overruns.size === 0 || this.overruns.get(rule) !== LIMITS.overrunsPerDocument;
  }

  private report(rule: Rule, start: number, { shortfalls }: Analysis): void {
    const overruns = (this.overruns.get(rule) ?? 0) + 1;
    this.overruns.set(rule, overruns);
    const where =
      overruns === LIMITS.overrunsPerDocument
        ? "again and is left out of the rest of the document"
        : "in this sentence";
    const message = `<${rule.name}> ${OVERRUNS[this.budget.overrun!]} ${where}, so the result is partial`;
    shortfalls.push({ term: rule.name, start, message });
  }
}

/** The rules whose matches are reported. */
export function terms(grammar: Grammar): Rule[] {
  return [...grammar.rules.values()].filter(({ helper }) => !helper);
}
