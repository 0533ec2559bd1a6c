// A part of a parse, cut down to what the words around it can still touch. Parts that look the same
// from outside have one shape, so the chart packs them, and two shapes are joined once for all.
import {
  ANCHOR,
  type Anchored,
  type Description,
  EMPTY,
  FIRST,
  FULL,
  LAST,
  type Node,
  type SentenceGrammar,
  type Slot,
} from "../description.ts";
import { OPEN } from "../xmg/syntax.ts";
import { AFTER, BEFORE, FAR, Graph, HAS_CHILD, Layout, LOW, MARKS, NONE, ROOT } from "../graph.ts";
import { orderUnder } from "../model.ts";
import { ABSENT, NEED, VIRTUAL } from "../polarity.ts";
import { isUnder } from "../settle.ts";
import { firstValues, Reach } from "./reach.ts";

/** Marks the nodes of the head word's own description, on which more words may come. */
export const OWN = 512;

export interface Shape extends Pick<Anchored, "description" | "values"> {
  id: number;
  /** What its root is, as `Graph.kindOf` says, and the values of its first feature. */
  kind: number;
  values0: number;
  /** The same values, of the nodes that can take an offer and of those that can take a modifier. */
  places: { offer: number; modifier: number };
  /** For each need, the fillers that it could take, a bit each, and the sides on which words could fill it. */
  needs: { fillers: number; left: boolean; right: boolean }[];
  /** A head takes what follows it, then what precedes it. */
  hasTurned: boolean;
}

/** With the node of a graph that each of its own stands for. */
export interface Cut {
  shape: Shape;
  origins: number[];
}

const BLANK = {
  name: "",
  classes: new Set<string>(),
  span: { file: "", from: 0, to: 0 },
  face: [],
  semantics: [],
  cost: 0,
};
/** A layout's first node is the root of a whole parse, so this stands before any parts. */
const NOTHING = {
  description: {
    ...BLANK,
    nodes: [{ name: "", parent: NONE, marks: 0, slots: [] }],
    dominances: [],
    precedences: [],
    values: [],
    leasts: [],
  },
  values: [],
};

export class Shapes {
  readonly known = new Map<string, Shape>();
  readonly reach: Reach;

  constructor(readonly grammar: SentenceGrammar) {
    this.reach = new Reach(grammar);
  }

  graphOf(...parts: Pick<Anchored, "description" | "values">[]): Graph {
    return new Graph(new Layout([NOTHING, ...parts] as Anchored[], this.grammar.features.length));
  }

  /** Undefined if no parse can hold the graph. `top` is its root, and `isOwn` tells which nodes stay open to words. */
  cut(
    graph: Graph,
    top: number,
    isOwn: (node: number) => boolean,
    hasTurned: boolean,
    left: ReadonlySet<number> = new Set(),
  ): Cut | undefined {
    const { layout } = graph;
    const all = graph.merged().filter((node) => node > 0 && !left.has(node));
    const whole = new Set([top]);
    for (const node of all)
      if (isOwn(node) || graph.kindOf(node) !== ABSENT)
        for (let above = node; above !== NONE; above = graph.parentOf(above)) whole.add(above);
    const isWordless = (node: number): boolean => graph.get(node, LOW) === FAR;
    const isKept = (node: number): boolean =>
      whole.has(node) || (whole.has(graph.parentOf(node)) && !isWordless(node));
    // An order is settled unless words may still come on one of its nodes.
    const isPending = (node: number): boolean => isWordless(node) && graph.kindOf(node) !== ABSENT;
    const precedences = layout.precedences
      .map(({ left: a, right: b, immediate }) => ({
        left: graph.find(a),
        right: graph.find(b),
        immediate,
      }))
      .filter(
        (each) =>
          isKept(each.left) &&
          isKept(each.right) &&
          (isPending(each.left) || isPending(each.right)),
      );
    const dominances = layout.dominances
      .map((each) => ({ ...each, above: graph.find(each.above), below: graph.find(each.below) }))
      .filter(({ above, below }) => whole.has(below) && !isUnder(graph, below, above));

    const [nodes, origins, values]: [Node[], number[], number[]] = [[], [], []];
    const variables = new Map<number, number>();
    const numbered = (variable: number): number => {
      const cell = graph.cellOf(variable);
      if (!variables.has(cell)) variables.set(cell, values.push(graph.maskOf(variable)) - 1);
      return variables.get(cell)!;
    };
    const add = (node: number, parent: number): boolean => {
      const isWhole = whole.has(node);
      const upper = origins[parent]!;
      const asked = isWhole
        ? ~0
        : this.reach.askedOf(
            graph,
            node,
            graph.kindOf(upper) === VIRTUAL ? "context" : isOwn(upper) ? "head" : "argument",
          );
      const slots: Slot[] = [];
      this.grammar.features.forEach(({ values: own }, feature) => {
        const polarity = graph.polarityOf(node, feature);
        if (polarity !== ABSENT && own[0] !== OPEN && asked & (1 << feature))
          slots.push({ feature, polarity, variable: numbered(graph.variableOf(node, feature)) });
      });
      const given =
        graph.get(node, MARKS) & ~(ROOT | HAS_CHILD | OWN | (isWordless(node) ? 0 : FULL));
      const marks = isWhole ? given | (isOwn(node) ? OWN : 0) : ANCHOR | (given & (FIRST | LAST));
      const isPlain = (each: number, own: readonly Slot[]): boolean =>
        !whole.has(each) &&
        own.length === 0 &&
        !precedences.some(({ left: a, right: b }) => a === each || b === each);
      const last = nodes.at(-1);
      // Finished sisters in a row count as one.
      if (last?.parent === parent && isPlain(origins.at(-1)!, last.slots) && isPlain(node, slots))
        return Boolean((last.marks |= marks));
      const index = nodes.push({ name: "", parent, marks, slots }) - 1;
      origins.push(node);
      const children = isWhole ? orderUnder(graph, node) : [];
      return children !== undefined && children.filter(isKept).every((child) => add(child, index));
    };
    if (
      ![top, ...dominances.map(({ below }) => below)].every(
        (root) => origins.includes(root) || add(root, NONE),
      )
    )
      return undefined;

    const anchors = [...nodes.keys()].filter((i) => nodes[i]!.marks & ANCHOR);
    anchors
      .sort((a, b) => graph.get(origins[a]!, LOW) - graph.get(origins[b]!, LOW))
      .forEach((i, rank) => (nodes[i]!.rank = rank));
    const isUsed = (variable: number): boolean => variables.has(graph.cellOf(variable));
    const at = (node: number): number => origins.indexOf(node);
    const content = {
      nodes,
      dominances: dominances.map((each) => ({
        ...each,
        above: at(each.above),
        below: at(each.below),
      })),
      precedences: precedences.map((each) => ({
        ...each,
        left: at(each.left),
        right: at(each.right),
      })),
      leasts: layout.leasts
        .filter(([result, ...parts]) => isUsed(result!) && parts.some(isUsed))
        .map((three) => three.map(numbered) as [number, number, number]),
      values,
    };
    const key = `${hasTurned} ${nodes.map(({ parent, marks, slots }) => [parent, marks, ...slots.map(({ feature, polarity, variable }) => (variable << 10) | (feature << 3) | polarity)]).join(";")} ${values} ${JSON.stringify([content.dominances, content.precedences, content.leasts])}`;
    if (!this.known.has(key))
      this.known.set(key, this.shapeOf(graph, origins, { ...BLANK, ...content }, hasTurned));
    const shape = this.known.get(key)!;
    return shape.needs.every(({ fillers, left: before, right }) => fillers || before || right)
      ? { shape, origins }
      : undefined;
  }

  private shapeOf(
    graph: Graph,
    origins: number[],
    description: Description,
    hasTurned: boolean,
  ): Shape {
    const { nodes, values } = description;
    const places = { offer: 0, modifier: 0 };
    const needs: Shape["needs"] = [];
    const finishedOver = (i: number): number[] => {
      const { parent } = nodes[i]!;
      return parent === NONE || nodes[parent]!.marks & OWN
        ? []
        : [origins[parent]!, ...finishedOver(parent)];
    };
    for (const [i, node] of origins.entries()) {
      const kind = graph.kindOf(node);
      const isPlace = (nodes[i]!.marks & (OWN | ANCHOR | EMPTY)) === OWN;
      if (isPlace && kind !== VIRTUAL)
        places[kind === NEED ? "offer" : "modifier"] |= firstValues(graph, node);
      if (kind === NEED)
        needs.push({
          fillers: this.reach.fillersOf(graph, node, finishedOver(i)),
          left: isPlace && graph.get(node, AFTER) === -FAR,
          right: isPlace && !hasTurned && graph.get(node, BEFORE) === FAR,
        });
    }
    const [top] = origins as [number];
    return {
      id: this.known.size,
      description,
      values,
      kind: graph.kindOf(top),
      values0: firstValues(graph, top),
      places,
      needs,
      hasTurned,
    };
  }
}
