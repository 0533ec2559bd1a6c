// Conditions and transfers: how the values of children admit a rule and rise to the parent.
import type { ChartGrammar } from "../chart/grammar.ts";
import { AGREE, type PhraseGrammar, type PhraseRule, type Variable } from "./model.ts";
import type { TaggedWord } from "./tagged-word.ts";

export interface Bundle {
  /** By variable. Empty where there is no value. */
  slots: readonly string[];
  word?: TaggedWord;
}

export function bundleOf(word: TaggedWord, { variables, variableOf }: PhraseGrammar): Bundle {
  const slots = variables.map(() => "");
  for (const value of word.values) if (variableOf.has(value)) slots[variableOf.get(value)!] = value;
  return { slots, word };
}

export function showBundle({ slots }: Bundle): string {
  return slots.filter(Boolean).join(" ");
}

/** The value that children agree on, a marked one overriding the unmarked. Undefined if two clash. */
function agreed(
  children: readonly Bundle[],
  slot: number,
  { unmarked }: Variable,
): string | undefined {
  let found = "";
  for (const { slots } of children) {
    const value = slots[slot]!;
    if (found === "" || (found === unmarked && value !== "")) found = value;
    else if (value !== "" && value !== unmarked && value !== found) return undefined;
  }
  return found;
}

export interface RuleChoice {
  start: string;
  agreement: boolean;
  fallback: boolean;
}

const made = new WeakMap<PhraseGrammar, Map<string, ChartGrammar<PhraseRule, Bundle>>>();

export function chartGrammar(
  grammar: PhraseGrammar,
  choice: RuleChoice,
): ChartGrammar<PhraseRule, Bundle> {
  const cache = made.get(grammar) ?? made.set(grammar, new Map()).get(grammar)!;
  const key = `${choice.start} ${choice.agreement} ${choice.fallback}`;
  return cache.get(key) ?? cache.set(key, build(grammar, choice)).get(key)!;
}

function build(
  { rules, variables }: PhraseGrammar,
  { start, agreement, fallback }: RuleChoice,
): ChartGrammar<PhraseRule, Bundle> {
  const agreeing = variables.flatMap((variable, slot) => (variable.unmarked ? [slot] : []));
  const reached = new Set([start]);
  for (const symbol of reached)
    for (const { left, right } of rules)
      if (left === symbol) right.forEach((each) => reached.add(each));
  return {
    start,
    rules: rules.filter((rule) => reached.has(rule.left) && (fallback || !rule.fallback)),
    key: ({ slots }) => slots.join(),
    combine({ tests, gifts }, children) {
      for (const test of tests) {
        if (test === AGREE) {
          if (
            agreement &&
            agreeing.some((slot) => agreed(children, slot, variables[slot]!) === undefined)
          )
            return undefined;
          continue;
        }
        const { slots, word } = children[test.child]!;
        const named =
          word && (test.words.has(word.lemma) || test.words.has(word.form.toLowerCase()));
        if (!named && !slots.some((value) => test.values.has(value))) return undefined;
      }
      const slots = variables.map(() => "");
      for (const gift of gifts) {
        if (gift !== AGREE)
          for (const slot of gift.variables) slots[slot] = children[gift.child]!.slots[slot]!;
        else
          for (const slot of agreeing)
            slots[slot] = agreed(children, slot, variables[slot]!) ?? slots[slot]!;
      }
      return { slots };
    },
  };
}
