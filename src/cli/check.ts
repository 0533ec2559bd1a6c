import { basename } from "node:path";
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
      const { terms } = options;
      const files = await filesFromOptions(options);
      const opened = await openGrammar(files);
      const { grammar } = opened;
      const errors = errorCount(opened);
      const duplicates = grammar ? duplicatesIn(grammar) : [];
      // The list that a termbase gives is in no file, so its lines would help nobody.
      const isMade = (file: string): boolean =>
        terms !== undefined && basename(file) === `${basename(terms)}.terms`;
      const messages = [
        ...messagesOf(opened),
        ...duplicates.flatMap((each) =>
          isMade(each.span.file)
            ? `${terms}: warning: ${each.message}`
            : messagesOf(opened, [each]),
        ),
      ];
      await print(messages.map((message) => `${message}\n`));
      const warnings = count(messages.length - errors, "warning");
      if (!grammar) fail(notCompiled(files, `${count(errors, "error")}, ${warnings}`));
      else
        say(
          `${files.name}: ${count(namesIn(grammar).length, "rule")}, ${count(grammar.metarules.length, "metarule")}, ${warnings}`,
        );
    });
}
