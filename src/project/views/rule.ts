import { named } from "../../text/messages/messages.ts";
import { derive } from "../../compounds/compile/derive.ts";
import type { Span } from "../../compounds/diagnostic.ts";
import { generate, type Generation } from "../../compounds/generate/generate.ts";
import {
  asRule,
  entriesBetween,
  type Grammar,
  nameSpanOf,
  ruleNamed,
  targetNamed,
} from "../../compounds/grammar.ts";
import {
  type Metarule,
  type Parameter,
  type Pattern,
  type Rule,
  type Term,
} from "../../compounds/model.ts";
import { printBlock, printName, printSpec, printTerm } from "../../compounds/notation/print.ts";
import type { Mark } from "../../compounds/notation/syntax.ts";
import { countsByLabel } from "./counts.ts";
import { searcherOf } from "../kinds/compile.ts";
import type { Scene } from "./scene.ts";

const FORMS_SHOWN = 500;

/** The rule that begins last at or before an offset of a file, or else the file's first. */
export function ruleAt({ results }: Scene, file: string, offset: number): string | undefined {
  const [listed] = entriesBetween(results.grammar, file, offset, offset);
  if (listed) return listed.term.name;
  const own = [...results.grammar.rules.values()].filter(({ span }) => span.file === file);
  return (own.findLast(({ span }) => span.from <= offset) ?? own[0])?.name;
}

export function ruleSpan({ results }: Scene, name: string): Span | undefined {
  const target = targetNamed(results.grammar, name);
  return target
    ? nameSpanOf(results.grammar, target)
    : searcherOf(results.kinds)?.sources.get(name);
}

export function generatedForms(
  { results: { grammar } }: Scene,
  name: string,
): Generation | undefined {
  const rule = ruleNamed(grammar, name);
  return rule && generate(grammar, rule, FORMS_SHOWN);
}

/** One side of a metarule as a tree to draw. */
export interface Outline {
  label: string;
  features: string;
  /** What a variable took from the rule. */
  bound?: string;
  children: Outline[];
}

export interface Application {
  label: string;
  title?: string;
  mark?: Mark;
  off?: boolean;
  /** How a metatransformation made the metarule, and the right side that it gave it. */
  origin?: { by: string; right: string };
  span: Span;
  matches: number;
  left: Outline;
  /** Why the metarule does not fit the rule; the fields below are then absent. */
  misfit?: string;
  bindings?: [variable: string, value: string][];
  derived?: string;
}

/** What each metarule of a rule's table makes of it. */
export function applications(scene: Scene, name: string): Application[] {
  const { grammar } = scene.results;
  const target = targetNamed(grammar, name);
  if (!target) return [];
  const rule = asRule(grammar, target);
  const counts = countsByLabel(scene, target);
  const all = grammar.metarules
    .filter(({ table }) => table === rule.row?.table)
    .map((metarule) => application(metarule, rule, grammar))
    .map((each) => ({ ...each, matches: counts.get(each.label) ?? 0 }));
  // A column's metarules for other shapes of rule are of no interest when one of them fits.
  return all.filter(
    ({ label, misfit }) => !misfit || all.every((other) => other.label !== label || other.misfit),
  );
}

function application(
  metarule: Metarule,
  rule: Rule,
  grammar: Grammar,
): Omit<Application, "matches"> {
  const { schema } = grammar;
  const { table, column, title, span, arity } = metarule;
  const cell = rule.row!.cells.find((each) => each.column === column);
  // A parameter that the row does not give stays in the derived rule as `$1`.
  const open = (index: number): Parameter => ({ kind: "parameter", index, block: [], span });
  const parameters = Array.from(
    { length: arity },
    (_, i) => cell?.parameters[i] ?? (open(i + 1) as unknown as Term),
  );
  const result = derive(metarule, rule.variants[0]!.body, parameters, grammar);
  const taken = typeof result === "function" ? undefined : result.bindings;
  const outline = (piece: Pattern): Outline => {
    const term = piece.kind === "variable" ? taken?.terms.get(piece.name)?.value : undefined;
    const children = "terms" in piece ? piece.terms.map(outline) : [];
    return {
      label: "terms" in piece ? named(printName(piece)) : printName(piece),
      features: printBlock(piece.block, schema),
      bound: term && printName(term),
      children,
    };
  };
  const common = {
    label: `${table} ${column}`,
    title,
    mark: cell?.mark,
    off: metarule.off,
    origin: metarule.origin
      ? { by: metarule.origin, right: printTerm(metarule.right, schema) }
      : undefined,
    span,
    left: outline(metarule.left),
  };
  if (typeof result === "function") return { ...common, misfit: result() };
  const bindings: Application["bindings"] = [
    ...[...result.bindings.terms].map(([variable, { value }]): [string, string] => [
      variable,
      printTerm(value, schema),
    ]),
    ...[...result.bindings.specs].map(([variable, { value, slot }]): [string, string] => [
      variable,
      printSpec(value, slot, schema),
    ]),
    ...(cell?.parameters ?? []).map((term, i): [string, string] => [
      `$${i + 1}`,
      printTerm(term, schema),
    ]),
  ];
  return { ...common, bindings, derived: printTerm(result.body, schema) };
}
