import { CATEGORY, GENDER, NUMBER, type Values } from "../../features/values.ts";
import { t } from "../../text/messages/messages.ts";
import { figure, LIMITS } from "../limits.ts";
import { bySimplicity, costOfTree, solutionOf } from "../match/solutions.ts";
import { Machine } from "../match/machine.ts";
import type { RuleSet, Rule } from "../model.ts";
import { WordWriter, type Written } from "./write-words.ts";

export interface GeneratedForm {
  text: string;
  via: string[];
  doubtful: boolean;
  /** Has a category's name in place of a word. */
  open: boolean;
  /** Its category, gender and number: all those that its derivations give it. */
  values: Values;
}

export interface Generation {
  forms: GeneratedForm[];
  /** Set when a limit cut the list short. */
  shortfall?: string;
}

/**
 * Every form of a rule, each once. It is the analyser's machine, offered all the forms of each word
 * and unifying as it goes, so that it drops a beginning as soon as that cannot agree.
 */
export function generate(
  grammar: RuleSet,
  rule: Pick<Rule, "name" | "variants">,
  limit: number = LIMITS.forms,
): Generation {
  const writer = new WordWriter(grammar, true);
  const forms = new Map<string, GeneratedForm>();
  const result = (reason?: string): Generation => ({
    forms: [...forms.values()],
    ...(reason && { shortfall: t`<${rule.name}> ${reason}, so the list is partial` }),
  });
  let steps = 0;
  let cut: string | undefined;
  for (const variant of rule.variants) {
    const machine = new Machine<Written>(grammar.rules, writer.words, variant, null, true);
    for (let status; (status = machine.step()) !== "exhausted";) {
      if (++steps > LIMITS.stepsPerGeneration)
        return result(t`spent its budget of ${figure(LIMITS.stepsPerGeneration)} steps`);
      if (machine.stack.length > LIMITS.blocksPerForm)
        return result(
          t`has a form longer than the limit of ${figure(LIMITS.blocksPerForm)} blocks`,
        );
      if (status === "too-deep") cut = t`nests calls deeper than the limit of ${LIMITS.nesting}`;
      if (status !== "complete" || !writer.mayEnd(machine.at)) continue;
      steps += costOfTree(machine.stack);
      const words = [];
      for (let word = machine.at; word; word = word.before) words.push(word);
      const text = grammar.vocabulary.language.spelling.join(words.reverse());
      const known = forms.get(text);
      if (!known && forms.size === limit)
        return result(t`has more forms than the limit of ${figure(limit)}`);
      const solution = solutionOf(machine.stack, []);
      const values = [CATEGORY, GENDER, NUMBER].map(
        (slot) => (solution.root.values[slot] ?? 0) | (known?.values[slot] ?? 0),
      );
      if (known) known.values = values;
      if (known && bySimplicity({ ...solution, guessed: false }, { ...known, guessed: false }) >= 0)
        continue;
      forms.set(text, {
        text,
        via: solution.via,
        doubtful: solution.doubtful,
        open: words.some(({ open }) => open),
        values,
      });
    }
  }
  return result(cut);
}
