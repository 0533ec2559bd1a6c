import { type Command, Option } from "commander";
import { figure } from "../compounds/limits.ts";
import { ConlluError, type ConlluWord, readConllu } from "../formats/conllu.ts";
import { tokenisePiece } from "../lexicon/pieces.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { loadPhrases, withPhraseOptions } from "./discover.ts";
import { readBatches } from "./documents.ts";
import { readText } from "./files.ts";
import type { GrammarOptions } from "./grammar-options.ts";
import { InputError, print, say } from "./messages.ts";
import { isStandardOutput, reserveOutput, writeOutput } from "./output-file.ts";

/** Adds the tagger's two commands. */
export function addTag(program: Command): void {
  withPhraseOptions(program.command("tag"))
    .description("print each sentence as tagged words, in minimal phrases")
    .argument("<FILE...>", CORPUS_HELP)
    .option("--regroup", "make one word of each compound tense and negation")
    .addOption(
      new Option("--format <FORMAT>", "the output format")
        .choices(["text", "sydo"])
        .default("text"),
    )
    .action(tag);
  withPhraseOptions(program.command("train"))
    .description("train the tagger on a treebank, and print its accuracy on every tenth sentence")
    .argument("<TREEBANK>", "a CoNLL-U file")
    .requiredOption("-o, --output <tagger.phrases>", "the file to write")
    .action(trainTagger);
}

async function tag(
  files: string[],
  options: GrammarOptions & { regroup?: true; format: string },
): Promise<void> {
  const {
    grammar: { vocabulary },
    own,
  } = await loadPhrases(options);
  const { minimalPhrases, regroupNegation, regroupVerbs, sydoLine, Tagger } =
    await import("../indexing/discovery.ts");
  const tagger = new Tagger(own, vocabulary);
  for await (const { pieces } of readBatches(corpusFiles(files), vocabulary.language)) {
    for (const text of pieces.map((piece) => tokenisePiece(piece, vocabulary.language))) {
      const lines = Array.from({ length: text.sentences.length - 1 }, (_, sentence) => {
        const tagged = tagger.tag(text, sentence);
        const words = options.regroup ? regroupNegation(regroupVerbs(tagged, own), own) : tagged;
        if (options.format === "sydo") return `${words.map(sydoLine).join("\n")}$\n`;
        const phrases = minimalPhrases(words, own).map((phrase) =>
          phrase.map(({ form, category }) => `${form}/${category}`).join(" "),
        );
        return `${phrases.join(" | ")}\n`;
      });
      await print(lines);
    }
  }
}

const HELD_OUT = 10;

async function trainTagger(
  path: string,
  options: GrammarOptions & { output: string },
): Promise<void> {
  const {
    grammar: { vocabulary },
    own,
  } = await loadPhrases(options);
  const { accuracy, Tagger, train, writeModel } = await import("../indexing/discovery.ts");
  reserveOutput(options.output, [path], true);
  const sentences = readTreebank(path);
  const before = new Tagger(own, vocabulary);
  const isHeld = (_: unknown, i: number): boolean => i % HELD_OUT === HELD_OUT - 1;
  const model = train(
    sentences.filter((each, i) => !isHeld(each, i)),
    before,
  );
  if (model.follows.size === 0)
    throw new InputError(`${path}: error: no word has a part of speech that a @tag names`);
  await writeOutput(options.output, Buffer.from(writeModel(train(sentences, before))));
  const taggers = { before, trained: new Tagger({ ...own, model }, vocabulary) };
  for (const [name, tagger] of Object.entries(taggers)) {
    const { words, tags, categories } = accuracy(sentences.filter(isHeld), tagger);
    if (words === 0) continue;
    const share = (right: number): string => `${((100 * right) / words).toFixed(1)}%`;
    const line = `${name}: ${share(categories)} of categories and ${share(tags)} of tags right, on ${figure(words)} words held out`;
    if (isStandardOutput(options.output)) say(line);
    else await print([`${line}\n`]);
  }
}

function readTreebank(path: string): ConlluWord[][] {
  try {
    return readConllu(readText(path));
  } catch (error) {
    throw error instanceof ConlluError ? new InputError(`${path}: error: ${error.message}`) : error;
  }
}
