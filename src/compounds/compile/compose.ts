import { LIMITS } from "../limits.ts";
import {
  type Cell,
  FREE,
  type RuleSet,
  type Metarule,
  type Sequence,
  type Term,
  type Variant,
} from "../model.ts";
import { type Derivation, derive } from "./derive.ts";
import { categoriesOf, type Context, type Misfit } from "./fit.ts";
import { withAgreements } from "./indices.ts";

/** A metarule applied to a rule, as one of its cells asks. */
export interface Applied extends Pick<Derivation, "body" | "origins"> {
  label: string;
  cell: Cell;
}

/** The application, if the metarule is on, fits, and finds the words that it looks up. */
export function applied(
  { table, column, off }: Metarule,
  result: Derivation | Misfit,
  cell: Cell,
): Applied[] {
  if (off || typeof result === "function" || result.unfound) return [];
  return [{ label: `${table} ${column}`, body: result.body, origins: result.origins, cell }];
}

/** Those of a column's metarules that apply to a body without parameters. */
export function applicable(
  metarules: readonly Metarule[],
  body: Term,
  cell: Cell,
  context: Context,
): Applied[] {
  return metarules.flatMap((metarule) =>
    metarule.off || metarule.arity > 0
      ? []
      : applied(metarule, derive(metarule, body, [], context), cell),
  );
}

/**
 * The variants that applications give, alone and composed. As in Jacquemin (1991), a composition
 * takes each column at most once, has no order, and leaves out metarules that change the structure.
 * The list stops just past the limit.
 */
export function variantsFrom(
  base: Variant,
  applications: readonly Applied[],
  grammar: Context & Pick<RuleSet, "depth">,
): Variant[] {
  const variantOf = (parts: readonly Applied[], body: Term): Variant => {
    const via = parts.map(({ label }) => label);
    const doubtful = parts.some(({ cell }) => cell.mark === "?");
    return {
      ...base,
      origin: "metarule",
      via,
      label: via.join(" + "),
      doubtful,
      body,
      span: parts[0]!.cell.span,
    };
  };
  const sorted = applications.toSorted((a, b) => a.cell.column - b.cell.column);
  const variants = sorted.map((each) => variantOf([each], each.body));
  const { body } = base;
  if (body.kind !== "sequence" || grammar.depth < 2) return variants;

  const edits = sorted.flatMap((each) => editOf(each, body, grammar) ?? []);
  let sets = edits.map((edit) => [edit]);
  for (let size = 2; size <= grammar.depth && sets.length > 0; size++) {
    const larger: Edit[][] = [];
    for (const set of sets) {
      for (const edit of edits) {
        if (
          edit.cell.column <= set.at(-1)!.cell.column ||
          set.some(({ touched }) => touched.some((index) => edit.touched.includes(index)))
        )
          continue;
        larger.push([...set, edit]);
        if (variants.push(variantOf(larger.at(-1)!, merge(larger.at(-1)!, body))) > LIMITS.variants)
          return variants;
      }
    }
    sets = larger;
  }
  return variants;
}

/** An application that keeps the rule's content words in their order. */
interface Edit extends Applied {
  body: Sequence;
  /** The rule's terms that it drops or gives other features. Two edits cannot share one. */
  touched: number[];
}

function same(a: Term["block"], b: Term["block"]): boolean {
  for (let slot = 0; slot < a.length || slot < b.length; slot++) {
    const own = a[slot] ?? FREE;
    const other = b[slot] ?? FREE;
    if (own.allow !== other.allow || own.agree !== other.agree || own.from !== other.from)
      return false;
  }
  return true;
}

function editOf(application: Applied, base: Sequence, context: Context): Edit | undefined {
  const { body, origins } = application;
  const kept = origins.filter((origin) => origin >= 0);
  if (
    body.kind !== "sequence" ||
    kept.length === 0 ||
    kept.some((origin, i) => i > 0 && origin < kept[i - 1]!)
  )
    return undefined;
  const renumber = (index: number): number => (index > 0 ? origins[index - 1]! + 1 || -1 : 0);
  if (
    !same(
      body.block.map((spec) => spec && { ...spec, from: renumber(spec.from) }),
      base.block,
    )
  )
    return undefined;

  const touched: number[] = [];
  for (const [index, term] of base.terms.entries()) {
    const now = body.terms[origins.indexOf(index)];
    if (!now && (categoriesOf(term, context) || -1) & context.vocabulary.language.open)
      return undefined;
    if (!now || !same(withAgreements(now, renumber).block, term.block)) touched.push(index);
  }
  return { ...application, body, touched };
}

/** What edits insert at the same place comes in the order of their columns. */
function merge(edits: readonly Edit[], base: Sequence): Sequence {
  const pieces: { edit: Edit; index: number; rank: number }[] = [];
  for (const edit of edits) {
    let gap = 0;
    for (const [index, origin] of edit.origins.entries()) {
      const owner = edits.find(({ touched }) => touched.includes(origin)) ?? edits[0];
      if (origin < 0) pieces.push({ edit, index, rank: 2 * gap });
      else if (owner === edit) pieces.push({ edit, index, rank: 2 * origin + 1 });
      if (origin >= 0) gap = origin + 1;
    }
  }
  pieces.sort((a, b) => a.rank - b.rank);
  const placeOf = (origin: number): number =>
    1 + pieces.findIndex(({ rank }) => rank === 2 * origin + 1);
  const terms = pieces.map(({ edit, index }) =>
    withAgreements(edit.body.terms[index]!, (target) => {
      const origin = edit.origins[target - 1]!;
      return origin >= 0
        ? placeOf(origin)
        : 1 + pieces.findIndex((piece) => piece.edit === edit && piece.index === target - 1);
    }),
  );
  const block = base.block.map(
    (spec) => spec && { ...spec, from: spec.from && placeOf(spec.from - 1) },
  );
  return { ...edits[0]!.body, block, terms };
}
