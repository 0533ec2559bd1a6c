import { callees, type Grammar, type Rule } from "../compounds/model.ts";
import { printTerm } from "../compounds/notation/print.ts";

const signatures = new WeakMap<Rule, string>();

/** The keys of the rules of `after` that may match differently than they did in `before`. */
export function changedRules(before: Grammar | undefined, after: Grammar): Set<string> {
  if (before?.vocabulary !== after.vocabulary) return new Set(after.rules.keys());
  const changed = new Set<string>();
  const callers = new Map<string, string[]>();
  for (const [key, rule] of after.rules) {
    const old = before.rules.get(key);
    if (!old || signature(old, before) !== signature(rule, after)) changed.add(key);
    for (const callee of callees(rule))
      (callers.get(callee) ?? callers.set(callee, []).get(callee)!).push(key);
  }
  // Iterating a set also visits the members added meanwhile.
  for (const key of changed) for (const caller of callers.get(key) ?? []) changed.add(caller);
  return changed;
}

/** All that decides a rule's matches, given the vocabulary and the rules it calls. */
function signature(rule: Rule, { schema }: Grammar): string {
  let known = signatures.get(rule);
  if (known === undefined) {
    const variants = rule.variants.map(
      ({ label, doubtful, body }) => `${label} ${doubtful} ${printTerm(body, schema)}`,
    );
    signatures.set(rule, (known = [rule.name, rule.helper, ...variants].join("\n")));
  }
  return known;
}
