import { type Command, Option } from "commander";
import type { TokenisedText } from "../lexicon/language.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import type { SentenceGrammar } from "../sentences/description.ts";
import { type ParseOptions, PARSERS, STRATEGIES } from "../sentences/options.ts";
import { oneLine } from "../text/lines.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { GRAMMAR_HELP, loadKind } from "./load-grammar.ts";
import { print } from "./messages.ts";
import { plainFormat, wholeNumber } from "./options.ts";

export function addParse(program: Command): void {
  program
    .command("parse")
    .description("parse each sentence with an interaction grammar")
    .argument("<FILE...>", CORPUS_HELP)
    .requiredOption("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .addOption(plainFormat())
    .option("--lines", "take each line as one sentence")
    .addOption(
      new Option("--parser <NAME>", "the parser, in place of the grammar's own").choices(PARSERS),
    )
    .addOption(
      new Option("--strategy <NAME>", "the sets of values that the filter counts")
        .choices(STRATEGIES)
        .default(STRATEGIES[0]),
    )
    .option(
      "--bound <N>",
      "the most features that may wait in the shift-reduce parser",
      wholeNumber,
    )
    .option("--steps <N>", "the steps that a sentence may take", wholeNumber)
    .action(parse);
}

function lineStarts({ text, starts }: TokenisedText): Int32Array {
  const firsts = [...starts.keys()].filter(
    (token) => token === 0 || /[\r\n]/.test(text.slice(starts[token - 1], starts[token])),
  );
  return Int32Array.of(...firsts, starts.length);
}

async function parse(
  files: string[],
  options: ParseOptions & { grammar: string; format: string; lines?: true },
): Promise<void> {
  const { grammar, own } = await loadKind<SentenceGrammar>("sentences", options.grammar);
  const [{ finished, SentenceParser }, { brackets, outputOf }, { meaningOf }] = await Promise.all([
    import("../sentences/parse.ts"),
    import("../sentences/output.ts"),
    import("../sentences/meaning.ts"),
  ]);
  const { language } = grammar.vocabulary;
  const parser = new SentenceParser(own, grammar);
  for await (const { pieces } of readBatches(corpusFiles(files), language))
    for (const piece of pieces) {
      const tokens = tokenisePiece(piece, language);
      if (options.lines) tokens.sentences = lineStarts(tokens);
      for (let sentence = 0; sentence < tokens.sentences.length - 1; sentence++) {
        const { text, status, models, causes, counts } = finished(
          parser.parse(tokens, sentence, options),
        );
        const trees = models.map((model) => outputOf(model, own.features));
        const selections = Object.fromEntries(
          counts.map((each) => [each.filter, String(each.selections)]),
        );
        const start = piece.origin.offset + tokens.starts[tokens.sentences[sentence]!]!;
        await print([
          options.format === "jsonl"
            ? `${JSON.stringify({ document: piece.document, start, text, status, trees, causes, selections, meanings: models.map(meaningOf) })}\n`
            : `${[status, oneLine(text), ...causes, ...trees.map(brackets)].join("\t")}\n`,
        ]);
      }
    }
}
