import { ListMaker, type Lists } from "../../../text/lists.ts";
import type { Anchor } from "./anchors.ts";
import { NONE, POINT, type SectionIndex } from "./section-index.ts";

/** Chooses for each entry one of its anchors, given in how many sections each has been met. */
export type Attach = (
  entries: readonly (readonly Anchor[])[],
  frequency: (anchor: Anchor) => number,
) => (Anchor | undefined)[];

/** The entries are attached again after so many sections, when more is known of the words. */
const REVIEWS = [1000, 12_000, 150_000];
export const NO_LIMIT = 2 ** 30 - 1;
const NO_ANCHOR = -1;

/**
 * Finds the entries whose anchors are all in a section. Each entry is attached to one of its
 * anchors, and is looked at only in the sections that have that one.
 */
export class Attachment {
  /** The entries that `select` found. Those with no anchor are always first. */
  readonly selected: Int32Array;
  /** For each of them, the last point from which a match can hold its anchors. */
  readonly limits: Int32Array;
  private unattached = 0;

  /**
   * By anchor, a pair for each entry attached to it: the rarest other anchor of the entry, which alone
   * rules out most sections, then the entry. That is `~entry` if it has more anchors than these two.
   */
  private attached: Lists;

  /** By anchor, how many sections have had it. */
  private readonly counts: Int32Array;

  /** By default each entry is attached to its rarest anchor. */
  constructor(
    private readonly entries: readonly (readonly Anchor[])[],
    private readonly section: SectionIndex,
    private readonly attach?: Attach,
  ) {
    this.selected = new Int32Array(entries.length);
    this.limits = new Int32Array(entries.length);
    this.counts = new Int32Array(section.latest.length);
    this.attached = this.attachAll();
  }

  /** Puts in `selected` the entries whose anchors are all in the section, and says how many. */
  select(): number {
    const { section, selected, limits, counts } = this;
    if (REVIEWS.includes(section.number)) this.attached = this.attachAll();
    const { present, latest, occurrences } = section;
    const { from, items } = this.attached;
    let count = this.unattached;
    for (let i = 0; i < section.count; i++) {
      const anchor = present[i]!;
      counts[anchor]!++;
      for (let at = from[anchor]!, end = from[anchor + 1]!; at < end; at += 2) {
        const other = latest[items[at]!]!;
        if (other === NONE) continue;
        const entry = items[at + 1]!;
        if (entry < 0 && !this.hasAll(~entry)) continue;
        selected[count] = entry < 0 ? ~entry : entry;
        limits[count] = occurrences[Math.min(latest[anchor]!, other) + POINT]!;
        count++;
      }
    }
    return count;
  }

  private hasAll(entry: number): boolean {
    const { latest, anchorsByEntry } = this.section;
    const { from, items } = anchorsByEntry;
    for (let at = from[entry]!; at < from[entry + 1]!; at++)
      if (latest[items[at]!] === NONE) return false;
    return true;
  }

  private attachAll(): Lists {
    const { entries, counts } = this;
    const { numbers, anchorsByEntry } = this.section;
    const { from } = anchorsByEntry;
    const chosen = this.attach?.(entries, (anchor) => counts[numbers.get(anchor)!]!);
    const attached = new ListMaker();
    this.unattached = 0;
    for (let entry = 0; entry < entries.length; entry++) {
      const anchor = chosen
        ? (numbers.get(chosen[entry]!) ?? NO_ANCHOR)
        : this.rarest(entry, NO_ANCHOR);
      if (anchor === NO_ANCHOR) {
        this.selected[this.unattached] = entry;
        this.limits[this.unattached] = NO_LIMIT;
        this.unattached++;
      } else {
        attached.add(anchor, this.rarest(entry, anchor));
        attached.add(anchor, from[entry + 1]! - from[entry]! > 2 ? ~entry : entry);
      }
    }
    return attached.lists(counts.length);
  }

  /** The rarest anchor of an entry but for `other`, or `other` if there is none. */
  private rarest(entry: number, other: number): number {
    const { counts } = this;
    const { from, items } = this.section.anchorsByEntry;
    let best = other;
    for (let at = from[entry]!; at < from[entry + 1]!; at++) {
      const anchor = items[at]!;
      if (anchor !== other && (best === other || counts[anchor]! < counts[best]!)) best = anchor;
    }
    return best;
  }
}
