// Descriptions and graphs, for drawing.
import type { Sketch } from "../../../chart/sketch.ts";
import { ANCHOR, type Feature, MARKS } from "../../../sentences/description.ts";
import { EXCUSED, FAR, type Graph, LOW, NONE } from "../../../sentences/graph.ts";
import { casesOf, membersOf, orderUnder } from "../../../sentences/model.ts";
import { valueOf } from "../../../sentences/output.ts";
import { ABSENT, isSaturated, SIGNS } from "../../../sentences/polarity.ts";

export interface SketchOptions {
  /** Only so many nodes have been read. */
  limit?: number;
  /** The nodes that have just merged. */
  marked?: readonly number[];
  /** Shows every feature, with marks and the nodes' names, and not only the first and those that are unsaturated. */
  whole?: boolean;
}

/** A tree for each connected part. */
export function sketchesOf(
  graph: Graph,
  features: readonly Feature[],
  { limit, marked = [], whole }: SketchOptions,
): Sketch[] {
  const { layout } = graph;
  const nodes = graph.merged(limit);
  const cases = casesOf(graph);
  const upperOf = (node: number): number => {
    const dominance = layout.dominances.find(
      ({ above, below }) => graph.find(below) === node && graph.find(above) !== node,
    );
    return graph.parentOf(node) === NONE && dominance
      ? graph.find(dominance.above)
      : graph.parentOf(node);
  };
  const sketch = (node: number): Sketch => {
    const members = membersOf(graph, node).map((member) => layout.nodes[member]!);
    const anchor = members.find(({ marks }) => marks & ANCHOR);
    const lines = features.flatMap((feature, i) => {
      const polarity = graph.polarityOf(node, i);
      const value = polarity === ABSENT ? "" : valueOf(graph, node, feature, i, cases);
      const shown =
        !isSaturated(polarity) ||
        (polarity !== ABSENT && value !== "?" && (whole || i === 0 || feature.unlike));
      return shown ? [`${feature.name} ${SIGNS[polarity]} ${value}`] : [];
    });
    const marks = [...MARKS].flatMap(([name, mark]) =>
      graph.has(node, mark) && (whole || name === "empty") ? [name] : [],
    );
    const title = (anchor && layout.selection[anchor.owner]!.word) || (whole && members[0]!.name);
    const all = [
      ...(title ? [title] : []),
      ...lines,
      ...(marks.length > 0 ? [marks.join(", ")] : []),
    ];
    const children =
      orderUnder(graph, node) ?? nodes.filter((each) => graph.parentOf(each) === node);
    const dominated = nodes.filter(
      (each) => graph.parentOf(each) === NONE && upperOf(each) === node,
    );
    return {
      lines: all.length > 0 ? all : ["·"],
      look:
        graph.has(node, EXCUSED) || marked.some((each) => graph.find(each) === node)
          ? "varied"
          : anchor && "rule",
      children: [
        ...children.map(sketch),
        ...dominated.map((each) => ({ ...sketch(each), dashed: true })),
      ],
    };
  };
  const place = (node: number): number =>
    graph.get(node, LOW) === FAR ? layout.nodes[node]!.owner : graph.get(node, LOW);
  return nodes
    .filter((node) => upperOf(node) === NONE)
    .sort((a, b) => place(a) - place(b))
    .map(sketch);
}
