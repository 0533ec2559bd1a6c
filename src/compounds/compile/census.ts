import { descendants, type RuleSet, type Rule, type Variant, variantsOf } from "../model.ts";

/** The sets of columns that apply to a rule, alone or composed: `["M 1", "M 3"]`. */
export function transformationsOf({ variants }: Rule): string[][] {
  const transformed = variants.filter(({ origin }) => origin === "metarule");
  return [...new Map(transformed.map(({ label, via }) => [label, via])).values()];
}

export interface Crossings {
  /** As Jacquemin (1991) counts: each form of the whole with each form of the inner terms. */
  potential: number;
  /** Without those whose inner term the outer metarule has removed. */
  possible: number;
}

/**
 * Counts the crossings of a rule's metarules with those of the terms that it calls. Each side is
 * unchanged or has one metarule applied, and the case where nothing changes is left out.
 */
export function crossingsOf(rule: Rule, { rules }: Pick<RuleSet, "rules">): Crossings {
  const innerForms = ({ body }: Variant): number =>
    descendants(body).reduce(
      (count, term) =>
        term.kind === "call" ? count * uncomposed(variantsOf(term, rules)).length : count,
      1,
    );
  const outer = uncomposed(rule.variants);
  return {
    potential: outer.length * innerForms(outer[0]!) - 1,
    possible: outer.reduce((count, variant) => count + innerForms(variant), 0) - 1,
  };
}

function uncomposed(variants: readonly Variant[]): Variant[] {
  return variants.filter(
    ({ origin, via }) => origin === "base" || (origin === "metarule" && via.length === 1),
  );
}
