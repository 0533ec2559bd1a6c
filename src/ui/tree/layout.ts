import { hierarchy, type HierarchyNode } from "d3";

export interface Placed<T> {
  data: T;
  x: number;
  y: number;
  width: number;
  parent?: Placed<T>;
}

export interface TreeLayout<T> {
  nodes: Placed<T>[];
  width: number;
  height: number;
}

interface Options<T> {
  children(node: T): T[];
  width(node: T): number;
  levelHeight: number;
  /** Puts all leaves on the bottom line, where they read as the text. */
  alignLeaves?: boolean;
}

const GAP = 12;

/** Gives each subtree a band as wide as its widest level needs, so that no two labels overlap. */
export function layOut<T>(data: T, options: Options<T>): TreeLayout<T> {
  const root = hierarchy(data, (node) => options.children(node));
  const bands = new Map<HierarchyNode<T>, number>();
  const below = (node: HierarchyNode<T>): number =>
    (node.children ?? []).reduce((sum, child) => sum + bands.get(child)!, 0);
  root.eachAfter((node) => bands.set(node, Math.max(options.width(node.data) + GAP, below(node))));

  const placed = new Map<HierarchyNode<T>, Placed<T>>();
  const lefts = new Map([[root, 0]]);
  root.eachBefore((node) => {
    const [left, band] = [lefts.get(node)!, bands.get(node)!];
    const level = options.alignLeaves && !node.children ? root.height : node.depth;
    const parent = node.parent ? placed.get(node.parent) : undefined;
    placed.set(node, {
      data: node.data,
      x: left + band / 2,
      y: level * options.levelHeight,
      width: options.width(node.data),
      parent,
    });
    let next = left + (band - below(node)) / 2;
    for (const child of node.children ?? []) {
      lefts.set(child, next);
      next += bands.get(child)!;
    }
  });
  return {
    nodes: [...placed.values()],
    width: bands.get(root)!,
    height: root.height * options.levelHeight,
  };
}

let ruler: CanvasRenderingContext2D | undefined;

/** The width of a line of text in the page's sans-serif face. */
export function textWidth(text: string, pixels: number, weight = 400): number {
  ruler ??= document.createElement("canvas").getContext("2d")!;
  ruler.font = `${weight} ${pixels}px system-ui, sans-serif`;
  return ruler.measureText(text).width;
}
