import type { Report } from "../diagnostic.ts";
import { DEEPEST_TREE, LIMITS } from "../limits.ts";
import { type Call, callees, type RuleSet, type Rule, type Term } from "../model.ts";
import { t } from "../../text/messages/messages.ts";

type Rules = RuleSet["rules"];

/** Reports the rules that the machine could not run to an end, or that would match no words. */
export function checkRecursion(rules: Rules, report: Report): void {
  if (!checkDepth(rules, report) || !checkTreeDepth(rules, report)) return;
  const nullable = rulesWhere(rules, canBeEmpty);
  const finite = rulesWhere(rules, canEnd);
  const looping = checkLeftRecursion(rules, nullable, report);
  for (const [key, rule] of rules) {
    if (looping.has(key)) continue;
    if (nullable.has(key) && !rule.helper) {
      const { label } = rule.variants.find(({ body }) => canBeEmpty(body, nullable))!;
      const message = t`<${rule.name}> can match the empty string${label && t` (by ${label})`}: all its terms are optional`;
      report.error("matches-empty", rule.nameSpan, message);
    } else if (!finite.has(key) && looping.size === 0) {
      report.error(
        "matches-nothing",
        rule.nameSpan,
        t`<${rule.name}> matches nothing: its calls never come to an end`,
      );
    }
  }
}

/** The least set of rules that have a variant for which `holds`, given that set. */
function rulesWhere(rules: Rules, holds: (term: Term, known: Set<string>) => boolean): Set<string> {
  const known = new Set<string>();
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const [key, rule] of rules) {
      if (!known.has(key) && rule.variants.some(({ body }) => holds(body, known))) known.add(key);
    }
  }
  return known;
}

function canBeEmpty(term: Term, nullable: Set<string>): boolean {
  return completes(term, nullable, false);
}

function canEnd(term: Term, finite: Set<string>): boolean {
  return completes(term, finite, true);
}

function completes(term: Term, rules: Set<string>, withWords: boolean): boolean {
  const each = (child: Term): boolean => completes(child, rules, withWords);
  switch (term.kind) {
    case "call":
      return rules.has(term.rule);
    case "sequence":
      return term.terms.every(each);
    case "choice":
      return term.terms.some(each);
    case "repeat":
      return term.min === 0 || each(term.terms[0]);
    default:
      return withWords;
  }
}

/** The calls that can be made before a word is read. */
function leadingCalls(term: Term, nullable: Set<string>): Call[] {
  if (term.kind === "call") return [term];
  if (!("terms" in term)) return [];
  const firstSolid = term.terms.findIndex((child) => !canBeEmpty(child, nullable));
  const reached =
    term.kind === "sequence" && firstSolid >= 0 ? term.terms.slice(0, firstSolid + 1) : term.terms;
  return reached.flatMap((child) => leadingCalls(child, nullable));
}

function checkLeftRecursion(rules: Rules, nullable: Set<string>, report: Report): Set<string> {
  const looping = new Set<string>();
  const done = new Set<string>();
  const path: string[] = [];
  const visit = (key: string): void => {
    const rule = rules.get(key);
    if (!rule || done.has(key)) return;
    path.push(key);
    for (const { body, label } of rule.variants) {
      for (const call of leadingCalls(body, nullable)) {
        const cycle = path.includes(call.rule) ? path.slice(path.indexOf(call.rule)) : undefined;
        if (!cycle) visit(call.rule);
        else {
          for (const member of cycle) looping.add(member);
          const chain = [...cycle, call.rule]
            .map((member) => `<${rules.get(member)!.name}>`)
            .join(" -> ");
          const message = t`left recursion${label && t` (by ${label})`}: ${chain} without reading a word; put a word before the call, or repeat a term with *1..3`;
          report.error("left-recursion", call.span, message);
        }
      }
    }
    path.pop();
    done.add(key);
  };
  for (const key of rules.keys()) visit(key);
  return looping;
}

/** Whether all chains of calls, not counting recursion, are within the limit. */
function checkDepth(rules: Rules, report: Report): boolean {
  const heights = new Map<string, number>();
  const height = (key: string, rule: Rule | undefined, depth: number): number => {
    if (!rule || heights.has(key)) return heights.get(key) ?? 0;
    if (depth > LIMITS.nesting) return Infinity;
    heights.set(key, 0);
    let most = 0;
    for (const callee of callees(rule.variants))
      most = Math.max(most, height(callee, rules.get(callee), depth + 1));
    heights.set(key, most + 1);
    return most + 1;
  };
  for (const [key, rule] of rules) {
    if (height(key, rule, 1) <= LIMITS.nesting) continue;
    report.error(
      "limit",
      rule.nameSpan,
      t`<${rule.name}> nests calls deeper than the limit of ${LIMITS.nesting}`,
    );
    return false;
  }
  return true;
}

/** The same for calls and parentheses together, which multiply. */
function checkTreeDepth(rules: Rules, report: Report): boolean {
  const heights = new Map<string, number>();
  const tallest = (terms: readonly Term[], depth: number): number =>
    terms.reduce((most, term) => Math.max(most, height(term, depth)), 0);
  const ofRule = (key: string, depth: number): number => {
    if (!heights.has(key)) {
      heights.set(key, 0);
      const bodies = rules.get(key)?.variants.map(({ body }) => body) ?? [];
      heights.set(key, tallest(bodies, depth));
    }
    return heights.get(key)!;
  };
  const height = (term: Term, depth: number): number => {
    if (depth > DEEPEST_TREE) return Infinity;
    if (term.kind === "call") return 1 + ofRule(term.rule, depth + 1);
    return "terms" in term ? 1 + tallest(term.terms, depth + 1) : 1;
  };
  for (const [key, rule] of rules) {
    if (ofRule(key, 1) <= DEEPEST_TREE) continue;
    const message = t`<${rule.name}> nests calls and parentheses deeper than the limit of ${LIMITS.nesting}`;
    report.error("limit", rule.nameSpan, message);
    return false;
  }
  return true;
}
