import { type Command, Option } from "commander";
import { targets } from "../compounds/grammar.ts";
import { Analyser } from "../compounds/match/analyser.ts";
import { TermTally } from "../formats/termbases/tally.ts";
import {
  TERMBASE_FORMATS,
  type TermbaseFormat,
  writeTermbase,
} from "../formats/termbases/write.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { fail, print } from "./messages.ts";

export function addExport(program: Command): void {
  withGrammarOptions(program.command("export"))
    .description("write the terms as a termbase, with the variants found and their counts")
    .argument("<FILE...>", CORPUS_HELP)
    .addOption(
      new Option("--format <FORMAT>", "the output format").choices(TERMBASE_FORMATS).default("csv"),
    )
    .action(async (files: string[], options: GrammarOptions & { format: TermbaseFormat }) => {
      const { grammar } = await loadFromOptions(options, []);
      const { language } = grammar.vocabulary;
      const analyser = new Analyser(grammar);
      const tally = new TermTally(targets(grammar).map(({ name }) => name));
      for await (const { pieces } of readBatches(corpusFiles(files), language)) {
        for (const piece of pieces) {
          const { matches, shortfalls } = analyser.analyse(tokenisePiece(piece, language));
          for (const match of matches) tally.add(match, piece.text);
          for (const { message } of shortfalls) fail(`${piece.document}: error: ${message}`);
        }
      }
      await print(writeTermbase(tally.records(), options.format, language.description.code));
    });
}
