import { CATEGORY, FORM, GENDER, NUMBER, withValue } from "../../../features/values.ts";

import {
  type Lattice,
  NEXT,
  NO_ARC,
  SEALED,
  SHAPE,
  STEP,
  TARGET,
  WORD,
} from "../../../lexicon/lattice.ts";
import { DEEPEST_TREE, LIMITS } from "../../limits.ts";

import type { WordTerm } from "../../model.ts";
import { merge } from "../findings.ts";
import { homographs } from "../read-words.ts";
import { type Budget, bySimplicity } from "../solutions.ts";
import { joined, lastAgrees, Outcome, raised, valueOf } from "./outcomes.ts";
import type { Plan, Plans } from "./plans.ts";
import type { Proposer } from "./proposer.ts";
import type { Verdict } from "./verdicts.ts";
import type { Proposals, Walker } from "./walker.ts";

/** A match from the point being judged. */
type Found = NonNullable<Verdict>;

const NONE: readonly Outcome[] = [];

/**
 * Decides what an automaton proposes from one point, with the results of the reference machine but
 * without its trees. The parts of a listed term are matched once at each point and then read like
 * words, since only their values reach the rest.
 */
export class Judge {
  // These hold for one call of `decide`.
  private budget: Budget = { steps: 0 };
  private from = 0;
  private to = 0;
  /** The outcomes of each smaller phrase, by point counted from `from`. */
  private readonly parts = new Map<Proposer, (readonly Outcome[] | undefined)[]>();

  constructor(
    private readonly plans: Plans,
    readonly walker: Walker,
    private readonly section: { readonly lattice: Lattice },
  ) {}

  /** No word beyond the point `to` is read. */
  decide(proposer: Proposer, from: number, to: number, budget: Budget): Verdict {
    const { lattice } = this.section;
    const proposals = this.walker.proposals(proposer.row, lattice, from);
    this.from = from;
    this.to = to;
    this.budget = budget;
    if (this.parts.size > 0) this.parts.clear();
    const found: Found[] = [];
    for (const index of variantsIn(proposals)) {
      if (!mayImprove(found, proposals, index, proposer.variants[index]!.via.length)) continue;
      for (const outcome of this.run(proposer, index, from)) {
        const { end, via, doubtful, guessed } = outcome;
        if (end === from || lattice.cells[end + SEALED]) continue;
        const values = [CATEGORY, GENDER, NUMBER].map((slot) => valueOf(outcome, slot));
        const match: Found = { length: end - from, via, doubtful, guessed, values, next: null };
        const known = placeIn(found, match.length);
        if (known < 0) found.push(match);
        else found[known] = merge(found[known], match);
      }
    }
    for (let i = 1; i < found.length; i++) found[i - 1]!.next = found[i]!;
    return found.length > 0 ? found[0]! : null;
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
    if (plan.kind !== "options") return this.concatenation(plan, point, proposer, depth + 1);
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

  private mayBegin(plan: Plan, point: number): boolean {
    if (plan.mayBeEmpty) return true;
    if (point >= this.to) return false;
    if (plan.mayBeginWithHole) return true;
    const { firstCategories, firstKeys } = plan;
    const { cells } = this.section.lattice;
    const { opens, firstKey, allKeys } = this.walker.numberer;
    for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
      const id = cells[arc + WORD]!;
      if (opens[id]! & firstCategories) return true;
      for (let i = firstKey[id]!; firstKeys.length > 0 && i < firstKey[id + 1]!; i++)
        if (firstKeys.includes(allKeys[i]!)) return true;
    }
    return false;
  }

  private words(plan: Plan, point: number, proposer: Proposer): readonly Outcome[] {
    const { lattice } = this.section;
    const { cells } = lattice;
    const { hole } = plan;
    let term = plan.term!;
    if (hole) {
      const part = hole.lookup === undefined ? proposer.parts[hole.index] : undefined;
      if (part) return withRaised(NONE, plan, this.part(part, point));
      const word = proposer.wordIn(hole) as WordTerm;
      term = word.kind === "word" ? word : { ...word, block: term.block };
    }
    let outcomes = NONE;
    for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
      const end = cells[arc + TARGET]!;
      if (end > this.to) continue;
      const readings = homographs(term, lattice.wordOf(arc));
      for (let i = 0; i < readings.length; i++) {
        const { values, guessed } = readings[i]!;
        const leaf = new Outcome(end, withValue(values, FORM, cells[arc + SHAPE]!), !!guessed);
        outcomes = added(outcomes, raised(plan, leaf));
      }
    }
    return outcomes;
  }

  /** Backtracks over the terms of a concatenation in a loop, since there may be a thousand. */
  private concatenation(
    plan: Plan,
    point: number,
    proposer: Proposer,
    depth: number,
  ): readonly Outcome[] {
    const { children } = plan;
    if (children.length === 0) return added(NONE, joined(plan, NONE, point));
    const first = this.match(children[0]!, point, proposer, depth);
    if (first.length === 0) return NONE;
    // By term: its outcomes from where it starts, how many of those have been tried, and the one taken.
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
      taken[at] = options[at]![ranks[at]!]!;
      ranks[at]!++;
      const { end } = taken[at]!;
      if (plan.kind === "sequence" && !lastAgrees(taken, at)) continue;
      if (at === children.length - 1) outcomes = added(outcomes, joined(plan, taken, end));
      else {
        at++;
        options[at] = this.match(children[at]!, end, proposer, depth);
        ranks[at] = 0;
      }
    }
    return outcomes;
  }

  private part(proposer: Proposer, point: number): readonly Outcome[] {
    if (!this.parts.has(proposer)) this.parts.set(proposer, []);
    const known = this.parts.get(proposer)!;
    return (known[(point - this.from) / STEP] ??= this.simplest(proposer, point));
  }

  /** Of the outcomes of a part that the rest cannot tell apart, the simplest. */
  private simplest(proposer: Proposer, point: number): Outcome[] {
    const best = new Map<string, Outcome>();
    for (const index of variantsIn(
      this.walker.proposals(proposer.row, this.section.lattice, point),
    )) {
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

function placeIn(matches: readonly Found[], length: number): number {
  let place = matches.length - 1;
  while (place >= 0 && matches[place]!.length !== length) place--;
  return place;
}

/** A variant cannot improve on a sure match that needs fewer transformations than its `labels`. */
function mayImprove(
  matches: readonly Found[],
  proposals: Proposals,
  index: number,
  labels: number,
): boolean {
  for (const { length, variants } of proposals) {
    const place = placeIn(matches, length);
    const open = place < 0 || matches[place]!.doubtful || matches[place]!.via.length >= labels;
    if (open && variants.includes(index)) return true;
  }
  return false;
}

function variantsIn(proposals: Proposals): number[] {
  if (proposals.length === 1) return proposals[0]!.variants;
  const all: number[] = [];
  for (const { variants } of proposals)
    for (const variant of variants) if (!all.includes(variant)) all.push(variant);
  return all.sort((a, b) => a - b);
}
