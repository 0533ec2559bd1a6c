import { Lattice, NEXT, NO_ARC, STEP, TARGET, WORD } from "../../../lexicon/lattice.ts";
import type { Vocabulary } from "../../../lexicon/vocabulary.ts";
import { withRoom } from "../../../text/columns.ts";
import { ListMaker, type Lists } from "../../../text/lists.ts";
import { Sequences } from "../../../text/sequences.ts";
import type { Anchor } from "./anchors.ts";
import type { Repertoire } from "./repertoire.ts";

/** Ends a list in `anchorLists`. */
const END = -1;
// The places of two empty lists.
const NO_ANCHORS = 1;
const WALL = 2;
// An occurrence is a pair: a point, then the occurrence of the same anchor before it.
export const POINT = 0;
export const EARLIER = 1;
const OCCURRENCE = 2;
/** No occurrence lies here. */
export const NONE = 0;

/** Which anchors a section of a sentence has, and where. A section lies between two walls. */
export class SectionIndex {
  lattice: Lattice;
  /** The section's first point and its last. */
  from = 0;
  to = 0;
  /** Counts the sections read, from 1. */
  number = 0;
  /** Anchors go by these numbers from here on. Those that have the same keys share one. */
  readonly numbers = new Map<Anchor, number>();
  readonly anchorsByEntry: Lists;
  /** The first `count` are the anchors that the section has. */
  readonly present: Int32Array;
  count = 0;
  /** By anchor, its last occurrence. */
  readonly latest: Int32Array;
  occurrences = new Int32Array(0);

  private readonly anchorsByKey: Lists;
  /** By word, the place of its anchors in `anchorLists`; 0 if not known yet. */
  private places = new Int32Array(0);
  private readonly anchorLists = [END, END, END];

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly repertoire: Repertoire,
    entries: readonly (readonly Anchor[])[],
  ) {
    const { numbers } = this;
    const [byEntry, byKey] = [new ListMaker(), new ListMaker()];
    const keyLists = new Sequences();
    entries.forEach((anchors, entry) => {
      for (const anchor of anchors) {
        let number = numbers.get(anchor);
        if (number === undefined) {
          const known = keyLists.size;
          numbers.set(anchor, (number = keyLists.number(anchor.keys)));
          if (number === known) for (const key of anchor.keys) byKey.add(key, number);
        }
        byEntry.add(entry, number);
      }
    });
    this.anchorsByEntry = byEntry.lists(entries.length);
    this.anchorsByKey = byKey.lists();
    this.present = new Int32Array(keyLists.size);
    this.latest = new Int32Array(keyLists.size);
    this.lattice = new Lattice(vocabulary);
  }

  /** Reads the section that begins at a point. Gives the point at which the next does. */
  read(lattice: Lattice, from: number): number {
    this.lattice = lattice;
    this.number++;
    this.places = withRoom(this.places, this.vocabulary.numberer.wordCount);
    const { present, latest, anchorLists } = this;
    const { cells, last } = lattice;
    for (let i = 0; i < this.count; i++) latest[present[i]!] = NONE;

    let { occurrences } = this;
    let count = 0;
    let end = NONE + OCCURRENCE;
    let point = from | 0;
    /** No section ends under a word of several tokens. */
    let farthest = 0;
    for (; point < last; point += STEP) {
      // Most points have one word, which is in no anchor.
      if (cells[point + NEXT] === NO_ARC) {
        const place = this.placeOf(cells[point + WORD]!);
        if (place === NO_ANCHORS) continue;
        if (place === WALL && point >= farthest) break;
      }
      for (let arc = point; arc !== NO_ARC; arc = cells[arc + NEXT]!) {
        if (cells[arc + TARGET]! > farthest) farthest = cells[arc + TARGET]!;
        for (let at = this.placeOf(cells[arc + WORD]!); anchorLists[at] !== END; at++) {
          const anchor = anchorLists[at]!;
          const earlier = latest[anchor]!;
          if (earlier === NONE) present[count++] = anchor;
          if (end >= occurrences.length) occurrences = withRoom(occurrences, end + OCCURRENCE);
          occurrences[end + POINT] = point;
          occurrences[end + EARLIER] = earlier;
          latest[anchor] = end;
          end += OCCURRENCE;
        }
      }
    }
    this.occurrences = occurrences;
    this.count = count;
    this.from = from;
    this.to = point;
    return point + STEP;
  }

  private placeOf(word: number): number {
    return (this.places[word] ||= this.addList(word) | 0);
  }

  private addList(word: number): number {
    const { anchorLists } = this;
    const { firstKey, allKeys } = this.vocabulary.numberer;
    const { from, items } = this.anchorsByKey;
    const place = anchorLists.length;
    for (let i = firstKey[word]!; i < firstKey[word + 1]!; i++) {
      const key = allKeys[i]!;
      if (key + 1 >= from.length) continue;
      for (let at = from[key]!; at < from[key + 1]!; at++)
        if (!anchorLists.includes(items[at]!, place)) anchorLists.push(items[at]!);
    }
    if (anchorLists.length === place) return this.repertoire.has(word) ? NO_ANCHORS : WALL;
    anchorLists.push(END);
    return place;
  }
}
