// The labelled dependency trees of Veillon (1970), which every stage takes and gives.

/** A feature that is left out can be anything. `lemma`, `form`, `pos`, `label` and `weight` are features too. */
export type Features = Readonly<Record<string, readonly string[] | undefined>>;

export interface Node {
  /** For a word of a parse, those of the largest phrase that it heads. */
  features: Features;
  /** Those that the lexicon gave it. */
  low?: Features;
  /** Its place among the words. A node that a rule made has none. */
  position?: number;
  /** A substitution stands for a whole subtree, and an elision only repeats its word. */
  link?: { kind: "substitution" | "elision"; to: Node };
  parent?: Node;
  children: Node[];
}

export function nodeWith(features: Features, position?: number): Node {
  return { features, position, children: [] };
}

/** A structure is the children of a top node, which no pattern can reach. */
export function topOf(...roots: Node[]): Node {
  const top = nodeWith({});
  for (const root of roots) attach(root, top);
  return top;
}

export function valueOf({ features }: Node, name: string): string {
  return (Object.hasOwn(features, name) && features[name]?.join("|")) || "";
}

export function setFeatures(node: Node, changed: Features): void {
  node.features = { ...node.features, ...changed };
}

export function detach(node: Node): void {
  node.parent?.children.splice(node.parent.children.indexOf(node), 1);
  node.parent = undefined;
}

export function attach(node: Node, parent: Node, place = parent.children.length): void {
  node.parent = parent;
  parent.children.splice(place, 0, node);
}

export function contains(upper: Node, lower: Node | undefined): boolean {
  return lower !== undefined && (upper === lower || contains(upper, lower.parent));
}

/** In prefix order. */
export function descendants({ children }: Node, found: Node[] = []): Node[] {
  for (const child of children) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

export function inWordOrder(top: Node): Node[] {
  return descendants(top)
    .filter(({ position }) => position !== undefined)
    .sort((a, b) => a.position! - b.position!);
}

export function copyOf(top: Node): Node {
  const copies = new Map(
    [top, ...descendants(top)].map((node): [Node, Node] => [node, { ...node }]),
  );
  for (const copy of copies.values()) {
    copy.parent &&= copies.get(copy.parent);
    copy.children = copy.children.map((child) => copies.get(child)!);
    copy.link &&= { ...copy.link, to: copies.get(copy.link.to) ?? copy.link.to };
  }
  return copies.get(top)!;
}

/** A link is shown by `=` for a substitution and `~` for an elision, and a node with no word by `∅`. */
export function wordOf(node: Node): string {
  const { link } = node;
  return link
    ? `${link.kind === "substitution" ? "=" : "~"}${valueOf(link.to, "lemma")}`
    : valueOf(node, "lemma") || "∅";
}

/** Words and labels alone, whatever their order: `voir(ACT1 Pierre, ACT2 Paul)`. */
export function keyOf({ children }: Node, labelled = false): string {
  const keys = children.map((node) => {
    const label = labelled && valueOf(node, "label");
    return `${label ? `${label} ` : ""}${wordOf(node)}${node.children.length > 0 ? `(${keyOf(node, true)})` : ""}`;
  });
  return keys.sort().join(", ");
}
