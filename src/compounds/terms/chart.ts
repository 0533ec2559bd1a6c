import { agrees, CATEGORY, FORM, narrow, satisfies, type Values } from "../../features/values.ts";
import type { Arc, Point } from "../../lexicon/lattice.ts";
import type { Reading } from "../../lexicon/reading.ts";
import { homographs } from "../match/read-words.ts";
import type { Term, WordTerm } from "../model.ts";
import type { Structure } from "./structure.ts";

/** One reading of one word, by position, so that it serves every term with words of the same kinds. */
export interface Taken {
  point: number;
  arc: number;
  reading: number;
}

export interface Parse {
  structure: number;
  parts: (Taken | Parse)[];
  /** The points that it lies between. */
  from: number;
  to: number;
}

interface Item {
  node: Taken | Parse;
  to: number;
  values: Values;
  cost: number;
}

/** A word read in an unlikely way costs as much as this many places in the list of structures. */
const UNLIKELY = 20;
/** Longer terms are titles or sentences, and would take long to parse. */
const MOST_POINTS = 24;

/**
 * The cheapest ways to build all the words from the structures, which differ by their outermost cut.
 * A structure costs its rank in the list. Of equal ones, the one that cuts earliest comes first.
 */
export function parseTerm(
  points: readonly Point[],
  structures: readonly Structure[],
  open: number,
): Parse[] {
  const last = points.length - 1;
  if (last > MOST_POINTS) return [];
  const items: Item[][] = [];
  for (const { index, arcs } of points) {
    const own: Item[] = [];
    for (let n = 0; n < arcs.length; n++) own.push(...wordItems(arcs[n]!, index, n, open));
    items.push(own);
  }
  const whole: Item[] = [];

  const chosen: Item[] = [];
  /** Adds to `built` every way to fill the rest of a structure from `at` to `to`. */
  const extend = (rank: number, from: number, at: number, to: number, built: Item[]): void => {
    const { body } = structures[rank]!;
    const left = body.terms.length - chosen.length - 1;
    if (left < 0) return void built.push(combine(rank, body, chosen, from, to));
    for (const item of items[at]!) {
      if (left === 0 ? item.to !== to : item.to + left > to) continue;
      if (!fits(body.terms[chosen.length] as WordTerm, item, points)) continue;
      chosen.push(item);
      if (left > 0 || allAgree(body.terms, chosen)) extend(rank, from, item.to, to, built);
      chosen.pop();
    }
  };
  for (let length = 1; length <= last; length++) {
    for (let from = 0; from + length <= last; from++) {
      const built: Item[] = [];
      for (let rank = 0; rank < structures.length; rank++) {
        const size = structures[rank]!.body.terms.length;
        // A structure of one term is for terms of one word.
        if (size <= length && (size > 1 || length === last))
          extend(rank, from, from, from + length, built);
      }
      if (built.length > 0) keep(built, length === last ? whole : items[from]!, length === last);
    }
  }
  const best = whole.filter(({ cost }) => cost === whole[0]!.cost);
  return best
    .filter((item, i) => best.findIndex((other) => cutOf(other) === cutOf(item)) === i)
    .map(({ node }) => node as Parse);
}

/** Adds the items of one span to `own`, cheapest first: all, or the first with each set of values. */
function keep(built: Item[], own: Item[], all: boolean): void {
  built.sort((a, b) => a.cost - b.cost || cutOf(a) - cutOf(b));
  const before = own.length;
  for (const item of built) {
    const isRival = (other: Item, i: number): boolean =>
      i >= before && other.values.every((value, slot) => value === item.values[slot]);
    if (all || !own.some(isRival)) own.push(item);
  }
}

function cutOf({ node }: Item): number {
  const second = (node as Parse).parts[1];
  return !second ? 0 : "point" in second ? second.point : second.from;
}

function wordItems({ word, target }: Arc, point: number, arc: number, open: number): Item[] {
  const surprise = ({ rare, short, discarded, values }: Reading): number => {
    // A compound that the lexicon has as one word is better taken apart, so that it can vary.
    const compound =
      /[ ']./.test(word.key) && target.index > point + 1 && (values[CATEGORY]! & open) !== 0;
    return (
      (rare || short ? UNLIKELY : discarded ? UNLIKELY / 4 : 0) + (compound ? 3 * UNLIKELY : 0)
    );
  };
  return word.readings.map((each, reading) => ({
    node: { point, arc, reading },
    to: target.index,
    values: each.values,
    cost: surprise(each),
  }));
}

function fits(term: WordTerm, { node, values }: Item, points: readonly Point[]): boolean {
  const { block } = term;
  for (let slot = 0; slot < block.length; slot++)
    if (slot !== FORM && !satisfies(slot, values[slot] ?? 0, block[slot]?.allow ?? 0)) return false;
  if (term.kind === "any") return true;
  const word = "point" in node ? points[node.point]!.arcs[node.arc]!.word : undefined;
  return (
    word !== undefined && homographs(term, word).includes(word.readings[(node as Taken).reading]!)
  );
}

function allAgree(terms: readonly Term[], chosen: readonly Item[]): boolean {
  for (let i = 0; i < terms.length; i++) {
    const { block } = terms[i]!;
    for (let slot = 0; slot < block.length; slot++) {
      const other = block[slot]?.agree;
      if (other && !agrees(chosen[i]!.values[slot] ?? 0, chosen[other - 1]!.values[slot] ?? 0))
        return false;
    }
  }
  return true;
}

function combine(
  rank: number,
  { block }: Structure["body"],
  chosen: readonly Item[],
  from: number,
  to: number,
): Item {
  const values = block.map((spec, slot) =>
    narrow(chosen[(spec?.from ?? 0) - 1]?.values[slot] ?? 0, spec?.allow ?? 0),
  );
  const cost = chosen.reduce((sum, item) => sum + item.cost, rank + 1);
  return {
    node: { structure: rank, parts: chosen.map(({ node }) => node), from, to },
    to,
    values,
    cost,
  };
}
