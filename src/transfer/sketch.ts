import type { Sketch } from "../chart/sketch.ts";
import { showFeatures } from "./features.ts";
import { type Node, valueOf, wordOf } from "./tree.ts";

const PER_LINE = 2;

/** The nodes of `index` carry their numbers. The first is the pivot. */
export function sketchesOf({ children }: Node, index: readonly Node[] = []): Sketch[] {
  return children.map((node) => {
    const numbers = index.flatMap((each, i) => (each === node ? [i] : []));
    const features = showFeatures(node.features);
    const lines = Array.from({ length: Math.ceil(features.length / PER_LINE) }, (_, i) =>
      features.slice(PER_LINE * i, PER_LINE * (i + 1)).join(" "),
    );
    return {
      lines: [
        `${numbers.length > 0 ? `${numbers.join(",")}: ` : ""}${wordOf(node)}`,
        valueOf(node, "label"),
        ...lines,
      ].filter(Boolean),
      look: numbers[0] === 0 ? "varied" : numbers.length > 0 ? "rule" : undefined,
      children: sketchesOf(node, index),
    };
  });
}
