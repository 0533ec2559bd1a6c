import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_LANGUAGE } from "../compounds/notation/files.ts";
import { type Encoding, ENCODINGS } from "../text/decode.ts";
import { CORPUS_HELP, corpusFiles } from "./corpus-files.ts";
import { reading } from "./files.ts";
import { write } from "./messages.ts";
import { readBlocks } from "./text-blocks.ts";

const OTHER_NAMES = new Map<string, Encoding>([
  ["cp1252", "windows-1252"],
  ["latin1", "windows-1252"],
  ["iso88591", "windows-1252"],
  ["macintosh", "mac-roman"],
]);

/** Adds the `text` command, then `--encoding` to it and to the commands before it, which all read text. */
export function addTextInput(program: Command): void {
  program
    .command("text")
    .description("print the text that is analysed, in which offsets count")
    .argument("<FILE...>", CORPUS_HELP)
    .addOption(
      new Option("--format <FORMAT>", "the text, or a JSON document (id, text) on each line")
        .choices(["text", "jsonl"])
        .default("text"),
    )
    .option("--lang <CODE>", "the language to take from TMX and XLIFF", DEFAULT_LANGUAGE)
    .action((files: string[], { format, lang }: { format: string; lang: string }) =>
      (format === "jsonl" ? printRecords : printTexts)(files, lang),
    );
  for (const command of program.commands)
    command.option(
      "--encoding <NAME>",
      "for files that are not Unicode: windows-1252 or mac-roman (default: detected)",
      (name) => (reading.encoding = parseEncoding(name)),
    );
}

function parseEncoding(name: string): Encoding {
  const plain = (label: string): string => label.toLowerCase().replace(/[-_ ]/g, "");
  const encoding =
    ENCODINGS.find((each) => plain(each) === plain(name)) ?? OTHER_NAMES.get(plain(name));
  if (!encoding) throw new InvalidArgumentError(`Give one of ${ENCODINGS.join(", ")}.`);
  return encoding;
}

/** A single file is printed exactly, and several each under its name. */
async function printTexts(files: string[], language: string): Promise<void> {
  let gap = "";
  for await (const { name, text, first } of readBlocks(corpusFiles(files), language)) {
    if (first && (files.length > 1 || name !== files[0])) await write(`${gap}==> ${name} <==\n`);
    await write(text);
    gap = "\n";
  }
}

async function printRecords(files: string[], language: string): Promise<void> {
  let whole = "";
  for await (const { name, text, first, last } of readBlocks(corpusFiles(files), language)) {
    whole = first ? text : whole + text;
    if (last) await write(`${JSON.stringify({ id: name, text: whole })}\n`);
  }
}
