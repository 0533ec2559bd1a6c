import type { Command } from "commander";
import { namesIn } from "../compounds/grammar.ts";
import { errorCount, GRAMMAR_HELP, messagesOf, openGrammar, readGrammar } from "./load-grammar.ts";
import { count, fail, print, say } from "./messages.ts";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("print the grammar's diagnostics as file:line:column")
    .argument("<GRAMMAR>", GRAMMAR_HELP)
    .action(async (path: string) => {
      const opened = await openGrammar(readGrammar(path));
      const [grammar, errors, messages] = [opened.grammar, errorCount(opened), messagesOf(opened)];
      await print(messages.map((message) => `${message}\n`));
      const warnings = count(messages.length - errors, "warning");
      if (!grammar)
        fail(`${path}: the grammar did not compile (${count(errors, "error")}, ${warnings})`);
      else
        say(
          `${path}: ${count(namesIn(grammar).length, "rule")}, ${count(grammar.metarules.length, "metarule")}, ${warnings}`,
        );
    });
}
