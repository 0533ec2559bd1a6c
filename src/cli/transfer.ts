import { type Command, Option } from "commander";
import { DEFAULT_LANGUAGE } from "../compounds/notation/files.ts";
import { writeConllu } from "../formats/conllu.ts";
import type { TransferGrammar } from "../transfer/compile.ts";
import { corpusFiles } from "./corpus-files.ts";
import { GRAMMAR_HELP, loadKind, placeOf } from "./load-grammar.ts";
import { EXIT_FAULT, EXIT_USAGE, print, say } from "./messages.ts";
import { readBlocks } from "./text-blocks.ts";
import { fillGaps, type GapOptions } from "./gaps.ts";

export function addTransfer(program: Command): void {
  program
    .command("transfer")
    .description("propose the labels that a termbase lacks, or translate the term on each line")
    .argument("[FILE...]", "files of one term a line, or - for standard input")
    .option("-g, --grammar <GRAMMAR>", `${GRAMMAR_HELP}; with --terms, a file of decisions`)
    .option("--terms <FILE>", "a termbase in which some concepts lack a language")
    .option("--to <CODE>", "that language")
    .option("--lang <CODE>", "the language to translate from (default: fr, or en with --to fr)")
    .option("--corpus <FILE...>", "texts in that language; the proposals that they hold come first")
    .addOption(
      new Option("--format <FORMAT>", "the output format")
        .choices(["text", "jsonl", "brackets", "conllu"])
        .default("text"),
    )
    .action(
      async (files: string[], options: GapOptions & { grammar?: string }, command: Command) => {
        const refuse = (message: string): never =>
          command.error(`error: ${message}`, { exitCode: EXIT_USAGE });
        const { grammar, terms, to, format } = options;
        if (terms === undefined) {
          if (to ?? options.corpus ?? options.lang)
            refuse("--to, --lang and --corpus go with --terms");
          return transfer(files.length > 0 ? files : refuse("missing required argument 'FILE'"), {
            format,
            grammar: grammar ?? refuse("give a grammar with -g, or a termbase with --terms"),
          });
        }
        if (to === undefined) refuse("name the language to propose with --to");
        if (files.length > 0 || !["text", "jsonl"].includes(format))
          refuse("--terms takes --format text or jsonl, and its texts after --corpus");
        return fillGaps(options);
      },
    );
}

async function* linesOf(
  files: string[],
): AsyncGenerator<{ document: string; line: number; text: string }> {
  let [rest, line] = ["", 0];
  for await (const { name, text, first, last } of readBlocks(
    corpusFiles(files),
    DEFAULT_LANGUAGE,
    true,
  )) {
    if (first) [rest, line] = ["", 0];
    const lines = (rest + text).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop()!;
    for (const each of last && rest ? [...lines, rest] : lines)
      yield { document: name, line: ++line, text: each.trim() };
  }
}

async function transfer(
  files: string[],
  options: { grammar: string; format: string },
): Promise<void> {
  const loaded = await loadKind<TransferGrammar>("transfer", options.grammar);
  const [{ conceptOf, faultOf, translate, whyNone }, { brackets }, { conlluWords }] =
    await Promise.all([
      import("../transfer/translate.ts"),
      import("../transfer/export.ts"),
      import("../transfer/universal.ts"),
    ]);
  for await (const { document, line, text } of linesOf(files)) {
    const translation = translate(loaded.own, text);
    const { translator, parse, targets, missing } = translation;
    let key: string | null = null;
    try {
      if (parse && translator.key.length > 0) key = conceptOf(translator, parse);
    } catch (error) {
      translation.fault ??= faultOf(error);
    }
    const causes = whyNone(translation);
    if (translation.fault) {
      say(
        `${placeOf(loaded, translation.fault.span)}: error: on line ${line} of ${document}, ${translation.fault.message}`,
      );
      process.exitCode = EXIT_FAULT;
    } else if (
      text &&
      options.format !== "jsonl" &&
      (options.format === "text" ? targets.length === 0 : !parse)
    )
      say(`${document}:${line}:1: warning: ${causes.join("; ")}`);
    const rows: Record<string, () => string> = {
      jsonl: () => `${JSON.stringify({ document, line, text, targets, missing, key, causes })}\n`,
      text: () => `${[text.replaceAll("\t", " "), ...targets].join("\t")}\n`,
      brackets: () => `${parse ? brackets(parse) : ""}\n`,
      conllu: () =>
        parse
          ? writeConllu(conlluWords(parse, translator.relations), text, `${document}:${line}`)
          : "",
    };
    await print([rows[options.format]!()]);
  }
}
