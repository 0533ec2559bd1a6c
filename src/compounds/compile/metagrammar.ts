import type { Schema } from "../../features/schema.ts";
import { CATEGORY } from "../../features/values.ts";
import type { FamilyRules, Member } from "../../lexicon/families.ts";
import { t } from "../../text/messages/messages.ts";
import { closest } from "../../text/suggest.ts";
import type { Report } from "../diagnostic.ts";
import { figure, LIMITS } from "../limits.ts";
import { descendants, type Metarule, type Pattern } from "../model.ts";
import type { DerivedMetaruleSyntax, FileSyntax, RewritingSyntax } from "../notation/syntax.ts";
import { BlockLinker } from "./blocks.ts";
import { keyOf } from "./declarations.ts";
import { SUBSTITUTE } from "./lookups.ts";
import { linkMetarule, linkRelation } from "./metarules.ts";
import {
  DerivationTooLarge,
  metatransform,
  type Metatransformation,
  type Rewriting,
} from "./metatransform.ts";
import type { TermLinker } from "./terms.ts";

const DEFAULT_DEPTH = 2;

/** Reads `@compose`. The last one of the first file that has any holds. */
export function linkDepth(files: readonly FileSyntax[], report: Report): number {
  for (const { text, span } of files.flatMap((file) => file.depths)) {
    if (Number(text) > 0) continue;
    const message = t`@compose counts from 1, which applies one metarule at a time`;
    report.error("index-range", span, message, ["1"]);
  }
  const stated = files.find((file) => file.depths.length > 0)?.depths.at(-1);
  return stated ? Number(stated.text) : DEFAULT_DEPTH;
}

/**
 * The metarules of a grammar, written and derived, with their switches applied. `files` has the
 * user's before the pack's. Adds to `doubted` the tables that have a faulty metarule.
 */
export function linkMetarules(
  files: readonly FileSyntax[],
  linker: TermLinker,
  schema: Schema,
  report: Report,
  doubted: Set<string>,
): Metarule[] {
  const metarules: Metarule[] = [];
  for (const syntax of files.flatMap((file) => file.metarules)) {
    const metarule = report.unlessFaulty(() => linkMetarule(syntax, linker, schema, report));
    if (metarule) metarules.push(metarule);
    else doubted.add(syntax.table.text);
  }

  const side = { variable() {}, parameter() {} };
  const link = ({ left, right }: RewritingSyntax, lookups: string[]): Rewriting => ({
    left: linker.pattern(left, side),
    right: linker.pattern(right, { ...side, lookups }),
  });
  const metatransformations = new Map<string, Metatransformation | undefined>();
  for (const { name, inputs, output } of files.flatMap((file) => file.metatransformations)) {
    if (metatransformations.has(name.text))
      report.error("duplicate", name.span, t`${name.text} is already defined`);
    metatransformations.set(
      name.text,
      report.unlessFaulty(() => ({
        inputs: inputs.map((input) => link(input, [])),
        output: link(output, [SUBSTITUTE]),
      })),
    );
  }
  for (const syntax of files.flatMap((file) => file.derived)) {
    const before = metarules.length;
    try {
      metarules.push(...deriveMetarules(syntax, metatransformations, metarules, report));
    } catch (error) {
      if (!(error instanceof DerivationTooLarge)) throw error;
      report.error("limit", syntax.by.span, `${syntax.by.text} ${error.message}`);
    }
    if (metarules.length === before) doubted.add(syntax.table.text);
  }
  return switched(metarules, files, report, doubted.size > 0);
}

function deriveMetarules(
  { table, column, title, relation: stated, by, inputs, span }: DerivedMetaruleSyntax,
  metatransformations: ReadonlyMap<string, Metatransformation | undefined>,
  known: readonly Metarule[],
  report: Report,
): Metarule[] {
  const fault = (place: typeof span, message: string, near?: string[]): [] => {
    report.error("metatransformation", place, message, near);
    return [];
  };
  const metatransformation = metatransformations.get(by.text);
  if (!metatransformations.has(by.text))
    return fault(
      by.span,
      t`unknown metatransformation ${by.text}`,
      closest(by.text, metatransformations.keys()),
    );
  if (!metatransformation) return [];
  if (inputs.length !== metatransformation.inputs.length)
    return fault(
      by.span,
      t`the number of columns given to ${by.text} should be ${metatransformation.inputs.length}`,
    );

  const room = LIMITS.derivedMetarules - known.filter(({ origin }) => origin).length;
  let choices: Metarule[][] = [[]];
  for (const input of inputs) {
    const own = known.filter(
      (metarule) =>
        metarule.table === input.table.text && metarule.column === Number(input.column.text),
    );
    if (own.length === 0)
      return fault(
        input.column.span,
        t`${input.table.text} has no column ${input.column.text}, or derives it further down`,
      );
    if (choices.length * own.length > room)
      throw new DerivationTooLarge(
        t`derives more metarules than the limit of ${figure(LIMITS.derivedMetarules)}`,
      );
    choices = choices.flatMap((chosen) => own.map((metarule) => [...chosen, metarule]));
  }
  const origin = `${by.text}(${inputs.map((input) => `${input.table.text} ${input.column.text}`).join(", ")})`;
  const relation = linkRelation(stated, report);
  const effort = { steps: 0 };
  const derived = choices.flatMap((chosen) => {
    // The parameters of each input are numbered after those of the one before.
    let arity = 0;
    const renumbered: Rewriting[] = [];
    for (const metarule of chosen) {
      renumbered.push({ left: metarule.left, right: shiftParameters(metarule.right, arity) });
      arity += metarule.arity;
    }
    const sides = metatransform(metatransformation, renumbered, effort);
    return sides
      ? [
          {
            table: table.text,
            column: Number(column.text),
            title,
            relation,
            ...sides,
            arity,
            origin,
            span,
          },
        ]
      : [];
  });
  if (derived.length === 0)
    return fault(
      by.span,
      t`${origin} fails: no metarule there has the shape that ${by.text} expects`,
    );
  const twice = derived.flatMap(({ left }) =>
    variablesOf(left).filter((name, i, names) => names.indexOf(name) < i),
  );
  if (twice.length > 0)
    return fault(
      by.span,
      t`${origin} binds ${twice[0]} twice on its left; rename it in ${by.text}`,
    );
  const unbound = derived.flatMap(({ left, right }) =>
    variablesOf(right).filter((name) => !variablesOf(left).includes(name)),
  );
  return unbound.length === 0
    ? derived
    : fault(by.span, t`${origin} leaves ${unbound[0]} unbound on its right`);
}

function shiftParameters(pattern: Pattern, by: number): Pattern {
  const copy = structuredClone(pattern);
  for (const piece of descendants(copy)) if (piece.kind === "parameter") piece.index += by;
  return copy;
}

function variablesOf(pattern: Pattern): string[] {
  return descendants(pattern).flatMap((piece) => [
    ...(piece.kind === "variable"
      ? [piece.name]
      : piece.kind === "lookup"
        ? piece.args.flatMap(variablesOf)
        : []),
    ...piece.block.flatMap((spec) => spec?.variable ?? []),
  ]);
}

/** A file overrides the files that come after it, and a statement those above it in its file. */
function switched(
  metarules: Metarule[],
  files: readonly FileSyntax[],
  report: Report,
  lenient: boolean,
): Metarule[] {
  const titles = new Set(metarules.flatMap(({ title }) => title ?? []));
  const states = new Map<string, boolean>();
  for (const { on, family } of files.toReversed().flatMap((file) => file.switches)) {
    states.set(family.text, on);
    if (titles.has(family.text) || lenient) continue;
    const near = closest(family.text, titles).map((title) => JSON.stringify(title));
    report.error(
      "unknown-family",
      family.span,
      t`no metarule has the title "${family.text}"${near.length > 0 ? "" : t`; the titles are ${[...titles].join(", ")}`}`,
      near,
    );
  }
  return metarules.map((metarule) =>
    states.get(metarule.title ?? "") === false ? { ...metarule, off: true } : metarule,
  );
}

/** Reads `@suffix`, `@related` and `@unrelated`. Each pairs its first word with each of the others. */
export function linkFamilyRules(
  files: readonly FileSyntax[],
  schema: Schema,
  report: Report,
): FamilyRules {
  const blocks = new BlockLinker(schema, report);
  const rules: FamilyRules = { suffixes: [], related: [], unrelated: [] };
  for (const { kind, body } of files.flatMap((file) => file.relations)) {
    const terms = body.kind === "sequence" ? body.terms : [];
    const members = terms.flatMap((term): Member[] => {
      if (term.kind !== "word" && term.kind !== "quoted") return [];
      const categories = blocks.link(term.block, { children: 0 })[CATEGORY]?.allow;
      return categories ? [{ lemma: keyOf(term.text), categories }] : [];
    });
    const [first, ...others] = members;
    if (first && others.length > 0 && members.length === terms.length)
      rules[kind].push(...others.map((other): [Member, Member] => [first, other]));
    else
      report.error(
        "misplaced",
        body.span,
        t`give two or more words or endings, each with its category: stator{N} statorique{A}, or "er"{V} "age"{N}`,
      );
  }
  return rules;
}
