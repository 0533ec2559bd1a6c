import { compileGraphs, generatedRules, type GraphGrammar } from "../../../graphs/compile.ts";
import { explain, runGraphExamples, searchStretch } from "../../../graphs/search.ts";
import type { Kind } from "../kind.ts";
import { deletionOf, findGraphs, libraryRows, pathOfMatch } from "./library.ts";
import { dictionaryOfTables, rowPreview, tableRows } from "./tables.ts";

export default {
  generate: (files) => generatedRules(files),
  compile: compileGraphs,
  examples: runGraphExamples,
  searcher: (grammar) => ({
    sources: new Map(grammar.searched.map(({ name, boxes }) => [name, boxes[0]!.span])),
    find: (text, stretch, terms, options) =>
      searchStretch(grammar, text, stretch, terms, { ...grammar.settings, ...options }),
    tree: (text, match, terms) => explain(grammar, text, match, terms)?.tree,
    examplesFile: "examples.graphs",
  }),
  views: {
    libraryRows,
    findGraphs,
    deletionOf,
    pathOfMatch,
    tableRows,
    rowPreview,
    dictionaryOfTables,
  },
} satisfies Kind<GraphGrammar>;
