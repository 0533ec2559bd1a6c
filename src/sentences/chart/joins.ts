// Joins a head to the finished part beside it, whose root merges with one of the head's nodes.
import { ANCHOR, type Anchored, EMPTY, type SentenceGrammar } from "../description.ts";
import { type Graph, NONE } from "../graph.ts";
import { pairsUnderClosed, partners } from "../parsers/demands.ts";
import { ABSENT, NEED, OFFER, VIRTUAL } from "../polarity.ts";
import { isUnder, settle } from "../settle.ts";
import { type Cut, OWN, type Shape, Shapes } from "./shapes.ts";

/** Its nodes are numbered from 1 through the left part, then through the right one. */
export interface Join extends Cut {
  merges: [number, number][];
}

/** What is known of one grammar, which serves all its sentences. */
export class Joins {
  readonly shapes: Shapes;
  private readonly words = new Map<unknown, Map<string, Cut | undefined>>();
  private readonly finishes = new Map<Shape, Cut | undefined>();
  /** By the id of the head, then by that of the other part and its side. */
  private readonly joins: Map<number, Join[]>[] = [];

  constructor(grammar: SentenceGrammar) {
    this.shapes = new Shapes(grammar);
  }

  word(label: Anchored): Cut | undefined {
    const own =
      this.words.get(label.description) ??
      this.words.set(label.description, new Map()).get(label.description)!;
    const key = label.values.join();
    if (!own.has(key)) own.set(key, this.alone(label, true));
    return own.get(key);
  }

  /** A shape that takes no more words. */
  finished(shape: Shape): Cut | undefined {
    if (!this.finishes.has(shape)) this.finishes.set(shape, this.alone(shape, false));
    return this.finishes.get(shape);
  }

  of(head: Shape, part: Shape, isAfter: boolean): readonly Join[] {
    const known = (this.joins[head.id] ??= new Map());
    const key = 2 * part.id + Number(isAfter);
    let found = known.get(key);
    if (!found) known.set(key, (found = this.join(head, part, isAfter)));
    return found;
  }

  private alone(part: Pick<Anchored, "description" | "values">, isOwn: boolean): Cut | undefined {
    const graph = this.shapes.graphOf(part);
    return settle(graph) ? this.shapes.cut(graph, 1, () => isOwn, !isOwn) : undefined;
  }

  private join(head: Shape, part: Shape, isAfter: boolean): Join[] {
    const first = isAfter ? this.shapes.graphOf(head, part) : this.shapes.graphOf(part, head);
    const { firsts, nodes } = first.layout;
    const [top, root] = (isAfter ? [firsts[1], firsts[2]] : [firsts[2], firsts[1]]) as [
      number,
      number,
    ];
    const ofPart = part.description.nodes.map((_, i) => root + i);
    const ofHead = head.description.nodes.map((_, i) => top + i);
    const isOffer = part.kind === OFFER;
    const places = ofHead.filter((node) => {
      const kind = first.kindOf(node);
      return (
        (nodes[node]!.marks & (OWN | ANCHOR | EMPTY)) === OWN &&
        kind !== VIRTUAL &&
        (kind === NEED) === isOffer &&
        first.clash(node, root) === NONE
      );
    });
    if (places.length === 0 || !settle(first)) return [];

    const joins: Join[] = [];
    for (const place of places) {
      const inside = isOffer ? ofHead.filter((node) => liesUnder(first, node, place)) : [];
      // The parse is checked as a whole in the end, so a context that could lie anywhere below may wait for that.
      const waiting = inside.filter(
        (node) =>
          !isUnder(first, node, place) &&
          first.kindOf(node) === VIRTUAL &&
          !inside.some((each) => isUnder(first, each, node) && first.kindOf(each) === OFFER),
      );
      const due = [...ofPart, ...inside].filter((node) => !waiting.includes(node));
      const go = (before: Graph, pair: [number, number], earlier: Join["merges"]): void => {
        const graph = before.copy();
        if (!graph.merge(...pair) || !settle(graph)) return;
        const merges = [...earlier, pair];
        const open = due
          .map((node) => graph.find(node))
          .filter((node) =>
            isDue(graph, node, graph.find(top), !isOffer && node === graph.find(place)),
          );
        const next = open.find((node) => graph.kindOf(node) === OFFER) ?? open[0];
        const pairs =
          next === undefined
            ? pairsUnderClosed(graph)
            : partners(graph, next, graph.firstOpen(next), graph.merged());
        if (pairs) return pairs.forEach((each) => go(graph, each, merges));
        const isOwn = (node: number): boolean =>
          graph.has(node, OWN) && !(isOffer && isUnder(graph, node, graph.find(place)));
        const left = new Set(
          waiting.filter((node) => graph.find(node) === node && graph.kindOf(node) === VIRTUAL),
        );
        const cut = this.shapes.cut(
          graph,
          graph.find(top),
          isOwn,
          head.hasTurned || !isAfter,
          left,
        );
        if (cut && !joins.some(({ shape }) => shape === cut.shape)) joins.push({ ...cut, merges });
      };
      if (first.mayMerge(place, root)) go(first, [place, root], []);
    }
    return joins;
  }
}

/** A need may wait for a filler from outside, and the head's root for its own place. */
function isDue(graph: Graph, node: number, top: number, isPlace: boolean): boolean {
  const kind = graph.kindOf(node);
  return kind === VIRTUAL || (kind !== ABSENT && kind !== NEED && node !== top && !isPlace);
}

/** Also by a dominance that is still to be met. */
function liesUnder(graph: Graph, node: number, upper: number): boolean {
  return (
    isUnder(graph, node, upper) ||
    graph.layout.dominances.some(
      ({ above, below }) =>
        isUnder(graph, node, graph.find(below)) && isUnder(graph, graph.find(above), upper),
    )
  );
}
