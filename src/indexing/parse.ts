import { earley, type EarleyChart } from "../chart/earley.ts";
import type { Derivation, ForestNode } from "../chart/forest.ts";
import { chain, type Lattice } from "../chart/grammar.ts";
import { cheapestTrees, type Ranked, type Tree } from "../chart/trees.ts";
import type { PhraseGrammar, PhraseRule } from "./model.ts";
import { predict, type Prediction } from "./predict.ts";
import { DETERMINER, NOMINAL, PREPOSITION, type TaggedWord } from "./tagged-word.ts";
import { type Bundle, bundleOf, chartGrammar } from "./values.ts";

export type PhraseTree = Tree<PhraseRule, Bundle>;

export interface ParseOptions {
  agreement?: boolean;
  prediction?: boolean;
}

export interface Parse {
  words: readonly TaggedWord[];
  chart: EarleyChart<PhraseRule, Bundle>;
  /** Those that the chart obeys. */
  predictions: Prediction[];
  /** What was given up to get a tree. */
  relaxed?: "prediction" | "rules";
}

export function latticeOf(words: readonly TaggedWord[], grammar: PhraseGrammar): Lattice<Bundle> {
  return chain(words.map((word) => ({ symbol: word.category, value: bundleOf(word, grammar) })));
}

/** Parses words as one noun phrase. Without a tree, it drops the prediction, then tries the fallback rules. */
export function parsePhrase(
  words: readonly TaggedWord[],
  grammar: PhraseGrammar,
  { agreement = true, prediction = true }: ParseOptions = {},
): Parse {
  const lattice = latticeOf(words, grammar);
  const governing = new Set(
    grammar.rules.flatMap(({ governed, left }) => (governed ? [left] : [])),
  );
  const attempt = (predictions: Prediction[], relaxed?: Parse["relaxed"]): Parse => {
    const allows = (rule: PhraseRule, from: number): boolean => {
      const own =
        governing.has(rule.left) &&
        predictions.find(({ anchor, governor }) => anchor <= from && from <= governor);
      return !own || (rule.governed && rule.right.length === own.prepositions.length + 1);
    };
    const rules = chartGrammar(grammar, {
      start: grammar.start,
      agreement,
      fallback: relaxed === "rules",
    });
    return { words, chart: earley(rules, lattice, { allows }), predictions, relaxed };
  };
  const predictions = prediction ? predict(words, grammar) : [];
  const first = attempt(predictions);
  for (const relaxed of first.chart.roots.length > 0 ? [] : (["prediction", "rules"] as const)) {
    const looser = attempt([], relaxed);
    if (looser.chart.roots.length > 0) return looser;
  }
  return first;
}

/** Settles ties, which the measure of Lallich-Boidin (1986) leaves, without reversing it. */
const TIE = 1e-4;

/**
 * The trees, lowest attachments first. Where a constituent could join one rule begun at several
 * places, joining it costs the share of the phrase that lies between.
 */
export function rankedTrees({
  words,
  chart,
  predictions,
}: Parse): Generator<Ranked<PhraseRule, Bundle>> {
  const cost = (
    { rule, children }: Derivation<PhraseRule, Bundle>,
    node: ForestNode<PhraseRule, Bundle>,
  ): number => {
    const foreseen = predictions.some(
      ({ anchor, governor }) => anchor <= node.from && node.from <= governor,
    );
    let sum = rule.governed && !foreseen ? TIE / 100 : 0;
    children.forEach(({ from, symbol }, dot) => {
      if (dot <= rule.head) return;
      const rivals = chart.columns[from]!.waiting.get(symbol)!;
      const contested = rivals.some(
        (edge) => edge.rule === rule && edge.children.length === dot && edge.origin !== node.from,
      );
      sum += ((contested ? 1 : TIE) * (from - node.from)) / words.length;
    });
    return sum;
  };
  return cheapestTrees(chart, cost);
}

export function bestTree(parse: Parse): PhraseTree | undefined {
  return rankedTrees(parse).next().value ?? undefined;
}

/** Parsing is cubic, so a longer run of words is cut. */
const LONGEST_PHRASE = 24;

/** Neither a preposition, nor a word that could be a noun but that the tagger took for a postposed adjective. */
function mayBegin({ category, values }: TaggedWord): boolean {
  const adjective = values.includes("NAN") && values.includes("FOR") && !values.includes("COM");
  return category !== PREPOSITION && !adjective;
}

/** The longest noun phrases of a generator, from left to right. Stray words between them are dropped. */
export function maximalPhrases(
  generator: readonly TaggedWord[],
  grammar: PhraseGrammar,
): TaggedWord[][] {
  const rules = chartGrammar(grammar, { start: grammar.start, agreement: true, fallback: false });
  const phrases: TaggedWord[][] = [];
  for (let from = 0; from < generator.length;) {
    const words = generator.slice(from, from + LONGEST_PHRASE);
    const nodes = mayBegin(words[0]!)
      ? earley(rules, latticeOf(words, grammar), { lookahead: false }).nodes
      : [];
    let length = 0;
    for (const node of nodes)
      if (node.symbol === grammar.start && node.from === 0) length = Math.max(length, node.to);
    const phrase = words.slice(0, length);
    if (phrase.some(({ category }) => category === NOMINAL)) phrases.push(phrase);
    from += Math.max(1, length);
  }
  return phrases;
}

/**
 * Makes each listed compound one word, with the values of its first noun. Of two that overlap, the
 * first is taken, so give them by start, longest first.
 */
export function withCompounds(
  words: readonly TaggedWord[],
  compounds: readonly { start: number; end: number; term: string }[],
): TaggedWord[] {
  const result = [...words];
  for (const { start, end, term } of compounds) {
    const first = result.findIndex((word) => word.start === start);
    const inside = result.slice(first, result.findLastIndex((word) => word.end === end) + 1);
    const head =
      inside.find(({ values }) => values.includes("NOM")) ??
      inside.find(({ category }) => category === NOMINAL);
    if (first < 0 || inside.length < 2 || !head || inside[0]!.category === DETERMINER) continue;
    const form = inside.map((word) => word.form).join(" ");
    result.splice(first, inside.length, { ...head, form, lemma: term, start, end });
  }
  return result;
}
