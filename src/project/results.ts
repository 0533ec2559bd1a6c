import type { Sources } from "../compounds/compile/sources.ts";
import type { Grammar } from "../compounds/grammar.ts";
import { Analyser, type Shortfall } from "../compounds/match/analyser.ts";
import { Postings } from "../compounds/match/postings.ts";
import { KeptLattices } from "../lexicon/kept-lattices.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { asShare } from "../text/progress.ts";
import { changedTargets } from "./changed-targets.ts";
import { type Located, searchGraphs } from "./graph-search.ts";
import { type CompiledKinds, searcherOf } from "./kinds/compile.ts";
import { splitPassages } from "./passages.ts";
import type { CorpusDocument } from "./project.ts";
import { type Found, NOTHING, searchTerms } from "./term-search.ts";

/** Its `shortfalls` are those of the terms alone. */
export interface AnalysedDocument extends Found, Located {
  name: string;
  text: TokenisedText;
  /** Where each passage begins, then the text's length. */
  passages: Int32Array;
  postings: Postings;
  lattices?: KeptLattices;
}

export interface Compiled {
  grammar: Grammar;
  /** What the grammar's spans point into. */
  sources: Sources;
  /** Every file, those of the other kinds and the kept termbases included. */
  texts: ReadonlyMap<string, string>;
  /** The other kinds of grammar that the project has. */
  kinds?: CompiledKinds;
}

/** A corpus as one grammar sees it. */
export interface Results extends Compiled {
  documents: AnalysedDocument[];
}

/** Lattices are kept for the documents within so many characters, which takes about 110 MB. */
const MOST_KEPT = 15_000_000;

/**
 * Analyses a corpus a little at a time, yielding the share done. Only the terms and documents that
 * differ from those of `previous` are looked at, and only where those terms have their words;
 * the outcome is that of a fresh run.
 */
export function* analyseCorpus(
  { grammar, sources, texts, kinds }: Compiled,
  documents: readonly CorpusDocument[],
  previous?: Results,
): Generator<number, Results> {
  const { language } = grammar.vocabulary;
  const isComparable = previous?.grammar.vocabulary === grammar.vocabulary;
  const changes = changedTargets(isComparable ? previous.grammar : grammar, grammar);
  const [searcher, oldSearcher] = [kinds, previous?.kinds]
    .map(searcherOf)
    .map((each) => (each?.sources.size ? each : undefined));
  const sameLanguage = previous?.grammar.vocabulary.language === language;
  const earlier = new Map(sameLanguage ? previous.documents.map((each) => [each.name, each]) : []);
  const total = documents.reduce((sum, { text }) => sum + text.length, 0);
  let forEdited: Analyser | undefined;
  let forAll: Analyser | undefined;
  let done = 0;

  const analysed: AnalysedDocument[] = [];
  for (const { name, text: source } of documents) {
    const indexed = earlier.get(name)?.text.text === source ? earlier.get(name) : undefined;
    const old = isComparable ? indexed : undefined;
    const text = indexed?.text ?? language.tokenise(source);
    const analyser = old
      ? (forEdited ??= new Analyser(grammar, { targets: changes.added }))
      : (forAll ??= new Analyser(grammar));
    const lattices =
      done + source.length > MOST_KEPT
        ? undefined
        : (old?.lattices ?? new KeptLattices(text, grammar.vocabulary));
    const kept = { text, postings: old?.postings, lattices };
    const share = (offset: number): number => (done + offset) / total;
    const found = yield* asShare(
      old
        ? searchTerms(analyser, kept, old, changes)
        : searchTerms(analyser, kept, NOTHING, { dropped: new Set() }),
      share,
    );
    const located =
      searcher || oldSearcher
        ? yield* asShare(
            searchGraphs(searcher, text, found.matches, searcher === oldSearcher ? old : undefined),
            share,
          )
        : { graphShortfalls: [] };
    done += source.length;
    analysed.push({
      ...found,
      ...located,
      name,
      text,
      passages: indexed?.passages ?? splitPassages(text),
      postings: indexed?.postings ?? new Postings(text),
      lattices,
    });
  }
  // The first edit would otherwise wait for this.
  if (forAll) grammar.vocabulary.indexForms();
  return { grammar, sources, texts, kinds, documents: analysed };
}

/** Where the search for terms was cut short, then that for graphs. */
export function shortfallsOf({ shortfalls, graphShortfalls }: AnalysedDocument): Shortfall[] {
  return [...shortfalls, ...graphShortfalls];
}
