import { writeExample } from "../../compounds/compile/examples.ts";
import type { Compilation } from "../../compounds/compile/compile.ts";
import { ruleKey } from "../../compounds/model.ts";
import { isRuleName } from "../../compounds/templates/write-rule.ts";
import { sentenceAt, tokenAt } from "../../lexicon/language.ts";
import { t } from "../../text/messages/messages.ts";
import { searcherOf } from "../kinds/compile.ts";
import type { Results } from "../results.ts";
import { documentNamed, type MatchId } from "../views/corpus.ts";
import { insertion, type TextEdit } from "./edits.ts";
import { appended } from "./home.ts";
import { ruleNamed } from "./syntax-walk.ts";

const CONTEXT_TOKENS = 2;

/** Writes some words of the corpus, with a little of their sentence, as an example under its rule. */
export function exampleEdits(
  results: Results,
  { sources, draft }: Compilation,
  id: MatchId,
  accept: boolean,
): TextEdit[] {
  const text = documentNamed(results, id.document)?.text;
  if (!text) return [];
  if (!isRuleName(id.term)) throw new Error(t`An example cannot name "${id.term}".`);
  const sentence = sentenceAt(text, id.start);
  const first = Math.max(text.sentences[sentence]!, tokenAt(text, id.start) - CONTEXT_TOKENS);
  const last = Math.min(
    text.sentences[sentence + 1]! - 1,
    tokenAt(text, id.end - 1) + CONTEXT_TOKENS,
  );
  const [from, to] = [text.starts[first]!, results.grammar.vocabulary.language.endOf(text, last)];
  const excerpt = text.text.slice(from, to);
  const range = { start: id.start - from, end: id.end - from };
  const written = writeExample(excerpt, range);

  const searcher = searcherOf(results.kinds);
  if (searcher?.sources.has(id.term))
    return [
      insertion(
        searcher.examplesFile,
        0,
        `@${accept ? "accept" : "reject"} ${JSON.stringify(id.term)} ${written};\n`,
      ),
    ];
  const repeats = draft?.examples.some(
    (example) =>
      example.accept === accept &&
      ruleKey(example.rule) === ruleKey(id.term) &&
      writeExample(example.text, example.range) === written,
  );
  if (repeats) return [];
  const statement = `\n@${accept ? "accept" : "reject"} <${id.term}> ${written};`;
  const span = ruleNamed(sources, id.term)?.span;
  if (!span) return [appended(sources, statement.trimStart())];
  const { file } = span;
  const source = sources.texts.get(file)!;
  // A comment that ends the rule's line stays with the rule.
  const at = span.to + /^[^\S\n]*\/\/.*|/.exec(source.slice(span.to, span.to + 1000))![0].length;
  return [insertion(file, at, statement)];
}
