import type { Command } from "commander";
import { writeCompiledGrammar } from "../formats/compiled-grammar.ts";
import { writeWhole } from "./files.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { openKinds } from "./kinds.ts";
import { forUse } from "./load-grammar.ts";

export function addCompile(program: Command): void {
  withGrammarOptions(program.command("compile"))
    .description("write a compiled grammar")
    .requiredOption("-o, --output <OUT.grappe>", "the file to write")
    .action(async (options: GrammarOptions & { output: string }) => {
      const opened = forUse(await openKinds(await loadFromOptions(options)), options.grammar);
      writeWhole(options.output, writeCompiledGrammar(opened.grammar, opened));
    });
}
