import { Analyser, type Match } from "./match/analyser.ts";
import { type Grammar, targetNamed } from "./grammar.ts";
import { type Example, ruleKey } from "./model.ts";
import { t } from "../text/messages/messages.ts";

export interface ExampleResult {
  example: Example;
  passed: boolean;
  /** What went wrong; empty if it passed. */
  reason: string;
}

/** Runs the examples that a grammar carries. One that could not fail does not pass. */
export function runExamples(grammar: Grammar): ExampleResult[] {
  const analysers = new Map<string, Analyser>();
  return grammar.examples.map((example) => {
    const key = ruleKey(example.rule);
    const target = targetNamed(grammar, example.rule);
    if (target && !analysers.has(key))
      analysers.set(key, new Analyser(grammar, { targets: [target], nearMisses: true }));
    const analyser = analysers.get(key);
    const reason = analyser
      ? failure(example, analyser, grammar)
      : t`there is no rule <${example.rule}>`;
    return { example, passed: reason === "", reason };
  });
}

function failure({ accept, text, range }: Example, analyser: Analyser, grammar: Grammar): string {
  const tokenised = grammar.vocabulary.language.tokenise(text);
  const inWord = (at: number): boolean =>
    /^[\p{L}\p{N}]{2}$/u.test(text.slice(Math.max(at - 1, 0), at + 1));
  if (range && (inWord(range.start) || inWord(range.end))) return t`its brackets cut a word in two`;

  const { matches, nearMisses, shortfalls } = analyser.analyse(tokenised);
  const concerned = ({ start, end }: Match): boolean =>
    !range || (start === range.start && end === range.end);
  const quote = ({ start, end }: Match): string => `"${text.slice(start, end)}"`;
  const match = matches.find(concerned);
  if (match) {
    const via = match.via.length > 0 ? t` by ${match.via.join(", ")}` : "";
    return accept ? "" : t`it should not match, but matches ${quote(match)}${via}`;
  }
  if (shortfalls[0]) return shortfalls[0].message;
  if (!accept) return "";
  const miss = nearMisses.find(concerned);
  if (miss) return t`it should match, but ${miss.causes.map(({ message }) => message).join("; ")}`;
  return matches[0]
    ? t`it should match these words, but matches only ${matches.map(quote).join(", ")}`
    : t`it should match, but does not`;
}
