import { type Command, Option } from "commander";
import { Analyser, terms } from "../compounds/match/analyser.ts";
import { applyPolicy, POLICIES, type Policy } from "../compounds/match/policy.ts";
import {
  CONCORDANCE_FORMATS,
  type ConcordanceFormat,
  concordanceWriter,
  hitDocument,
} from "../formats/concordance.ts";
import { readDocument } from "./files.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { fail, InputError, print, say } from "./messages.ts";

interface Options extends GrammarOptions {
  format: ConcordanceFormat;
  policy: Policy;
  engine: "fast" | "reference";
  nearMisses?: true;
  features?: true;
}

export function addAnalyse(program: Command): void {
  withGrammarOptions(program.command("analyse"))
    .description("find the grammar's terms and their variants")
    .argument("<FILE...>", "text files; - is standard input")
    .addOption(
      new Option("--format <FORMAT>", "the output format")
        .choices(CONCORDANCE_FORMATS)
        .default("text"),
    )
    .addOption(
      new Option("--policy <POLICY>", "which of nested matches to keep")
        .choices(POLICIES)
        .default("all"),
    )
    .addOption(
      new Option("--engine <ENGINE>", "both give the same matches")
        .choices(["fast", "reference"])
        .default("fast"),
    )
    .option("--features", "add the category, gender and number of each match")
    .option("--near-misses", "list instead the places where the words fit but a feature does not")
    .action(analyse);
}

async function analyse(files: string[], options: Options): Promise<void> {
  const { grammar } = await loadFromOptions(options);
  const { language } = grammar.vocabulary;
  if (terms(grammar).length === 0)
    say(`${options.grammar ?? options.terms}: warning: the grammar has no term to look for`);
  const analyser = new Analyser(grammar, options);
  const writer = concordanceWriter(options.format, {
    nearMisses: options.nearMisses,
    schema: options.features && grammar.schema,
  });

  await print([writer.header]);
  for (const name of new Set(files)) {
    const text = await readDocument(name).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      fail(error.message);
    });
    if (text === undefined) continue;
    const { matches, nearMisses, shortfalls } = analyser.analyse(language.tokenise(text));
    const document = hitDocument(name, text, shortfalls.length > 0);
    const hits = applyPolicy(options.nearMisses ? nearMisses : matches, options.policy);
    await print(hits.map((match) => writer.row({ match, document })));
    for (const { start, message } of shortfalls)
      fail(`${name}:${document.place(start)}: error: ${message}`);
  }
  await print([writer.footer]);
}
