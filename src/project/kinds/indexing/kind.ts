import type { Example } from "../../../compounds/model.ts";
import { compilePhrases, packFiles } from "../../../indexing/compile.ts";
import { Tagger } from "../../../indexing/front/tagger.ts";
import type { PhraseGrammar } from "../../../indexing/model.ts";
import { parsePhrase } from "../../../indexing/parse.ts";
import { t } from "../../../text/messages/messages.ts";
import type { Kind } from "../kind.ts";
import { candidateDetails } from "./candidate-details.ts";
import { candidateRows } from "./candidates.ts";
import { descriptorRows, exportIndex, governorRows } from "./document-index.ts";
import { phrase, trainedModel } from "./phrase.ts";

export default {
  compile({ files, terms }) {
    const { language } = terms.vocabulary;
    const { grammar, diagnostics } = compilePhrases(
      [...packFiles(language, files), ...files],
      language,
    );
    const isOwn = ({ span }: Example): boolean => files.some(({ path }) => path === span.file);
    return {
      grammar: grammar && { ...grammar, examples: grammar.examples.filter(isOwn) },
      diagnostics,
    };
  },
  examples(grammar, { vocabulary }) {
    const tagger = new Tagger(grammar, vocabulary);
    return grammar.examples.map((example) => {
      const { start = 0, end = Infinity } = example.range ?? {};
      const words = tagger
        .tagAll(example.text)
        .filter((word) => word.start >= start && word.end <= end);
      const { chart, relaxed } = parsePhrase(words, grammar);
      const passed = (chart.roots.length > 0 && relaxed !== "rules") === example.accept;
      const tags = words.map(({ category }) => category).join(" ");
      return {
        example,
        passed,
        reason: passed ? "" : t`tagged ${tags}, it ${example.accept ? t`has no` : t`has a`} tree`,
      };
    });
  },
  views: {
    candidateRows,
    candidateDetails,
    descriptorRows,
    governorRows,
    exportIndex,
    phrase,
    trainedModel,
  },
} satisfies Kind<PhraseGrammar>;
