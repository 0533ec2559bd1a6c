import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import { namesIn } from "../compounds/grammar.ts";
import type { PhraseGrammar } from "../indexing/model.ts";
import type { RankedCandidate } from "../indexing/ranking.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { readBatches } from "./documents.ts";
import { filesFromOptions, type GrammarOptions, loadFromOptions } from "./grammar-options.ts";
import { type LoadedGrammar, ownKind } from "./load-grammar.ts";
import { say, write } from "./messages.ts";
import { plainFormat, wholeNumber } from "./options.ts";
import { Progress } from "./progress.ts";
import { RowBuffer } from "./row-buffer.ts";

const ROWS_AT_ONCE = 1000;

interface Options extends GrammarOptions {
  format: "text" | "jsonl";
  limit?: number;
  minWords: number;
}

/** The options of the commands that use the grammar of noun phrases. */
export function withPhraseOptions(command: Command): Command {
  return command
    .option(
      "-g, --grammar <GRAMMAR>",
      "a project or a .phrases file, which adds to the language's own",
    )
    .option("--lang <CODE>", "the language (default: the grammar's, or fr)");
}

export async function loadPhrases(
  options: GrammarOptions,
): Promise<LoadedGrammar & { own: PhraseGrammar }> {
  const files = await filesFromOptions(options);
  return ownKind("indexing", files, await loadFromOptions(options, ["indexing"], files));
}

export function addDiscover(program: Command): void {
  withPhraseOptions(program.command("discover"))
    .description("print candidate terms, best first")
    .argument("<FILE...>", CORPUS_HELP)
    .option("--terms <FILE>", "a termbase or a list to learn from, whose terms are marked as known")
    .option("--column <NAME>", "take the terms of this column alone, by name or number")
    .option("--min-words <N>", "2 gives phrases alone", wholeNumber, 1)
    .addOption(plainFormat())
    .option("--limit <N>", "print only so many", wholeNumber)
    .action(discover);
}

async function discover(files: string[], options: Options): Promise<void> {
  const { grammar, own, compilation } = await loadPhrases(options);
  const { generalLanguage, Pool, Ranking } = await import("../indexing/discovery.ts");
  const { language } = grammar.vocabulary;
  const texts = [];
  for await (const { pieces } of readBatches(corpusFiles(files), language))
    for (const piece of pieces)
      texts.push({
        text: tokenisePiece(piece, language),
        opensDocument: piece.origin.offset + piece.from === 0,
      });

  // The pool is large, so its garbage is collected sooner than a search's.
  setFlagsFromString("--heap-growing-percent=35");
  const pool = new Pool(own, compilation);
  const progress = new Progress(1, "candidates");
  for (const done of pool.fill(texts.splice(0), await generalLanguage(language.description.code)))
    progress.show(done, pool.size);
  progress.clear();

  const ranking = new Ranking(pool, { held: namesIn(grammar), rejected: own.lists.dismiss });
  const places = [...ranking.members.keys()]
    .filter((place) => ranking.members[place]!.candidate.words.length >= options.minWords)
    .slice(0, options.limit);
  if (places.length === 0) say("warning: the text holds no candidate term");
  const rows = new RowBuffer();
  for (const [i, place] of places.entries()) {
    if (options.format === "jsonl")
      rows.add(`${JSON.stringify(record(ranking.describe(place)))}\n`);
    else rows.add(line(ranking.describe(place)));
    if (i % ROWS_AT_ONCE === 0) await write(rows.take());
  }
  await write(rows.take());
}

function line({ score, frequency, term, known }: RankedCandidate): string {
  return `${score.toFixed(2)}\t${frequency}\t${term}${known ? "\tknown" : ""}\n`;
}

function record(candidate: RankedCandidate): object {
  const { term, forms, frequency, score, proposed, known, acronym, variants } = candidate;
  const fields: Record<string, unknown> = { term, forms, frequency, score, proposed };
  if (known) fields.known = true;
  if (acronym) fields.acronym = acronym;
  if (variants.length > 0) fields.variants = variants;
  if (!proposed) return fields;
  const reasons = Object.entries(candidate.reasons());
  return {
    ...fields,
    reasons: Object.fromEntries(reasons.map(([name, odds]) => [name, Number(odds.toFixed(2))])),
  };
}
