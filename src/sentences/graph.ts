// The descriptions of a selection as one graph, whose nodes merge.
import {
  ANCHOR,
  CLOSED,
  type Dominance,
  EMPTY,
  type Node,
  type Precedence,
  type Selection,
} from "./description.ts";
import { ABSENT, FAILED, isActive, isSaturated, sum } from "./polarity.ts";

/** Marks that only the parsers set. An excused node is left unsaturated, to explain a rejection. */
export const [ROOT, HAS_CHILD, EXCUSED] = [64, 128, 256];
export const NONE = -1;

/** What never changes, with the nodes and variables of a selection numbered in one row. */
export class Layout {
  readonly nodes: (Node & { owner: number; position: number })[] = [];
  /** The first node of each description, then their number. */
  readonly firsts = [0];
  readonly dominances: Dominance[] = [];
  readonly precedences: Precedence[] = [];
  readonly leasts: number[][] = [];
  readonly values: number[] = [];
  readonly closed: number[] = [];

  constructor(
    readonly selection: Selection,
    readonly features: number,
  ) {
    let words = 0;
    selection.forEach(({ description, values }, owner) => {
      const [first, base, before] = [this.nodes.length, this.values.length, words++];
      for (const { name, parent, marks, slots, rank = 0 } of description.nodes) {
        words = Math.max(words, before + rank + 1);
        if (marks & CLOSED) this.closed.push(this.nodes.length);
        const moved = slots.map(({ feature, polarity, variable, term }) => ({
          feature,
          polarity,
          variable: variable + base,
          term,
        }));
        this.nodes.push({
          name,
          owner,
          position: before + rank,
          marks,
          parent: parent < 0 ? NONE : parent + first,
          slots: moved,
        });
      }
      for (const { above, below, strict, path } of description.dominances)
        this.dominances.push({ above: above + first, below: below + first, strict, path });
      for (const { left, right, immediate } of description.precedences)
        this.precedences.push({ left: left + first, right: right + first, immediate });
      for (const three of description.leasts)
        this.leasts.push(three.map((variable) => variable + base));
      this.values.push(...values);
      this.firsts.push(this.nodes.length);
    });
  }
}

/** A row of the state for each node, with a slot for each feature after these. `LOW` to `BEFORE` count words. */
export const [LINK, PARENT, MARKS, LOW, HIGH, AFTER, BEFORE, SLOTS] = [0, 1, 2, 3, 4, 5, 6, 7];
export const FAR = 1 << 20;

/** A merged node goes by the number of one of its members, which `find` gives. */
export class Graph {
  readonly size: number;
  private readonly width: number;
  /** Where the variables begin in the state. Each has a link and a mask. */
  private readonly variables: number;
  private readonly state: Int32Array;

  constructor(
    readonly layout: Layout,
    state?: Int32Array,
  ) {
    this.size = layout.nodes.length;
    this.width = SLOTS + layout.features;
    this.variables = this.size * this.width;
    this.state = state ?? new Int32Array(this.variables + 2 * layout.values.length);
    if (state) return;
    layout.nodes.forEach(({ parent, marks, slots }, node) => {
      this.set(node, LINK, node);
      this.set(node, PARENT, parent);
      this.set(node, LOW, FAR);
      this.mark(node, node === 0 ? marks | ROOT : marks);
      if (parent !== NONE) this.mark(parent, HAS_CHILD);
      for (const { feature, polarity, variable } of slots)
        this.set(node, SLOTS + feature, (variable << 3) | polarity);
    });
    layout.values.forEach((mask, variable) => {
      this.state[this.variables + 2 * variable] = variable;
      this.state[this.variables + 2 * variable + 1] = mask;
    });
  }

  copy(): Graph {
    return new Graph(this.layout, this.state.slice());
  }

  get(node: number, column: number): number {
    return this.state[node * this.width + column]!;
  }

  set(node: number, column: number, value: number): void {
    this.state[node * this.width + column] = value;
  }

  mark(node: number, marks: number): void {
    this.state[node * this.width + MARKS]! |= marks;
  }

  has(node: number, marks: number): boolean {
    return (this.get(node, MARKS) & marks) !== 0;
  }

  find(node: number): number {
    let found = node;
    while (this.get(found, LINK) !== found) found = this.get(found, LINK);
    return found;
  }

  /** The merged nodes among the first `limit`. */
  merged(limit = this.size): number[] {
    const all: number[] = [];
    for (let node = 0; node < limit; node++) if (this.get(node, LINK) === node) all.push(node);
    return all;
  }

  parentOf(node: number): number {
    const parent = this.get(node, PARENT);
    return parent === NONE ? NONE : this.find(parent);
  }

  polarityOf(node: number, feature: number): number {
    return this.get(node, SLOTS + feature) & 7;
  }

  variableOf(node: number, feature: number): number {
    return this.get(node, SLOTS + feature) >> 3;
  }

  /** The first feature that is not saturated, or `NONE`. */
  firstOpen(node: number): number {
    for (let feature = 0; feature < this.layout.features; feature++)
      if (!isSaturated(this.polarityOf(node, feature))) return feature;
    return NONE;
  }

  /** Whether a node is above all an offer, a need or a context. `ABSENT` if it is saturated. */
  kindOf(node: number): number {
    const first = this.firstOpen(node);
    return first === NONE ? ABSENT : this.polarityOf(node, first);
  }

  /** How many offers and needs are unresolved among the first `limit` nodes. */
  countActive(limit = this.size): number {
    let count = 0;
    for (const node of this.merged(limit))
      for (let feature = 0; feature < this.layout.features; feature++)
        count += Number(isActive(this.polarityOf(node, feature)));
    return count;
  }

  maskOf(variable: number): number {
    return this.state[this.cellOf(variable) + 1]!;
  }

  /** Whether some value is left. */
  narrow(variable: number, mask: number): boolean {
    return (this.state[this.cellOf(variable) + 1]! &= mask) !== 0;
  }

  /** The first feature in which two nodes cannot be superposed. */
  clash(a: number, b: number): number {
    for (let feature = 0; feature < this.layout.features; feature++) {
      const x = this.get(a, SLOTS + feature);
      const y = this.get(b, SLOTS + feature);
      if (
        x !== ABSENT &&
        y !== ABSENT &&
        (sum(x & 7, y & 7) === FAILED || (this.maskOf(x >> 3) & this.maskOf(y >> 3)) === 0)
      )
        return feature;
    }
    return NONE;
  }

  /** False only if they surely cannot merge, nor their parents. The graph must be settled. */
  mayMerge(first: number, second: number): boolean {
    for (
      let a = first, b = second;
      a !== b && a !== NONE && b !== NONE;
      a = this.parentOf(a), b = this.parentOf(b)
    ) {
      const low = Math.min(this.get(a, LOW), this.get(b, LOW));
      const high = Math.max(this.get(a, HIGH), this.get(b, HIGH));
      if (
        this.clash(a, b) !== NONE ||
        !this.marksFit(a, b) ||
        low <= Math.max(this.get(a, AFTER), this.get(b, AFTER)) ||
        high >= Math.min(this.get(a, BEFORE), this.get(b, BEFORE)) ||
        (low !== FAR && (this.has(a, EMPTY) || this.has(b, EMPTY)))
      )
        return false;
    }
    return true;
  }

  /** Superposes two nodes, and so their parents. After a failure the graph is of no use. */
  merge(first: number, second: number): boolean {
    const [a, b] = [this.find(first), this.find(second)];
    if (a === b) return true;
    if (a > b) return this.merge(b, a);
    if (!this.marksFit(a, b)) return false;
    for (let feature = 0; feature < this.layout.features; feature++) {
      const x = this.get(a, SLOTS + feature);
      const y = this.get(b, SLOTS + feature);
      if (x === ABSENT || y === ABSENT) {
        this.set(a, SLOTS + feature, x | y);
        continue;
      }
      const polarity = sum(x & 7, y & 7);
      if (polarity === FAILED || !this.narrow(x >> 3, this.maskOf(y >> 3))) return false;
      this.state[this.cellOf(y >> 3)] = this.state[this.cellOf(x >> 3)]!;
      this.set(a, SLOTS + feature, (x & ~7) | polarity);
    }
    const [upper, other] = [this.get(a, PARENT), this.get(b, PARENT)];
    this.set(b, LINK, a);
    this.mark(a, this.get(b, MARKS));
    if (upper === NONE) this.set(a, PARENT, other);
    if (upper !== NONE && other !== NONE && !this.merge(upper, other)) return false;
    let above = this.find(a);
    for (let steps = 0; above !== NONE; above = this.parentOf(above))
      if (++steps > this.size) return false;
    return true;
  }

  private marksFit(a: number, b: number): boolean {
    const [x, y] = [this.get(a, MARKS), this.get(b, MARKS)];
    const both = x | y;
    if (x & y & ANCHOR || both & EXCUSED || (both & ANCHOR && both & HAS_CHILD)) return false;
    return !(both & ROOT) || (this.get(a, PARENT) === NONE && this.get(b, PARENT) === NONE);
  }

  /** The same for variables that are identified. */
  cellOf(variable: number): number {
    let found = variable;
    while (this.state[this.variables + 2 * found] !== found)
      found = this.state[this.variables + 2 * found]!;
    return this.variables + 2 * found;
  }
}
