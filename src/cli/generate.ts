import type { Command } from "commander";
import { generate } from "../compounds/generate/generate.ts";
import { findRule, GRAMMAR_HELP, loadGrammar, placeOf, readGrammar } from "./load-grammar.ts";
import { fail, print } from "./messages.ts";

export function addGenerate(program: Command): void {
  program
    .command("generate")
    .description("print the forms of a rule, one a line")
    .argument("<RULE>", "the rule's name, without angle brackets")
    .requiredOption("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .action(async (name: string, options: { grammar: string }) => {
      const loaded = await loadGrammar(readGrammar(options.grammar), []);
      const { grammar } = loaded;
      const rule = findRule(grammar, name, options.grammar);
      const { forms, shortfall } = generate(grammar, rule);
      await print(forms.map(({ text }) => `${text}\n`));
      if (shortfall) fail(`${placeOf(loaded, rule.nameSpan)}: error: ${shortfall}`);
    });
}
