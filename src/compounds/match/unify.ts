import { agrees, narrow, satisfies, type Values } from "../../features/values.ts";
import { CHOSEN } from "../model.ts";
import type { Frame } from "./frame.ts";

/** A constraint of `frame` that its value breaks, or an agreement with `other` that fails. */
export interface Clash<P> {
  frame: Frame<P>;
  slot: number;
  other?: Frame<P>;
}

/**
 * Unifies a finished tree in post-order: at each node substitution, then constraints, then the
 * agreements between its children. A value that clashes stays as it was found, and the walk goes on.
 */
export function unify<P>(
  root: Frame<P>,
  visit?: (frame: Frame<P>, clashes: Clash<P>[]) => void,
): Clash<P>[] {
  const clashes: Clash<P>[] = [];
  const walk = (frame: Frame<P>): void => {
    for (const child of frame.children) walk(child);
    const before = clashes.length;
    evaluate(frame, clashes);
    checkAgreements(frame, clashes);
    visit?.(frame, clashes.slice(before));
  };
  walk(root);
  return clashes;
}

/** The child whose value a frame takes in a slot; none if the frame sets that value itself. */
export function supplier<P>({ node, children }: Frame<P>, slot: number): Frame<P> | undefined {
  if (node.kind === "sequence") return children[(node.block[slot]?.from ?? 0) - 1];
  if (node.kind === "choice" && (node.block[slot]?.from ?? CHOSEN) !== CHOSEN) return undefined;
  return children[0];
}

const NONE: Values = [];

/** Gives a frame its values, from those of its children, and checks its constraints. */
export function evaluate<P>(frame: Frame<P>, clashes: Clash<P>[]): void {
  const { node } = frame;
  if (node.kind === "leaf") {
    frame.values = node.values;
    return;
  }
  const inherited = node.kind === "sequence" ? NONE : (frame.children[0]?.values ?? NONE);
  if (node.kind === "variant" || node.block.length === 0) {
    frame.values = inherited;
    return;
  }
  const values = [...inherited];
  for (let slot = 0; slot < node.block.length; slot++) {
    const spec = node.block[slot];
    const source = supplier(frame, slot);
    const found = source?.values[slot] ?? 0;
    const holds = !spec || !source || satisfies(slot, found, spec.allow);
    values[slot] = spec && holds ? narrow(found, spec.allow) : found;
    if (!holds) clashes.push({ frame, slot });
  }
  frame.values = values;
}

/** Checks the agreements among those children of a concatenation that are there so far. */
export function checkAgreements<P>(frame: Frame<P>, clashes: Clash<P>[]): void {
  if (frame.node.kind !== "sequence") return;
  eachAgreement(frame, (term, slot, other) => {
    const differs = "block" in term.node && term.node.block[slot]!.differs === true;
    if (agrees(term.values[slot] ?? 0, other.values[slot] ?? 0) === differs)
      clashes.push({ frame: term, slot, other });
  });
}

export function eachAgreement<P>(
  { node, children }: Frame<P>,
  visit: (term: Frame<P>, slot: number, other: Frame<P>) => void,
): void {
  if (node.kind !== "sequence") return;
  for (const child of children) agreementsOf(child, children, visit);
}

function agreementsOf<P>(
  term: Frame<P>,
  siblings: readonly Frame<P>[],
  visit: (term: Frame<P>, slot: number, other: Frame<P>) => void,
): void {
  if (term.node.kind === "leaf" || term.node.kind === "variant") return;
  const { block, kind } = term.node;
  for (let slot = 0; slot < block.length; slot++) {
    const agree = block[slot]?.agree;
    const other = agree ? siblings[agree - 1] : undefined;
    if (other) visit(term, slot, other);
  }
  // The terms of a list or a repetition agree with the concatenation around it.
  if (kind === "choice" || kind === "repeat" || kind === "run")
    for (const child of term.children) agreementsOf(child, siblings, visit);
}
