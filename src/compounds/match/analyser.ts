import { CATEGORY, GENDER, NUMBER, type Values } from "../../features/values.ts";
import type { TokenisedText } from "../../lexicon/language.ts";
import { buildLattice, type Point } from "../../lexicon/lattice.ts";
import { figure, LIMITS } from "../limits.ts";
import type { Grammar, Rule, Variant } from "../model.ts";
import { type Cause, explain } from "./explain.ts";
import { RuleIndex } from "./rule-index.ts";
import { bySimplicity, type Overrun, type Solution, solve } from "./solutions.ts";

/** One term on one stretch of text, by its simplest derivation. Offsets are in UTF-16 units. */
export interface Match {
  start: number;
  end: number;
  term: string;
  via: string[];
  doubtful: boolean;
  guessed: boolean;
  /** Its category, gender and number: all those that this derivation allows. */
  values: Values;
}

/** Words that fit a rule but for their features, by the attempt with the fewest clashes. */
export interface NearMiss extends Match {
  causes: Cause[];
}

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
   * Both give the same matches. "reference" tries every rule at every word and unifies finished
   * trees; "fast" tries only rules whose words are in the sentence, and unifies as it goes.
   */
  engine?: "fast" | "reference";
  nearMisses?: boolean;
  /** The rules to look for; by default all but the helpers. */
  rules?: readonly Rule[];
}

const OVERRUNS: Record<Overrun, string> = {
  steps: `spent its budget of ${figure(LIMITS.stepsPerSentence)} steps`,
  depth: `nested calls deeper than the limit of ${LIMITS.nesting}`,
};

export class Analyser {
  private readonly overruns = new Map<Rule, number>();
  private readonly index?: RuleIndex;
  private readonly everything: Map<Rule, Variant[]>;
  private readonly early: boolean;
  private readonly wantsNearMisses: boolean;

  constructor(
    private readonly grammar: Grammar,
    { engine = "fast", nearMisses = false, rules = terms(grammar) }: AnalyserOptions = {},
  ) {
    this.index = engine === "fast" ? new RuleIndex(grammar, rules) : undefined;
    this.everything = new Map(rules.map((rule) => [rule, rule.variants]));
    this.early = engine === "fast" && !nearMisses;
    this.wantsNearMisses = nearMisses;
  }

  /** Analyses the sentences numbered from `first` up to, but not including, `last`. */
  analyse(text: TokenisedText, first = 0, last = text.sentences.length - 1): Analysis {
    const analysis: Analysis = { matches: [], nearMisses: [], shortfalls: [] };
    if (first === 0) this.overruns.clear();
    for (let sentence = first; sentence < last; sentence++) {
      const candidates = this.index?.candidates(text, sentence) ?? this.everything;
      if (candidates.size === 0) continue;
      const points = buildLattice(text, sentence, this.grammar.vocabulary);
      for (const [rule, variants] of candidates) this.search(rule, variants, points, analysis);
    }
    analysis.matches.sort(inTextOrder);
    analysis.nearMisses.sort(inTextOrder);
    return analysis;
  }

  private search(rule: Rule, variants: Variant[], points: Point[], analysis: Analysis): void {
    const term = rule.name;
    const overruns = this.overruns.get(rule) ?? 0;
    if (overruns === LIMITS.overrunsPerDocument) return;
    const matches = new Map<string, Match>();
    const misses = new Map<string, NearMiss>();
    const overrun = solve(this.grammar, variants, points, this.early, (solution: Solution) => {
      const { start, end, via, doubtful, guessed, clashes, root } = solution;
      const key = `${start} ${end}`;
      const values = [CATEGORY, GENDER, NUMBER].map((slot) => root.values[slot] ?? 0);
      const match = { start, end, term, via, doubtful, guessed, values };
      if (clashes.length === 0) matches.set(key, merge(matches.get(key), match));
      else if (this.wantsNearMisses) {
        const known = misses.get(key);
        if (known && (clashes.length - known.causes.length || bySimplicity(match, known)) >= 0)
          return;
        misses.set(key, {
          ...match,
          causes: clashes.map((clash) => explain(clash, this.grammar.schema)),
        });
      }
    });
    for (const match of matches.values()) analysis.matches.push(match);
    for (const [key, miss] of misses) if (!matches.has(key)) analysis.nearMisses.push(miss);
    if (!overrun) return;
    this.overruns.set(rule, overruns + 1);
    const last = overruns + 1 === LIMITS.overrunsPerDocument;
    const consequence = last ? "and is left out of the rest of the document" : "in this sentence";
    const message = `<${term}> ${OVERRUNS[overrun]} ${last ? "again " : ""}${consequence}, so the result is partial`;
    analysis.shortfalls.push({ term, start: points[0]!.offset, message });
  }
}

/** The better of two accounts of the same words, with the values of both if they are as good. */
export function merge(known: Match | undefined, match: Match): Match {
  const order = known ? bySimplicity(match, known) : -1;
  if (order !== 0) return order < 0 ? match : known!;
  return { ...match, values: match.values.map((mask, slot) => mask | known!.values[slot]!) };
}

/** The rules whose matches are reported. */
export function terms(grammar: Grammar): Rule[] {
  return [...grammar.rules.values()].filter(({ helper }) => !helper);
}

export function inTextOrder(a: Match, b: Match): number {
  return a.start - b.start || b.end - a.end || (a.term < b.term ? -1 : a.term > b.term ? 1 : 0);
}
