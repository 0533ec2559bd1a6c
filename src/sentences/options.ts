export const PARSERS = ["shift-reduce", "earley"] as const;
/** Which sets of values the polarity filter counts: all that occur, the largest of them, or the unions of those that overlap. */
export const STRATEGIES = ["all", "maximal", "unions"] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface ParseOptions {
  parser?: (typeof PARSERS)[number];
  /** For the shift-reduce parser, the most offers and needs that may wait. */
  bound?: number;
  strategy?: Strategy;
  filters?: boolean;
  steps?: number;
  /** Stops at the first selection that has a parse. */
  firstOnly?: boolean;
  /** False spares the search for the causes of a rejection. */
  explained?: boolean;
}
