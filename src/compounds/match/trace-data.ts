import type { Span } from "../diagnostic.ts";
import type { Cause } from "./explain.ts";
import type { Node } from "./frame.ts";

// A trace is plain data. Steps refer to one another by their index, from 0; -1 means none.

export interface Trace {
  steps: TraceStep[];
  /** The run went on beyond the limit of steps. */
  truncated: boolean;
}

/** The push of one block. The stack at a step is that block and the chain of those `below` it. */
export interface TraceStep {
  height: number;
  below: number;
  /** The block above it in the tree. */
  parent: number;
  /** Which of its parent's options it is, from 0. */
  place: number;
  options: number;
  kind: Node<unknown>["kind"];
  /** Whether one option is enough, as in a list, or all are needed, as in a concatenation. */
  choice: boolean;
  label: string;
  /** The rule it is part of, and its place in the source. */
  rule: string;
  span: Span;
  /** The text recognised so far. */
  start: number;
  end: number;
  /** For a word of the text, its place there. */
  word?: { start: number; end: number };
  /** Set when the machine backtracks after this step. */
  outcome?: "match" | "clash" | "missing" | "refused";
  message?: string;
  /** For a finished tree: its nodes in post-order, up to the first that fails. */
  unification?: UnificationStep[];
}

export interface UnificationStep {
  /** The step that pushed the node. */
  step: number;
  values: string;
  causes: Cause[];
  /** For a concatenation, the agreements checked between the nodes that these steps pushed. */
  agreements: { from: number; to: number; feature: string; holds: boolean }[];
}

export interface StackEntry {
  step: number;
  /** How many of its options have been taken. */
  rank: number;
}

/** The stack just after a step, bottom first. */
export function stackAt(steps: readonly TraceStep[], index: number): StackEntry[] {
  const entries: StackEntry[] = [];
  const ranks = new Map<number, number>();
  for (let step = index; step >= 0; step = steps[step]!.below) {
    const { parent, place } = steps[step]!;
    entries.push({ step, rank: ranks.get(step) ?? 0 });
    if (!ranks.has(parent)) ranks.set(parent, place + 1);
  }
  return entries.reverse();
}
