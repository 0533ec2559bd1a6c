import type { Attach } from "../match/fast/attachment.ts";
import type { Anchor } from "../match/fast/anchors.ts";
import { anchorProblem, type Frequency } from "./anchor-problem.ts";
import { approximate } from "./approximate.ts";

/** The method of Jacquemin (1991), for the fast matcher. A rule's size is its number of anchors. */
export const toBalancedWord: Attach = (anchors) => balance(anchors);

/** The same, with each word's load multiplied by its frequency in the text. */
export const toBalancedWordByFrequency: Attach = (anchors, frequency) =>
  balance(anchors, frequency);

function balance(
  anchors: readonly (readonly Anchor[])[],
  frequency?: Frequency,
): (Anchor | undefined)[] {
  const problem = anchorProblem(anchors, (rule) => anchors[rule]!.length, frequency);
  const { attachment } = approximate(problem);
  return anchors.map((own, rule) =>
    own.find(({ word }) => word === problem.words[attachment[rule]!]),
  );
}
