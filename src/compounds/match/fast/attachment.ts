import type { Anchor } from "./anchors.ts";
import type { SentenceIndex } from "./sentence-index.ts";

/** Chooses for each rule one of its anchors, given in how many sentences each has been met. */
export type Attach = (
  anchors: readonly (readonly Anchor[])[],
  frequency: (anchor: Anchor) => number,
) => (Anchor | undefined)[];

/** Lists of numbers end to end: list `i` is `items` from `from[i]` up to `from[i + 1]`. */
interface Lists {
  from: Int32Array;
  items: Int32Array;
}

/** The rules are attached again after so many sentences, when more is known of the words. */
const REVIEWS = [200, 2000, 12_000, 80_000];
const NO_LIMIT = 2 ** 30 - 1;

/** The rules that wait on each anchor, in flat arrays, since every sentence goes through them. */
export class Attachment {
  /** The rules that `select` found. Those with no anchor are always first. */
  readonly selected: Int32Array;
  /** For each of them, a point before which a match must start to hold its anchors. */
  readonly limits: Int32Array;
  private unattached = 0;
  private readonly ids = new Map<Anchor, number>();
  private readonly anchorsByKey: Lists;
  private readonly anchorsByRule: Lists;
  /** Pairs of another anchor of a rule, which alone rules out most, and the rule; `~rule` if it has more. */
  private rulesByAnchor: Lists;
  /** By anchor, its last point in the current sentence plus one, or 0; and how many have had it. */
  private readonly marks: Int32Array;
  private readonly counts: Int32Array;
  private readonly present: Int32Array;
  private sentences = 0;

  /** By default each rule waits on its rarest word. */
  constructor(
    private readonly anchors: readonly (readonly Anchor[])[],
    private readonly attach?: Attach,
  ) {
    const { ids } = this;
    const [rules, own, keys, owners]: [number[], number[], number[], number[]] = [[], [], [], []];
    for (let rule = 0; rule < anchors.length; rule++) {
      for (const anchor of anchors[rule]!) {
        let id = ids.get(anchor);
        if (id === undefined) {
          ids.set(anchor, (id = ids.size));
          for (const key of anchor.keys) owners[keys.push(key) - 1] = id;
        }
        own[rules.push(rule) - 1] = id;
      }
    }
    this.anchorsByRule = grouped(new Int32Array(rules), new Int32Array(own), anchors.length);
    this.anchorsByKey = grouped(
      new Int32Array(keys),
      new Int32Array(owners),
      keys.reduce((most, key) => Math.max(most, key + 1), 0),
    );
    this.selected = new Int32Array(anchors.length);
    this.limits = new Int32Array(anchors.length);
    this.marks = new Int32Array(ids.size);
    this.counts = new Int32Array(ids.size);
    this.present = new Int32Array(ids.size);
    this.rulesByAnchor = this.attachRules();
  }

  /** Puts in `selected` the rules whose anchors are all in a sentence, and says how many. */
  select(sentence: SentenceIndex): number {
    const { keys, keyCount } = sentence;
    if (REVIEWS.includes(++this.sentences)) this.rulesByAnchor = this.attachRules();
    const { anchorsByKey, marks, present, selected, limits } = this;
    let anchors = 0;
    for (let i = 0; i < keyCount; i++) {
      const key = keys[i]!;
      const limit = sentence.lastPoint(key) + 1;
      for (let at = anchorsByKey.from[key]!; at < anchorsByKey.from[key + 1]!; at++) {
        const anchor = anchorsByKey.items[at]!;
        if (marks[anchor] === 0) present[anchors++] = anchor;
        if (marks[anchor]! < limit) marks[anchor] = limit;
      }
    }
    let count = this.unattached;
    const { from, items } = this.rulesByAnchor;
    for (let i = 0; i < anchors; i++) {
      for (let at = from[present[i]!]!, end = from[present[i]! + 1]!; at < end; at += 2) {
        if (marks[items[at]!] === 0) continue;
        const rule = items[at + 1]!;
        if (rule < 0 && !this.hasAll(~rule)) continue;
        limits[count] = Math.min(marks[present[i]!]!, marks[items[at]!]!);
        selected[count++] = rule >= 0 ? rule : ~rule;
      }
    }
    for (let i = 0; i < anchors; i++) {
      marks[present[i]!] = 0;
      this.counts[present[i]!]!++;
    }
    return count;
  }

  /** Whether a key is in some anchor. */
  wants(key: number): boolean {
    const { from } = this.anchorsByKey;
    return key < from.length - 1 && from[key]! < from[key + 1]!;
  }

  private hasAll(rule: number): boolean {
    const { from, items } = this.anchorsByRule;
    for (let at = from[rule]!; at < from[rule + 1]!; at++)
      if (this.marks[items[at]!] === 0) return false;
    return true;
  }

  private attachRules(): Lists {
    const { ids, counts, anchorsByRule } = this;
    const chosen = this.attach?.(this.anchors, (anchor) => counts[ids.get(anchor)!]!);
    const owners = new Int32Array(2 * this.anchors.length);
    const pairs = new Int32Array(owners.length);
    let size = 0;
    this.unattached = 0;
    for (let rule = 0; rule < this.anchors.length; rule++) {
      const anchor = chosen ? (ids.get(chosen[rule]!) ?? -1) : this.rarest(rule, -1);
      if (anchor < 0) {
        this.limits[this.unattached] = NO_LIMIT;
        this.selected[this.unattached++] = rule;
      } else {
        owners[size] = owners[size + 1] = anchor;
        pairs[size++] = this.rarest(rule, anchor);
        pairs[size++] =
          anchorsByRule.from[rule + 1]! - anchorsByRule.from[rule]! > 2 ? ~rule : rule;
      }
    }
    return grouped(owners.subarray(0, size), pairs, ids.size);
  }

  /** The rarest anchor of a rule but for `other`, or `other` if there is none. */
  private rarest(rule: number, other: number): number {
    const { from, items } = this.anchorsByRule;
    let best = other;
    for (let at = from[rule]!; at < from[rule + 1]!; at++) {
      const anchor = items[at]!;
      if (anchor !== other && (best === other || this.counts[anchor]! < this.counts[best]!))
        best = anchor;
    }
    return best;
  }
}

/** Sorts values into `count` lists, value `i` going to list `owners[i]`. They keep their order. */
function grouped(owners: Int32Array, values: Int32Array, count: number): Lists {
  const from = new Int32Array(count + 1);
  for (let i = 0; i < owners.length; i++) from[owners[i]!]!++;
  for (let i = 1; i <= count; i++) from[i]! += from[i - 1]!;
  const items = new Int32Array(owners.length);
  for (let i = owners.length - 1; i >= 0; i--) items[--from[owners[i]!]!] = values[i]!;
  return { from, items };
}
