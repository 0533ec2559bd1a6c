// Checks that every name of a metagrammar is declared, before any class is evaluated.
import type { Report } from "../../compounds/diagnostic.ts";
import { MAX_VALUES, type Schema } from "../../features/schema.ts";
import { known, Misread, type Token } from "../../statements/cursor.ts";
import { reporting } from "../../statements/read.ts";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import { wordFeatures } from "../../compounds/match/entries.ts";
import type { Goal, Pair, Term } from "./goals.ts";
import type { Class, Metagrammar } from "./syntax.ts";

/** Imports are transitive, so a class gives on all that it got. */
function exportsOf(own: Class, classes: Metagrammar["classes"]): string[] {
  return [
    ...own.imports.flatMap(({ name }) => exportsOf(classes.get(name.text)!, classes)),
    ...own.exports.map(({ text }) => text),
  ];
}

function leavesOf(goal: Goal): Goal[] {
  return "goals" in goal ? goal.goals.flatMap(leavesOf) : [goal];
}

export function checkNames(all: Metagrammar, schema: Schema, report: Report): void {
  const { types, classes } = all;
  const typesOf = (table: Map<string, Token>): Map<string, readonly string[] | undefined> =>
    new Map(
      [...table].map(([name, type]) => [
        name,
        reporting(report, () => known(types, type, t`type`)),
      ]),
    );
  const [features, properties] = [typesOf(all.features), typesOf(all.properties)];
  for (const [name, values] of features)
    if (values && values.length > MAX_VALUES)
      report.error(
        "limit",
        all.features.get(name)!.span,
        t`a feature has at most ${MAX_VALUES} values`,
      );
  const ofWords = new Map([...features, ...wordFeatures(schema)]);
  const atoms = new Set([...types.values(), ...ofWords.values()].flatMap((values) => values ?? []));
  for (const name of all.queries) reporting(report, () => known(classes, name, t`class`));
  checkCalls(all, report);
  if (report.errors > 0) return;

  for (const own of classes.values()) {
    const scope = new Set<string>();
    for (const { name } of own.imports)
      for (const each of new Set(exportsOf(classes.get(name.text)!, classes))) {
        if (scope.has(each))
          report.warn(
            "duplicate",
            name.span,
            t`an earlier import also gives ${each}, and this one hides it`,
          );
        scope.add(each);
      }
    for (const { text } of [...own.parameters, ...own.declared]) scope.add(text);
    const refuse = (
      { text, span }: Token,
      among: Iterable<string>,
      message = t`${text} is not declared`,
    ): void => report.error("unbound-variable", span, message, closest(text, among));
    const checkAtom = (token: Token, values?: readonly string[]): void => {
      if (types.has(token.text) && token.type === "Name") return;
      if (values ? values.includes(token.text) : token.type !== "Name" || atoms.has(token.text))
        return;
      refuse(
        token,
        [...scope, ...(values ?? atoms)],
        values && t`${token.text} is neither declared nor one of ${values.join(", ")}`,
      );
    };
    const check = (term: Term, values?: readonly string[]): void => {
      if ("parts" in term) for (const part of term.parts) check(part, values);
      else if (term.kind === "atoms") for (const atom of term.atoms) checkAtom(atom, values);
      else if (scope.has(term.name.text)) return;
      else if (term.field || term.name.type === "Variable") refuse(term.name, scope);
      else checkAtom(term.name, values);
    };
    const checkPairs = (pairs: Pair[], table: typeof features, what: string): void => {
      for (const { name, value } of pairs)
        reporting(report, () => check(value, known(table, name, what)));
    };
    const checkNode = (term: Term): void => {
      if (term.kind === "name" && !scope.has(term.name.text)) refuse(term.name, scope);
      else if (term.kind !== "name")
        report.error(
          "misplaced",
          own.name.span,
          t`in ${own.name.text}, a value stands where a node should`,
        );
    };
    for (const name of own.exports) if (!scope.has(name.text)) refuse(name, scope);
    for (const goal of [...own.imports, ...leavesOf(own.body)]) {
      if (goal.kind === "call")
        for (const term of [...goal.args, ...(goal.result ? [goal.result] : [])]) check(term);
      else if (goal.kind === "face") checkPairs(goal.features, ofWords, "feature");
      else if (goal.kind === "node") {
        checkNode(goal.node);
        checkPairs(goal.features, features, "feature");
        checkPairs(goal.properties, properties, "property");
      } else if (goal.kind === "relation") {
        goal.terms.forEach(checkNode);
        checkPairs(goal.path, features, "feature");
      } else if (goal.kind === "unify") for (const term of goal.terms) check(term);
      // In the semantics, a bare name that is no variable is a predicate or a constant.
      else if (goal.kind === "semantics")
        for (const term of goal.terms)
          if (term.kind === "name" && term.name.type === "Variable") check(term);
    }
  }
}

function checkCalls({ classes }: Metagrammar, report: Report): void {
  const done = new Set<Class>();
  const visit = (own: Class, path: readonly Class[]): void => {
    if (done.has(own)) return;
    for (const goal of [...own.imports, ...leavesOf(own.body)])
      reporting(report, () => {
        if (goal.kind !== "call") return;
        const callee = known(classes, goal.name, t`class`);
        const { span, text } = goal.name;
        if (callee.parameters.length !== goal.args.length)
          throw new Misread(
            "missing-parameter",
            span,
            t`${text} takes ${callee.parameters.length} parameters, not ${goal.args.length}`,
          );
        if (path.includes(callee))
          throw new Misread(
            "left-recursion",
            span,
            t`${text} uses itself, so it has endless descriptions`,
          );
        visit(callee, [...path, callee]);
      });
    done.add(own);
  };
  for (const own of classes.values()) visit(own, [own]);
}
