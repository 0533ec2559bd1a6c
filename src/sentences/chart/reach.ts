// What the descriptions of a grammar can ask of a part from outside it. A shape forgets all the rest.
import { type Description, EMPTY, FULL, type SentenceGrammar, type Slot } from "../description.ts";
import { type Graph, NONE } from "../graph.ts";
import { ABSENT, FAILED, isActive, isSaturated, NEED, OFFER, sum, VIRTUAL } from "../polarity.ts";

/** A node of a description. `above` has the values that the first feature can take on the nodes over it. */
interface Sample {
  isEmpty: boolean;
  slots: { feature: number; polarity: number; mask: number }[];
  above: number;
}

/** What a virtual leaf looks at: a child of a head, of a modifier's context, or of what fills a need. */
export type Parent = "head" | "context" | "argument";

const FILLER_BITS = 30;

export class Reach {
  /** Offers that lie inside a description, such as traces, and fill the need of another word. */
  private readonly fillers: Sample[] = [];
  private readonly probes: Record<Parent, Sample[]> = { head: [], context: [], argument: [] };
  /** A bit for each filler. */
  readonly brought = new Map<Description, number>();

  constructor({ descriptions, starts }: SentenceGrammar) {
    const known = new Map<string, number>();
    const indexIn = (list: Sample[], name: string, sample: Sample): number => {
      const key = name + JSON.stringify(sample);
      return known.get(key) ?? known.set(key, list.push(sample) - 1).get(key)!;
    };
    for (const description of [...starts, ...descriptions]) {
      const { nodes, values, dominances } = description;
      const kindOf = (node: number): number | undefined =>
        nodes[node]!.slots.find(({ polarity }) => !isSaturated(polarity))?.polarity;
      const firstOf = (node: number): number =>
        values[nodes[node]!.slots.find(({ feature }) => feature === 0)?.variable ?? NONE] ?? ~0;
      const over = (node: number): number => {
        const { parent } = nodes[node]!;
        const dominance = dominances.find(({ below }) => below === node);
        if (dominance)
          return (
            (dominance.path.find(([feature]) => feature === 0)?.[1] ?? ~0) | over(dominance.above)
          );
        return parent === NONE || kindOf(node) === NEED ? 0 : firstOf(parent) | over(parent);
      };
      const sampleOf = (node: number, slots: Slot[], above: number): Sample => ({
        isEmpty: (nodes[node]!.marks & EMPTY) !== 0,
        slots: slots.map(({ feature, polarity, variable }) => ({
          feature,
          polarity,
          mask: values[variable]!,
        })),
        above,
      });
      let bits = 0;
      for (const [node, { parent, slots }] of [...nodes.entries()].slice(1)) {
        if (kindOf(node) === OFFER)
          bits |=
            1 <<
            (indexIn(
              this.fillers,
              "",
              sampleOf(
                node,
                slots.filter(({ polarity }) => isActive(polarity)),
                over(node),
              ),
            ) %
              FILLER_BITS);
        if (
          kindOf(node) !== VIRTUAL ||
          parent === NONE ||
          dominances.some(({ below }) => below === parent)
        )
          continue;
        const name =
          kindOf(parent) === VIRTUAL ? "head" : kindOf(parent) === NEED ? "argument" : "context";
        indexIn(
          this.probes[name],
          name,
          sampleOf(
            node,
            slots.filter(({ polarity }) => polarity === VIRTUAL),
            firstOf(parent),
          ),
        );
      }
      this.brought.set(description, bits);
    }
  }

  /** The bits of the fillers that could meet a need, through some of the nodes over it. */
  fillersOf(graph: Graph, need: number, through: readonly number[]): number {
    const fits = (filler: Sample): boolean =>
      !(filler.isEmpty && graph.has(need, FULL)) &&
      through.every((node) => firstValues(graph, node) & filler.above) &&
      filler.slots.every(
        (slot) => graph.polarityOf(need, slot.feature) === ABSENT || meets(graph, need, slot),
      );
    return this.fillers.reduce(
      (bits, each, bit) => (fits(each) ? bits | (1 << (bit % FILLER_BITS)) : bits),
      0,
    );
  }

  /** The features that could be asked of a finished node, a bit each. */
  askedOf(graph: Graph, node: number, parent: Parent): number {
    const upper = firstValues(graph, graph.parentOf(node));
    let asked = 0;
    for (const { slots, above } of this.probes[parent])
      if (above & upper && slots.every((slot) => meets(graph, node, slot)))
        for (const { feature } of slots) asked |= 1 << feature;
    return asked;
  }
}

export function firstValues(graph: Graph, node: number): number {
  return graph.polarityOf(node, 0) === ABSENT ? ~0 : graph.maskOf(graph.variableOf(node, 0));
}

function meets(
  graph: Graph,
  node: number,
  { feature, polarity, mask }: Sample["slots"][number],
): boolean {
  const own = graph.polarityOf(node, feature);
  return (
    own !== ABSENT &&
    sum(own, polarity) !== FAILED &&
    (graph.maskOf(graph.variableOf(node, feature)) & mask) !== 0
  );
}
