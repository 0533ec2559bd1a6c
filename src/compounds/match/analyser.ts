import type { KeptLattices } from "../../lexicon/kept-lattices.ts";
import type { TokenisedText } from "../../lexicon/language.ts";
import { buildLattice, Lattice } from "../../lexicon/lattice.ts";
import { t } from "../../text/messages/messages.ts";
import { figure, LIMITS } from "../limits.ts";
import { type Grammar, idOf, type Target, targets as allTargets } from "../grammar.ts";
import type { Attach } from "./fast/attachment.ts";
import { FastMatcher, type Visit } from "./fast/fast-matcher.ts";
import { Findings, inTextOrder, type Match, type NearMiss } from "./findings.ts";
import type { Postings } from "./postings.ts";
import type { Revision } from "./revision.ts";
import { settled } from "./settle.ts";
import { type Budget, type Overrun, solve } from "./solutions.ts";
import { includes, mayBegin, WordFilter } from "./word-filter.ts";

export { inTextOrder, type Match, type NearMiss };

/** A search that was cut short, so that matches of `term` may be missing from that sentence. */
export interface Shortfall {
  /** As in a match. */
  id: string;
  term: string;
  start: number;
  message: string;
}

export interface Analysis {
  /** By start, then longest first, then by term. */
  matches: Match[];
  /** The matches that `settled` left out. */
  leftOut: Match[];
  nearMisses: NearMiss[];
  shortfalls: Shortfall[];
}

export interface AnalyserOptions {
  /**
   * Both give the same matches. "reference" runs the machine on every variant, wherever its words are;
   * "fast" is described in docs/matcher.md.
   */
  engine?: "fast" | "reference";
  nearMisses?: boolean;
  /** What to look for; by default all the grammar's. */
  targets?: readonly Target[];
  attach?: Attach;
}

/** What has been kept of a text, and spares work on it. */
interface Kept {
  /** With these, only the sentences that hold the words of some target are read. */
  postings?: Postings;
  /** They must come from the grammar's vocabulary. */
  lattices?: KeptLattices;
  /** With this, only what it holds is matched, and it takes in what its transformations may now match. */
  revision?: Revision;
}

const OVERRUNS: Record<Overrun, string> = {
  steps: t`spent its budget of ${figure(LIMITS.stepsPerSentence)} steps`,
  depth: t`nested calls deeper than the limit of ${LIMITS.nesting}`,
};

/** Sentences that the reference engine filters at once. */
const REFERENCE_BATCH = 512;

export class Analyser {
  private readonly overruns = new Map<Target, number>();
  private readonly fast?: FastMatcher;
  private readonly lattice: Lattice;
  private readonly targets: readonly Target[];
  private readonly wantsNearMisses: boolean;
  private readonly budget: Budget = { steps: 0 };

  constructor(
    private readonly grammar: Grammar,
    {
      engine = "fast",
      nearMisses = false,
      targets = allTargets(grammar),
      attach,
    }: AnalyserOptions = {},
  ) {
    this.fast = engine === "fast" ? new FastMatcher(grammar, targets, attach) : undefined;
    this.lattice = new Lattice(grammar.vocabulary);
    this.targets = targets;
    this.wantsNearMisses = nearMisses;
  }

  /**
   * Analyses some sentences, given by their numbers in ascending order. Targets that were given up on
   * get a new chance with each call, unless it `continues` a document.
   */
  analyse(
    text: TokenisedText,
    sentences = allSentences(text),
    continues = false,
    kept: Kept = {},
  ): Analysis {
    const analysis: Analysis = { matches: [], leftOut: [], nearMisses: [], shortfalls: [] };
    if (this.targets.length === 0) return analysis;
    if (!continues) this.overruns.clear();
    if (this.fast) this.runFast(this.fast, text, sentences, analysis, kept);
    else
      for (let first = 0; first < sentences.length; first += REFERENCE_BATCH)
        this.runReference(text, sentences.slice(first, first + REFERENCE_BATCH), analysis);
    const found = analysis.matches.sort(inTextOrder);
    analysis.matches = settled(found, text.text, this.grammar);
    let next = 0;
    for (const match of found) {
      if (match === analysis.matches[next]) next++;
      else analysis.leftOut.push(match);
    }
    analysis.nearMisses.sort(inTextOrder);
    analysis.shortfalls.sort((a, b) => a.start - b.start);
    return analysis;
  }

  /** Analyses a whole text, a few sentences at a time. Each part comes with the offset at which it begins. */
  *inParts(text: TokenisedText, size: number, kept: Kept = {}): Generator<[Analysis, number]> {
    const { fast, grammar } = this;
    const sentences =
      (fast && kept.postings?.sentencesFor(fast.entries, grammar.vocabulary)) ?? allSentences(text);
    for (let first = 0; first < sentences.length; first += size) {
      const part = this.analyse(text, sentences.slice(first, first + size), first > 0, kept);
      yield [part, startOf(text, sentences[first]!)];
    }
  }

  private runFast(
    fast: FastMatcher,
    text: TokenisedText,
    sentences: readonly number[],
    analysis: Analysis,
    { lattices, revision }: Kept,
  ): void {
    const { budget } = this;
    const { matches, nearMisses } = analysis;
    let sentence = 0;
    const visit: Visit = (candidate, proposed) => {
      if (!this.begin(candidate.target)) return;
      if (this.wantsNearMisses) candidate.inspect(proposed, budget, matches, nearMisses);
      else candidate.match(proposed, budget, matches);
      if (budget.overrun) this.report(candidate.target, startOf(text, sentence), analysis);
    };
    for (sentence of sentences) {
      const lattice = lattices?.of(sentence) ?? this.lattice.read(text, sentence);
      if (revision) fast.eachRevised(lattice, sentence, revision, visit);
      else fast.eachCandidate(lattice, visit);
    }
  }

  private runReference(text: TokenisedText, sentences: number[], analysis: Analysis): void {
    const { grammar, budget } = this;
    const lattices = sentences.map((sentence) => buildLattice(text, sentence, grammar.vocabulary));
    const filter = new WordFilter(grammar, lattices);
    for (const target of this.targets) {
      const passed = filter.variantsOf(target);
      const anywhere = passed.reduce((any, [, own]) => any | own, 0n);
      for (const [i, points] of passed.length > 0 ? lattices.entries() : []) {
        if (!includes(anywhere, i) || !this.begin(target)) continue;
        const variants = passed.flatMap(([variant, own]) => (includes(own, i) ? variant : []));
        const findings = new Findings(target, this.wantsNearMisses ? grammar.schema : undefined);
        for (const point of points) {
          const here = variants.filter(({ body }) => mayBegin(body, point, grammar.rules));
          if (budget.overrun !== "steps")
            solve(grammar, here, [point], false, findings.add, budget);
        }
        findings.drainInto(analysis.matches, analysis.nearMisses);
        if (budget.overrun) this.report(target, startOf(text, sentences[i]!), analysis);
      }
    }
  }

  /** Gives a target its budget for a sentence. False if it has been given up on. */
  private begin(target: Target): boolean {
    this.budget.steps = 0;
    this.budget.overrun = undefined;
    return this.overruns.size === 0 || this.overruns.get(target) !== LIMITS.overrunsPerDocument;
  }

  private report(target: Target, start: number, { shortfalls }: Analysis): void {
    // The fast engine may give up in several sections of a sentence.
    if (shortfalls.some((each) => each.start === start && each.id === idOf(target))) return;
    const overruns = (this.overruns.get(target) ?? 0) + 1;
    this.overruns.set(target, overruns);
    const where =
      overruns === LIMITS.overrunsPerDocument
        ? t`again and is left out of the rest of the document`
        : t`in this sentence`;
    const message = t`<${target.name}> ${OVERRUNS[this.budget.overrun!]} ${where}, so the result is partial`;
    shortfalls.push({ id: idOf(target), term: target.name, start, message });
  }
}

function allSentences({ sentences }: TokenisedText): number[] {
  return [...sentences.subarray(1).keys()];
}

function startOf({ starts, sentences }: TokenisedText, sentence: number): number {
  return starts[sentences[sentence]!]!;
}
