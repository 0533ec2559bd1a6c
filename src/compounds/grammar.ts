import { countUpTo } from "../text/lines.ts";
import { t } from "../text/messages/messages.ts";
import type { Span } from "./diagnostic.ts";
import { type Rule, ruleKey, type RuleSet } from "./model.ts";
import type { Decision, FileSyntax } from "./notation/syntax.ts";
import { entrySpan } from "./notation/term-list.ts";
import type { Templates } from "./templates/templates.ts";
import type { TermList } from "./terms/term-list.ts";
import type { ListedTerm } from "./terms/term.ts";

/** Written rules, and beside them a list of terms with the templates that vary those. */
export interface Grammar extends RuleSet {
  terms: TermList;
  templates: Templates;
  /** The files that the terms come from, in the order of `terms.byEntry`. */
  lists: readonly FileSyntax[];
  /** The decisions that reject a wording, by the key of the concept, then by `wordingOf`. */
  rejections: ReadonlyMap<string, ReadonlyMap<string, readonly Decision[]>>;
}

/** What a text is searched for: a written rule or a listed term. */
export type Target = Rule | ListedTerm;

export function isListed(target: Target): target is ListedTerm {
  return "phrase" in target;
}

/** What its matches are kept under. */
export function idOf(target: Target): string {
  return isListed(target) ? target.id : target.name;
}

/** The listed terms that are in force. A written rule takes over from a term of the same name. */
export function listedTerms({ rules, terms }: Grammar): readonly ListedTerm[] {
  const all = terms.all();
  return takenOver({ rules, terms }) === 0 ? all : all.filter(({ key }) => !rules.has(key));
}

/** All whose matches are reported: the rules but for the helpers, then the listed terms. */
export function targets(grammar: Grammar): Target[] {
  return (reportedRules(grammar) as Target[]).concat(listedTerms(grammar));
}

/** The number of `targets`, found without going through the list. */
export function targetCount(grammar: Grammar): number {
  return reportedRules(grammar).length + grammar.terms.size - takenOver(grammar);
}

export function reportedRules({ rules }: RuleSet): Rule[] {
  return [...rules.values()].filter(({ helper }) => !helper);
}

function takenOver({ rules, terms }: Pick<Grammar, "rules" | "terms">): number {
  let count = 0;
  if (terms.size > 0) for (const key of rules.keys()) count += terms.withKey(key).length;
  return count;
}

/** The names of all the rules, helpers included, then of the listed terms. */
export function namesIn(grammar: Grammar): string[] {
  return [...grammar.rules.values(), ...listedTerms(grammar)].map(({ name }) => name);
}

/** The rule, or else the listed term, that a name stands for. It may be a helper. */
export function targetNamed({ rules, terms }: Grammar, name: string): Target | undefined {
  const key = ruleKey(name);
  const listed = terms.withKey(key);
  return rules.get(key) ?? listed.find((term) => term.name === name) ?? listed[0];
}

/** The same, unless it is a helper, whose matches are not reported. */
export function reportedTarget(grammar: Grammar, name: string): Target | undefined {
  const target = targetNamed(grammar, name);
  return target && (isListed(target) || !target.helper) ? target : undefined;
}

/** The same as a rule, for what works on one term at a time, such as the debugger. */
export function ruleNamed(grammar: Grammar, name: string): Rule | undefined {
  const target = targetNamed(grammar, name);
  return target && asRule(grammar, target);
}

/** For a listed term this writes out every variant, so it is not for a whole list. */
export function asRule(grammar: Grammar, target: Target): Rule {
  if (!isListed(target)) return target;
  const span = nameSpanOf(grammar, target);
  return {
    name: target.name,
    helper: false,
    variants: grammar.templates.variantsOf(target),
    row: rowOf(grammar, target),
    nameSpan: span,
    span,
  };
}

export function rowOf({ templates }: Grammar, target: Target): Rule["row"] {
  return isListed(target) ? templates.of(target.phrase).row : target.row;
}

/** Where its name is written. */
export function nameSpanOf({ terms, lists }: Grammar, target: Target): Span {
  if (!isListed(target)) return target.nameSpan;
  return spanOfEntry(lists, terms.byEntry.indexOf(target));
}

/** The place of an entry, counted through all the lists. */
export function spanOfEntry(lists: Grammar["lists"], index: number): Span {
  let rest = index;
  for (const file of lists) {
    if (rest < file.list!.entries.length) return entrySpan(file, rest);
    rest -= file.list!.entries.length;
  }
  throw new RangeError(t`no list has an entry ${index}`);
}

/** The entries of a list from the last that begins by `from`, or its first, to the last that does by `to`. */
export function entriesBetween(
  { terms, lists }: Grammar,
  path: string,
  from: number,
  to: number,
): { term: ListedTerm; span: Span }[] {
  let before = 0;
  for (const file of lists) {
    const { starts } = file.list!;
    if (file.path === path && starts.length > 0) {
      const first = Math.max(0, countUpTo(starts, from) - 1);
      return terms.byEntry
        .slice(before + first, before + Math.max(first + 1, countUpTo(starts, to)))
        .map((term, i) => ({ term, span: entrySpan(file, first + i) }));
    }
    before += starts.length;
  }
  return [];
}

export function decisionsOf({ lists }: Pick<Grammar, "lists">): Decision[] {
  return lists.flatMap(({ decisions }) => decisions ?? []);
}
