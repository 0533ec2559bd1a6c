import type { Command } from "commander";
import { duplicatesIn } from "../compounds/duplicates.ts";
import { namesIn } from "../compounds/grammar.ts";
import { filesFromOptions, type GrammarOptions, withGrammarArgument } from "./grammar-options.ts";
import { errorCount, messagesOf, notCompiled, openGrammar } from "./load-grammar.ts";
import { count, fail, print, say } from "./messages.ts";

export function addCheck(program: Command): void {
  withGrammarArgument(program.command("check"))
    .description("print the grammar's diagnostics, and its duplicate terms, as file:line:column")
    .action(async (_: unknown, options: GrammarOptions) => {
      const files = await filesFromOptions(options);
      const opened = await openGrammar(files);
      const { grammar } = opened;
      const errors = errorCount(opened);
      const duplicates = grammar ? duplicatesIn(grammar) : [];
      const messages = messagesOf(opened, [...opened.diagnostics, ...duplicates]);
      await print(messages.map((message) => `${message}\n`));
      const warnings = count(messages.length - errors, "warning");
      if (!grammar) fail(notCompiled(files, `${count(errors, "error")}, ${warnings}`));
      else
        say(
          `${files.name}: ${count(namesIn(grammar).length, "rule")}, ${count(grammar.metarules.length, "metarule")}, ${warnings}`,
        );
    });
}
