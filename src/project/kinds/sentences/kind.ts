import { compileSentences } from "../../../sentences/compile.ts";
import type { SentenceGrammar } from "../../../sentences/description.ts";
import { finished, SentenceParser } from "../../../sentences/parse.ts";
import { t } from "../../../text/messages/messages.ts";
import type { Kind } from "../kind.ts";
import { classAt, corpusSentences, parseView, stepView } from "./views.ts";

export default {
  compile: ({ files, terms }) => compileSentences(files, terms.vocabulary.language.schema),
  *examples(grammar, terms) {
    const parser = new SentenceParser(grammar, terms);
    for (const example of grammar.examples) {
      const text = example.text.slice(example.range?.start, example.range?.end);
      const { status, causes } = finished(
        parser.parseAsOne(text, { firstOnly: true, explained: example.accept }),
      );
      const passed = status === (example.accept ? "parsed" : "rejected");
      yield {
        example,
        passed,
        reason: passed
          ? ""
          : status === "parsed"
            ? t`it should be rejected, but has a parse`
            : causes.join("; "),
      };
    }
  },
  views: { classAt, corpusSentences, parseView, stepView },
} satisfies Kind<SentenceGrammar>;
