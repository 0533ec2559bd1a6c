import { agrees, CATEGORY, FORM, narrow, satisfies, type Values } from "../../features/values.ts";
import type { Arc, Point } from "../../lexicon/lattice.ts";
import { homographs } from "../match/read-words.ts";
import type { WordTerm } from "../model.ts";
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
  /** That of the phrases made of it, once there is one. */
  template: string | undefined;
}

/** A term of a structure, with what it asks of an item in flat lists. */
interface Place {
  term: WordTerm;
  /** -1 if any will do. */
  categories: number;
  /** Pairs of a slot and its constraint. */
  allowed: number[];
  /** Pairs of a slot and the index of the term to agree with. */
  agreements: number[];
  /** It is the verb of a verbal term, which a list cites by its lemma. */
  isCited: boolean;
}

interface Item {
  node: Taken | Parse;
  to: number;
  values: Values;
  /** Those of its values, or -1 if they give none. */
  categories: number;
  cost: number;
}

/**
 * A rare reading costs as much as this many places in the list of structures; far more if the word is
 * a function word too, or a short form.
 */
const RARE = 4;
const UNLIKELY = 40;
/** Longer terms are titles or sentences, and would take long to parse. */
const MOST_POINTS = 24;

/** Parses listed terms bottom up, from their shortest spans. */
export class Chart {
  /** By structure. */
  private readonly places: Place[][];
  private points: readonly Point[] = [];
  /** By point, the items from there. */
  private items: Item[][] = [];
  /** By point, the categories of the items that begin there, and of those that end there. */
  private readonly begin: number[] = [];
  private readonly end: number[] = [];
  private readonly chosen: Item[] = [];
  private built: Item[] = [];

  constructor(
    private readonly structures: readonly Structure[],
    private readonly open: number,
    nominal: number,
  ) {
    this.places = structures.map(({ body }) => {
      const verbal = (body.block[CATEGORY]?.allow ?? 0) & ~nominal;
      return (body.terms as WordTerm[]).map((term) => placeOf(term, verbal));
    });
  }

  /**
   * The cheapest ways to build all the words from the structures, which differ by their outermost cut.
   * A structure costs its rank in the list. Of equal ones, the one that cuts earliest comes first.
   */
  parse(points: readonly Point[]): Parse[] {
    const last = points.length - 1;
    if (last > MOST_POINTS || last < 1) return [];
    this.points = points;
    this.items = [];
    for (let point = 0; point <= last; point++) this.begin[point] = this.end[point] = 0;
    for (const { index, arcs } of points) {
      this.items.push([]);
      for (let n = 0; n < arcs.length; n++)
        this.enter(
          wordItems(arcs[n]!, index, n, this.open, arcs[n]!.target.index - index === last),
          index,
        );
    }
    // A structure of one term is for terms of one word.
    for (let length = 2; length < last; length++)
      for (let from = 0; from + length <= last; from++)
        this.enter(distinct(this.build(from, from + length, 2)), from);
    const whole = this.build(0, last, 1);
    return whole
      .filter(
        (item, i) =>
          item.cost === whole[0]!.cost && (i === 0 || cutOf(whole[i - 1]!) !== cutOf(item)),
      )
      .map(({ node }) => node as Parse);
  }

  private enter(items: readonly Item[], from: number): void {
    for (let i = 0; i < items.length; i++) {
      const item = items[i]!;
      this.items[from]!.push(item);
      this.begin[from]! |= item.categories;
      this.end[item.to]! |= item.categories;
    }
  }

  /** The items over a span from the structures of at least `fewest` terms, cheapest first. */
  private build(from: number, to: number, fewest: number): Item[] {
    const built = (this.built = [] as Item[]);
    for (let rank = 0; rank < this.places.length; rank++) {
      const places = this.places[rank]!;
      const size = places.length;
      if (size < fewest || size > to - from) continue;
      if (places[0]!.categories & this.begin[from]! && places[size - 1]!.categories & this.end[to]!)
        this.extend(rank, 0, from, from, to);
    }
    return built.length > 1 ? built.sort(byCost) : built;
  }

  /** Adds to `built` every way to fill a structure from its term `index` at the point `at`. */
  private extend(rank: number, index: number, from: number, at: number, to: number): void {
    const { chosen } = this;
    const places = this.places[rank]!;
    const place = places[index]!;
    const left = places.length - index - 1;
    const items = this.items[at]!;
    for (let i = 0; i < items.length; i++) {
      const item = items[i]!;
      if (left === 0 ? item.to !== to : item.to + left > to) continue;
      if (!(place.categories & item.categories)) continue;
      if (left > 0 && !(places[index + 1]!.categories & this.begin[item.to]!)) continue;
      if (!fits(place, item, this.points)) continue;
      chosen[index] = item;
      if (left > 0) this.extend(rank, index + 1, from, item.to, to);
      else if (allAgree(places, chosen))
        this.built.push(combine(rank, this.structures[rank]!.body, chosen, from, to));
    }
  }
}

function placeOf(term: WordTerm, verbal: number): Place {
  const { block } = term;
  return {
    term,
    isCited: verbal !== 0 && block[CATEGORY]?.allow === verbal,
    categories: block[CATEGORY]?.allow || -1,
    allowed: block.flatMap((spec, slot) =>
      spec?.allow && slot !== FORM ? [slot, spec.allow] : [],
    ),
    agreements: block.flatMap((spec, slot) => (spec?.agree ? [slot, spec.agree - 1] : [])),
  };
}

function valueOf({ values }: Item, slot: number): number {
  return slot < values.length ? values[slot]! : 0;
}

function byCost(a: Item, b: Item): number {
  return a.cost - b.cost || cutOf(a) - cutOf(b);
}

/** The first item with each set of values. */
function distinct(items: Item[]): Item[] {
  if (items.length < 2) return items;
  const kept: Item[] = [];
  for (const item of items) {
    const isRival = ({ values }: Item): boolean =>
      values.every((value, slot) => value === item.values[slot]);
    if (!kept.some(isRival)) kept.push(item);
  }
  return kept;
}

function cutOf({ node }: Item): number {
  const second = (node as Parse).parts[1];
  return !second ? 0 : "point" in second ? second.point : second.from;
}

/** A word that is a term `alone` was chosen on purpose, so it may well have a rare reading: `or`, `été`. */
function wordItems(
  { word, target }: Arc,
  point: number,
  arc: number,
  open: number,
  alone: boolean,
): Item[] {
  // A compound that the lexicon has as one word is better taken apart, so that it can vary.
  const isCompound = target.index > point + 1 && /[ ']./.test(word.key);
  const isFunctionWord = word.readings.some(
    ({ values, rare }) => !rare && !(values[CATEGORY]! & open),
  );
  const rarity = isFunctionWord ? UNLIKELY : RARE;
  return word.readings.map(({ rare, short, values }, reading) => ({
    node: { point, arc, reading },
    to: target.index,
    values,
    categories: values[CATEGORY] || -1,
    cost:
      (short ? UNLIKELY : rare && !alone ? rarity : 0) +
      (isCompound && values[CATEGORY]! & open ? 2 * UNLIKELY : 0),
  }));
}

function fits({ term, allowed, isCited }: Place, item: Item, points: readonly Point[]): boolean {
  for (let i = 0; i < allowed.length; i += 2)
    if (!satisfies(allowed[i]!, valueOf(item, allowed[i]!), allowed[i + 1]!)) return false;
  if (term.kind === "any" && !isCited) return true;
  const { node } = item;
  if (!("point" in node)) return term.kind === "any";
  const { word } = points[node.point]!.arcs[node.arc]!;
  const reading = word.readings[node.reading]!;
  return term.kind === "any"
    ? reading.form === reading.lemma
    : homographs(term, word).includes(reading);
}

function allAgree(places: readonly Place[], chosen: readonly Item[]): boolean {
  for (let i = 0; i < places.length; i++) {
    const { agreements } = places[i]!;
    for (let n = 0; n < agreements.length; n += 2) {
      const slot = agreements[n]!;
      if (!agrees(valueOf(chosen[i]!, slot), valueOf(chosen[agreements[n + 1]!]!, slot)))
        return false;
    }
  }
  return true;
}

function combine(
  rank: number,
  { block, terms }: Structure["body"],
  chosen: readonly Item[],
  from: number,
  to: number,
): Item {
  const values = new Array<number>(block.length);
  for (let slot = 0; slot < block.length; slot++) {
    const spec = block[slot];
    const isGiven = spec && spec.from > 0 && spec.from <= terms.length;
    values[slot] = narrow(isGiven ? valueOf(chosen[spec.from - 1]!, slot) : 0, spec?.allow ?? 0);
  }
  const parts = new Array<Taken | Parse>(terms.length);
  let cost = rank + 1;
  for (let i = 0; i < terms.length; i++) {
    parts[i] = chosen[i]!.node;
    cost += chosen[i]!.cost;
  }
  const node = { structure: rank, parts, from, to, template: undefined };
  return { node, to, values, categories: values[CATEGORY] || -1, cost };
}
