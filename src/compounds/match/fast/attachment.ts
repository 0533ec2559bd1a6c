import { ListMaker, type Lists } from "../../../text/lists.ts";
import type { Anchor } from "./anchors.ts";
import type { SentenceIndex } from "./sentence-index.ts";

/** Chooses for each entry one of its anchors, given in how many sentences each has been met. */
export type Attach = (
  entries: readonly (readonly Anchor[])[],
  frequency: (anchor: Anchor) => number,
) => (Anchor | undefined)[];

/** The entries are attached again after so many sentences, when more is known of the words. */
const REVIEWS = [200, 2000, 12_000, 80_000];
const NO_LIMIT = 2 ** 30 - 1;
const NO_ANCHOR = -1;

/**
 * Finds the entries whose anchors are all in a sentence. Each entry is attached to one of its
 * anchors, and is looked at only in the sentences that have that one. Anchors go by their number here.
 */
export class Attachment {
  /** The entries that `select` found. Those with no anchor are always first. */
  readonly selected: Int32Array;
  /** For each of them, a point before which a match must start to hold its anchors. */
  readonly limits: Int32Array;
  private unattached = 0;

  private readonly numbers = new Map<Anchor, number>();
  private readonly anchorsByKey: Lists;
  private readonly anchorsByEntry: Lists;
  /**
   * By anchor, a pair for each entry attached to it: the rarest other anchor of the entry, which alone
   * rules out most sentences, then the entry. That is `~entry` if it has more anchors than these two.
   */
  private attached: Lists;

  /** By anchor: its last point in the current sentence plus one, or 0 if it is not there. */
  private readonly reach: Int32Array;
  /** The anchors that the current sentence has. */
  private readonly present: Int32Array;
  /** By anchor, how many sentences have had it. */
  private readonly counts: Int32Array;
  private sentences = 0;

  /** By default each entry is attached to its rarest anchor. */
  constructor(
    private readonly entries: readonly (readonly Anchor[])[],
    private readonly attach?: Attach,
  ) {
    const { numbers } = this;
    const [byEntry, byKey] = [new ListMaker(), new ListMaker()];
    for (let entry = 0; entry < entries.length; entry++) {
      for (const anchor of entries[entry]!) {
        let number = numbers.get(anchor);
        if (number === undefined) {
          number = numbers.size;
          numbers.set(anchor, number);
          for (const key of anchor.keys) byKey.add(key, number);
        }
        byEntry.add(entry, number);
      }
    }
    this.anchorsByEntry = byEntry.lists(entries.length);
    this.anchorsByKey = byKey.lists();
    this.selected = new Int32Array(entries.length);
    this.limits = new Int32Array(entries.length);
    this.reach = new Int32Array(numbers.size);
    this.present = new Int32Array(numbers.size);
    this.counts = new Int32Array(numbers.size);
    this.attached = this.attachAll();
  }

  /** Puts in `selected` the entries whose anchors are all in a sentence, and says how many. */
  select(sentence: SentenceIndex): number {
    this.sentences++;
    if (REVIEWS.includes(this.sentences)) this.attached = this.attachAll();
    const presentCount = this.markPresent(sentence);

    const { reach, present, selected, limits, counts } = this;
    const { from, items } = this.attached;
    let count = this.unattached;
    for (let i = 0; i < presentCount; i++) {
      const anchor = present[i]!;
      for (let at = from[anchor]!, end = from[anchor + 1]!; at < end; at += 2) {
        const other = items[at]!;
        if (reach[other] === 0) continue;
        const entry = items[at + 1]!;
        if (entry < 0 && !this.hasAll(~entry)) continue;
        selected[count] = entry < 0 ? ~entry : entry;
        limits[count] = Math.min(reach[anchor]!, reach[other]!);
        count++;
      }
    }

    for (let i = 0; i < presentCount; i++) {
      reach[present[i]!] = 0;
      counts[present[i]!]!++;
    }
    return count;
  }

  /** Whether a key is in some anchor. */
  wants(key: number): boolean {
    const { from } = this.anchorsByKey;
    return key < from.length - 1 && from[key]! < from[key + 1]!;
  }

  /** Fills `present` and `reach`, and says how many anchors are present. */
  private markPresent(sentence: SentenceIndex): number {
    const { reach, present } = this;
    const { from, items } = this.anchorsByKey;
    let count = 0;
    for (let i = 0; i < sentence.keyCount; i++) {
      const key = sentence.keys[i]!;
      const limit = sentence.lastPoint(key) + 1;
      for (let at = from[key]!; at < from[key + 1]!; at++) {
        const anchor = items[at]!;
        if (reach[anchor] === 0) present[count++] = anchor;
        if (reach[anchor]! < limit) reach[anchor] = limit;
      }
    }
    return count;
  }

  private hasAll(entry: number): boolean {
    const { from, items } = this.anchorsByEntry;
    for (let at = from[entry]!; at < from[entry + 1]!; at++)
      if (this.reach[items[at]!] === 0) return false;
    return true;
  }

  private attachAll(): Lists {
    const { entries, numbers, counts } = this;
    const { from } = this.anchorsByEntry;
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
    return attached.lists(numbers.size);
  }

  /** The rarest anchor of an entry but for `other`, or `other` if there is none. */
  private rarest(entry: number, other: number): number {
    const { counts } = this;
    const { from, items } = this.anchorsByEntry;
    let best = other;
    for (let at = from[entry]!; at < from[entry + 1]!; at++) {
      const anchor = items[at]!;
      if (anchor !== other && (best === other || counts[anchor]! < counts[best]!)) best = anchor;
    }
    return best;
  }
}
