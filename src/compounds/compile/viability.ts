import type { Report } from "../diagnostic.ts";
import { probe } from "../generate/probe.ts";
import { callees, descendants, type RuleSet, type Rule, type Variant } from "../model.ts";
import { t } from "../../text/messages/messages.ts";

/** Reports variants whose features rule out every form. `rules` are those worth looking at. */
export function checkViability(grammar: RuleSet, rules: readonly Rule[], report: Report): void {
  const faults = new Map(
    rules.map((rule) => [
      rule,
      rule.variants.map((variant) => {
        const fault = variant.via.length > 1 ? undefined : probe(variant, grammar);
        return fault && !mayDisagree(variant, grammar) ? fault : undefined;
      }),
    ]),
  );
  const inherits = (rule: Rule): boolean =>
    [...callees(rule.variants)].some((key) => {
      const callee = grammar.rules.get(key)!;
      return (
        callee !== rule &&
        faults.get(callee)?.[0] !== undefined &&
        !callees(callee.variants).has(key)
      );
    });

  for (const [rule, found] of faults) {
    // A fault of the base form shows in its variants and its callers too; it is said once.
    for (const [i, fault] of (found[0] ? [found[0]] : found).entries()) {
      if (!fault || inherits(rule)) continue;
      const { label, span } = rule.variants[i]!;
      const subject = `<${rule.name}>${label && t` by ${label}`}`;
      if (fault.kind === "spelling") {
        report.warn(
          "unspellable",
          span,
          t`${subject} has no form that is spelt correctly: ${fault.reason}`,
        );
      } else
        report[i === 0 ? "error" : "warn"](
          "matches-nothing",
          span,
          t`${subject} matches nothing: ${fault.reason}`,
        );
    }
  }
}

/** The probe gives an open category empty values, which differ from nothing. A real word may. */
function mayDisagree(variant: Variant, { rules }: RuleSet): boolean {
  const reached = new Set([variant]);
  for (const each of reached)
    for (const key of callees([each]))
      for (const inner of rules.get(key)!.variants) reached.add(inner);
  const terms = [...reached].flatMap(({ body }) => descendants(body));
  return (
    terms.some(({ kind }) => kind === "any") &&
    terms.some(({ block }) => block.some((spec) => spec?.differs))
  );
}
