import { type Command, Option } from "commander";
import { EXACT_LIMITS, TooLargeForExactSearch } from "../compounds/lexicalise/exact.ts";
import { type Lexicalisation, lexicalise } from "../compounds/lexicalise/lexicalise.ts";
import type { MethodVariant } from "../compounds/lexicalise/stage-two.ts";
import type { Target } from "../compounds/grammar.ts";
import type { TokenisedText } from "../lexicon/language.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { type GrammarOptions, loadFromOptions, withGrammarArgument } from "./grammar-options.ts";

import { count, InputError, print } from "./messages.ts";
import { plainFormat } from "./options.ts";

interface Options extends GrammarOptions {
  variant: `${MethodVariant}`;
  exact?: true;
  corpus?: string[];
  format: "text" | "jsonl";
}

export function addLexicalise(program: Command): void {
  withGrammarArgument(program.command("lexicalise"))
    .description("attach each rule to one of its words, keeping the heaviest load low")

    .addOption(
      new Option("--variant <NUMBER>", "1 and 2 fill the lightest words first, 3 the heaviest")
        .choices(["1", "2", "3"])
        .default("1"),
    )
    .addOption(
      new Option(
        "--exact",
        `find the least threshold, for up to ${EXACT_LIMITS.rules} rules`,
      ).conflicts("variant"),
    )
    .option("--corpus <FILE...>", "weight each word by its frequency in these texts")
    .addOption(plainFormat())
    .action((_: unknown, options: Options) => run(options));
}

async function run(options: Options): Promise<void> {
  const { grammar } = await loadFromOptions(options, []);
  const { language } = grammar.vocabulary;
  const corpus: Pick<TokenisedText, "forms">[] = [];
  for await (const { pieces } of readBatches(corpusFiles(options.corpus ?? []), language))
    for (const piece of pieces) corpus.push({ forms: tokenisePiece(piece, language).forms });
  // A file that could not be read has been reported, and would make the weights wrong.
  if (process.exitCode) return;
  const method = options.exact ? "exact" : (Number(options.variant) as MethodVariant);
  try {
    const result = lexicalise(grammar, method, options.corpus && corpus);
    await print(options.format === "jsonl" ? asJsonLines(result) : asText(result));
  } catch (error) {
    if (!(error instanceof TooLargeForExactSearch)) throw error;
    throw new InputError(
      `${options.terms ?? options.grammar}: error: ${error.message}; leave out --exact`,
    );
  }
}

function* asText({ threshold, lowerBound, words, unattached }: Lexicalisation): Iterable<string> {
  const attached = words.reduce((sum, { rules }) => sum + rules.length, 0);
  yield `threshold ${threshold}, lower bound ${lowerBound}: `;
  yield `${count(attached, "rule")} on ${count(words.length, "word")}, ${unattached.length} unattached\n`;
  for (const { word, load, rules } of words) yield `${[word, load, ...names(rules)].join("\t")}\n`;
  if (unattached.length > 0) yield `${["(unattached)", "-", ...names(unattached)].join("\t")}\n`;
}

function* asJsonLines({ words, unattached, ...figures }: Lexicalisation): Iterable<string> {
  yield `${JSON.stringify({ ...figures, unattached: names(unattached) })}\n`;
  for (const word of words) yield `${JSON.stringify({ ...word, rules: names(word.rules) })}\n`;
}

function names(rules: readonly Target[]): string[] {
  return rules.map(({ name }) => name);
}
