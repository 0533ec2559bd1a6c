// Explains a rejection by the attempt that leaves the fewest nodes unsaturated.
import { Budget, Exhausted } from "./budget.ts";
import { causesOf, disagreeing, hasMisfit, isContiguous, piecesOf } from "./causes.ts";
import type { Anchored, Selection, SentenceGrammar } from "./description.ts";
import { automatonOf, type State } from "./filter/automaton.ts";
import { balance, type Counter, remainders } from "./filter/balance.ts";
import { forbidAll } from "./filter/patterns.ts";
import { Layout } from "./graph.ts";
import type { Model } from "./model.ts";
import { graphAfter, type Leeway, shiftReduce } from "./parsers/shift-reduce.ts";
import type { Attempt } from "./chart/chart.ts";

/** How far from zero the balances may be, and what may be excused. Each is tried in turn. */
const TRIALS: [number, Leeway][] = [
  [0, { excuses: 0 }],
  [0, { excuses: 2, wanted: (graph) => isContiguous(graph) && disagreeing(graph) !== undefined }],
  [0, { excuses: 1, wanted: (graph) => isContiguous(graph) && hasMisfit(graph) }],
  [0, { excuses: 1 }],
  [1, { excuses: 1 }],
  [0, { excuses: 2 }],
  [2, { excuses: 2 }],
  [3, { excuses: 4 }],
];
const STEPS_PER_TRIAL = 8000;
/** Beyond one fault, the pieces themselves say more. */
const [TRIALS_ON_PIECES, STEPS_ON_PIECES] = [4, 200];
const PREFIX_COST = 0.02;

export function explain(
  grammar: SentenceGrammar,
  start: State,
  counters: readonly Counter[],
): { causes: string[]; attempt: Model } | undefined {
  for (const [slack, leeway] of TRIALS) {
    const budget = new Budget(STEPS_PER_TRIAL);
    try {
      const near = counters.reduce<State | undefined>(
        (state, counter) => balance(state, counter, budget, slack),
        start,
      );
      for (const selection of nearlyBalanced(near, counters, slack, budget)) {
        const [attempt] = shiftReduce(new Layout(selection, grammar.features.length), budget, {
          wanted: isContiguous,
          ...leeway,
        });
        if (attempt) return { causes: causesOf(attempt.graph, grammar), attempt };
      }
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
    }
  }
  return undefined;
}

/** The same, from the chart's best ways to cut the sentence into pieces. */
export function explainPieces(
  grammar: SentenceGrammar,
  cuts: readonly Attempt[],
): { causes: string[]; attempt: Model } | undefined {
  const layouts = cuts.map(({ selection }) => new Layout(selection, grammar.features.length));
  for (const [, leeway] of TRIALS.slice(0, TRIALS_ON_PIECES)) {
    const budget = new Budget(STEPS_ON_PIECES);
    try {
      for (const [i, { begun }] of cuts.entries()) {
        const [attempt] = shiftReduce(layouts[i]!, budget, {
          wanted: isContiguous,
          ...leeway,
          begun,
        });
        const causes = attempt ? causesOf(attempt.graph, grammar) : [];
        if (causes.length > 0) return { causes, attempt: attempt! };
      }
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
    }
  }
  for (const [i, { selection, begun: moves }] of cuts.entries()) {
    const graph = graphAfter(layouts[i]!, moves);
    if (graph)
      return {
        causes: [piecesOf(graph)],
        attempt: { selection, graph, moves, tree: { members: [0], children: [] } },
      };
  }
  return undefined;
}

/** The words at which the last selection falls to a forbidden pattern. */
export function forbiddenWords(grammar: SentenceGrammar, labels: readonly Anchored[]): string {
  const ends = [...new Set(labels.map(({ to }) => to))].sort((a, b) => a - b);
  const unlimited = new Budget(Infinity);
  const passed = ends.findLast((end) =>
    forbidAll(automatonOf(labels, end), grammar.forbidden, unlimited),
  );
  const last = labels.findLast(({ to, word }) => word && to === passed);
  const next = labels.find(({ from }) => from === passed);
  return [last?.word, next?.word].filter(Boolean).join(" ");
}

/** Those in which, for each feature, the single values are off by `slack` in all. */
function* nearlyBalanced(
  start: State | undefined,
  counters: readonly Counter[],
  slack: number,
  budget: Budget,
): Generator<Selection> {
  const singles = counters.filter(({ mask }) => (mask & (mask - 1)) === 0);
  const rests = singles.map((counter) => remainders(start, counter));
  function* from(
    state: State,
    before: Anchored[],
    lows: number[],
    highs: number[],
  ): Generator<Selection> {
    budget.spend(PREFIX_COST);
    const off: number[] = [];
    singles.forEach(
      ({ feature }, i) =>
        (off[feature] =
          (off[feature] ?? 0) +
          Math.max(0, lows[i]! + rests[i]![0][state.id]!, -highs[i]! - rests[i]![1][state.id]!)),
    );
    if (off.some((each) => each > slack)) return;
    if (state.arcs.length === 0) yield before;
    for (const { label, to } of state.arcs)
      yield* from(
        to,
        [...before, label],
        lows.map((low, i) => low + singles[i]!.least[label.id]!),
        highs.map((high, i) => high + singles[i]!.most[label.id]!),
      );
  }
  const zeros = singles.map(() => 0);
  if (start) yield* from(start, [], zeros, zeros);
}
