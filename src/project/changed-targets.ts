import { looksUpSynonyms } from "../compounds/compile/lookups.ts";
import { conceptOfTarget } from "../compounds/concepts.ts";
import { type Grammar, idOf, type Target } from "../compounds/grammar.ts";
import { callees, descendants, type Rule, ruleKey, type RuleSet } from "../compounds/model.ts";
import { printTerm } from "../compounds/notation/print.ts";
import { conceptOf } from "../compounds/terms/term.ts";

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
  // The terms of a concept compete for the same words, and share its rejected wordings.
  const concepts = new Set(changedRejections(before, after));
  for (const key of before.terms.hasSynonyms || after.terms.hasSynonyms ? keys : [])
    for (const grammar of [before, after])
      for (const target of targetsWith(key, grammar))
        concepts.add(conceptOfTarget(grammar, target));
  return withConcepts(keys, concepts, before, after);
}

/** A key stands for all its terms, so the concepts of one that is added bring in their other terms in turn. */
function withConcepts(
  keys: Set<string>,
  concepts: Set<string>,
  before: Grammar,
  after: Grammar,
): TargetChanges {
  for (const concept of concepts) {
    for (const key of [
      ruleKey(concept),
      ...after.terms.ofConcept(concept).map((term) => term.key),
    ]) {
      keys.add(key);
      for (const term of after.terms.withKey(key)) concepts.add(conceptOf(term));
    }
  }
  return {
    dropped: new Set([...keys].flatMap((key) => targetsWith(key, before).map(idOf))),
    added: [...keys].flatMap((key) => targetsWith(key, after)),
  };
}

/** The concepts whose rejected wordings differ. */
function changedRejections({ rejections: old }: Grammar, { rejections: now }: Grammar): string[] {
  const wordings = (all: Grammar["rejections"], concept: string): string =>
    JSON.stringify([...(all.get(concept)?.values() ?? [])].flat().map(({ wording }) => wording));
  const concepts = old === now ? [] : [...old.keys(), ...now.keys()];
  return concepts.filter((concept) => wordings(old, concept) !== wordings(now, concept));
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
  if (before === after) return new Set();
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
  const isSame =
    JSON.stringify([...(before.synonyms ?? [])]) === JSON.stringify([...(after.synonyms ?? [])]);
  for (const { table } of isSame ? [] : after.metarules.filter(looksUpSynonyms)) changed.add(table);
  for (const { table, right } of after.metarules) {
    if (descendants(right).some((term) => term.kind === "call" && rules.has(term.rule)))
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
