import { type Command, Option } from "commander";
import { figure } from "../compounds/limits.ts";
import { describeTerm, type TermDescription } from "../compounds/terms/describe.ts";
import { isRuleName, writeRule } from "../compounds/templates/write-rule.ts";
import { type GrammarOptions, loadFromOptions, withGrammarOptions } from "./grammar-options.ts";
import { print, say } from "./messages.ts";
import { metagrammarOf } from "../compounds/compile/sources.ts";
import { type Grammar, listedTerms } from "../compounds/grammar.ts";

interface Options extends GrammarOptions {
  format: "text" | "jsonl" | "rules";
  literal?: true;
}

export function addTerms(program: Command): void {
  withGrammarOptions(program.command("terms"))
    .description("show the structure found for each listed term")
    .addOption(
      new Option("--format <FORMAT>", "the output format")
        .choices(["text", "jsonl", "rules"])
        .default("text"),
    )
    .option("--literal", "list only the terms that fit no structure")
    .action(async (options: Options) => {
      const { grammar } = await loadFromOptions(options, []);
      const all = listedTerms(grammar).map((term) => describeTerm(term, grammar.terms));
      const shown = all.filter(({ table }) => !options.literal || table === undefined);
      if (options.format === "rules")
        await print(asRules(grammar, new Set(shown.map(({ term }) => term))));
      else
        await print(
          shown.map(
            (each) => `${options.format === "jsonl" ? JSON.stringify(each) : textRow(each)}\n`,
          ),
        );
      const long = all.filter(({ words }) => words > 1);
      const structured = long.filter(({ table }) => table !== undefined).length;
      say(
        `${figure(all.length)} listed; ${figure(structured)} of the ${figure(long.length)} with several words have a structure`,
      );
    });
}

function textRow({ term, table = "literal", structure, nesting }: TermDescription): string {
  return [term, table, structure, ...(nesting ? [nesting] : [])].join("\t");
}

function* asRules(grammar: Grammar, wanted: ReadonlySet<string>): Iterable<string> {
  const { code } = grammar.vocabulary.language.description;
  yield `@language ${code};\n@import "${metagrammarOf(code)}";\n`;
  for (const term of listedTerms(grammar)) {
    const { name } = term;
    if (!wanted.has(name)) continue;
    if (isRuleName(name)) yield `\n${writeRule(term, grammar.templates)}\n`;
    else say(`warning: "${name}" cannot be the name of a rule, and is left out`);
  }
}
