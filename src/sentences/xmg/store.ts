// Logic variables, with a trail that undoes their bindings.
import { FAILED, NEUTRAL, sum } from "../polarity.ts";
import { type Atoms, intersect } from "./atoms.ts";

export interface NodeValue {
  kind: "node";
  name: string;
  marks: ReadonlySet<string>;
  features: ReadonlyMap<string, { polarity: number; cell: Cell }>;
  properties: ReadonlyMap<string, Cell>;
}

export type Value =
  | NodeValue
  | { kind: "atoms"; atoms: Atoms }
  | { kind: "instance"; exports: ReadonlyMap<string, Cell> }
  | { kind: "&" | "|"; parts: Cell[] };

export interface Cell {
  name: string;
  link?: Cell;
  value?: Value;
}

export function find(cell: Cell): Cell {
  let found = cell;
  while (found.link) found = found.link;
  return found;
}

export class Store {
  private readonly trail: (() => void)[] = [];

  /** Runs a step, then takes back all that it bound or added. */
  attempt(step: () => void): void {
    const { length } = this.trail;
    step();
    while (this.trail.length > length) this.trail.pop()!();
  }

  add<T>(list: T[], item: T): void {
    list.push(item);
    this.trail.push(() => list.pop());
  }

  unify(first: Cell, second: Cell): boolean {
    const [a, b] = [find(first), find(second)];
    if (a === b) return true;
    const [x, y] = [a.value, b.value];
    b.link = a;
    this.trail.push(() => {
      b.link = undefined;
      a.value = x;
    });
    if (!x || !y) {
      a.value = x ?? y;
      return true;
    }
    if (x.kind === "node" && y.kind === "node") return this.unifyNodes(a, x, y);
    const atoms = x.kind === "atoms" && y.kind === "atoms" && intersect(x.atoms, y.atoms);
    if (atoms) a.value = { kind: "atoms", atoms };
    return Boolean(atoms);
  }

  /** A plain `=` keeps the polarity that a feature has, and so does saying it again. */
  private unifyNodes(cell: Cell, x: NodeValue, y: NodeValue): boolean {
    const features = new Map(x.features);
    const properties = new Map([...y.properties, ...x.properties]);
    cell.value = { ...x, marks: new Set([...x.marks, ...y.marks]), features, properties };
    for (const [name, added] of y.features) {
      const old = features.get(name) ?? added;
      const [p, q] = [old.polarity, added.polarity];
      const polarity = p === q || q === NEUTRAL ? p : p === NEUTRAL ? q : sum(p, q);
      features.set(name, { polarity, cell: old.cell });
      if (polarity === FAILED || !this.unify(old.cell, added.cell)) return false;
    }
    return [...y.properties].every(([name, added]) => this.unify(properties.get(name)!, added));
  }
}
