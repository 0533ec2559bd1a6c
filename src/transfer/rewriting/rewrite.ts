import type { Span } from "../../compounds/diagnostic.ts";
import { figure } from "../../compounds/limits.ts";
import { t } from "../../text/messages/messages.ts";
import type { Paradigms } from "../families.ts";
import { contains, descendants, type Node, nodeWith, setFeatures } from "../tree.ts";
import type { RewriteRule, Stage } from "./rules.ts";

/** A rule that never ends, or that cannot do what it says. */
export class RewriteError extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Is told of a rule before it changes the tree, and gives what to call after. */
export type Observer = (rule: RewriteRule, index: readonly Node[]) => (() => void) | void;

const MOST_FIRINGS = 1000;

export function rewrite(
  top: Node,
  { name, manual, rules }: Stage,
  paradigms: Paradigms,
  observe?: Observer,
): void {
  const fired: RewriteRule[] = [];
  let failures = 0;
  const runFrom = (start: Node): void => {
    for (let place = 0, pivot = start, rule; (rule = rules[place]) && contains(top, pivot);) {
      const index = rule.pattern ? rule.pattern.match(pivot) : [pivot];
      failures = index ? 0 : failures + 1;
      if (failures > rules.length)
        throw new RewriteError(
          rule.span,
          t`in stage ${name}, rule ${rule.name} and its alternatives fail in a circle`,
        );
      if (!index) {
        place = rule.otherwise;
        continue;
      }
      if (fired.push(rule) > MOST_FIRINGS) throw endless(name, fired);
      const done = observe?.(rule, index);
      apply(rule, index, paradigms, name);
      done?.();
      pivot = index[rule.pivot ?? 0]!;
      place = rule.then;
    }
  };
  const visited = new Set<Node>();
  for (let node; (node = descendants(top).find((each) => !visited.has(each)));) {
    visited.add(node);
    failures = 0;
    runFrom(node);
    if (manual) return;
  }
}

function endless(stage: string, fired: readonly RewriteRule[]): RewriteError {
  const looping = [...new Set(fired.slice(-MOST_FIRINGS / 10))];
  const names = looping.map(({ name }) => name).join(", ");
  return new RewriteError(
    looping[0]!.span,
    t`in stage ${stage}, rewriting does not end: after ${figure(MOST_FIRINGS)} steps, ${names} still applies`,
  );
}

function apply(
  { name, span, size, moves, slots, settings }: RewriteRule,
  index: Node[],
  paradigms: Paradigms,
  stage: string,
): void {
  while (index.length < size) index.push(nodeWith({}));
  for (const { operation, nodes } of moves) {
    const refusal = operation(index[nodes[0]]!, index[nodes[1]]!);
    if (refusal) throw new RewriteError(span, t`in stage ${stage}, rule ${name} ${refusal}`);
  }
  for (const { node, slot } of slots) paradigms.turn(index[node]!, slot);
  // Every copy reads the values from before, so two nodes can exchange theirs.
  const before = index.map(({ features }) => features);
  for (const { node, fixed, assignment } of settings)
    setFeatures(index[node]!, { ...fixed, ...assignment.values((number) => before[number]!) });
}
