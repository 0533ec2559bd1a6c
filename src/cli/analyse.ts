import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { type Command, Option } from "commander";
import { terms } from "../compounds/match/analyser.ts";
import { POLICIES } from "../compounds/match/policy.ts";
import { CONCORDANCE_FORMATS } from "../formats/concordance.ts";
import { searcherOf } from "../project/kinds/compile.ts";
import type { Searcher } from "../project/kinds/kind.ts";
import { kindOf } from "../project/kinds/registry.ts";
import { BatchAnalyser, type BatchOptions } from "./batch-analyser.ts";
import { CORPUS_HELP, corpusFiles, totalBytes } from "./corpus-files.ts";
import { INPUT_FORMATS, type InputFormat, readBatches } from "./documents.ts";
import { readText } from "./files.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { openKinds } from "./kinds.ts";
import { forUse, type LoadedGrammar } from "./load-grammar.ts";
import { fail, InputError, print, say, write } from "./messages.ts";
import { wholeNumber } from "./options.ts";
import { Progress } from "./progress.ts";
import { analyseBatches } from "./threads.ts";

interface Options extends GrammarOptions, BatchOptions {
  input: InputFormat;
  jobs: number;
  dictionary?: string[];
  lexicon: boolean;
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
    .option(
      "--dictionary <FILE>",
      "a DELAF for graphs; may be repeated",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--no-lexicon", "graphs use their dictionaries alone, as in Unitex")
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

/** The graphs of a grammar, with the dictionaries that the options add. */
async function searcherFor(
  loaded: LoadedGrammar,
  { grammar: path, dictionary = [], lexicon, output }: Options,
): Promise<Searcher | undefined> {
  const graphs = loaded.others.filter((file) => kindOf(file.path) === "graphs");
  if (graphs.length === 0) {
    if (dictionary.length > 0 || !lexicon || output)
      throw new InputError(
        `${path ?? "grappe"}: error: --dictionary, --no-lexicon and --output are for graphs, and this grammar has none`,
      );
    return undefined;
  }
  const added = dictionary.map((file) => ({
    path: /\.dic$/i.test(file) ? file : `${file}.dic`,
    text: readText(file),
  }));
  if (!lexicon) added.push({ path: "command-line.graphs", text: "@lexicon off;" });
  for (const file of added) loaded.texts.set(file.path, file.text);
  return searcherOf(
    forUse(await openKinds({ ...loaded, others: [...graphs, ...added] }), path).kinds,
  );
}

async function analyse(files: string[], options: Options): Promise<void> {
  const loaded = await loadFromOptions(options);
  const { grammar, texts } = loaded;
  const searcher = await searcherFor(loaded, options);
  if (terms(grammar).length === 0 && !searcher?.sources.size)
    say(`${options.grammar ?? options.terms}: warning: the grammar has no term to look for`);
  const paths = corpusFiles(files);
  const analyser = new BatchAnalyser(grammar, options, searcher);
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
    { sources, options, graphs: searcher && [...searcher.sources.keys()] },
  )) {
    await write(output);
    if (errors.length > 0) progress.clear();
    errors.forEach(fail);
    progress.add(bytes, matches);
  }
  progress.clear();
  await print([analyser.writer.footer]);
}
