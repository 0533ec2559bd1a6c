import { derive } from "../compile/derive.ts";
import { tablesOf } from "../compile/tables.ts";
import { type AnyWord, callees, type RuleSet, type Rule, ruleKey, type Variant } from "../model.ts";

/** A column that a rule does not accept. */
export interface Refusal {
  rule: Rule;
  table: string;
  column: number;
  title?: string;
  /** Whether the row marks it `-`, rather than leaving it out. */
  marked: boolean;
  /** Whether the column's family is switched off. */
  off: boolean;
  /** Open terms that stand in for the parameters that the row does not give. */
  standIns: AnyWord[];
}

/** Some rules and those they call, as they would be if they accepted every column that fits. */
export class PermissiveGrammar {
  readonly grammar: RuleSet;
  readonly refusals = new Map<Variant, Refusal>();

  constructor(
    private readonly strict: RuleSet,
    roots: readonly Rule[],
  ) {
    const rules = new Map<string, Rule>();
    const given = new Map(roots.map((rule) => [ruleKey(rule.name), rule]));
    const keys = new Set(given.keys());
    for (const key of keys) {
      const rule = given.get(key) ?? strict.rules.get(key)!;
      // A helper without a row takes no transformation of its own.
      const extra = rule.helper && !rule.row ? [] : this.refusedVariants(rule);
      const widened = { ...rule, variants: [...rule.variants, ...extra] };
      rules.set(key, widened);
      for (const callee of callees(widened.variants)) keys.add(callee);
    }
    this.grammar = { ...strict, rules };
  }

  private refusedVariants(rule: Rule): Variant[] {
    const variants: Variant[] = [];
    const base = rule.variants[0]!;
    for (const [table, columns] of tablesOf(this.strict.metarules)) {
      if (rule.row && rule.row.table !== table) continue;
      for (const [column, metarules] of columns) {
        const cell = rule.row?.cells.find((each) => each.column === column);
        for (const metarule of metarules) {
          if (cell && cell.mark !== "-" && !metarule.off) continue;
          const given = cell?.parameters ?? [];
          // Each has a span of its own, by which it is known in a tree.
          const standIns = Array.from({ length: metarule.arity - given.length }, (): AnyWord => ({
            kind: "any",
            block: [],
            span: { ...metarule.span },
          }));
          const derived = derive(metarule, base.body, [...given, ...standIns], this.strict);
          if (typeof derived === "function" || derived.unfound) continue;
          const variant: Variant = {
            ...base,
            origin: "metarule",
            via: [`${table} ${column}`],
            label: `${table} ${column}`,
            body: derived.body,
          };
          variants.push(variant);
          this.refusals.set(variant, {
            rule,
            table,
            column,
            title: metarule.title,
            marked: cell?.mark === "-",
            off: metarule.off ?? false,
            standIns,
          });
        }
      }
    }
    return variants;
  }
}
