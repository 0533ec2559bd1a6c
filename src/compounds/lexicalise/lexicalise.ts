import type { TokenisedText } from "../../lexicon/language.ts";

import { keyFrequencies } from "./frequencies.ts";
import { SharedTables } from "../match/fast/shared-tables.ts";
import { type Grammar, isListed, type Target, targets } from "../grammar.ts";
import type { Term } from "../model.ts";
import { leavesOf } from "../terms/phrase.ts";
import { anchorProblem, type Frequency } from "./anchor-problem.ts";
import { approximate } from "./approximate.ts";
import { exact } from "./exact.ts";
import { loadsOf, UNATTACHED } from "./problem.ts";
import type { MethodVariant } from "./stage-two.ts";

export type Method = MethodVariant | "exact";

export interface LoadedWord {
  word: string;
  load: number;
  weight: number;
  rules: Target[];
}

export interface Lexicalisation {
  threshold: number;
  lowerBound: number;
  /** The words that have a rule, heaviest first. */
  words: LoadedWord[];
  /** The rules with no word that all their variants need. */
  unattached: Target[];
}

type Corpus = readonly Pick<TokenisedText, "forms">[];

/** Attaches each term of a grammar to one of its words. A corpus weights the words. */
export function lexicalise(grammar: Grammar, method: Method, corpus?: Corpus): Lexicalisation {
  const rules = targets(grammar);
  const { anchors } = SharedTables.of(grammar);
  const problem = anchorProblem(
    rules.map((rule) => anchors.of(rule)),
    (rule) => sizeOf(rules[rule]!),
    corpus && frequencyIn(corpus, grammar),
  );
  const { attachment, threshold, lowerBound } =
    method === "exact" ? exact(problem) : approximate(problem, method);

  const loads = loadsOf(problem, attachment);
  const words = problem.words.map((word, i): LoadedWord => ({
    word,
    load: loads[i]!,
    weight: problem.weights[i]!,
    rules: [],
  }));
  const unattached: Target[] = [];
  attachment.forEach((word, rule) =>
    (word === UNATTACHED ? unattached : words[word]!.rules).push(rules[rule]!),
  );
  return {
    threshold,
    lowerBound,
    words: words.filter(({ load }) => load > 0).sort((a, b) => b.load - a.load),
    unattached,
  };
}

/** The number of words in a rule's base form. A call to another rule counts as one. */
export function sizeOf(rule: Target): number {
  if (isListed(rule)) return leavesOf(rule.phrase).length;
  return rule.variants[0] ? lengthOf(rule.variants[0].body) : 1;
}

function lengthOf(term: Term): number {
  if (!("terms" in term)) return 1;
  const lengths = term.terms.map(lengthOf);
  return lengths.reduce((a, b) => (term.kind === "choice" ? Math.max(a, b) : a + b), 0);
}

function frequencyIn(corpus: Corpus, { vocabulary }: Grammar): Frequency {
  const forms = new Int32Array(corpus.reduce((sum, text) => sum + text.forms.length, 0));
  let end = 0;
  for (const text of corpus) {
    forms.set(text.forms, end);
    end += text.forms.length;
  }
  return keyFrequencies({ forms }, vocabulary);
}
