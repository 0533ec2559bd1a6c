import { looksUpSynonyms } from "../compounds/compile/lookups.ts";
import { conceptOfTarget } from "../compounds/concepts.ts";
import { type Grammar, idOf, type Target } from "../compounds/grammar.ts";
import type { EditedColumns } from "../compounds/match/revision.ts";
import {
  callees,
  descendants,
  type Pattern,
  type Rule,
  ruleKey,
  type RuleSet,
} from "../compounds/model.ts";
import { printTerm } from "../compounds/notation/print.ts";
import { conceptOf } from "../compounds/terms/term.ts";
import { append } from "../text/multimap.ts";

/** What an edit of the grammar means for its results. */
export interface TargetChanges {
  /** The ids whose matches no longer hold. */
  dropped: Set<string>;
  /** What must be searched for again. */
  added: Target[];
  /** Set if nothing else has changed for those targets. */
  columns?: EditedColumns;
}

/** A column of metarules, and those printed. */
type Column = { table: string; text: string };

const signatures = new WeakMap<Rule, string>();
const columns = new WeakMap<RuleSet, Map<string, Column>>();

/** For two grammars with one vocabulary. If only a list was edited, it costs the terms that differ. */
export function changedTargets(before: Grammar, after: Grammar): TargetChanges {
  const rules = changedRules(before, after);
  const keys = new Set([...rules, ...after.terms.changedSince(before.terms)]);
  const concepts = new Set(changedRejections(before, after));
  let isOnlyColumns =
    concepts.size === 0 &&
    [...keys].every((key) => [before, after].every((each) => targetsWith(key, each).length === 0));
  const [old, now] = [before.templates, after.templates];
  const changed = changedColumns(old.notation, now.notation, rules);
  const tables = new Set(changed.values());
  // Where a list of variants is cut short, one column can push those of another in or out.
  const mayBeCut = tables.size > 0 && (old.mayBeIncomplete || now.mayBeIncomplete);
  for (const { key, phrase } of tables.size > 0 ? after.terms.all() : []) {
    if (!now.isVariedBy(tables, phrase)) continue;
    keys.add(key);
    if (mayBeCut) isOnlyColumns &&= old.isComplete(phrase) && now.isComplete(phrase);
  }
  // The terms of a concept compete for the same words, and share its rejected wordings.
  for (const key of before.terms.hasSynonyms || after.terms.hasSynonyms ? keys : [])
    for (const grammar of [before, after])
      for (const target of targetsWith(key, grammar))
        concepts.add(conceptOfTarget(grammar, target));
  const changes = withConcepts(keys, concepts, before, after);
  if (isOnlyColumns && changed.size > 0) {
    const byId = changes.added.map((each) => [idOf(each), conceptOfTarget(after, each)] as const);
    changes.columns = { labels: new Set(changed.keys()), concepts: new Map(byId) };
  }
  return changes;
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
    for (const callee of callees(rule.variants)) append(callers, callee, key);
  });
  // Iterating a set also visits the members added meanwhile.
  for (const key of changed) for (const caller of callers.get(key) ?? []) changed.add(caller);

  return changed;
}

/** The table of each column whose metarules differ, or call a rule that does, by its label. */
function changedColumns(
  before: RuleSet,
  after: RuleSet,
  rules: ReadonlySet<string>,
): Map<string, string> {
  const changed = new Map<string, string>();
  if (before === after) return changed;
  const [old, now] = [columnsOf(before), columnsOf(after)];
  const isAlike = before.depth === after.depth && before.families === after.families;
  for (const [label, { table }] of [...old, ...now])
    if (!isAlike || old.get(label)?.text !== now.get(label)?.text) changed.set(label, table);
  const isSame =
    JSON.stringify([...(before.synonyms ?? [])]) === JSON.stringify([...(after.synonyms ?? [])]);
  const isCall = (term: Pattern): boolean => term.kind === "call" && rules.has(term.rule);
  for (const metarule of after.metarules) {
    const { table, column, right } = metarule;
    if (
      (!isSame && looksUpSynonyms(metarule)) ||
      (rules.size > 0 && descendants(right).some(isCall))
    )
      changed.set(`${table} ${column}`, table);
  }
  return changed;
}

/** Those that are on, by their labels. */
function columnsOf(notation: RuleSet): Map<string, Column> {
  if (columns.has(notation)) return columns.get(notation)!;
  const { metarules, schema } = notation;
  const known = new Map<string, Column>();
  for (const { table, column, left, right } of metarules.filter(({ off }) => !off)) {
    const label = `${table} ${column}`;
    const text = `${printTerm(left, schema)} -> ${printTerm(right, schema)}\n`;
    known.set(label, { table, text: (known.get(label)?.text ?? "") + text });
  }
  columns.set(notation, known);
  return known;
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
