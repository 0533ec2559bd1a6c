import type { Command } from "commander";
import { duplicatesIn } from "../compounds/duplicates.ts";
import { namesIn } from "../compounds/grammar.ts";
import { filesFromOptions, type GrammarOptions, withGrammarArgument } from "./grammar-options.ts";
import { errorCount, messagesOf, openGrammar } from "./load-grammar.ts";
import { count, fail, print, say } from "./messages.ts";

export function addCheck(program: Command): void {
  withGrammarArgument(program.command("check"))
    .description("print the grammar's diagnostics, and its duplicate terms, as file:line:column")
    .action(async (_: unknown, options: GrammarOptions) => {
      const name = options.grammar ?? options.terms;
      const opened = await openGrammar(await filesFromOptions(options));
      const { grammar, diagnostics } = opened;
      const errors = errorCount(opened);
      const messages = messagesOf(opened, [
        ...diagnostics,
        ...(grammar ? duplicatesIn(grammar) : []),
      ]);
      await print(messages.map((message) => `${message}\n`));
      const warnings = count(messages.length - errors, "warning");
      if (!grammar)
        fail(`${name}: the grammar did not compile (${count(errors, "error")}, ${warnings})`);
      else
        say(
          `${name}: ${count(namesIn(grammar).length, "rule")}, ${count(grammar.metarules.length, "metarule")}, ${warnings}`,
        );
    });
}
