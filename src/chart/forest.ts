import { append } from "../text/multimap.ts";
import { type ChartGrammar, type Key, type Lattice, type Rule, tablesOf } from "./grammar.ts";
import { t } from "../text/messages/messages.ts";

/** Every way to build one symbol with one value over one span. */
export interface ForestNode<R, V> {
  symbol: string;
  from: number;
  to: number;
  value: V;
  key: Key;
  /** For a leaf, its place among the lattice's arcs. A leaf has no derivations. */
  arc?: number;
  /** In the order of the rules, then with the shortest first children first. */
  derivations: Derivation<R, V>[];
}

export interface Derivation<R, V> {
  rule: R;
  children: readonly ForestNode<R, V>[];
}

export interface Forest<R, V> {
  /** The start symbol over the whole input, once for each of its values. */
  roots: ForestNode<R, V>[];
  /** The leaves, then all that was built, whether or not a root uses it. */
  nodes: ForestNode<R, V>[];
  steps: number;
  /** The budget was spent, so trees may be missing. */
  partial: boolean;
  /** A derivation of a node from itself was left out, as it would give endless trees. */
  cyclic: boolean;
}

export const DEFAULT_BUDGET = 1_000_000;

/** The forest under construction, which both parsers fill. */
export class ForestBuilder<R extends Rule, V> {
  readonly leaves: ForestNode<R, V>[];
  private readonly built: ForestNode<R, V>[] = [];
  private readonly bySpan = new Map<number, ForestNode<R, V>[]>();
  private steps = 0;
  private cyclic = false;

  constructor(
    private readonly grammar: ChartGrammar<R, V>,
    private readonly lattice: Lattice<V>,
    private readonly budget = DEFAULT_BUDGET,
  ) {
    this.leaves = lattice.arcs.map(({ symbol, from, to, value }, arc) => {
      if (!(from >= 0 && from < to && to <= lattice.length))
        throw new Error(t`The arc ${symbol} from ${from} to ${to} does not fit its lattice`);
      return { symbol, from, to, value, key: grammar.key(value), arc, derivations: [] };
    });
  }

  get spent(): boolean {
    return this.steps > this.budget;
  }

  /** Counts a step, and tells whether the budget allows it. */
  step(): boolean {
    return ++this.steps <= this.budget;
  }

  /** Applies a rule. Gives the parent only if it is a new node, which the parser must then use. */
  derive(rule: R, children: readonly ForestNode<R, V>[]): ForestNode<R, V> | undefined {
    const value = this.grammar.combine(
      rule,
      children.map((child) => child.value),
    );
    if (value === undefined) return undefined;
    const key = this.grammar.key(value);
    const { from } = children[0]!;
    const { to } = children[children.length - 1]!;
    const span = from * (this.lattice.length + 1) + to;
    const twin = this.bySpan.get(span)?.find((old) => old.symbol === rule.left && old.key === key);
    if (twin) {
      if (children.length === 1 && rewritesTo(children[0]!, twin)) this.cyclic = true;
      else twin.derivations.push({ rule, children });
      return undefined;
    }
    const derivations = [{ rule, children }];
    const node = { symbol: rule.left, from, to, value, key, arc: undefined, derivations };
    append(this.bySpan, span, node);
    this.built.push(node);
    return node;
  }

  /** Puts alternatives in an order that does not depend on the parser. */
  finish(): Forest<R, V> {
    const { order } = tablesOf(this.grammar);
    for (const { derivations } of this.built) {
      if (derivations.length > 1)
        derivations.sort(
          (a, b) =>
            order.get(a.rule)! - order.get(b.rule)! ||
            a.children.reduce((sign, child, i) => sign || compare(child, b.children[i]!), 0),
        );
    }
    const nodes = [...this.leaves, ...this.built];
    const roots = nodes.filter(
      ({ symbol, from, to }) =>
        from === 0 && to === this.lattice.length && symbol === this.grammar.start,
    );
    const { steps, spent: partial, cyclic } = this;
    return { roots: roots.sort(compare), nodes, steps, partial, cyclic };
  }
}

function compare<R, V>(a: ForestNode<R, V>, b: ForestNode<R, V>): number {
  return a.to - b.to || (a.arc ?? -1) - (b.arc ?? -1) || (a.key < b.key ? -1 : +(a.key > b.key));
}

/** Whether one-child derivations lead from a node to another. */
function rewritesTo<R, V>(
  node: ForestNode<R, V>,
  target: ForestNode<R, V>,
  seen = new Set<unknown>(),
): boolean {
  if (node === target) return true;
  if (seen.has(node)) return false;
  seen.add(node);
  return node.derivations.some(
    ({ children }) => children.length === 1 && rewritesTo(children[0]!, target, seen),
  );
}

/** The nodes that some complete tree uses. */
export function usefulNodes<R, V>({ roots }: Forest<R, V>): Set<ForestNode<R, V>> {
  const found = new Set(roots);
  for (const { derivations } of found)
    for (const { children } of derivations) for (const child of children) found.add(child);
  return found;
}
