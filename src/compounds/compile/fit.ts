import { agrees, CATEGORY } from "../../features/values.ts";
import { named, t } from "../../text/messages/messages.ts";
import { FREE, type RuleSet, type Pattern, type Spec, type Term } from "../model.ts";
import { printName, printTerm } from "../notation/print.ts";

export type Context = Pick<RuleSet, "schema" | "vocabulary" | "families" | "synonyms">;

/** Something taken from a rule, with the terms that its indices count. */
export interface Taken<T> {
  value: T;
  /** The terms of the concatenation around it, which `a2` points into. */
  siblings: readonly Term[];
  /** The terms that `!2` points into. */
  children: readonly Term[];
}

/** What the left of a metarule found in a rule. */
export interface Bindings {
  terms: Map<string, Taken<Term>>;
  specs: Map<string, Taken<Spec> & { slot: number }>;
  /** The rule's terms that the left side spelt out, like `DE`. */
  constants: Term[];
}

/** Says why a metarule does not fit. Most misfits are never shown, and so never put in words. */
export type Misfit = () => string;

/** Unifies the left of a metarule with a rule's body. Gives the reason if they do not fit. */
export function fit(left: Pattern, body: Term, context: Context): Bindings | Misfit {
  const bindings: Bindings = { terms: new Map(), specs: new Map(), constants: [] };

  const visit = (pattern: Pattern, term: Term, siblings: readonly Term[]): Misfit | undefined => {
    const misfit = shapeMisfit(pattern, term, context) ?? featureMisfit(pattern, term, context);
    if (misfit) return misfit;
    const children = term.kind === "sequence" ? term.terms : [];
    for (const [slot, spec] of pattern.block.entries()) {
      if (spec?.variable)
        bindings.specs.set(spec.variable, {
          value: term.block[slot] ?? FREE,
          slot,
          siblings,
          children,
        });
    }
    if (pattern.kind === "variable")
      bindings.terms.set(pattern.name, { value: term, siblings, children });
    else if (!("terms" in pattern)) bindings.constants.push(term);
    else if ("terms" in term) {
      for (const [i, child] of pattern.terms.entries()) {
        const reason = visit(
          child,
          term.terms[i]!,
          term.kind === "sequence" ? term.terms : siblings,
        );
        if (reason) return reason;
      }
    }
    return undefined;
  };
  return visit(left, body, []) ?? bindings;
}

function shapeMisfit(pattern: Pattern, term: Term, context: Context): Misfit | undefined {
  if (pattern.kind === "variable") return pattern.only && shapeMisfit(pattern.only, term, context);
  if (pattern.kind === "any" || isSameAtom(pattern, term, context)) return undefined;
  if (!("terms" in pattern))
    return () => t`it expects ${printName(pattern)} where the rule has ${brief(term)}`;
  const size = "terms" in term && term.kind === pattern.kind ? term.terms.length : undefined;
  if (size === pattern.terms.length) return undefined;
  return () =>
    t`it expects a ${printName(pattern)} of ${pattern.terms.length} terms where the rule has ${size ?? brief(term)}`;
}

/** Whether a metarule's word or call names what the rule has there. */
export function isSameAtom(pattern: Pattern, term: Term, { vocabulary }: Context): boolean {
  if (pattern.kind === "call") return term.kind === "call" && term.rule === pattern.rule;
  if (pattern.kind === "literal") return term.kind === "literal" && term.text === pattern.text;
  if (pattern.kind !== "word") return false;
  if (term.kind === "literal")
    return vocabulary.listed(term.text).some(({ lemma }) => lemma === pattern.lemma);
  return term.kind === "word" && term.lemma === pattern.lemma;
}

/** Two specs fit when either leaves a thing free, or both say the same of it. */
function featureMisfit(pattern: Pattern, term: Term, context: Context): Misfit | undefined {
  const same = (a: number, b: number): boolean => a === 0 || b === 0 || a === b;
  for (const [slot, wanted] of pattern.block.entries()) {
    if (!wanted) continue;
    const spec = term.block[slot] ?? FREE;
    const allow = slot === CATEGORY ? categoriesOf(term, context) : spec.allow;
    if (
      agrees(wanted.allow, allow) &&
      same(wanted.agree, spec.agree) &&
      same(wanted.from, spec.from)
    )
      continue;
    const show = (node: Pattern): string =>
      printTerm(
        "terms" in node ? { ...node, kind: "sequence", terms: [] } : node,
        context.schema,
      ).trim();
    return () =>
      t`its ${show(pattern)} and the rule's ${show(term)} differ in ${context.schema.name(slot)}`;
  }
  return undefined;
}

/** The categories that a term can have; 0 if that is not known. */
export function categoriesOf(term: Term, context: Context): number {
  if (term.kind === "word") return term.categories;
  const stated = term.block[CATEGORY]?.allow;
  if (stated) return stated;
  let masks: number[] = [];
  if (term.kind === "literal")
    masks = context.vocabulary.listed(term.text).map(({ values }) => values[CATEGORY]!);
  else if (term.kind === "choice")
    masks = term.terms.map((option) => categoriesOf(option, context));
  return masks.includes(0) ? 0 : masks.reduce((all, mask) => all | mask, 0);
}

function brief(term: Term): string {
  return "terms" in term ? t`a ${named(printName(term))}` : printName(term);
}
