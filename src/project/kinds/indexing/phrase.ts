import { cyk } from "../../../chart/cyk.ts";
import { type ChartView, groupedItems, tableCells } from "../../../chart/inspect.ts";
import type { Sketch } from "../../../chart/sketch.ts";
import { countTrees, treeAt } from "../../../chart/trees.ts";
import { type Analysis, Analyser, type Match } from "../../../compounds/match/analyser.ts";
import type { Grammar } from "../../../compounds/grammar.ts";
import { readConllu } from "../../../formats/conllu.ts";
import { describe } from "../../../indexing/descriptors.ts";
import { generators, minimalPhrases } from "../../../indexing/front/chunks.ts";
import { regroupNegation, regroupVerbs } from "../../../indexing/front/regroup.ts";
import { Tagger } from "../../../indexing/front/tagger.ts";
import { train, writeModel } from "../../../indexing/front/train.ts";
import {
  latticeOf,
  maximalPhrases,
  parsePhrase,
  type PhraseTree,
  rankedTrees,
  withCompounds,
} from "../../../indexing/parse.ts";
import { formsOf, type TaggedWord, textOf } from "../../../indexing/tagged-word.ts";
import { chartGrammar, showBundle } from "../../../indexing/values.ts";
import { t } from "../../../text/messages/messages.ts";
import type { Context } from "./corpus.ts";

export type Switches = Record<"agreement" | "prediction" | "compounds" | "ranking", boolean>;

export interface PhraseView {
  /** The minimal phrases, with verbs and negations regrouped. */
  chunks: Pick<TaggedWord, "form" | "category" | "values" | "guessed">[][];
  /** The noun phrases of the text, if it is not itself one. */
  phrases: string[];
  /** In digits, as it may be huge. */
  trees: string;
  tree?: Sketch;
  cost?: number;
  notes: string[];
  descriptors: string[];
  chart: ChartView;
}

const MOST_WORDS = 60;

export function compoundsIn({ matches }: Analysis): Match[] {
  return matches.filter(({ via }) => via.length === 0);
}

/** A text's words, each of the project's terms in it being one. */
export function taggedPhrase(tagger: Tagger, terms: Grammar, text: string): TaggedWord[] {
  return withCompounds(
    tagger.tagAll(text),
    compoundsIn(new Analyser(terms).analyse(terms.vocabulary.language.tokenise(text))),
  );
}

export function phrase(
  { grammar, scene }: Context,
  text: string,
  switches: Switches,
  place: number,
): PhraseView {
  const terms = scene.results.grammar;
  const tagger = new Tagger(grammar, terms.vocabulary);
  const words = switches.compounds ? taggedPhrase(tagger, terms, text) : tagger.tagAll(text);
  if (words.length > MOST_WORDS)
    throw new Error(t`the phrase has more words than the limit of ${MOST_WORDS}`);
  const parse = parsePhrase(words, grammar, switches);
  const { chart, predictions, relaxed } = parse;
  let tree: (PhraseTree & { cost?: number }) | undefined;
  if (switches.ranking) {
    const ranked = rankedTrees(parse);
    for (let i = 0; i <= place; i++) tree = ranked.next().value;
  } else tree = treeAt(chart, BigInt(place));
  const notes = predictions.map(
    ({ governor, prepositions }) =>
      t`${words[governor]!.form} governs ${prepositions.map((at) => formsOf(words.slice(at, at + 2))).join(t`… and `)}…`,
  );
  if (relaxed)
    notes.push(
      relaxed === "rules"
        ? t`Only the fallback rules give a tree.`
        : t`The prediction gave no tree, and was dropped.`,
    );
  if (chart.partial) notes.push(t`The parser spent its budget, so trees may be missing.`);
  const rules = chartGrammar(grammar, {
    start: grammar.start,
    agreement: switches.agreement,
    fallback: relaxed === "rules",
  });
  const runs = tree ? [] : generators(words, grammar.lists.generator);
  return {
    chunks: minimalPhrases(regroupNegation(regroupVerbs(words, grammar), grammar), grammar),
    phrases: runs.flatMap((run) => maximalPhrases(run, grammar)).map((each) => textOf(each, text)),
    trees: String(countTrees(chart)),
    tree: tree && sketch(tree),
    cost: tree?.cost,
    notes,
    descriptors: tree ? describe(tree, grammar).descriptors.map(formsOf) : [],
    chart: {
      words: words.map(({ form }) => form),
      cells: tableCells(cyk(rules, latticeOf(words, grammar)), showBundle),
      sets: groupedItems(chart),
    },
  };
}

/** A chain of single children is drawn as one node. */
function sketch(tree: PhraseTree): Sketch {
  const symbols = [tree.node.symbol];
  let low = tree;
  for (; low.children.length === 1; low = low.children[0]!)
    symbols.push(low.children[0]!.node.symbol);
  const { word } = low.node.value;
  if (word) return { lines: [word.form, symbols.join(" ")], children: [] };
  const values = showBundle(tree.node.value).replace(/ ?\b(?:COM|FOR|FAI|FFN)\b/g, "");
  return {
    lines: [symbols.join(" "), values].filter(Boolean),
    look: low.rule!.governed ? "rule" : undefined,
    children: low.children.map(sketch),
  };
}

export function trainedModel({ grammar, scene }: Context, treebank: string): string {
  const model = train(readConllu(treebank), new Tagger(grammar, scene.results.grammar.vocabulary));
  if (model.follows.size === 0) throw new Error(t`no word has a part of speech that a @tag names`);
  return writeModel(model);
}
