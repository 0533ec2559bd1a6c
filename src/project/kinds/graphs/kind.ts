import {
  compileGraphs,
  generatedRules,
  type GraphGrammar,
  outlives,
} from "../../../graphs/compile.ts";
import {
  explain,
  MARGIN,
  readsSentences,
  runGraphExamples,
  searchStretch,
} from "../../../graphs/search.ts";
import { lexemesFor } from "../../../graphs/term-words.ts";
import type { Kind } from "../kind.ts";
import { annotatedCorpus, cascadeRows } from "./cascades.ts";
import { deletionOf, findGraphs, libraryRows, pathOfMatch } from "./library.ts";
import { dictionaryOfTables, rowPreview, tableRows } from "./tables.ts";

export default {
  generate: (files) => generatedRules(files),
  lexemes: lexemesFor,
  compile: compileGraphs,
  outlives,
  examples: runGraphExamples,
  searcher: (grammar) => ({
    sources: new Map(
      [
        ...grammar.searched,
        ...grammar.cascades.flatMap(({ stages }) => stages.map(({ graph }) => graph)),
      ].map(({ name, boxes }) => [name, boxes[0]!.span]),
    ),
    needsTokens: () => readsSentences(grammar),
    margin: MARGIN,
    find: (text, stretch, terms, options) =>
      searchStretch(grammar, text, stretch, terms, { ...grammar.settings, ...options }),
    tree: (text, match, terms) => explain(grammar, text, match, terms)?.tree,
    examplesFile: "examples.graphs",
  }),
  views: {
    cascadeRows,
    annotatedCorpus,
    libraryRows,
    findGraphs,
    deletionOf,
    pathOfMatch,
    tableRows,
    rowPreview,
    dictionaryOfTables,
  },
} satisfies Kind<GraphGrammar>;
