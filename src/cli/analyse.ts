import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { targetCount } from "../compounds/grammar.ts";
import { POLICIES } from "../compounds/match/policy.ts";
import { CONCORDANCE_FORMATS } from "../formats/concordance.ts";
import { searcherOf } from "../project/kinds/compile.ts";

import { BatchAnalyser, type BatchOptions } from "./batch-analyser.ts";
import { CORPUS_HELP, corpusFiles, hasPdf, totalBytes } from "./corpus-files.ts";
import { INPUT_FORMATS, type InputFormat, readBatches } from "./documents.ts";
import {
  filesFromOptions,
  type GrammarOptions,
  loadFromOptions,
  withGrammarOptions,
} from "./grammar-options.ts";
import { addGraphOptions, type GraphOptions, withGraphOptions } from "./graph-options.ts";
import { fail, print, say, write } from "./messages.ts";
import { BOM, bomOption, collect, wholeNumber } from "./options.ts";
import { Progress } from "./progress.ts";
import { Relay, suitsRelay } from "./relay.ts";
import type { Thread } from "./thread.ts";
import { analyseBatches, Analysers, prepareThreads, startThreads } from "./threads.ts";

interface Options extends GrammarOptions, Omit<GraphOptions, "output">, BatchOptions {
  input: InputFormat;
  bom?: true;
  jobs: number;
}

/** The other kinds of grammar that find matches. */
const KINDS = ["graphs"];

export function addAnalyse(program: Command): void {
  addGraphOptions(withGrammarOptions(program.command("analyse")))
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
    .addOption(bomOption())
    .option("--jobs <N>", "the number of threads", parseJobs, 1)
    .option("--features", "add the category, gender and number of each match")
    .option("--near-misses", "list instead the places where the words fit but a feature does not")
    .option(
      "--graph <NAME>",
      "search for this graph or cascade, and read no other; may be repeated",
      collect,
    )
    .addOption(
      new Option(
        "--output <MODE>",
        "what a graph's outputs do to its match (default: merge)",
      ).choices(["merge", "replace", "ignore"]),
    )
    .action(analyse);
}

function parseJobs(value: string): number {
  // Each thread holds a copy of the grammar, so idle ones would only take memory.
  return Math.min(wholeNumber(value), Math.max(2, availableParallelism()));
}

async function analyse(files: string[], options: Options): Promise<void> {
  // They start while the grammar is read.
  const threads = startThreads(options.jobs - 1);
  try {
    await analyseWith(threads, files, options);
  } finally {
    await Promise.all(threads.map((thread) => thread.end()));
  }
}

async function analyseWith(threads: Thread[], files: string[], options: Options): Promise<void> {
  const given = withGraphOptions(await filesFromOptions(options), options);
  prepareThreads(threads, given);
  const loaded = await loadFromOptions(options, KINDS, given);
  const { grammar } = loaded;
  const searcher = searcherOf(loaded.kinds);
  if (targetCount(grammar) === 0 && !searcher?.sources.size)
    say(`${options.grammar ?? options.terms}: warning: the grammar has no term to look for`);
  const corpus = corpusFiles(files);
  options.pages = (options.format === "csv" || options.format === "html") && hasPdf(corpus);
  const analysers = new Analysers({ grammar: given, kinds: KINDS, options });
  const relay =
    threads[0] && suitsRelay(loaded, options)
      ? new Relay(threads[0], grammar.vocabulary, totalBytes(corpus))
      : undefined;
  for (const thread of threads) if (thread !== relay?.thread) analysers.add(thread);
  const own = new BatchAnalyser(loaded, options);
  const batches = readBatches(corpus, grammar.vocabulary.language, options.input);
  const progress = new Progress(totalBytes(corpus));

  await print([options.bom && options.format === "csv" ? BOM : "", own.writer.header]);
  for await (const result of analyseBatches(batches, { own, threads, analysers, relay })) {
    const { output, errors, bytes, matches } = result;
    await write(output);
    if (errors.length > 0) progress.clear();
    errors.forEach(fail);
    progress.add(bytes, matches);
  }
  progress.clear();
  await print([own.writer.footer]);
}
