import type { Command } from "commander";
import type { SourceFile } from "../compounds/compile/sources.ts";
import { kindOf } from "../project/kinds/registry.ts";
import { lineLocator } from "../text/lines.ts";
import { readText } from "./files.ts";
import type { GrammarFiles } from "./load-grammar.ts";
import { InputError } from "./messages.ts";
import { collect } from "./options.ts";

export interface GraphOptions {
  dictionary?: string[];
  lexicon: boolean;
  repository?: string;
  output?: string;
  graph?: string[];
}

export function addGraphOptions(command: Command): Command {
  return command
    .option("--dictionary <FILE>", "a DELAF, a DELAS or a compiled .bin; may be repeated", collect)
    .option("--no-lexicon", "graphs use their dictionaries alone, as in Unitex")
    .option("--repository <FOLDER>", "where the graphs called with :: are");
}

/** A grammar's files, with what the options add to its graphs. */
export function withGraphOptions(
  grammar: GrammarFiles,
  { dictionary = [], lexicon, repository, output, graph }: GraphOptions,
): GrammarFiles {
  if (
    (!lexicon || output || graph) &&
    !grammar.files.some(({ path }) => kindOf(path) === "graphs")
  ) {
    const options = graph ? "--graph is" : "--no-lexicon and --output are";
    throw new InputError(
      `${grammar.name}: error: ${options} for graphs, and this grammar has none`,
    );
  }
  const added = dictionary.map(readDictionary);
  const statements = [
    lexicon ? "" : "@lexicon off;\n",
    repository === undefined ? "" : `@repository ${JSON.stringify(repository)};\n`,
    graph ? `@only ${graph.map((name) => JSON.stringify(name)).join(", ")};\n` : "",
  ].join("");
  if (statements) added.push({ path: "command-line.graphs", text: statements });
  return { ...grammar, files: [...grammar.files, ...added] };
}

/** The compiler knows a dictionary by its extension. Messages still give the file's own name. */
function readDictionary(file: string): SourceFile {
  const text = readText(file);
  if (/\.(?:dic|bin)$/i.test(file)) return { path: file, text };
  const locate = lineLocator(text);
  return { path: `${file}.dic`, text, origin: (offset) => ({ file, ...locate(offset) }) };
}
