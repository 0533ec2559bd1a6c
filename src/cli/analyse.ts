import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { type Command, InvalidArgumentError, Option } from "commander";
import { terms } from "../compounds/match/analyser.ts";
import { POLICIES } from "../compounds/match/policy.ts";
import { CONCORDANCE_FORMATS } from "../formats/concordance.ts";
import { BatchAnalyser, type BatchOptions } from "./batch-analyser.ts";
import { CORPUS_HELP, corpusFiles, totalBytes } from "./corpus-files.ts";
import { INPUT_FORMATS, type InputFormat, readBatches } from "./documents.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { fail, print, say, write } from "./messages.ts";
import { Progress } from "./progress.ts";
import { analyseBatches } from "./threads.ts";

interface Options extends GrammarOptions, BatchOptions {
  input: InputFormat;
  jobs: number;
}

export function addAnalyse(program: Command): void {
  withGrammarOptions(program.command("analyse"))
    .description("find the grammar's terms and their variants")
    .argument("<FILE...>", CORPUS_HELP)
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
    .addOption(
      new Option("--input <FORMAT>", "plain text, or a JSON document (id, text) on each line")
        .choices(INPUT_FORMATS)
        .default("auto"),
    )
    .option("--jobs <N>", "the number of threads", parseJobs, 1)
    .option("--features", "add the category, gender and number of each match")
    .option("--near-misses", "list instead the places where the words fit but a feature does not")
    .action(analyse);
}

function parseJobs(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  // Each thread holds a copy of the grammar, so idle ones would only take memory.
  return Math.min(Number(value), Math.max(2, availableParallelism()));
}

async function analyse(files: string[], options: Options): Promise<void> {
  const { grammar, texts } = await loadFromOptions(options);
  if (terms(grammar).length === 0)
    say(`${options.grammar ?? options.terms}: warning: the grammar has no term to look for`);
  const paths = corpusFiles(files);
  const analyser = new BatchAnalyser(grammar, options);
  const batches = readBatches(paths, grammar.vocabulary.language, options.input);
  const sources = [...texts].map(([path, text]) => ({ path, text }));
  // V8 would let the heap grow to four times what is in use before it frees old objects.
  setFlagsFromString("--heap-growing-percent=35");
  const progress = new Progress(totalBytes(paths));

  await print([analyser.writer.header]);
  for await (const { output, errors, bytes, matches } of analyseBatches(
    batches,
    analyser,
    options.jobs,
    { sources, options },
  )) {
    await write(output);
    if (errors.length > 0) progress.clear();
    errors.forEach(fail);
    progress.add(bytes, matches);
  }
  progress.clear();
  await print([analyser.writer.footer]);
}
