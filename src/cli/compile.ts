import type { Command } from "commander";
import { writeCompiledGrammar } from "../formats/compiled-grammar.ts";
import { writeWhole } from "./files.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";

export function addCompile(program: Command): void {
  withGrammarOptions(program.command("compile"))
    .description("write a compiled grammar")
    .requiredOption("-o, --output <OUT.grappe>", "the file to write")
    .action(async (options: GrammarOptions & { output: string }) => {
      const opened = await loadFromOptions(options);
      writeWhole(options.output, writeCompiledGrammar(opened.grammar, opened));
    });
}
