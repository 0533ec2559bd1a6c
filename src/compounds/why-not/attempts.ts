import { CATEGORY } from "../../features/values.ts";
import type { Arc, Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { LIMITS } from "../limits.ts";
import { type Cause, explain } from "../match/explain.ts";
import { type Frame, leavesOf, variantOf } from "../match/frame.ts";
import { Machine } from "../match/machine.ts";
import { readWords } from "../match/read-words.ts";
import { unify } from "../match/unify.ts";
import { type Rule, ruleKey, type WordTerm } from "../model.ts";
import type { PermissiveGrammar, Refusal } from "./permissive.ts";

/** One reason why a rule does not match some words. */
export type Obstacle =
  | { kind: "feature"; cause: Cause }
  | { kind: "column"; refusal: Refusal; parameters: Reading[] }
  | { kind: "missing"; rule: string; term: WordTerm; found?: Arc }
  | { kind: "leftover"; start: number; end: number };

/** How far a rule gets on some words. Without obstacles, it is a match of them all. */
export interface Attempt {
  term: string;
  via: string[];
  /** The words that it read. */
  start: number;
  end: number;
  obstacles: Obstacle[];
  /** Its obstacles, and the words that it left unread. */
  distance: number;
  /** How many of the content words that the rule names it read. */
  named: number;
}

/** The attempts of a rule on the words between the first and the last of `points`, closest first. */
export function attemptsOf(
  rule: Rule,
  permissive: PermissiveGrammar,
  points: readonly Point[],
): Attempt[] {
  const { grammar } = permissive;
  const inside = new Set(points);
  const words = (term: WordTerm, at: Point): ReturnType<typeof readWords> =>
    readWords(term, at).filter(({ next }) => inside.has(next));
  const attempts: Attempt[] = [];
  let steps = 0;
  for (const point of points.slice(0, -1)) {
    if (point.sealed) continue;
    for (const variant of grammar.rules.get(ruleKey(rule.name))!.variants) {
      const machine = new Machine(grammar.rules, words, variant, point, false);
      for (
        let status;
        (status = machine.step()) !== "exhausted" && steps++ < LIMITS.stepsPerSentence / 10;
      ) {
        if (status !== "complete" && status !== "missing") continue;
        if (status === "complete" && (machine.at.sealed || machine.at === point)) continue;
        const attempt = assess(
          machine.stack,
          status === "complete",
          [point, machine.at],
          points,
          permissive,
        );
        if (attempt) attempts.push(attempt);
      }
    }
  }
  return attempts.sort(byCloseness);
}

export function byCloseness(a: Attempt, b: Attempt): number {
  const isMatch = ({ obstacles }: Attempt): number => Number(obstacles.length === 0);
  return (
    isMatch(b) - isMatch(a) ||
    a.distance - a.named - (b.distance - b.named) ||
    b.named - a.named ||
    a.via.length - b.via.length
  );
}

function assess(
  stack: readonly Frame<Point>[],
  complete: boolean,
  [from, to]: [Point, Point],
  points: readonly Point[],
  { grammar, refusals }: PermissiveGrammar,
): Attempt | undefined {
  const [root, top] = [stack[0]!, stack.at(-1)!];
  const obstacles: Obstacle[] = [];
  const via: string[] = [];
  const optional = new Set<Frame<Point>>();
  let named = 0;
  for (const frame of stack) {
    const { node, parent } = frame;
    if (node.kind === "variant" && node.origin !== "base") via.push(node.label);
    if (
      node.kind === "leaf" &&
      parent!.node.kind !== "any" &&
      node.values[CATEGORY]! & grammar.vocabulary.language.open
    )
      named++;
    if (
      parent &&
      (optional.has(parent) || (parent.node.kind === "repeat" && parent.node.min === 0))
    )
      optional.add(frame);
    const refusal = node.kind === "variant" ? refusals.get(node) : undefined;
    if (!refusal) continue;
    // A refused column explains something only if it would have made the whole rule fit.
    if (!complete) return undefined;
    const taken = refusal.standIns.map(({ span }) =>
      stack.find((each) => each.node.kind === "any" && each.node.span === span),
    );
    obstacles.push({
      kind: "column",
      refusal,
      parameters: taken.flatMap((each) => (each ? [leavesOf(each)[0]!.reading] : [])),
    });
  }

  const [first, last] = [points[0]!, points.at(-1)!];
  const startOf = (point: Point): number => point.arcs[0]?.start ?? point.offset;
  if (complete) {
    for (const clash of unify(root))
      obstacles.push({ kind: "feature", cause: explain(clash, grammar.schema) });
    if (startOf(from) > startOf(first))
      obstacles.push({ kind: "leftover", start: startOf(first), end: from.offset });
    if (to.offset < last.offset)
      obstacles.push({ kind: "leftover", start: startOf(to), end: last.offset });
  } else if (optional.has(top)) return undefined;
  else
    obstacles.push({
      kind: "missing",
      rule: variantOf(top).rule,
      term: top.node as WordTerm,
      found: to === last ? undefined : to.arcs[0],
    });

  const offsets = new Set(points.slice(1).map(({ offset }) => offset));
  const unread = [...offsets].filter(
    (offset) => offset <= startOf(from) || offset > to.offset,
  ).length;
  // A stand-in takes any word, so it is worth less than a word that the rule names.
  const costs = obstacles.map((each) =>
    each.kind === "leftover" ? 0 : each.kind === "column" ? 1 + each.parameters.length : 1,
  );
  // Words that open categories took prove nothing if the attempt then failed.
  const unproven = complete
    ? 0
    : stack.filter(({ node, children }) => node.kind === "any" && children.length > 0).length;
  const distance = unread + unproven + costs.reduce<number>((sum, cost) => sum + cost, 0);
  return {
    term: variantOf(root).rule,
    via,
    start: startOf(from),
    end: Math.max(to.offset, startOf(from)),
    obstacles,
    distance,
    named,
  };
}
