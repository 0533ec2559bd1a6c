// What an attempt leaves unsaturated, in plain words.
import { showCase } from "./cases.ts";
import { ANCHOR, namesOf, type SentenceGrammar } from "./description.ts";
import { AFTER, BEFORE, EXCUSED, FAR, type Graph, HIGH, LOW, NONE } from "./graph.ts";
import { casesOf, membersOf } from "./model.ts";
import { ABSENT, isSaturated, NEED, NEUTRAL, OFFER, VIRTUAL } from "./polarity.ts";
import { isUnder } from "./settle.ts";

function openFeatures(graph: Graph, node: number): number[] {
  return [...Array(graph.layout.features).keys()].filter(
    (feature) => !isSaturated(graph.polarityOf(node, feature)),
  );
}

/** Whether a node is above all an offer, a need or a context. */
function kindOf(graph: Graph, node: number): number {
  const [first] = openFeatures(graph, node);
  return first === undefined ? ABSENT : graph.polarityOf(node, first);
}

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
    excused.find((node) => kindOf(graph, node) === kind),
  );
  if (excused.length !== 2 || need === undefined || offer === undefined) return undefined;
  const placed =
    graph.get(offer, LOW) > graph.get(need, AFTER) &&
    graph.get(offer, HIGH) < graph.get(need, BEFORE);
  return placed && !isUnder(graph, need, offer) && disagreement(graph, need, offer) !== NONE
    ? [need, offer]
    : undefined;
}

export function causesOf(graph: Graph, { features, glosses }: SentenceGrammar): string[] {
  const { nodes, selection } = graph.layout;
  const quote = (low: number, high = low): string =>
    `“${selection
      .slice(low, high + 1)
      .map(({ word }) => word)
      .join(" ")
      .replace(/(['’]) | ([,.])/g, "$1$2")}”`;
  const names = (node: number, feature: number): string[] =>
    namesOf(features[feature]!, graph.maskOf(graph.variableOf(node, feature)));
  const glossOf = (node: number, feature: number): string =>
    names(node, feature)
      .map((name) => glosses.get(name) ?? name)
      .join(" or ");
  const ownerOf = (node: number, polarity = kindOf(graph, node)): number =>
    nodes[
      membersOf(graph, node).find((member) =>
        nodes[member]!.slots.some((slot) => slot.polarity === polarity),
      ) ?? node
    ]!.owner;
  const phraseOf = (node: number): string =>
    graph.get(node, LOW) === FAR
      ? quote(ownerOf(node, OFFER))
      : quote(graph.get(node, LOW), graph.get(node, HIGH));
  // A place is best named by what it gives in return, as an object is by its function.
  const roleOf = (node: number): string => {
    const open = openFeatures(graph, node);
    const feature = open.find((each) => graph.polarityOf(node, each) === OFFER) ?? open[0]!;
    return node === 0
      ? "a whole sentence"
      : `the ${glossOf(node, feature)} of ${quote(ownerOf(node))}`;
  };
  const contrast = (own: number, wanted: number): string => {
    const feature = disagreement(graph, own, wanted);
    return `its ${features[feature]!.name} is ${names(own, feature).join(" or ")}, not ${names(wanted, feature).join(" or ")}`;
  };

  const excused = excusedOf(graph);
  const { clash } = casesOf(graph);
  if (excused.length === 0 && clash) {
    const { name, values } = features[clash.feature]!;
    return [
      `${phraseOf(clash.node)} has the ${name} ${showCase(clash.offer, values)}, where ${showCase(clash.need, values)} is needed`,
    ];
  }
  const [need, offer] = disagreeing(graph) ?? [];
  if (need !== undefined)
    return [`${phraseOf(offer!)} cannot be ${roleOf(need)}: ${contrast(offer!, need)}`];
  return excused.map((node) => {
    const [first] = openFeatures(graph, node);
    if (first === undefined)
      return graph.parentOf(node) === NONE
        ? `nothing takes ${phraseOf(node)}`
        : `${quote(ownerOf(node))} lacks a word beside it`;
    if (kindOf(graph, node) === NEED) return `nothing supplies ${roleOf(node)}`;
    if (kindOf(graph, node) === OFFER)
      return `nothing takes the ${glossOf(node, first)} ${phraseOf(node)}`;
    const distance = (other: number): number => Math.abs(graph.get(other, LOW) - ownerOf(node));
    const [near] = graph
      .merged()
      .filter(
        (other) =>
          ![ABSENT, VIRTUAL].includes(graph.polarityOf(other, first)) &&
          disagreement(graph, node, other) !== NONE,
      )
      .sort((a, b) => distance(a) - distance(b));
    return near === undefined
      ? `${quote(ownerOf(node))} finds no ${glossOf(node, first)} to lie on`
      : `${phraseOf(node)} cannot modify ${phraseOf(near)}: ${contrast(node, near)}`;
  });
}
