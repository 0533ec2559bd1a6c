import { stackAt, type Trace, type TraceStep } from "../../compounds/match/trace-data.ts";
import { trace } from "../../compounds/match/trace.ts";
import { ruleNamed } from "../../compounds/grammar.ts";
import { remembered, type Scene } from "./scene.ts";

// The trace stays in the worker, however long it is. The page asks for one step at a time.

export interface Run {
  rule: string;
  text: string;
}

export interface TraceOutline {
  length: number;
  truncated: boolean;
  solutions: number;
  /** The rules that it enters. */
  rules: string[];
  /** For each of a few hundred equal stretches of steps: the highest stack, and what happened. */
  timeline: { height: number; match: boolean; failure: boolean }[];
}

export interface Block extends Omit<TraceStep, "unification"> {
  step: number;
  rank: number;
}

export interface Moment {
  index: number;
  /** Bottom first; the last block is the one that this step pushed. */
  stack: Block[];
  /** The blocks that backtracking popped just before, bottom first. */
  undone: Block[];
  /** The choice that backtracking would return to. */
  resumesAt?: number;
  unification: NonNullable<TraceStep["unification"]>;
}

export type Landmark = "solution" | "failure" | { breakpoints: string[] };

const TIMELINE_BINS = 240;

function traceOf(scene: Scene, run: Run): Trace | undefined {
  return remembered(scene, "trace", JSON.stringify(run), () => {
    const { grammar } = scene.results;
    const rule = ruleNamed(grammar, run.rule);
    return rule && trace(grammar, rule, grammar.vocabulary.language.tokenise(run.text));
  });
}

function isFailure({ outcome }: TraceStep): boolean {
  return outcome !== undefined && outcome !== "match";
}

export function traceOutline(scene: Scene, run: Run): TraceOutline | undefined {
  const found = traceOf(scene, run);
  if (!found) return undefined;
  const { steps, truncated } = found;
  const bins = Math.min(steps.length, TIMELINE_BINS);
  const timeline = Array.from({ length: bins }, () => ({
    height: 0,
    match: false,
    failure: false,
  }));
  const rules = new Set<string>();
  let solutions = 0;
  for (const [index, step] of steps.entries()) {
    const bin = timeline[Math.floor((index * bins) / steps.length)]!;
    bin.height = Math.max(bin.height, step.height);
    bin.match ||= step.outcome === "match";
    bin.failure ||= isFailure(step);
    if (step.outcome === "match") solutions++;
    if (step.kind === "variant") rules.add(step.rule);
  }
  return { length: steps.length, truncated, solutions, rules: [...rules], timeline };
}

export function moment(scene: Scene, run: Run, wanted: number): Moment | undefined {
  const steps = traceOf(scene, run)?.steps ?? [];
  const index = Math.min(wanted, steps.length - 1);
  if (index < 0) return undefined;
  const blocks = (at: number): Block[] =>
    stackAt(steps, at).map(({ step, rank }) => ({
      ...steps[step]!,
      unification: undefined,
      step,
      rank,
    }));
  const stack = blocks(index);
  return {
    index,
    stack,
    undone: index > 0 ? blocks(index - 1).slice(stack.length - 1) : [],
    resumesAt: stack.findLast(
      ({ choice, rank, options }) =>
        choice && rank < options && (rank > 0 || steps[index]!.outcome),
    )?.step,
    unification: steps[index]!.unification ?? [],
  };
}

/** The next step after `from`, or before it, that is a landmark. */
export function seek(
  scene: Scene,
  run: Run,
  from: number,
  landmark: Landmark,
  direction: 1 | -1,
): number | undefined {
  const steps = traceOf(scene, run)?.steps ?? [];
  for (let index = from + direction; index >= 0 && index < steps.length; index += direction) {
    const step = steps[index]!;
    if (
      landmark === "solution"
        ? step.outcome === "match"
        : landmark === "failure"
          ? isFailure(step)
          : breaks(step, landmark.breakpoints)
    )
      return index;
  }
  return undefined;
}

export function breaks(
  { kind, rule }: Pick<TraceStep, "kind" | "rule">,
  breakpoints: readonly string[],
): boolean {
  return kind === "variant" && breakpoints.includes(rule);
}
