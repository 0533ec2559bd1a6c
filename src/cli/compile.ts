import type { Command } from "commander";
import { compiledBytes } from "../project/open.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { reserveOutput, writeOutput } from "./output-file.ts";

export function addCompile(program: Command): void {
  withGrammarOptions(program.command("compile"))
    .description("write a compiled grammar")
    .requiredOption("-o, --output <OUT.grappe>", "the file to write")
    .action(async (options: GrammarOptions & { output: string }) => {
      const { output } = options;
      const loaded = await loadFromOptions(options);
      reserveOutput(output, [], /\.grappe$/i.test(output));
      await writeOutput(output, compiledBytes(loaded));
    });
}
