import type { Point } from "../../lexicon/lattice.ts";
import { LIMITS } from "../limits.ts";
import type { RuleSet, Variant } from "../model.ts";
import type { Frame, Leaf } from "./frame.ts";
import { Machine } from "./machine.ts";
import { readWords } from "./read-words.ts";
import { type Clash, unify } from "./unify.ts";

/** A finished tree over some words. The machine reuses its frames once the visitor returns. */
export interface Solution<P = Point> {
  root: Frame<P>;
  start: number;
  end: number;
  /** The transformations used, outermost first. */
  via: string[];
  doubtful: boolean;
  /** Whether a word's reading was guessed. */
  guessed: boolean;
  /** Empty for a match; otherwise it is a near miss. */
  clashes: Clash<P>[];
}

/** Which limit cut a search short. */
export type Overrun = "steps" | "depth";

/** What one rule has spent on one sentence. */
export interface Budget {
  steps: number;
  overrun?: Overrun;
}

/** An attempt this short is the price of a long sentence, not of a runaway rule, and is not counted. */
const FREE_STEPS = 32;

const FREE_BLOCKS = 64;

/** The steps that reading a finished tree counts for, since a huge one can come at every step. */
export function costOfTree(stack: readonly unknown[]): number {
  return Math.max(0, stack.length - FREE_BLOCKS);
}

/** Runs variants of one rule from every point of a sentence, within the budget of steps. */
export function solve(
  grammar: RuleSet,
  variants: readonly Variant[],
  points: readonly Point[],
  early: boolean,
  visit: (solution: Solution) => void,
  budget: Budget = { steps: 0 },
): void {
  for (const point of points) {
    if (point.sealed) continue;
    for (const variant of variants) {
      const machine = new Machine(grammar.rules, readWords, variant, point, early);
      const finished = exhaust(machine, budget, () => {
        if (!machine.at.sealed && machine.at !== point)
          visit(solutionOf(machine.stack, early ? [] : unify(machine.stack[0]!)));
      });
      if (!finished) return;
    }
  }
}

/** Runs a machine to its end, calling `complete` at each tree. False if the budget ran out. */
function exhaust(machine: Machine<Point>, budget: Budget, complete: () => void): boolean {
  let free = FREE_STEPS;
  for (let status; (status = machine.step()) !== "exhausted";) {
    if (free-- <= 0 && ++budget.steps > LIMITS.stepsPerSentence) {
      budget.overrun = "steps";
      return false;
    }
    if (status === "too-deep") budget.overrun = "depth";
    if (status === "complete") {
      budget.steps += costOfTree(machine.stack);
      complete();
    }
  }
  return true;
}

export function solutionOf<P>(stack: readonly Frame<P>[], clashes: Clash<P>[]): Solution<P> {
  const via: string[] = [];
  let first: Leaf<P> | undefined;
  let last: Leaf<P> | undefined;
  let doubtful = false;
  let guessed = false;
  for (const { node } of stack) {
    if (node.kind === "leaf") {
      first ??= node;
      last = node;
      guessed ||= node.reading.guessed === true;
    }
    if (node.kind !== "variant") continue;
    for (const label of node.via) via.push(label);
    doubtful ||= node.doubtful;
  }
  return {
    root: stack[0]!,
    start: first!.start,
    end: last!.end,
    via,
    doubtful,
    guessed,
    clashes,
  };
}

type Ranked = Pick<Solution, "via" | "doubtful" | "guessed">;

/**
 * Orders accounts of the same words, best first: sure before doubtful, then fewer transformations,
 * then listed words before guessed ones. The order does not depend on which was found first.
 */
export function bySimplicity(a: Ranked, b: Ranked): number {
  return (
    Number(a.doubtful) - Number(b.doubtful) ||
    a.via.length - b.via.length ||
    Number(a.guessed) - Number(b.guessed) ||
    byLabels(a.via, b.via)
  );
}

/** The shorter label first, so that column 2 comes before column 10. */
function byLabels(a: readonly string[], b: readonly string[]): number {
  const i = a.findIndex((label, n) => label !== b[n]);
  return i < 0 ? 0 : a[i]!.length - b[i]!.length || (a[i]! < b[i]! ? -1 : 1);
}
