// Which words of a label stand for which of its translation: IBM model 1 both ways, with a bonus for words that look alike.
import { commonPrefix } from "../../lexicon/reading.ts";
import { bare } from "../../text/fold.ts";
import { Tally } from "./tally.ts";
import type { Word } from "./words.ts";

export interface Sides {
  source: Word[];
  target: Word[];
}

const ROUNDS = 5;
const ALIKE_BONUS = 8;
const SHORTEST_SHARED = 4;

/** For each pair, the links as the place of a source word and that of a target word. Every word has one at least. */
export function align(pairs: readonly Sides[]): [number, number][][] {
  const cells = new Map<string, Cell>();
  const totals = new Map<string, { sum: number }>();
  const totalOf = (key: string): { sum: number } =>
    totals.get(key) ?? totals.set(key, { sum: 0 }).get(key)!;
  const cellOf = ({ key: from }: Word, { key: to }: Word): Cell => {
    const key = `${from} ${to}`;
    if (!cells.has(key)) {
      const bonus =
        from === to || commonPrefix([bare(from), bare(to)]).length >= SHORTEST_SHARED
          ? ALIKE_BONUS
          : 1;
      cells.set(key, {
        bonus,
        chances: [bonus, bonus],
        counts: [0, 0],
        totals: [totalOf(`>${from}`), totalOf(`<${to}`)],
      });
    }
    return cells.get(key)!;
  };
  const grids = pairs.map(({ source, target }) =>
    source.map((from) => target.map((to) => cellOf(from, to))),
  );
  const lines = [
    grids.flatMap((grid) => grid[0]!.map((_, j) => grid.map((row) => row[j]!))),
    grids.flat(),
  ];
  for (let round = 0; round < ROUNDS; round++) {
    for (const total of totals.values()) total.sum = 1;
    for (const way of [0, 1] as const)
      for (const line of lines[way]!) {
        const sum = line.reduce((all, cell) => all + strengthOf(cell), 0);
        for (const cell of line) {
          cell.counts[way] += strengthOf(cell) / sum;
          cell.totals[way].sum += strengthOf(cell) / sum;
        }
      }
    for (const cell of cells.values()) {
      cell.chances = [cell.counts[0] / cell.totals[0].sum, cell.counts[1] / cell.totals[1].sum];
      cell.counts = [0, 0];
    }
  }
  // Words that occur once are told apart by their order, which is that of the pairs with links in the same labels.
  const orders = new Tally();
  const kinds = pairs.map(({ source, target }) =>
    [source, target].map((words) => words.some(({ link }) => link)).join(),
  );
  for (const [n, grid] of grids.entries()) {
    if (grid.length !== 2 || grid[0]!.length !== 2) continue;
    const [a, b, c, d] = grid.flat().map(strengthOf) as [number, number, number, number];
    orders.add(kinds[n]!, "mirrored", (b * c) / (a * d + b * c));
    orders.add(kinds[n]!, "straight", (a * d) / (a * d + b * c));
  }
  return grids.map((grid, n) => linksOf(grid, orders.chance(kinds[n]!, "mirrored", 0.5, 1)));
}

/** Two words that meet in some pair. Each thing is there for both ways. */
interface Cell {
  bonus: number;
  chances: [number, number];
  counts: [number, number];
  totals: [{ sum: number }, { sum: number }];
}

function strengthOf({ chances, bonus }: Cell): number {
  return Math.sqrt(chances[0] * chances[1] * bonus) + Number.EPSILON;
}

/** One to one, strongest first. A word that is left over joins the partner of a word beside it. */
function linksOf(grid: Cell[][], mirrored: number): [number, number][] {
  const fitOf = (i: number, j: number): number => {
    const apart = Math.abs(i / (grid.length - 1 || 1) - j / (grid[0]!.length - 1 || 1));
    return Math.min(grid.length, grid[0]!.length) > 1
      ? Math.sqrt(apart * mirrored + (1 - apart) * (1 - mirrored))
      : 1;
  };
  const all = grid
    .flatMap((row, i) => row.map((cell, j) => ({ i, j, strength: strengthOf(cell) * fitOf(i, j) })))
    .sort((a, b) => b.strength - a.strength);
  const links: [number, number][] = [];
  const has = (side: 0 | 1, place: number): boolean => links.some((link) => link[side] === place);
  for (const { i, j } of all) if (!has(0, i) && !has(1, j)) links.push([i, j]);
  for (;;) {
    const next = all.find(
      ({ i, j }) =>
        (!has(0, i) || !has(1, j)) &&
        links.some(([x, y]) => Math.abs(x - i) + Math.abs(y - j) === 1),
    );
    if (!next) return links;
    links.push([next.i, next.j]);
  }
}
