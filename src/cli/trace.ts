import type { Command } from "commander";
import { figure, LIMITS } from "../compounds/limits.ts";
import type { TraceStep } from "../compounds/match/trace-data.ts";
import { trace } from "../compounds/match/trace.ts";
import { oneLine } from "../text/lines.ts";
import { findRule, GRAMMAR_HELP, loadGrammar, placeOf, readGrammar } from "./load-grammar.ts";
import { fail, InputError, print } from "./messages.ts";
import { plainFormat } from "./options.ts";

interface Options {
  grammar: string;
  format: "text" | "jsonl";
  unification?: true;
}

export function addTrace(program: Command): void {
  program
    .command("trace")
    .description("print the analyser's steps for one rule on a short text")
    .argument("<RULE>", "the rule's name, without angle brackets")
    .argument("<TEXT>", "the text itself, not a file")
    .requiredOption("-g, --grammar <GRAMMAR>", GRAMMAR_HELP)
    .addOption(plainFormat())
    .option("--unification", "in text format, also print the values of each finished tree")
    .action(async (name: string, text: string, options: Options) => {
      const loaded = await loadGrammar(readGrammar(options.grammar), []);
      const { grammar } = loaded;
      const rule = findRule(grammar, name, options.grammar);
      const { steps, truncated } = trace(grammar, rule, grammar.vocabulary.language.tokenise(text));
      if (steps.length === 0) throw new InputError("error: the text has no word");
      await print(options.format === "jsonl" ? jsonLines(steps) : textLines(steps, text, options));
      if (!truncated) return;
      fail(
        `${placeOf(loaded, rule.nameSpan)}: error: the trace of <${rule.name}> is partial: it stops at the limit of ${figure(LIMITS.traceSteps)} steps`,
      );
    });
}

/** Here steps count from 1, as in the text format, and 0 stands for none. */
function* jsonLines(steps: TraceStep[]): Generator<string> {
  for (const [index, step] of steps.entries()) {
    const unification = step.unification?.map((node) => ({
      ...node,
      step: node.step + 1,
      agreements: node.agreements.map((link) => ({
        ...link,
        from: link.from + 1,
        to: link.to + 1,
      })),
    }));
    yield `${JSON.stringify({ step: index + 1, ...step, below: step.below + 1, parent: step.parent + 1, unification })}\n`;
  }
}

function* textLines(steps: TraceStep[], text: string, options: Options): Generator<string> {
  const depths: number[] = [];
  yield "step  height  block\n";
  for (const [index, step] of steps.entries()) {
    const depth = (depths[index] = step.parent < 0 ? 0 : depths[step.parent]! + 1);
    const matched =
      step.outcome === "match" ? `: "${oneLine(text.slice(step.start, step.end))}"` : "";
    const outcome = step.message ? `  => ${step.message}${matched}` : "";
    yield `${String(index + 1).padStart(4)}  ${String(step.height).padStart(6)}  ${"  ".repeat(depth)}${step.label}${outcome}\n`;
    for (const node of (options.unification && step.unification) || []) {
      const { kind, label } = steps[node.step]!;
      yield `${" ".repeat(14)}| ${kind === "leaf" ? label : `${label} = ${node.values}`}${node.causes.length > 0 ? "  fails" : ""}\n`;
    }
  }
}
