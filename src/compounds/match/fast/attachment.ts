import type { Anchor } from "./keys.ts";
import type { SentenceIndex } from "./sentence-index.ts";

/** Lists of numbers end to end: list `i` is `items` from `from[i]` up to `from[i + 1]`. */
interface Lists {
  from: Int32Array;
  items: Int32Array;
}

/** The rules that wait on each anchor, in flat arrays, since every sentence goes through them. */
export class Attachment {
  /** The rules that `select` found. Those with no anchor are always first. */
  readonly selected: Int32Array;
  private readonly unattached: number = 0;
  private readonly anchorsByKey: Lists;
  private readonly anchorsByRule: Lists;
  /** Pairs of a rule and another of its anchors, which alone rules out most. */
  private readonly rulesByAnchor: Lists;
  /** For each anchor, the last sentence that had it. */
  private readonly stamps: Int32Array;
  private readonly present: Int32Array;

  constructor(anchors: readonly (readonly Anchor[])[], chosen: readonly (Anchor | undefined)[]) {
    const ids = new Map<Anchor, number>();
    const byKey: number[][] = [];
    const byAnchor: number[][] = [];
    const idOf = (anchor: Anchor): number => {
      let id = ids.get(anchor);
      if (id === undefined) {
        ids.set(anchor, (id = byAnchor.push([]) - 1));
        for (const key of anchor.keys) {
          while (byKey.length <= key) byKey.push([]);
          byKey[key]!.push(id);
        }
      }
      return id;
    };
    const byRule = anchors.map((own) => own.map(idOf));
    this.selected = new Int32Array(anchors.length);
    for (let rule = 0; rule < anchors.length; rule++) {
      const anchor = chosen[rule];
      if (!anchor) this.selected[this.unattached++] = rule;
      else {
        const id = idOf(anchor);
        byAnchor[id]!.push(rule, byRule[rule]!.find((other) => other !== id) ?? id);
      }
    }
    this.anchorsByKey = flattened(byKey);
    this.anchorsByRule = flattened(byRule);
    this.rulesByAnchor = flattened(byAnchor);
    this.stamps = new Int32Array(ids.size);
    this.present = new Int32Array(ids.size);
  }

  /** Puts in `selected` the rules whose anchors are all in a sentence, and says how many. */
  select({ keys, keyCount, stamp }: SentenceIndex): number {
    const { anchorsByKey, rulesByAnchor, stamps, present } = this;
    let anchors = 0;
    for (let i = 0; i < keyCount; i++) {
      const key = keys[i]!;
      if (key >= anchorsByKey.from.length - 1) continue;
      for (let at = anchorsByKey.from[key]!; at < anchorsByKey.from[key + 1]!; at++) {
        const anchor = anchorsByKey.items[at]!;
        if (stamps[anchor] !== stamp) present[anchors++] = anchor;
        stamps[anchor] = stamp;
      }
    }
    let count = this.unattached;
    const { from, items } = rulesByAnchor;
    for (let i = 0; i < anchors; i++) {
      for (let at = from[present[i]!]!, end = from[present[i]! + 1]!; at < end; at += 2) {
        if (stamps[items[at + 1]!] === stamp && this.hasAll(items[at]!, stamp))
          this.selected[count++] = items[at]!;
      }
    }
    return count;
  }

  private hasAll(rule: number, stamp: number): boolean {
    const { from, items } = this.anchorsByRule;
    for (let at = from[rule]!; at < from[rule + 1]!; at++)
      if (this.stamps[items[at]!] !== stamp) return false;
    return true;
  }
}

function flattened(lists: readonly (readonly number[])[]): Lists {
  const from = new Int32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) from[i + 1] = from[i]! + lists[i]!.length;
  const items = new Int32Array(from[lists.length]!);
  let at = 0;
  for (const list of lists) for (const item of list) items[at++] = item;
  return { from, items };
}
