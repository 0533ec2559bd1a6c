import type { Command } from "commander";
import { writeCompiledGrammar } from "../formats/compiled-grammar.ts";
import { writeWhole } from "./files.ts";
import { GRAMMAR_HELP, loadGrammar } from "./load-grammar.ts";

export function addCompile(program: Command): void {
  program
    .command("compile")
    .description("write a compiled grammar")
    .requiredOption("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .requiredOption("-o, --output <OUT.grappe>", "the file to write")
    .action((options: { grammar: string; output: string }) => {
      const { grammar, texts } = loadGrammar(options.grammar);
      writeWhole(options.output, writeCompiledGrammar(grammar, texts));
    });
}
