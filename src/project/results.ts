import { Analyser, type Match, type Shortfall } from "../compounds/match/analyser.ts";
import type { Sources } from "../compounds/compile/sources.ts";
import type { Grammar } from "../compounds/model.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { changedRules } from "./changed-rules.ts";
import { type CompiledKinds, searcherOf } from "./kinds/compile.ts";
import { amended, type MatchList, NO_MATCHES } from "./match-list.ts";
import { splitPassages } from "./passages.ts";
import type { CorpusDocument } from "./project.ts";

export interface AnalysedDocument extends MatchList {
  name: string;
  text: TokenisedText;
  /** Where each passage begins, then the text's length. */
  passages: Int32Array;
  shortfalls: Shortfall[];
}

export interface Compiled {
  grammar: Grammar;
  /** What the grammar's spans point into. */
  sources: Sources;
  /** The other kinds of grammar that the project has. */
  kinds?: CompiledKinds;
}

/** A corpus as one grammar sees it. */
export interface Results extends Compiled {
  documents: AnalysedDocument[];
}

/** Sentences analysed between two chances to pause. */
const BATCH = 32;
/** And characters searched by graphs. */
const STRETCH = 20_000;

/**
 * Analyses a corpus a little at a time, yielding the share done. Only the rules and documents that
 * differ from those of `previous` are looked at; the outcome is that of a fresh run.
 */
export function* analyseCorpus(
  { grammar, sources, kinds }: Compiled,
  documents: readonly CorpusDocument[],
  previous?: Results,
): Generator<number, Results> {
  const { language } = grammar.vocabulary;
  const changed = changedRules(previous?.grammar, grammar);
  const edited = [...changed].map((key) => grammar.rules.get(key)!).filter(({ helper }) => !helper);
  const dropped = new Set<string>();
  previous?.grammar.rules.forEach(({ name }, key) => {
    if (changed.has(key) || !grammar.rules.has(key)) dropped.add(name);
  });
  const [searcher, oldSearcher] = [kinds, previous?.kinds].map(searcherOf);
  if (searcher !== oldSearcher)
    for (const name of oldSearcher?.sources.keys() ?? []) dropped.add(name);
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
    const added: Match[] = [];
    const shortfalls = old?.shortfalls.filter(({ term }) => !dropped.has(term)) ?? [];
    const sentences = old && edited.length === 0 ? 0 : text.sentences.length - 1;
    for (let first = 0; first < sentences; first += BATCH) {
      const analyser = old
        ? (forEdited ??= new Analyser(grammar, { rules: edited }))
        : (forAll ??= new Analyser(grammar));
      // A new document is read from its start, where the rules that were given up on get a new chance.
      if (first > 0) first = analyser.next(text, first, sentences);
      if (first === sentences) break;
      const found = analyser.analyse(text, first, Math.min(first + BATCH, sentences));
      for (const match of found.matches) added.push(match);
      shortfalls.push(...found.shortfalls);
      yield (done + text.starts[text.sentences[first]!]!) / total;
    }
    let list = amended(old ?? NO_MATCHES, old ? dropped : [], added);
    // An edit of the terms makes a new searcher too.
    if (searcher && (!old || searcher !== oldSearcher)) {
      const found: Match[] = [];
      for (let from = 0; from < source.length; from += STRETCH) {
        const more = searcher.find(text, [from, from + STRETCH], list.matches);
        for (const match of more.matches) found.push(match);
        shortfalls.push(...more.shortfalls);
        yield (done + from) / total;
      }
      list = amended(list, [], found);
    }
    done += source.length;
    analysed.push({
      name,
      text,
      passages: old?.passages ?? splitPassages(text),
      ...list,
      shortfalls,
    });
  }
  // The first edit would otherwise wait for this.
  if (forAll) grammar.vocabulary.indexForms();
  return { grammar, sources, kinds, documents: analysed };
}
