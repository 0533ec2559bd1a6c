import { CATEGORY } from "../../../features/values.ts";
import {
  CHOSEN,
  type Grammar,
  type Term,
  type Variant,
  variantsOf,
  type Word,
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
  hole: Word["hole"] = undefined;
  /** Set for a variant, whose terms agree with nothing outside it. */
  variant: Pick<Variant, "via" | "doubtful"> | undefined = undefined;
  isCall = false;
  specs: readonly SlotSpec[] = [];

  /** It may take no word. */
  empty = false;
  /** It may begin with a hole, which any word may fill. */
  free = false;
  /** The categories of the open terms that may come first, and the keys of the named words. */
  open = 0;
  keys: readonly number[] = [];

  /** A `word` has a term; `options` takes one of its children; the others take them all in turn. */
  constructor(readonly kind: "word" | "options" | "sequence" | "run") {}
}

export interface SlotSpec {
  slot: number;
  allow: number;
  /** The child that gives the value, from 1; 0 if none does. Where one is taken, it is the first. */
  from: number;
  agree: number;
  differs: boolean;
}

/** Makes the plans of rules that are not recursive. */
export class Plans {
  private readonly known = new WeakMap<Variant, Plan>();

  constructor(private readonly grammar: Grammar) {}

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
    const plan = this.outline(term);
    plan.specs = term.block.flatMap((spec, slot) => {
      if (!spec) return [];
      const own = Number(term.kind !== "choice" || spec.from === CHOSEN);
      const from = term.kind === "sequence" ? spec.from : own;
      return { slot, allow: spec.allow, from, agree: spec.agree, differs: spec.differs === true };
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
    plan.free = plan.hole !== undefined;
    if (term.kind === "any") plan.open = term.block[CATEGORY]?.allow || -1;
    plan.keys = keysOf(term, this.grammar.vocabulary.numberer);
    return plan;
  }
}

function over(kind: Plan["kind"], children: readonly Plan[]): Plan {
  const plan = new Plan(kind);
  const keys = new Set<number>();
  plan.children = children;
  plan.empty = kind !== "options";
  for (const child of children) {
    plan.free ||= child.free;
    plan.open |= child.open;
    for (const key of child.keys) keys.add(key);
    if (kind === "options") plan.empty ||= child.empty;
    else if (!(plan.empty = child.empty)) break;
  }
  plan.keys = [...keys];
  return plan;
}
