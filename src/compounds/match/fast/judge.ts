import { CATEGORY, FORM, GENDER, NUMBER, withValue } from "../../../features/values.ts";
import type { Numberer } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import { DEEPEST_TREE, LIMITS } from "../../limits.ts";
import type { Grammar, WordTerm } from "../../model.ts";
import { type Match, merge } from "../findings.ts";
import { homographs } from "../read-words.ts";
import { type Budget, bySimplicity } from "../solutions.ts";
import { joined, lastAgrees, Outcome, raised, valueOf } from "./outcomes.ts";
import { type Plan, Plans } from "./plans.ts";
import type { Proposer } from "./proposer.ts";
import type { Verdict } from "./verdicts.ts";
import type { Proposals } from "./walker.ts";

const NONE: readonly Outcome[] = [];

/**
 * Decides what an automaton proposes from one point, with the results of the reference machine but
 * without its trees. The parts of a listed term are matched once at each point and then read like
 * words, since only their values reach the rest.
 */
export class Judge {
  private readonly plans: Plans;
  private readonly numberer: Numberer;
  private readonly parts = new Map<Proposer, (readonly Outcome[] | undefined)[]>();
  private budget: Budget = { steps: 0 };
  private from = 0;
  private to = 0;

  constructor(
    grammar: Grammar,
    private readonly lattice: Lattice,
  ) {
    this.plans = new Plans(grammar);
    this.numberer = grammar.vocabulary.numberer;
  }

  /** No word beyond the point `to` is read. */
  decide(proposer: Proposer, proposals: Proposals, to: number, budget: Budget): Verdict {
    const { from } = proposals[0]!;
    this.from = from;
    this.to = to;
    this.budget = budget;
    if (this.parts.size > 0) this.parts.clear();
    const matches: Match[] = [];
    for (const index of variantsIn(proposals)) {
      if (!mayImprove(matches, proposals, index, proposer.blanks[index]!.via.length)) continue;
      for (const outcome of this.run(proposer, index, from)) {
        const { end, via, doubtful, guessed } = outcome;
        if (end === from || this.lattice.sealed[end]) continue;
        const values = [CATEGORY, GENDER, NUMBER].map((slot) => valueOf(outcome, slot));
        const match: Match = {
          start: 0,
          end: end - from,
          term: "",
          via,
          doubtful,
          guessed,
          values,
        };
        const known = placeIn(matches, match.end);
        if (known < 0) matches.push(match);
        else matches[known] = merge(matches[known], match);
      }
    }
    let next: Verdict = null;
    for (let i = matches.length - 1; i >= 0; i--) {
      const { end: length, via, doubtful, guessed, values } = matches[i]!;
      next = { length, via, doubtful, guessed, values, next };
    }
    return next;
  }

  private run(proposer: Proposer, index: number, point: number): readonly Outcome[] {
    const variant = proposer.variant(index);
    return variant ? this.match(this.plans.of(variant), point, proposer, 0) : NONE;
  }

  private match(plan: Plan, point: number, proposer: Proposer, depth: number): readonly Outcome[] {
    if (!this.mayBegin(plan, point) || !this.spend()) return NONE;
    if (plan.isCall && depth > DEEPEST_TREE) {
      this.budget.overrun = "depth";
      return NONE;
    }
    if (plan.kind === "word") return this.words(plan, point, proposer);
    if (plan.kind !== "options") return this.rows(plan, point, proposer, depth + 1);
    let outcomes = NONE;
    for (let i = 0; i < plan.children.length; i++)
      outcomes = withRaised(
        outcomes,
        plan,
        this.match(plan.children[i]!, point, proposer, depth + 1),
      );
    return outcomes;
  }

  private spend(): boolean {
    if (++this.budget.steps <= LIMITS.stepsPerSentence) return true;
    this.budget.overrun = "steps";
    return false;
  }

  private mayBegin({ empty, free, open, keys }: Plan, point: number): boolean {
    if (empty || free) return true;
    const { firstArc, nextArc, word } = this.lattice;
    const { opens, firstKey, allKeys } = this.numberer;
    for (let arc = firstArc[point]!; arc !== NO_ARC; arc = nextArc[arc]!) {
      const id = word[arc]!;
      if (opens[id]! & open) return true;
      for (let i = firstKey[id]!; keys.length > 0 && i < firstKey[id + 1]!; i++)
        if (keys.includes(allKeys[i]!)) return true;
    }
    return false;
  }

  private words(plan: Plan, point: number, proposer: Proposer): readonly Outcome[] {
    const { lattice } = this;
    const { hole } = plan;
    let term = plan.term!;
    if (hole) {
      const part = proposer.parts[hole.index];
      if (part) return withRaised(NONE, plan, this.part(part, point));
      const filler = proposer.filler(hole) as WordTerm;
      term = filler.kind === "word" ? filler : { ...filler, block: term.block };
    }
    let outcomes = NONE;
    for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
      const end = lattice.target[arc]!;
      if (end > this.to) continue;
      const readings = homographs(term, lattice.wordOf(arc));
      for (let i = 0; i < readings.length; i++) {
        const { values, guessed } = readings[i]!;
        const leaf = new Outcome(end, withValue(values, FORM, lattice.shape[arc]!), !!guessed);
        outcomes = added(outcomes, raised(plan, leaf));
      }
    }
    return outcomes;
  }

  /** Backtracks over the terms of a concatenation in a loop, since there may be a thousand. */
  private rows(plan: Plan, point: number, proposer: Proposer, depth: number): readonly Outcome[] {
    const { children } = plan;
    if (children.length === 0) return added(NONE, joined(plan, NONE, point));
    const first = this.match(children[0]!, point, proposer, depth);
    if (first.length === 0) return NONE;
    const options = new Array<readonly Outcome[]>(children.length);
    const ranks = new Array<number>(children.length);
    const taken = new Array<Outcome>(children.length);
    options[0] = first;
    ranks[0] = 0;
    let outcomes = NONE;
    for (let at = 0; at >= 0 && this.spend();) {
      if (ranks[at] === options[at]!.length) {
        at--;
        continue;
      }
      const { end } = (taken[at] = options[at]![ranks[at]!++]!);
      if (plan.kind === "sequence" && !lastAgrees(taken, at)) continue;
      if (at === children.length - 1) outcomes = added(outcomes, joined(plan, taken, end));
      else {
        options[++at] = this.match(children[at]!, end, proposer, depth);
        ranks[at] = 0;
      }
    }
    return outcomes;
  }

  private part(proposer: Proposer, point: number): readonly Outcome[] {
    const known = this.parts.get(proposer) ?? this.parts.set(proposer, []).get(proposer)!;
    return (known[point - this.from] ??= this.simplest(proposer, point));
  }

  /** Of the outcomes of a part that the rest cannot tell apart, the simplest. */
  private simplest(proposer: Proposer, point: number): Outcome[] {
    const best = new Map<string, Outcome>();
    for (const index of variantsIn(proposer.walker.walk(proposer.row, this.lattice, point) ?? [])) {
      for (const outcome of this.run(proposer, index, point)) {
        const { end, values, doubtful, guessed } = outcome;
        const key = `${end} ${values.join()} ${doubtful} ${guessed}`;
        const rival = best.get(key);
        if (end > point && (!rival || bySimplicity(outcome, rival) < 0)) best.set(key, outcome);
      }
    }
    return [...best.values()];
  }
}

/** Most lists have one outcome or none, and a first `push` makes room for many. */
function added(outcomes: readonly Outcome[], outcome: Outcome | undefined): readonly Outcome[] {
  if (!outcome) return outcomes;
  if (outcomes === NONE) return [outcome];
  (outcomes as Outcome[]).push(outcome);
  return outcomes;
}

function withRaised(
  outcomes: readonly Outcome[],
  plan: Plan,
  children: readonly Outcome[],
): readonly Outcome[] {
  let all = outcomes;
  for (let i = 0; i < children.length; i++) all = added(all, raised(plan, children[i]!));
  return all;
}

function placeIn(matches: readonly Match[], length: number): number {
  let place = matches.length - 1;
  while (place >= 0 && matches[place]!.end !== length) place--;
  return place;
}

/** A variant cannot improve on a sure match that needs fewer transformations than its `labels`. */
function mayImprove(
  matches: readonly Match[],
  proposals: Proposals,
  index: number,
  labels: number,
): boolean {
  for (const { from, end, variants } of proposals) {
    const place = placeIn(matches, end - from);
    const open = place < 0 || matches[place]!.doubtful || matches[place]!.via.length >= labels;
    if (open && variants.includes(index)) return true;
  }
  return false;
}

function variantsIn(proposals: Proposals): number[] {
  if (proposals.length <= 1) return proposals[0]?.variants ?? [];
  return [...new Set(proposals.flatMap(({ variants }) => variants))].sort((a, b) => a - b);
}
