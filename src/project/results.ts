import { Analyser, inTextOrder, type Match, type Shortfall } from "../compounds/match/analyser.ts";
import type { Sources } from "../compounds/compile/sources.ts";
import type { Grammar } from "../compounds/model.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { changedRules } from "./changed-rules.ts";
import { splitPassages } from "./passages.ts";
import type { CorpusDocument } from "./project.ts";

export interface AnalysedDocument {
  name: string;
  text: TokenisedText;
  /** Where each passage begins, then the text's length. */
  passages: Int32Array;
  /** In text order. */
  matches: Match[];
  shortfalls: Shortfall[];
}

export interface Compiled {
  grammar: Grammar;
  /** What the grammar's spans point into. */
  sources: Sources;
}

/** A corpus as one grammar sees it. */
export interface Results extends Compiled {
  documents: AnalysedDocument[];
}

/** Sentences analysed between two chances to pause. */
const BATCH = 16;

/**
 * Analyses a corpus a little at a time, yielding the share done. Only the rules and documents that
 * differ from those of `previous` are looked at; the outcome is that of a fresh run.
 */
export function* analyseCorpus(
  { grammar, sources }: Compiled,
  documents: readonly CorpusDocument[],
  previous?: Results,
): Generator<number, Results> {
  const { language } = grammar.vocabulary;
  const changed = changedRules(previous?.grammar, grammar);
  const terms = [...grammar.rules].filter(([, rule]) => !rule.helper);
  const edited = terms.flatMap(([key, rule]) => (changed.has(key) ? [rule] : []));
  const kept = new Set(terms.flatMap(([key, rule]) => (changed.has(key) ? [] : [rule.name])));
  const sameLanguage = previous?.grammar.vocabulary.language === language;
  const earlier = new Map(sameLanguage ? previous.documents.map((each) => [each.name, each]) : []);
  const total = documents.reduce((sum, { text }) => sum + text.length, 0);
  let forEdited: Analyser | undefined;
  let forAll: Analyser | undefined;
  let done = 0;

  const analysed: AnalysedDocument[] = [];
  for (const { name, text: source } of documents) {
    const old = earlier.get(name)?.text.text === source ? earlier.get(name) : undefined;
    const text = old?.text ?? language.tokenise(source);
    const stays = ({ term }: { term: string }): boolean => kept.has(term);
    const matches = old?.matches.filter(stays) ?? [];
    const shortfalls = old?.shortfalls.filter(stays) ?? [];
    const sentences = old && edited.length === 0 ? 0 : text.sentences.length - 1;
    for (let first = 0; first < sentences; first += BATCH) {
      const analyser = old
        ? (forEdited ??= new Analyser(grammar, { rules: edited }))
        : (forAll ??= new Analyser(grammar));
      const found = analyser.analyse(text, first, Math.min(first + BATCH, sentences));
      for (const match of found.matches) matches.push(match);
      shortfalls.push(...found.shortfalls);
      yield (done + text.starts[text.sentences[first]!]!) / total;
    }
    done += source.length;
    const passages = old?.passages ?? splitPassages(text);
    analysed.push({ name, text, passages, matches: matches.sort(inTextOrder), shortfalls });
  }
  return { grammar, sources, documents: analysed };
}
