import { callees, descendants, type Grammar, type Rule } from "../compounds/model.ts";
import { printTerm } from "../compounds/notation/print.ts";
import type { Listing } from "../compounds/terms/listed-rule.ts";

const signatures = new WeakMap<Rule, string>();

/** The keys of the rules of `after` that may match differently than they did in `before`. */
export function changedRules(before: Grammar | undefined, after: Grammar): Set<string> {
  if (before?.vocabulary !== after.vocabulary) return new Set(after.rules.keys());
  const changed = new Set<string>();
  const callers = new Map<string, string[]>();
  after.rules.forEach((rule, key) => {
    if (rule.listed) return;
    const old = before.rules.get(key);
    if (old !== rule && (!old || old.listed || signature(old, before) !== signature(rule, after)))
      changed.add(key);
    for (const callee of callees(rule.variants))
      (callers.get(callee) ?? callers.set(callee, []).get(callee)!).push(key);
  });
  // Iterating a set also visits the members added meanwhile.
  for (const key of changed) for (const caller of callers.get(key) ?? []) changed.add(caller);

  const tables = changedTables(before, after, changed);
  after.rules.forEach(({ listed }, key) => {
    if (listed && !isUnchanged(listed, before.rules.get(key)?.listed, tables)) changed.add(key);
  });
  return changed;
}

/** The tables whose metarules differ, or call a rule that does. */
function changedTables(before: Grammar, after: Grammar, rules: ReadonlySet<string>): Set<string> {
  if (before.metarules === after.metarules) return new Set();
  const [old, now] = [before, after].map(({ metarules, schema, depth, families }) => {
    const tables = new Map<string, string>();
    const shared = `${depth} ${JSON.stringify(families.rules)}`;
    for (const { table, column, left, right, off } of metarules) {
      if (off) continue;
      tables.set(
        table,
        `${tables.get(table) ?? shared}\n${column} ${printTerm(left, schema)} -> ${printTerm(right, schema)}`,
      );
    }
    return tables;
  }) as [Map<string, string>, Map<string, string>];
  const changed = new Set(
    [...old.keys(), ...now.keys()].filter((table) => old.get(table) !== now.get(table)),
  );
  for (const { table, right } of after.metarules) {
    if ([...descendants(right)].some((term) => term.kind === "call" && rules.has(term.rule)))
      changed.add(table);
  }
  return changed;
}

function isUnchanged(now: Listing, old: Listing | undefined, tables: ReadonlySet<string>): boolean {
  if (now === old) return true;
  return (
    old?.phrase === now.phrase && !now.list.tablesOf(now.phrase).some((table) => tables.has(table))
  );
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
