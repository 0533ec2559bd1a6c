// Unification, as in ../unify.ts, on results that keep no tree.
import { agrees, narrow, satisfies, type Values } from "../../../features/values.ts";
import type { Plan, FeatureSpec } from "./plans.ts";

/** An agreement that the enclosing concatenation has to check, in a chain of them. */
interface Claim {
  spec: FeatureSpec;
  value: number;
  next: Claim | undefined;
}

const NO_VALUES: Values = [];
const NO_LABELS: string[] = [];

/** One way in which a term matches from some point. */
export class Outcome {
  via = NO_LABELS;
  doubtful = false;
  claims: Claim | undefined = undefined;

  constructor(
    readonly end: number,
    public values: Values,
    public guessed: boolean,
  ) {}

  /** Takes in the transformations and the doubts of a later part. */
  include({ via, doubtful, guessed }: Outcome): void {
    if (via.length > 0) this.via = this.via.length > 0 ? this.via.concat(via) : via;
    this.doubtful ||= doubtful;
    this.guessed ||= guessed;
  }
}

/** The outcome of a plan, from that of the one child that it took. Undefined if a constraint fails. */
export function raised(plan: Plan, child: Outcome): Outcome | undefined {
  const { variant, specs } = plan;
  if (!variant && specs.length === 0) return child;
  const outcome = new Outcome(child.end, child.values, false);
  if (variant) {
    outcome.via = variant.via;
    outcome.doubtful = variant.doubtful;
  } else outcome.claims = child.claims;
  outcome.include(child);
  return constrain(outcome, specs, [child]) ? outcome : undefined;
}

/** The outcome of a concatenation that ends at `end`, from those of its terms. */
export function joined(plan: Plan, parts: readonly Outcome[], end: number): Outcome | undefined {
  const isRun = plan.kind === "run";
  const values = isRun && parts.length > 0 ? parts[0]!.values : NO_VALUES;
  const outcome = new Outcome(end, values, false);
  for (let i = 0; i < parts.length; i++) {
    outcome.include(parts[i]!);
    // The copies of a repeated term agree with the concatenation around them.
    for (let claim = parts[i]!.claims; isRun && claim; claim = claim.next)
      outcome.claims = { spec: claim.spec, value: claim.value, next: outcome.claims };
  }
  return constrain(outcome, plan.specs, parts) ? outcome : undefined;
}

/** Whether the agreements between the term at `last` and those up to it hold. */
export function lastAgrees(parts: readonly Outcome[], last: number): boolean {
  for (let i = 0; i <= last; i++) {
    for (let claim = parts[i]!.claims; claim; claim = claim.next) {
      const { agree, slot, differs } = claim.spec;
      // An agreement is checked when the later of its two terms comes.
      if (Math.max(i, agree - 1) !== last) continue;
      if (agrees(claim.value, valueOf(parts[agree - 1]!, slot)) === differs) return false;
    }
  }
  return true;
}

/** Gives an outcome the values and the claims that the specs ask for. False if a constraint fails. */
function constrain(
  outcome: Outcome,
  specs: readonly FeatureSpec[],
  sources: readonly Outcome[],
): boolean {
  let values: number[] | undefined;
  for (let i = 0; i < specs.length; i++) {
    const spec = specs[i]!;
    const { slot, allow, from } = spec;
    const supplied = from > 0 && from <= sources.length;
    const found = supplied ? valueOf(sources[from - 1]!, slot) : 0;
    if (supplied && !satisfies(slot, found, allow)) return false;
    const value = narrow(found, allow);
    if (spec.agree > 0) outcome.claims = { spec, value, next: outcome.claims };
    if (value === valueOf(outcome, slot)) continue;
    // The values are a child's until one changes.
    values ??= outcome.values.slice();
    outcome.values = values;
    while (values.length < slot) values.push(0);
    values[slot] = value;
  }
  return true;
}

export function valueOf({ values }: Outcome, slot: number): number {
  return slot < values.length ? values[slot]! : 0;
}
