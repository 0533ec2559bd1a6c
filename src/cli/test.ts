import type { Command } from "commander";
import { writeExample } from "../compounds/compile/examples.ts";
import { runExamples } from "../compounds/examples.ts";
import { examplesOf } from "../project/kinds/compile.ts";
import { GRAMMAR_HELP, loadGrammar, placeOf, readGrammar } from "./load-grammar.ts";
import { EXIT_FAULT, print, say } from "./messages.ts";

export function addTest(program: Command): void {
  program
    .command("test")
    .description("run the grammar's own @accept and @reject examples")
    .argument("<GRAMMAR>", GRAMMAR_HELP)
    .action(async (path: string) => {
      const loaded = await loadGrammar(readGrammar(path));
      const { grammar, kinds } = loaded;
      const results = [...runExamples(grammar), ...examplesOf(kinds)];
      const failures = results.filter(({ passed }) => !passed);
      if (results.length === 0)
        say(`${path}: warning: the grammar has no @accept or @reject example`);
      await print([
        ...failures.map(
          ({ example: { span, rule, text, range }, reason }) =>
            `${placeOf(loaded, span)}: failed: <${rule}> ${writeExample(text, range)}: ${reason}\n`,
        ),
        `${results.length - failures.length} passed, ${failures.length} failed\n`,
      ]);
      if (failures.length > 0) process.exitCode = EXIT_FAULT;
    });
}
