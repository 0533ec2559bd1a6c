// Parses as plain data and as brackets.
import { showCase } from "./cases.ts";
import { ANCHOR, type Feature, namesOf, wholeOf } from "./description.ts";
import type { Graph } from "./graph.ts";
import { type Cases, casesOf, type Model, type Tree } from "./model.ts";
import { ABSENT } from "./polarity.ts";

export interface OutputTree {
  /** Several values are written `a|b`. A feature that could have any is left out. */
  features: Record<string, string>;
  /** On an anchor. A leaf without it is an empty node. */
  word?: string;
  description?: string;
  children: OutputTree[];
}

/** The value of a feature on a merged node: `?` for any. */
export function valueOf(
  graph: Graph,
  node: number,
  feature: Feature,
  index: number,
  cases: Cases,
): string {
  if (feature.unlike) {
    const value = cases.values.get(`${node} ${index}`);
    return value ? showCase(value, feature.values) : "?";
  }
  const mask = graph.maskOf(graph.variableOf(node, index));
  return mask === wholeOf(feature) && mask > 1 ? "?" : namesOf(feature, mask).join("|");
}

export function outputOf(
  { graph, tree: root, selection }: Model,
  features: readonly Feature[],
): OutputTree {
  const cases = casesOf(graph);
  const convert = ({ members, children }: Tree): OutputTree => {
    const node = members[0]!;
    const values = features.flatMap((feature, i) =>
      graph.polarityOf(node, i) === ABSENT
        ? []
        : [[feature.name, valueOf(graph, node, feature, i, cases)] as const],
    );
    const anchor = members
      .map((member) => graph.layout.nodes[member]!)
      .find(({ marks }) => marks & ANCHOR);
    const own = anchor && selection[anchor.owner];
    return {
      features: Object.fromEntries(values.filter(([, value]) => value !== "?")),
      ...(own && { word: own.word, description: own.description.name }),
      children: children.map(convert),
    };
  };
  return convert(root);
}

/** Each phrase is labelled with its first feature. */
export function brackets({ features, word, children }: OutputTree): string {
  return word ?? `(${[Object.values(features)[0] ?? "?", ...children.map(brackets)].join(" ")})`;
}
