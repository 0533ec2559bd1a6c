import { CATEGORY } from "../../../features/values.ts";
import {
  CHOSEN,
  type RuleSet,
  type Term,
  type Variant,
  variantsOf,
  type Hole,
  type WordTerm,
} from "../../model.ts";
import { keysOf } from "./term-keys.ts";

/**
 * A term or a variant as the judge reads it. Terms come in a dozen layouts, which makes each read of a
 * field a search; plans have one.
 */
export class Plan {
  children: readonly Plan[] = [];
  term: WordTerm | undefined = undefined;
  hole: Hole | undefined = undefined;
  /** Set for a variant, whose terms agree with nothing outside it. */
  variant: Pick<Variant, "via" | "doubtful"> | undefined = undefined;
  isCall = false;
  specs: readonly FeatureSpec[] = [];

  // How it may begin, so that the judge can pass over it where it cannot.
  mayBeEmpty = false;
  /** Any word may then come first. */
  mayBeginWithHole = false;
  /** The categories of the open terms that may come first, and the keys of the named words. */
  firstCategories = 0;
  firstKeys: readonly number[] = [];

  /** A `word` has a term; `options` takes one of its children; the others take them all in turn. */
  constructor(readonly kind: "word" | "options" | "sequence" | "run") {}
}

/** What a plan says about one feature. */
export interface FeatureSpec {
  slot: number;
  allow: number;
  /** The child that gives the value, from 1; 0 if none does. Where one is taken, it is the first. */
  from: number;
  agree: number;
  differs: boolean;
}

/** Makes the plans of rules that are not recursive. */
export class Plans {
  private readonly known = new WeakMap<Variant | Term, Plan>();

  constructor(private readonly grammar: RuleSet) {}

  of(variant: Variant): Plan {
    let plan = this.known.get(variant);
    if (!plan) {
      plan = over("options", [this.ofTerm(variant.body)]);
      plan.variant = { via: variant.via, doubtful: variant.doubtful };
      this.known.set(variant, plan);
    }
    return plan;
  }

  private ofTerm(term: Term): Plan {
    if (this.known.has(term)) return this.known.get(term)!;
    const plan = this.outline(term);
    this.known.set(term, plan);
    const specs: FeatureSpec[] = (plan.specs = []);
    term.block.forEach((spec, slot) => {
      if (!spec) return;
      const takesFromChild = term.kind !== "choice" || spec.from === CHOSEN;
      const from = term.kind === "sequence" ? spec.from : Number(takesFromChild);
      const { allow, agree } = spec;
      specs.push({ slot, allow, from, agree, differs: spec.differs === true });
    });
    return plan;
  }

  private outline(term: Term): Plan {
    if (term.kind === "sequence" || term.kind === "choice") {
      const children = term.terms.map((child) => this.ofTerm(child));
      return over(term.kind === "choice" ? "options" : "sequence", children);
    }
    if (term.kind === "repeat") {
      const inner = this.ofTerm(term.terms[0]);
      const runs = [];
      for (let copies = term.max; copies >= term.min; copies--)
        runs.push(over("run", new Array<Plan>(copies).fill(inner)));
      return over("options", runs);
    }
    if (term.kind === "call") {
      const variants = variantsOf(term, this.grammar.rules).map((each) => this.of(each));
      return Object.assign(over("options", variants), { isCall: true });
    }
    const plan = new Plan("word");
    plan.term = term;
    plan.hole = term.kind === "word" ? term.hole : undefined;
    plan.mayBeginWithHole = plan.hole !== undefined;
    if (term.kind === "any") plan.firstCategories = term.block[CATEGORY]?.allow || -1;
    plan.firstKeys = keysOf(term, this.grammar.vocabulary.numberer);
    return plan;
  }
}

/** A plan made of others, with all the ways in which they let it begin. */
function over(kind: Plan["kind"], children: readonly Plan[]): Plan {
  const plan = new Plan(kind);
  const firstSolid = children.findIndex(({ mayBeEmpty }) => !mayBeEmpty);
  const leading =
    kind === "options" || firstSolid < 0 ? children : children.slice(0, firstSolid + 1);
  plan.children = children;
  plan.mayBeEmpty =
    kind === "options" ? children.some(({ mayBeEmpty }) => mayBeEmpty) : firstSolid < 0;
  const keys = new Set<number>();
  for (const child of leading) {
    plan.mayBeginWithHole ||= child.mayBeginWithHole;
    plan.firstCategories |= child.firstCategories;
    for (const key of child.firstKeys) keys.add(key);
  }
  plan.firstKeys = [...keys];
  return plan;
}
