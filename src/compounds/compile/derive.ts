import { CATEGORY } from "../../features/values.ts";
import {
  type Block,
  CHOSEN,
  descendants,
  type Metarule,
  type Pattern,
  type Spec,
  type Term,
  type Variable,
} from "../model.ts";
import { printName } from "../notation/print.ts";
import { type Bindings, type Context, fit, isSameAtom, type Misfit, type Taken } from "./fit.ts";
import { withAgreements } from "./indices.ts";
import { lookUp } from "./lookups.ts";

export interface Derivation {
  body: Term;
  bindings: Bindings;
  /** A term agreed with another that is still there, but in a concatenation it cannot point to. */
  lostAgreement: boolean;
  /** The look-up that found nothing, in which case there is no such variant and `body` is void. */
  unfound?: string;
  /** For each term of a concatenation, the index of the rule's term that it is, or -1 if it is new. */
  origins: number[];
}

/**
 * Applies a metarule to a rule's body, or says why it does not fit. Indices written on the
 * metarule's right count the new terms; those that come from the rule follow the terms they named.
 */
export function derive(
  metarule: Metarule,
  body: Term,
  parameters: readonly Term[],
  context: Context,
): Derivation | Misfit {
  const bindings = fit(metarule.left, body, context);
  if (typeof bindings === "function") return bindings;
  const builder = new Builder(metarule.right, bindings, body, parameters, context);
  const built = builder.buildRoot();
  const { lostAgreement, unfound } = builder;
  return { body: built, bindings, lostAgreement, unfound, origins: builder.origins() };
}

class Builder {
  lostAgreement = false;
  unfound?: string;
  /** The rule's term that each piece of the right side stands for. */
  private readonly sources = new Map<Pattern, Term>();
  private readonly topTerms: readonly Term[];

  constructor(
    private readonly right: Pattern,
    private readonly bindings: Bindings,
    private readonly body: Term,
    private readonly parameters: readonly Term[],
    private readonly context: Context,
  ) {
    this.topTerms = body.kind === "sequence" ? body.terms : [];
    const constants = [...bindings.constants];
    for (const piece of descendants(right)) {
      if (piece.kind === "variable") this.sources.set(piece, bindings.terms.get(piece.name)!.value);
      const twin = constants.findIndex((term) => isSameAtom(piece, term, context));
      if (twin >= 0) this.sources.set(piece, constants.splice(twin, 1)[0]!);
    }
  }

  origins(): number[] {
    const indices =
      this.right.kind === "sequence"
        ? this.right.terms.map((piece) => this.topTerms.indexOf(this.sources.get(piece)!))
        : [];
    // A term that is used twice is new the second time.
    return indices.map((index, i) => (indices.indexOf(index) === i ? index : -1));
  }

  /** A right side without a head keeps the rule's. */
  buildRoot(): Term {
    const { right, body } = this;
    const built = this.build(right, []);
    if (right.kind !== "sequence" || right.block.length > 0 || body.kind !== "sequence")
      return built;
    const inherit = (spec: Spec | null): Spec | null =>
      spec && { ...spec, from: this.indexOf(body.terms[spec.from - 1], right.terms) };
    return { ...built, block: body.block.map(inherit) };
  }

  /** `row` holds the pieces of the concatenation around `piece`. */
  private build(piece: Pattern, row: readonly Pattern[]): Term {
    const block = this.block(piece, row);
    switch (piece.kind) {
      case "variable":
        return this.place(this.bindings.terms.get(piece.name)!, block, row);
      case "parameter":
        return this.place(
          { value: this.parameters[piece.index - 1]!, siblings: this.topTerms, children: [] },
          block,
          row,
        );
      case "lookup": {
        const { value } = this.bindings.terms.get((piece.args[0] as Variable).name)!;
        const found = lookUp(piece.name, value, this.context);
        if (!found) this.unfound ??= `~${piece.name}(${printName(value)})`;
        return restate({ ...(found ?? value), span: piece.span }, block);
      }
      case "sequence":
        return { ...piece, block, terms: piece.terms.map((term) => this.build(term, piece.terms)) };
      case "choice":
        return { ...piece, block, terms: piece.terms.map((term) => this.build(term, row)) };
      case "repeat":
        return { ...piece, terms: [this.build(piece.terms[0], row)] };
      default:
        return { ...piece, block };
    }
  }

  /** A piece's block with its variables filled in. */
  private block(piece: Pattern, row: readonly Pattern[]): Block {
    return piece.block.map((spec) => {
      if (!spec?.variable) return spec;
      const { value, siblings, children } = this.bindings.specs.get(spec.variable)!;
      let from = 0;
      if (piece.kind === "choice") from = CHOSEN;
      else if (piece.kind === "sequence")
        from = this.indexOf(children[value.from - 1], piece.terms);
      return {
        allow: spec.allow || value.allow,
        agree: spec.agree || this.agreement(siblings[value.agree - 1], row),
        differs: spec.agree ? spec.differs : value.differs,
        from: spec.from || from,
      };
    });
  }

  /** A term of the rule in its new place, with the features that the metarule gives it there. */
  private place({ value, siblings }: Taken<Term>, stated: Block, row: readonly Pattern[]): Term {
    return restate(
      withAgreements(value, (index) => this.agreement(siblings[index - 1], row)),
      stated,
    );
  }

  private agreement(target: Term | undefined, row: readonly Pattern[]): number {
    const index = this.indexOf(target, row);
    if (index === 0 && target && [...this.sources.values()].includes(target))
      this.lostAgreement = true;
    return index;
  }

  /** Which piece of `row` is, or holds, a term of the rule; 0 if none. */
  private indexOf(target: Term | undefined, row: readonly Pattern[]): number {
    if (!target) return 0;
    return (
      1 +
      row.findIndex((piece) => descendants(piece).some((part) => this.sources.get(part) === target))
    );
  }
}

/** Replaces the specs that `stated` has. The term keeps its own way of getting its values. */
export function restate(term: Term, stated: Block): Term {
  if (term.kind === "repeat") return { ...term, terms: [restate(term.terms[0], stated)] };
  const block: (Spec | null)[] = [];
  for (let slot = 0; slot < term.block.length || slot < stated.length; slot++) {
    const own = term.block[slot];
    const given = stated[slot];
    if (!given) {
      block.push(own ?? null);
      continue;
    }
    const from = own ? own.from : term.kind === "choice" ? CHOSEN : 0;
    // The category is part of which word a term is, so a metarule can narrow it but not widen it.
    const narrowed = slot === CATEGORY && own?.allow ? own.allow & given.allow || own.allow : 0;
    const assigned = "terms" in term && from === 0 ? (own?.allow ?? 0) : 0;
    const { agree, differs } = given;
    block.push({ allow: narrowed || given.allow || assigned, agree, differs, from });
  }
  return { ...term, block };
}
