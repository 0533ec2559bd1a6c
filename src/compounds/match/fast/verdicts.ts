import { rehashed, slotOf, withRoom } from "../../../text/columns.ts";
import { isCommon } from "../../../lexicon/homographs.ts";
import { type Lattice, NO_ARC } from "../../../lexicon/lattice.ts";
import type { Match } from "../findings.ts";
import { homographs } from "../read-words.ts";
import type { Proposer } from "./proposer.ts";
import { ReadingLists } from "./reading-lists.ts";

/** The matches from one point, with no term, and their ends counted in points from there. */
export type Verdict = Match[];

/** Beyond this many it starts afresh, so memory stays bounded. */
const MOST = 30_000;
const NO_MATCH: Verdict = [];

/** A rule as `Verdicts` knows it. */
export interface Asker {
  proposer: Proposer;
  /** Shared by the listed terms that differ only in their words. */
  pattern: number;
  /** Pairs of a word's id and the number for how it reads as the term's own words. */
  roles: number[];
}

/**
 * What the judge found, by all that it can see: the rule's pattern, and the features of each word's
 * readings. `pompes à chaleur` thus settles `machines à vapeur` too.
 */
export class Verdicts {
  /** Open addressing, on pairs of a hash and a place in `records`. */
  private slots = new Int32Array(1 << 8);
  /** For each question: its length, the index of its verdict, then itself. */
  private records = new Int32Array(0);
  private used = 1;
  private readonly verdicts: Verdict[] = [];
  private readonly patterns = new Map<string, number>();
  private readonly lists = new ReadingLists();
  /** By word. */
  private kinds = new Int32Array(0);
  /** The last question. */
  private readonly question: number[] = [];
  private length = 0;
  private hash = 0;
  private slot = 0;

  asker(proposer: Proposer): Asker {
    const { patterns } = this;
    const text = proposer.pattern();
    if (!patterns.has(text)) patterns.set(text, patterns.size);
    return { proposer, pattern: patterns.get(text)!, roles: [] };
  }

  find(asker: Asker, lattice: Lattice, from: number, to: number): Verdict | undefined {
    const { question } = this;
    const { walker, row } = asker.proposer;
    let length = 0;
    question[length++] = asker.pattern;
    for (let point = from; point < to; point++) {
      for (let arc = lattice.firstArc[point]!; arc !== NO_ARC; arc = lattice.nextArc[arc]!) {
        const target = lattice.target[arc]!;
        if (target > to) continue;
        const word = lattice.word[arc]!;
        question[length++] = walker.names(row, word) ? ~word : this.kindOf(word, lattice, arc);
        question[length++] = walker.owns(row, word) ? this.roleOf(asker, word, lattice, arc) : -1;
        question[length++] =
          ((point - from) << 15) |
          ((target - point) << 5) |
          (lattice.shape[arc]! << 1) |
          Number(lattice.sealed[target]);
      }
    }
    let hash = 0;
    for (let i = 0; i < length; i++)
      hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + question[i]!) | 0;
    this.length = length;
    this.hash = hash;
    const { slots, records } = this;
    const mask = slots.length - 2;
    let at = slotOf(hash) & mask;
    for (let record; (record = slots[at + 1]!) !== 0; at = (at + 2) & mask) {
      if (slots[at] !== hash || records[record] !== length) continue;
      let i = 0;
      while (i < length && records[record + 2 + i] === question[i]) i++;
      if (i === length) return this.verdicts[records[record + 1]!];
    }
    this.slot = at;
    return undefined;
  }

  /** Records the answer to the last question. */
  add(verdict: Verdict): void {
    const { length, used, verdicts } = this;
    const records = (this.records = withRoom(this.records, (this.used += 2 + length)));
    records[used] = length;
    records[used + 1] = verdicts.push(verdict.length > 0 ? verdict.slice() : NO_MATCH) - 1;
    for (let i = 0; i < length; i++) records[used + 2 + i] = this.question[i]!;
    this.slots[this.slot] = this.hash;
    this.slots[this.slot + 1] = used;
    if (verdicts.length === MOST) {
      this.slots.fill(0);
      this.used = 1;
      verdicts.length = 0;
    } else if (4 * verdicts.length > this.slots.length) this.slots = rehashed(this.slots);
  }

  /** A word that the grammar does not name can only fill an open term. */
  private kindOf(word: number, lattice: Lattice, arc: number): number {
    this.kinds = withRoom(this.kinds, word + 1);
    return (this.kinds[word] ||= this.lists.extend(
      0,
      lattice.wordOf(arc).readings.filter(isCommon),
    ));
  }

  private roleOf({ proposer, roles }: Asker, word: number, lattice: Lattice, arc: number): number {
    for (let i = 0; i < roles.length; i += 2) if (roles[i] === word) return roles[i + 1]!;
    let role = 0;
    for (const term of proposer.ownWords())
      role = this.lists.extend(role, homographs(term, lattice.wordOf(arc)));
    roles.push(word, role);
    return role;
  }
}
