import type { Command } from "commander";
import { kindOf } from "../project/kinds/registry.ts";
import { readText } from "./files.ts";
import type { GrammarFiles } from "./load-grammar.ts";
import { InputError } from "./messages.ts";

export interface GraphOptions {
  dictionary?: string[];
  lexicon: boolean;
  repository?: string;
}

export function addGraphOptions(command: Command): Command {
  return command
    .option(
      "--dictionary <FILE>",
      "a DELAF, a DELAS or a compiled .bin; may be repeated",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--no-lexicon", "graphs use their dictionaries alone, as in Unitex")
    .option("--repository <FOLDER>", "where the graphs called with :: are");
}

/** A grammar's files, with what the options add to its graphs. */
export function withGraphOptions(
  grammar: GrammarFiles,
  { dictionary = [], lexicon, output, repository }: GraphOptions & { output?: string },
): GrammarFiles {
  if ((!lexicon || output) && !grammar.files.some(({ path }) => kindOf(path) === "graphs"))
    throw new InputError(
      `${grammar.name}: error: --no-lexicon and --output are for graphs, and this grammar has none`,
    );
  const added = dictionary.map((file) => ({
    path: /\.(?:dic|bin)$/i.test(file) ? file : `${file}.dic`,
    text: readText(file),
  }));
  if (!lexicon) added.push({ path: "command-line.graphs", text: "@lexicon off;" });
  if (repository !== undefined)
    added.push({ path: "repository.graphs", text: `@repository ${JSON.stringify(repository)};` });
  return { ...grammar, files: [...grammar.files, ...added] };
}
