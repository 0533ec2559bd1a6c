import { basename } from "node:path";
import { type Command, Option } from "commander";
import { Analyser } from "../compounds/match/analyser.ts";
import { TermReport } from "../formats/term-report.ts";
import { extensionOf, isTermbaseFile } from "../formats/termbases/kinds.ts";
import { TermbaseError } from "../formats/termbases/termbase.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { EXPORT_FORMATS, type ExportFormat, termbaseOf } from "../project/termbase-out.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { EXIT_USAGE, fail, InputError, say } from "./messages.ts";
import { BOM, bomOption } from "./options.ts";
import { reserveOutput, writeOutput } from "./output-file.ts";
import { htmlReport } from "../formats/html-report.ts";

interface Options extends GrammarOptions {
  format: ExportFormat;
  output?: string;
  bom?: true;
}

const BY_EXTENSION = new Map<string, ExportFormat>([
  ...EXPORT_FORMATS.map((format) => [format, format] as const),
  ["ttl", "skos"],
]);

export function addExport(program: Command): void {
  withGrammarOptions(program.command("export"))
    .description(
      "write the termbase back with the accepted decisions, or a CSV or HTML report of its variants",
    )
    .argument("[FILE...]", `for the report: ${CORPUS_HELP}`)
    .addOption(
      new Option("--format <FORMAT>", "the output format").choices(EXPORT_FORMATS).default("csv"),
    )
    .addOption(bomOption())
    .option("-o, --output <FILE>", "the file to write (default: standard output)")
    .action(run);
}

async function run(files: string[], options: Options, command: Command): Promise<void> {
  const { format, output = "-" } = options;
  if (format === "xlsx" && options.output === undefined)
    command.error("error: name the workbook to write with -o", { exitCode: EXIT_USAGE });
  const named = BY_EXTENSION.get(extensionOf(output)) ?? format;
  if (named !== format)
    say(`${output}: warning: the format is ${format}, whatever the name; give --format ${named}`);
  const isReport = format === "csv" || format === "html";
  if (isReport && files.length === 0)
    command.error(`error: the ${format.toUpperCase()} report needs a text to search`, {
      exitCode: EXIT_USAGE,
    });
  const loaded = await loadFromOptions(options, []);
  reserveOutput(output, files, !isReport && isTermbaseFile(output));
  const { grammar } = loaded;
  const { language } = grammar.vocabulary;
  const report = new TermReport(grammar);
  const analyser = files.length > 0 ? new Analyser(grammar) : undefined;
  let hasText = false;
  for await (const { pieces } of readBatches(corpusFiles(files), language)) {
    for (const piece of pieces) {
      hasText = true;
      const { matches, shortfalls } = analyser!.analyse(tokenisePiece(piece, language));
      for (const match of matches) report.add(match, piece.text);
      for (const { message } of shortfalls) fail(`${piece.document}: error: ${message}`);
    }
  }

  const name = options.terms ?? options.grammar;
  // The output would say that no term occurs.
  if (process.exitCode && !hasText)
    throw new InputError(`${name}: error: no document could be read, so nothing is written`);
  const { bytes, warnings } = isReport
    ? {
        bytes: Buffer.from(
          format === "html"
            ? htmlReport(report, basename(name!))
            : [options.bom ? BOM : "", ...report.lines()].join(""),
        ),
        warnings: [],
      }
    : await termbaseOf(loaded, format, analyser && report.occurrences).catch((error: Error) => {
        throw error instanceof TermbaseError
          ? new InputError(`${name}: error: ${error.message}`)
          : error;
      });
  for (const warning of warnings) say(`${name}: warning: ${warning}`);
  await writeOutput(output, bytes);
}
