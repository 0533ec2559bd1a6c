import type { Command } from "commander";
import type { PhraseGrammar } from "../indexing/model.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { CORPUS_HELP, corpusFiles, totalBytes } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { loadKind } from "./load-grammar.ts";
import { print, say } from "./messages.ts";
import { plainFormat, wholeNumber } from "./options.ts";
import { Progress } from "./progress.ts";

interface Options {
  grammar?: string;
  format: "text" | "jsonl";
  limit: number;
}

export const PHRASES_HELP = "a project or a .phrases file, which adds to the language's own";

export function addDiscover(program: Command): void {
  program
    .command("discover")
    .description("print candidate multi-word terms, best first")
    .argument("<FILE...>", CORPUS_HELP)
    .option("-g, --grammar <GRAMMAR>", PHRASES_HELP)
    .addOption(plainFormat())
    .option("--limit <N>", "print only so many", wholeNumber)
    .action(discover);
}

async function discover(files: string[], options: Options): Promise<void> {
  const { grammar, own } = await loadKind<PhraseGrammar>("indexing", options.grammar);
  const { CandidateCounter, rank, Tagger } = await import("../indexing/discovery.ts");
  const { language } = grammar.vocabulary;
  const [tagger, counter] = [new Tagger(own, grammar.vocabulary), new CandidateCounter(own)];
  const paths = corpusFiles(files);
  const progress = new Progress(totalBytes(paths), "candidates");
  for await (const { pieces, bytes } of readBatches(paths, language)) {
    const before = counter.candidates.size;
    for (const piece of pieces) {
      const text = tokenisePiece(piece, language);
      for (let sentence = 0; sentence < text.sentences.length - 1; sentence++)
        counter.add(tagger.tag(text, sentence), text.text);
    }
    progress.add(bytes, counter.candidates.size - before);
  }
  progress.clear();
  const ranked = rank(counter.candidates, own).slice(0, options.limit);
  if (ranked.length === 0) say("warning: the text holds no candidate term");
  await print(
    ranked.map(({ term, forms, frequency, score }) =>
      options.format === "jsonl"
        ? `${JSON.stringify({ term, forms, frequency, score })}\n`
        : `${score.toFixed(2)}\t${frequency}\t${term}\n`,
    ),
  );
}
