import { type Grammar, idOf, type Target } from "../compounds/grammar.ts";
import { callees, descendants, type Rule, type RuleSet } from "../compounds/model.ts";
import { printTerm } from "../compounds/notation/print.ts";

/** What an edit of the grammar means for its results. */
export interface TargetChanges {
  /** The ids whose matches no longer hold. */
  dropped: Set<string>;
  /** What must be searched for again. */
  added: Target[];
}

const signatures = new WeakMap<Rule, string>();

/** For two grammars with one vocabulary. If only a list was edited, it costs the terms that differ. */
export function changedTargets(before: Grammar, after: Grammar): TargetChanges {
  const rules = changedRules(before, after);
  const keys = new Set([...rules, ...after.terms.changedSince(before.terms)]);
  const tables = changedTables(before.templates.notation, after.templates.notation, rules);
  for (const { key, phrase } of tables.size > 0 ? after.terms.all() : [])
    if (after.templates.tablesOf(phrase).some((table) => tables.has(table))) keys.add(key);
  return {
    dropped: new Set([...keys].flatMap((key) => targetsWith(key, before).map(idOf))),
    added: [...keys].flatMap((key) => targetsWith(key, after)),
  };
}

function targetsWith(key: string, { rules, terms }: Grammar): readonly Target[] {
  const rule = rules.get(key);
  if (!rule) return terms.withKey(key);
  return rule.helper ? [] : [rule];
}

/** The keys of the written rules that are new, gone, or may match differently. */
function changedRules(before: RuleSet, after: RuleSet): Set<string> {
  if (before.rules === after.rules) return new Set();
  const changed = new Set([...before.rules.keys()].filter((key) => !after.rules.has(key)));
  const callers = new Map<string, string[]>();
  after.rules.forEach((rule, key) => {
    const old = before.rules.get(key);
    if (!old || signature(old, before) !== signature(rule, after)) changed.add(key);
    for (const callee of callees(rule.variants))
      (callers.get(callee) ?? callers.set(callee, []).get(callee)!).push(key);
  });
  // Iterating a set also visits the members added meanwhile.
  for (const key of changed) for (const caller of callers.get(key) ?? []) changed.add(caller);

  return changed;
}

/** The tables whose metarules differ, or call a rule that does. */
function changedTables(before: RuleSet, after: RuleSet, rules: ReadonlySet<string>): Set<string> {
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

/** All that decides a rule's matches, given the vocabulary and the rules it calls. */
function signature(rule: Rule, { schema }: RuleSet): string {
  let known = signatures.get(rule);
  if (known === undefined) {
    const variants = rule.variants.map(
      ({ label, doubtful, body }) => `${label} ${doubtful} ${printTerm(body, schema)}`,
    );
    signatures.set(rule, (known = [rule.name, rule.helper, ...variants].join("\n")));
  }
  return known;
}
