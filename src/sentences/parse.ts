import { Analyser } from "../compounds/match/analyser.ts";
import { figure } from "../compounds/limits.ts";
import type { Grammar } from "../compounds/grammar.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { t } from "../text/messages/messages.ts";
import { anchor } from "./anchor.ts";
import { Budget, Exhausted } from "./budget.ts";
import { type Attempt, Chart } from "./chart/chart.ts";
import type { Anchored, SentenceGrammar } from "./description.ts";
import { type Word, wordsOf } from "../compounds/match/entries.ts";
import { explain, explainPieces, forbiddenWords } from "./explain.ts";
import {
  automatonOf,
  countPaths,
  hasPath,
  selectionsOf,
  type State,
  statesOf,
} from "./filter/automaton.ts";
import { balance, countersOf, inGoodOrder } from "./filter/balance.ts";
import { forbidAll } from "./filter/patterns.ts";
import { type Conjuncts, symmetry } from "./filter/symmetry.ts";
import { Layout } from "./graph.ts";
import type { Model } from "./model.ts";
import { earley } from "./parsers/earley.ts";
import { shiftReduce } from "./parsers/shift-reduce.ts";
import type { ParseOptions } from "./options.ts";

export interface Parse {
  text: string;
  status: "parsed" | "rejected" | "limit";
  models: Model[];
  /** Why there is no tree, or why there may be more. */
  causes: string[];
  /** For a rejection, the attempt that came nearest. */
  attempt?: Model;
  /** The selections that each filter leaves. */
  counts: { filter: string; selections: bigint }[];
  conjuncts: Conjuncts[];
}

const MOST_WORDS = 100;
const MOST_TREES = 50;
const STEPS = 150_000;
/** The chart has far more, which mostly differ in where a modifier lies. */
const MOST_RANKED = 10;
/** The chart needs no filter, so they run only where they are quick. */
const STEPS_BEFORE_CHART = 200;
const STEPS_PER_WHOLE = 100;
/** The ways to cut a rejected sentence that are looked at. */
const MOST_CUTS = 30;

export class SentenceParser {
  private readonly analyser: Analyser;

  constructor(
    readonly grammar: SentenceGrammar,
    private readonly terms: Grammar,
  ) {
    this.analyser = new Analyser(terms);
  }

  /** Yields the share of its steps that it has spent. */
  *parse(
    text: TokenisedText,
    sentence: number,
    options: ParseOptions = {},
  ): Generator<number, Parse> {
    const { vocabulary } = this.terms;
    const [first, next] = [text.sentences[sentence]!, text.sentences[sentence + 1]!];
    const own = text.text.slice(text.starts[first], vocabulary.language.endOf(text, next - 1));
    const parse: Parse = {
      text: own,
      status: "limit",
      models: [],
      causes: [],
      counts: [],
      conjuncts: [],
    };
    if (next - first > MOST_WORDS)
      return { ...parse, causes: [t`it is longer than the limit of ${MOST_WORDS} words`] };
    const words = wordsOf(
      text,
      sentence,
      vocabulary,
      this.analyser.analyse(text, [sentence], sentence > 0).matches,
      this.grammar.projective,
    );
    const budget = new Budget(options.steps ?? STEPS);
    try {
      yield* search(this.grammar, words, options, budget, parse);
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      parse.causes.push(t`the search stopped at its limit of ${figure(budget.steps)} steps`);
    }
    return parse.models.length > 0 ? { ...parse, status: "parsed" } : parse;
  }

  /** A whole text as one sentence. */
  parseAsOne(text: string, options?: ParseOptions): Generator<number, Parse> {
    const tokens = this.terms.vocabulary.language.tokenise(text);
    return this.parse({ ...tokens, sentences: Int32Array.of(0, tokens.starts.length) }, 0, options);
  }
}

export function finished<T>(work: Generator<number, T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

function* search(
  grammar: SentenceGrammar,
  words: readonly Word[],
  options: ParseOptions,
  budget: Budget,
  parse: Parse,
): Generator<number, void> {
  const { parser, bound, strategy = "all", filters = true, firstOnly, explained = true } = options;
  const labels = anchor(grammar, words);
  const end = Math.max(...words.map(({ to }) => to));
  const counted = (filter: string, state: State | undefined): State | undefined => {
    parse.counts.push({ filter, selections: countPaths(state) });
    return state;
  };
  const all = counted("lexicon", automatonOf(labels, end));
  if (!all) {
    const idle = words.filter(
      ({ from, to }) =>
        to === from + 1 && !labels.some((label) => label.from <= from && to <= label.to),
    );
    const causes = [...new Set(idle.map(({ text }) => t`no description takes the word “${text}”`))];
    return void Object.assign(parse, {
      status: "rejected",
      causes: causes.length > 0 ? causes : [t`no row of descriptions covers these words`],
    });
  }
  const allowed = filters
    ? counted("forbidden patterns", forbidAll(all, grammar.forbidden, budget))
    : all;
  const isRanked = filters && grammar.projective;
  let automaton = allowed;
  try {
    const own = isRanked ? new Budget(STEPS_BEFORE_CHART) : budget;
    const counters = filters ? inGoodOrder(all, countersOf(labels, strategy), own) : [];
    for (const counter of counters) {
      automaton = balance(automaton, counter, own);
      yield budget.spent / budget.steps;
    }
    const symmetric =
      filters && symmetry(counted("polarities", automaton), counters, grammar.symmetric, own);
    if (symmetric)
      [automaton, parse.conjuncts] = [
        counted("symmetry", symmetric.automaton),
        symmetric.conjuncts,
      ];
  } catch (error) {
    if (!isRanked || !(error instanceof Exhausted)) throw error;
  }

  const chart = isRanked && allowed ? new Chart(grammar, labelsOf(allowed), end) : undefined;
  if (chart) yield* chart.fill(budget);
  const most = chart ? MOST_RANKED : MOST_TREES;
  // Given a parser or a bound, the chart only chooses the selections.
  const isReplayed = parser === undefined && bound === undefined;
  const seen = new Set<string>();
  const isNew = (key: unknown[]): boolean => seen.size < seen.add(key.join()).size;
  let beyondBound = false;
  for (const { selection, begun } of chart
    ? ranked(chart, most + 1, budget)
    : unranked(automaton)) {
    const ids = selection.map(({ id }) => id);
    if (chart && (!hasPath(allowed, selection) || (!isReplayed && !isNew(ids)))) continue;
    const layout = new Layout(selection, grammar.features.length);
    const models =
      parser === "earley"
        ? earley(layout, budget)
        : shiftReduce(layout, budget, isReplayed ? { begun } : {});
    // The unbounded search is the faster, and tells a bound that is too low from an ungrammatical sentence.
    const kept =
      models.length > 0 && bound !== undefined && parser !== "earley"
        ? shiftReduce(layout, budget, { bound })
        : models;
    beyondBound ||= kept.length < models.length;
    parse.models.push(
      ...kept.filter(({ graph }) =>
        isNew([ids, "", layout.nodes.map((_, node) => graph.find(node))]),
      ),
    );
    if (firstOnly && kept.length > 0) return;
    if (parse.models.length > most) {
      parse.models.length = most;
      return void parse.causes.push(t`only the first ${most} trees are given`);
    }
    yield budget.spent / budget.steps;
  }
  if (beyondBound)
    parse.causes.push(
      t`the bound of ${bound} waiting features was reached; a higher one gives ${parse.models.length > 0 ? t`more trees` : t`a parse`}`,
    );
  else if (parse.models.length === 0) {
    parse.status = "rejected";
    if (!explained) return;
    const nearest = isRanked
      ? chart && explainPieces(grammar, chart.pieces(MOST_CUTS))
      : explain(grammar, allowed ?? all, countersOf(labels, "all"));
    if (nearest) Object.assign(parse, nearest);
    else
      parse.causes.push(
        allowed
          ? t`no choice of descriptions for these words fits together, and no attempt comes near`
          : t`every choice of descriptions has a forbidden pattern that ends at “${forbiddenWords(grammar, labels)}”`,
      );
  }
}

function labelsOf(automaton: State): Anchored[] {
  return [...new Set(statesOf(automaton).flatMap(({ arcs }) => arcs.map(({ label }) => label)))];
}

function* unranked(
  automaton: State | undefined,
): Generator<Partial<Attempt> & Pick<Attempt, "selection">> {
  for (const selection of selectionsOf(automaton)) yield { selection };
}

/** In ever longer lists, since some of the chart's wholes are no parse. */
function* ranked(chart: Chart, first: number, budget: Budget): Generator<Attempt> {
  for (let [done, most] = [0, first]; ; [done, most] = [most, 4 * most]) {
    const attempts = chart.wholes(most);
    budget.spend(STEPS_PER_WHOLE * attempts.length);
    yield* attempts.slice(done);
    if (attempts.length < most) return;
  }
}
