// What an attempt leaves unsaturated, in plain words.
import { showCase } from "./cases.ts";
import { ANCHOR, namesOf, type SentenceGrammar } from "./description.ts";
import { AFTER, BEFORE, EXCUSED, FAR, type Graph, HIGH, LOW, NONE } from "./graph.ts";
import { casesOf, membersOf } from "./model.ts";
import { ABSENT, NEED, NEUTRAL, OFFER, VIRTUAL } from "./polarity.ts";
import { isUnder } from "./settle.ts";
import { named, t } from "../text/messages/messages.ts";

function excusedOf(graph: Graph): number[] {
  return graph.merged().filter((node) => graph.has(node, EXCUSED));
}

/** A neutral feature that alone keeps two nodes apart, as agreement does. */
function disagreement(graph: Graph, a: number, b: number): number {
  const feature = graph.clash(a, b);
  return feature !== NONE &&
    graph.polarityOf(a, feature) === NEUTRAL &&
    graph.polarityOf(b, feature) === NEUTRAL
    ? feature
    : NONE;
}

/** Whether the words of each loose part follow one another. */
export function isContiguous(graph: Graph): boolean {
  const anchors = graph.layout.nodes.flatMap(({ marks }, node) =>
    marks & ANCHOR ? [graph.find(node)] : [],
  );
  return excusedOf(graph).every((node) => {
    const under = anchors.filter((anchor) => isUnder(graph, anchor, node)).length;
    return under === 0 || under === graph.get(node, HIGH) - graph.get(node, LOW) + 1;
  });
}

/** The place and the phrase, if all that is wrong is that they disagree. */
export function disagreeing(graph: Graph): [need: number, offer: number] | undefined {
  const excused = excusedOf(graph);
  const [need, offer] = [NEED, OFFER].map((kind) =>
    excused.find((node) => graph.kindOf(node) === kind),
  );
  if (excused.length !== 2 || need === undefined || offer === undefined) return undefined;
  const placed =
    graph.get(offer, LOW) > graph.get(need, AFTER) &&
    graph.get(offer, HIGH) < graph.get(need, BEFORE);
  return placed && !isUnder(graph, need, offer) && disagreement(graph, need, offer) !== NONE
    ? [need, offer]
    : undefined;
}

function ownerOf(graph: Graph, node: number, polarity = graph.kindOf(node)): number {
  const { nodes } = graph.layout;
  const own = membersOf(graph, node).find((member) =>
    nodes[member]!.slots.some((slot) => slot.polarity === polarity),
  );
  return nodes[own ?? node]!.owner;
}

/** The nearest node on which a context would lie, if they agreed. */
function misfitOf(graph: Graph, node: number): number | undefined {
  const distance = (other: number): number =>
    Math.abs(graph.get(other, LOW) - ownerOf(graph, node));
  const isReal = (other: number): boolean =>
    ![ABSENT, VIRTUAL].includes(graph.polarityOf(other, graph.firstOpen(node)));
  return graph
    .merged()
    .filter((other) => isReal(other) && disagreement(graph, node, other) !== NONE)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Whether all that is wrong is that a modifier disagrees with the phrase beside it. */
export function hasMisfit(graph: Graph): boolean {
  return excusedOf(graph).every((node) => {
    const other = graph.kindOf(node) === VIRTUAL ? misfitOf(graph, node) : undefined;
    return (
      other !== undefined &&
      [graph.get(other, LOW) - 1, graph.get(other, HIGH) + 1].includes(ownerOf(graph, node))
    );
  });
}

function quoted({ layout }: Graph, low: number, high: number): string {
  const words = layout.selection.slice(low, high + 1).map(({ word }) => word);
  return `“${words
    .join(" ")
    .replace(/ [.!?]$/, "")
    .replace(/(['’(]) | ([,.)]|-\p{L})/gu, "$1$2")}”`;
}

export function piecesOf(graph: Graph): string {
  const roots = graph
    .merged()
    .filter((node) => graph.parentOf(node) === NONE && graph.get(node, LOW) !== FAR);
  const pieces = roots.map((node) => quoted(graph, graph.get(node, LOW), graph.get(node, HIGH)));
  return pieces.length > 1
    ? t`these parts do not join: ${pieces.join(", ")}`
    : t`${pieces[0]} is not a whole sentence`;
}

export function causesOf(graph: Graph, { features, glosses }: SentenceGrammar): string[] {
  const quote = (low: number, high = low): string => quoted(graph, low, high);
  const names = (node: number, feature: number): string[] =>
    namesOf(features[feature]!, graph.maskOf(graph.variableOf(node, feature)));
  const glossOf = (node: number, feature: number): string =>
    names(node, feature)
      .map((name) => named(glosses.get(name) ?? name))
      .join(t` or `);
  const phraseOf = (node: number): string =>
    graph.get(node, LOW) === FAR
      ? quote(ownerOf(graph, node, OFFER))
      : quote(graph.get(node, LOW), graph.get(node, HIGH));
  // A place is best named by what it gives in return, as an object is by its function.
  const roleOf = (node: number): string => {
    const offer = features.findIndex((_, each) => graph.polarityOf(node, each) === OFFER);
    const feature = offer === NONE ? graph.firstOpen(node) : offer;
    return node === 0
      ? t`a whole sentence`
      : t`the ${glossOf(node, feature)} of ${quote(ownerOf(graph, node))}`;
  };
  const contrast = (own: number, wanted: number): string => {
    const feature = disagreement(graph, own, wanted);
    return t`its ${features[feature]!.name} is ${names(own, feature).join(t` or `)}, not ${names(wanted, feature).join(t` or `)}`;
  };

  const excused = excusedOf(graph);
  const { clash } = casesOf(graph);
  if (excused.length === 0 && clash) {
    const { name, values } = features[clash.feature]!;
    return [
      t`${phraseOf(clash.node)} has the ${name} ${showCase(clash.offer, values)}, where ${showCase(clash.need, values)} is needed`,
    ];
  }
  const [need, offer] = disagreeing(graph) ?? [];
  if (need !== undefined)
    return [t`${phraseOf(offer!)} cannot be ${roleOf(need)}: ${contrast(offer!, need)}`];
  return excused.map((node) => {
    const first = graph.firstOpen(node);
    if (first === NONE)
      return graph.parentOf(node) === NONE
        ? t`nothing takes ${phraseOf(node)}`
        : t`${quote(ownerOf(graph, node))} lacks a word beside it`;
    if (graph.kindOf(node) === NEED) return t`nothing supplies ${roleOf(node)}`;
    if (graph.kindOf(node) === OFFER)
      return t`nothing takes the ${glossOf(node, first)} ${phraseOf(node)}`;
    const near = misfitOf(graph, node);
    return near === undefined
      ? t`${quote(ownerOf(graph, node))} finds no ${glossOf(node, first)} to lie on`
      : t`${phraseOf(node)} cannot modify ${phraseOf(near)}: ${contrast(node, near)}`;
  });
}
