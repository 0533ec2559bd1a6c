import { boundsOf } from "./bounds.ts";
import { type Problem, type Solution, thresholdOf } from "./problem.ts";
import { StageOne } from "./stage-one.ts";
import { type MethodVariant, stageTwo } from "./stage-two.ts";

/** How many thresholds are tried one after the other before the step starts to double. */
const SINGLE_STEPS = 4;
/** Weighted loads are large, so their threshold is only sought to this fraction of the bound. */
const WEIGHTED_PRECISION = 0.01;

/**
 * The method of Jacquemin (1991): run both stages at the lower bound, and raise the threshold until
 * they succeed. Far from the bound, doubling and bisection replace its steps of one.
 */
export function approximate(problem: Problem, variant: MethodVariant = 1): Solution {
  const stageOne = new StageOne(problem);
  const lowerBound = boundsOf(problem, stageOne.turns).best;
  const weighted = problem.weights.some((weight) => weight > 1);
  const grain = weighted ? Math.max(1, Math.floor(lowerBound * WEIGHTED_PRECISION)) : 1;

  let failed = lowerBound - 1;
  let attachment = stageTwo(problem, stageOne, lowerBound, variant);
  if (!attachment) failed++;
  for (let tries = 1; !attachment; tries++) {
    const next = failed + grain * 2 ** Math.max(0, tries - SINGLE_STEPS);
    attachment = stageTwo(problem, stageOne, next, variant);
    if (!attachment) failed = next;
  }

  let threshold = thresholdOf(problem, attachment);
  while (threshold - failed > grain) {
    const middle = Math.floor((failed + threshold) / 2);
    const better = stageTwo(problem, stageOne, middle, variant);
    if (better) [attachment, threshold] = [better, thresholdOf(problem, better)];
    else failed = middle;
  }
  return { attachment, threshold, lowerBound };
}
