import type { Command } from "commander";
import { openKinds } from "./kinds.ts";
import { openGrammar, GRAMMAR_HELP } from "./load-grammar.ts";
import { count, fail, print, say } from "./messages.ts";

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("print the grammar's diagnostics as file:line:column")
    .argument("<GRAMMAR>", GRAMMAR_HELP)
    .action(async (path: string) => {
      const { grammar, errors, messages } = await openKinds(await openGrammar(path));
      await print(messages.map((message) => `${message}\n`));
      const warnings = count(messages.length - errors, "warning");
      if (!grammar || errors > 0)
        fail(`${path}: the grammar did not compile (${count(errors, "error")}, ${warnings})`);
      else
        say(
          `${path}: ${count(grammar.rules.size, "rule")}, ${count(grammar.metarules.length, "metarule")}, ${warnings}`,
        );
    });
}
