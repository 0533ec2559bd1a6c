import type { Command } from "commander";
import { adviceMessage, hasDeprecatedTerms, misuses } from "../compounds/advice.ts";
import { Analyser } from "../compounds/match/analyser.ts";
import { hitDocument } from "../formats/concordance.ts";
import { misuseRecord } from "../formats/match-record.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { EXIT_FAULT, fail, print, say } from "./messages.ts";
import { plainFormat } from "./options.ts";

export function addLint(program: Command): void {
  withGrammarOptions(program.command("lint"))
    .description("find deprecated and superseded terms, and say what to write instead")
    .argument("<FILE...>", CORPUS_HELP)
    .addOption(plainFormat())
    .action(lint);
}

async function lint(
  files: string[],
  options: GrammarOptions & { format: "text" | "jsonl" },
): Promise<void> {
  const { grammar } = await loadFromOptions(options, []);
  if (!hasDeprecatedTerms(grammar))
    say(
      `${options.terms ?? options.grammar}: warning: no term is marked deprecated or superseded, so there is nothing to look for`,
    );
  const { language } = grammar.vocabulary;
  const analyser = new Analyser(grammar);
  for await (const { pieces } of readBatches(corpusFiles(files), language)) {
    for (const piece of pieces) {
      const { matches, shortfalls } = analyser.analyse(tokenisePiece(piece, language));
      const document = hitDocument(piece.document, piece.text, shortfalls.length > 0, piece.origin);
      const place = (offset: number): string => `${piece.document}:${document.place(offset)}`;
      for (const { start, message } of shortfalls) fail(`${place(start)}: error: ${message}`);
      const found = misuses(matches, grammar);
      if (found.length > 0) process.exitCode = EXIT_FAULT;
      await print(
        found.map((match) =>
          options.format === "jsonl"
            ? `${JSON.stringify(misuseRecord(match, document, grammar))}\n`
            : `${place(match.start)}: ${adviceMessage(match, piece.text, grammar)}\n`,
        ),
      );
    }
  }
}
