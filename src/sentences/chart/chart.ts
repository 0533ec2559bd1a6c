// Finds every way to join the words of a projective grammar, with equal shapes packed, and gives the cheapest first.
import { BEFORE } from "../anchor.ts";
import type { Budget } from "../budget.ts";
import type { Anchored, Selection, SentenceGrammar } from "../description.ts";
import type { Move } from "../model.ts";
import { ABSENT, NEED, OFFER } from "../polarity.ts";
import { type Join, Joins } from "./joins.ts";
import type { Cut, Shape } from "./shapes.ts";

/** The ways to make one shape over some words. */
interface Item {
  shape?: Shape;
  /** That of its cheapest edge. */
  cost: number;
  edges: Edge[];
}

/** From a word, from one item that is finished, or from two. With no `step`, they only lie side by side. */
interface Edge {
  cost: number;
  parts: Item[];
  step?: Cut | Join;
  label?: Anchored;
}

interface Derivation {
  cost: number;
  edge: Edge;
  parts: Derivation[];
}

export interface Attempt {
  selection: Selection;
  begun: Move[];
}

const UNLIKELY_COST = 6;
/** For each word between a head and what follows it, so that the nearest head wins. */
const DISTANCE_COST = 0.1;
/** Where the words make no whole: for each piece, and for each need that it leaves. */
const [PIECE_COST, NEED_COST] = [30, 12];
const PAIR_STEPS = 0.01;
/** Past so many, the shapes of a grammar are forgotten. */
const MOST_SHAPES = 100_000;

const joinsOf = new WeakMap<SentenceGrammar, Joins>();

export class Chart {
  private readonly joins: Joins;
  /** By their first point, then by their last. */
  private readonly heads: Map<Shape, Item>[][] = [];

  constructor(
    grammar: SentenceGrammar,
    private readonly labels: readonly Anchored[],
    private readonly end: number,
  ) {
    if ((joinsOf.get(grammar)?.shapes.known.size ?? Infinity) > MOST_SHAPES)
      joinsOf.set(grammar, new Joins(grammar));
    this.joins = joinsOf.get(grammar)!;
  }

  /** Yields the share of its steps that it has spent. */
  *fill(budget: Budget): Generator<number, void> {
    const { joins, labels, end } = this;
    const { brought } = joins.shapes.reach;
    const parts: Item[][][] = [];
    for (let to = 0; to <= end; to++) {
      for (let from = to - 1; from >= BEFORE; from--) {
        const cell = this.cell(from, to);
        let fillers = 0;
        for (const label of labels) {
          if (label.to <= from || label.from >= to) fillers |= brought.get(label.description)!;
          const step = label.from === from && label.to === to ? joins.word(label) : undefined;
          if (step)
            add(cell, {
              cost: label.description.cost + (label.unlikely ? UNLIKELY_COST : 0),
              parts: [],
              step,
              label,
            });
        }
        const combine = (
          heads: Iterable<Item>,
          others: Item[],
          isAfter: boolean,
          cost: number,
        ): void => {
          for (const head of others.length > 0 ? heads : []) {
            const { places, hasTurned } = head.shape!;
            if (isAfter && hasTurned) continue;
            budget.spend(PAIR_STEPS * others.length);
            for (const other of others) {
              const { kind, values0 } = other.shape!;
              if ((values0 & (kind === OFFER ? places.offer : places.modifier)) === 0) continue;
              for (const step of joins.of(head.shape!, other.shape!, isAfter))
                add(cell, { cost, parts: isAfter ? [head, other] : [other, head], step });
            }
          }
        };
        for (let middle = from + 1; middle < to; middle++) {
          combine(
            this.cell(from, middle).values(),
            parts[middle]![to]!,
            true,
            DISTANCE_COST * (middle - from),
          );
          if (from > BEFORE)
            combine(this.cell(middle, to).values(), parts[from]![middle]!, false, 0);
        }
        const finished = new Map<Shape, Item>();
        for (const item of from > BEFORE ? cell.values() : []) {
          const { kind, needs } = item.shape!;
          // Nothing is taken out of a modifier.
          const isWhole = needs.every((need) => kind === OFFER && need.fillers & fillers);
          const step = kind !== NEED && isWhole && joins.finished(item.shape!);
          if (step && step.shape.needs.every((need) => need.fillers & fillers))
            add(finished, { cost: 0, parts: [item], step });
        }
        if (from > BEFORE) (parts[from] ??= [])[to] = [...finished.values()];
      }
      yield budget.spent / budget.steps;
    }
  }

  /** The `most` cheapest ways to make a whole of the words. Each has still to be checked. */
  wholes(most: number): Attempt[] {
    const goals = [...this.cell(BEFORE, this.end).values()].filter(
      ({ shape }) => shape!.kind === ABSENT && shape!.needs.length === 0,
    );
    return cheapest(itemOf(goals.map((goal) => ({ cost: 0, parts: [goal] }))), most, new Map()).map(
      attemptOf,
    );
  }

  /** The same for ways to cut them into few pieces. */
  pieces(most: number): Attempt[] {
    const rows = [
      itemOf(
        [...this.cell(BEFORE, 0).values()].map((start) => ({
          cost: NEED_COST * start.shape!.needs.length,
          parts: [start],
        })),
      ),
    ];
    for (let to = 1; to <= this.end; to++) {
      const edges = rows.flatMap((row, from) =>
        [...this.cell(from, to).values()].map((item) => ({
          cost: PIECE_COST + NEED_COST * item.shape!.needs.length,
          parts: [row, item],
        })),
      );
      rows.push(itemOf(edges));
    }
    return cheapest(rows.at(-1)!, most, new Map()).map(attemptOf);
  }

  private cell(from: number, to: number): Map<Shape, Item> {
    return ((this.heads[from - BEFORE] ??= [])[to] ??= new Map());
  }
}

function totalOf({ cost, parts }: Edge): number {
  return parts.reduce((sum, part) => sum + part.cost, cost);
}

function itemOf(edges: Edge[]): Item {
  return { cost: edges.reduce((least, edge) => Math.min(least, totalOf(edge)), Infinity), edges };
}

function add(cell: Map<Shape, Item>, edge: Edge): void {
  const { shape } = edge.step!;
  const item = cell.get(shape) ?? cell.set(shape, { shape, cost: Infinity, edges: [] }).get(shape)!;
  item.edges.push(edge);
  item.cost = Math.min(item.cost, totalOf(edge));
}

/** A derivation that is the i-th by its edge and the j-th by a part has at least i × j as cheap as itself. */
function cheapest(item: Item, most: number, known: Map<Item, Derivation[]>): Derivation[] {
  if (known.has(item)) return known.get(item)!;
  const edges = item.edges.toSorted((a, b) => totalOf(a) - totalOf(b)).slice(0, most);
  const all = edges.flatMap((edge, i) =>
    edge.parts.reduce<(Derivation & { rank: number })[]>(
      (begun, part) =>
        begun.flatMap(({ cost, parts, rank }) =>
          cheapest(part, most, known)
            .slice(0, Math.floor(most / rank))
            .map((own, j) => ({
              cost: cost + own.cost,
              edge,
              parts: [...parts, own],
              rank: rank * (j + 1),
            })),
        ),
      [{ cost: edge.cost, edge, parts: [], rank: i + 1 }],
    ),
  );
  return known.set(item, all.sort((a, b) => a.cost - b.cost).slice(0, most)).get(item)!;
}

function attemptOf(whole: Derivation): Attempt {
  const [selection, begun]: [Anchored[], Move[]] = [[], []];
  let size = 0;
  /** Gives, for each node of the derivation's shape, its number in the selection. */
  const replay = ({ edge: { step, label }, parts }: Derivation): number[] => {
    const nodes = label ? label.description.nodes.map(() => size++) : parts.flatMap(replay);
    if (label && selection.push(label) > 1)
      begun.push({ kind: "shift", owner: selection.length - 1 });
    for (const pair of step && "merges" in step ? step.merges : [])
      begun.push({ kind: "merge", nodes: pair.map((node) => nodes[node - 1]!) });
    return step?.origins.map((node) => nodes[node - 1]!) ?? [];
  };
  replay(whole);
  return { selection, begun };
}
