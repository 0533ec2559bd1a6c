import type { Pattern, Sequence } from "../model.ts";

/** A term with new indices for its agreements with the concatenation around it. */
export function withAgreements<T extends Pattern>(term: T, renumber: (index: number) => number): T {
  const isList = term.kind === "choice" || term.kind === "repeat";
  if (!isList && !term.block.some((spec) => spec?.agree)) return term;
  const block = term.block.map((spec) =>
    spec?.agree ? { ...spec, agree: renumber(spec.agree) } : spec,
  );
  if (!isList) return { ...term, block };
  return { ...term, block, terms: term.terms.map((option) => withAgreements(option, renumber)) };
}

/** A concatenation reduced to the terms numbered `kept`. An index to a dropped term is dropped. */
export function elide(body: Sequence, kept: readonly number[]): Sequence {
  const renumber = (index: number): number => kept.indexOf(index) + 1;
  return {
    ...body,
    block: body.block.map((spec) => spec && { ...spec, from: renumber(spec.from) }),
    terms: kept.map((index) => withAgreements(body.terms[index - 1]!, renumber)),
  };
}
