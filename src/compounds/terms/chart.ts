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
  const items: Item[][] = points.map(({ index, arcs }) =>
    arcs.flatMap((arc, n) => wordItems(arc, index, n, open)),
  );
  const whole: Item[] = [];

  for (let length = 1; length <= last; length++) {
    for (let from = 0; from + length <= last; from++) {
      const to = from + length;
      const built: Item[] = [];
      for (const [rank, { body }] of structures.entries()) {
        // A structure of one term is for terms of one word.
        if (body.terms.length === 1 && length < last) continue;
        const extend = (at: number, chosen: Item[]): void => {
          const term = body.terms[chosen.length];
          if (!term)
            return at === to ? void built.push(combine(rank, body, chosen, from, to)) : undefined;
          const final = chosen.length === body.terms.length - 1;
          for (const item of items[at]!) {
            if (
              (final ? item.to === to : item.to < to) &&
              fits(term as WordTerm, item, points) &&
              allAgree(body.terms, [...chosen, item])
            )
              extend(item.to, [...chosen, item]);
          }
        };
        extend(from, []);
      }
      built.sort((a, b) => a.cost - b.cost || cutOf(a) - cutOf(b));
      if (length === last) whole.push(...built);
      else
        items[from]!.push(
          ...built.filter(
            (item, i) =>
              built.findIndex(({ values }) => values.join() === item.values.join()) === i,
          ),
        );
    }
  }
  const best = whole.filter(({ cost }) => cost === whole[0]!.cost);
  return best
    .filter((item, i) => best.findIndex((other) => cutOf(other) === cutOf(item)) === i)
    .map(({ node }) => node as Parse);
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
  if (
    !term.block.every(
      (spec, slot) => !spec || slot === FORM || satisfies(slot, values[slot] ?? 0, spec.allow),
    )
  )
    return false;
  if (term.kind === "any") return true;
  const word = "point" in node ? points[node.point]!.arcs[node.arc]!.word : undefined;
  return (
    word !== undefined && homographs(term, word).includes(word.readings[(node as Taken).reading]!)
  );
}

function allAgree(terms: readonly Term[], chosen: readonly Item[]): boolean {
  return chosen.every(({ values }, i) =>
    terms[i]!.block.every((spec, slot) =>
      agrees(values[slot] ?? 0, chosen[(spec?.agree ?? 0) - 1]?.values[slot] ?? 0),
    ),
  );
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
