// The candidates in order, as the project's terms and rejections have changed it.
import type { Reason } from "./evidence.ts";
import { chance, Learner } from "./learning.ts";
import type { Member, Pool } from "./pool.ts";
import type { Variant } from "./variants.ts";

export interface RankedCandidate {
  key: string;
  term: string;
  /** The spellings seen, commonest first, then those of its acronym and of the variants that mean the same. */
  forms: string[];
  /** With its variants. */
  frequency: number;
  /** From 0 to 100. */
  score: number;
  proposed: boolean;
  /** The project has it. */
  known: boolean;
  acronym: string | undefined;
  /** Its acronym, and the candidates that the metagrammar says mean the same. */
  synonyms: string[];
  variants: Variant[];
  /** What each adds to the logarithm of its odds. */
  reasons(): Record<Reason | "decisions", number>;
}

/** The terms that a project holds, and the candidates that it has rejected. */
export interface Decisions {
  held: Iterable<string>;
  rejected: Iterable<string>;
}

/** Decisions move only this many candidates. The rest are too unlikely to come into view. */
const MOVABLE = 10_000;

const learners = new WeakMap<Pool, Learner>();

export class Ranking {
  /** Best first, without the rejected. */
  readonly members: Member[];
  /** The first so many are proposed: as many as the evidence alone gives even odds. */
  readonly proposed: number;
  private readonly decided = new Map<Member, boolean>();
  private readonly odds: Float64Array;

  constructor(
    private readonly pool: Pool,
    { held, rejected }: Decisions,
  ) {
    const { decided } = this;
    for (const [terms, isTerm] of [
      [rejected, false],
      [held, true],
    ] as const)
      for (const term of terms) if (pool.find(term)) decided.set(pool.find(term)!, isTerm);
    const odds = (this.odds = Float64Array.from(pool.members, ({ prior }) => prior));
    const byOdds = (a: Member, b: Member): number =>
      odds[b.index]! - odds[a.index]! || a.index - b.index;
    const members = pool.best.filter((member) => decided.get(member) !== false);
    this.proposed = members.findLastIndex(({ prior }) => prior >= 0) + 1;
    this.members = members;
    if (decided.size === 0) return;
    if (!learners.has(pool)) learners.set(pool, new Learner(pool));
    const learnt = learners.get(pool)!.fit(decided);
    const moved = members.slice(0, MOVABLE);
    for (const member of moved) odds[member.index]! += learnt(member);
    moved.sort(byOdds).forEach((member, i) => (members[i] = member));
  }

  /** The number of members that the project holds. */
  get held(): number {
    return [...this.decided.values()].filter(Boolean).length;
  }

  isHeld(member: Member): boolean {
    return this.decided.get(member) === true;
  }

  /** `place` is the member's in `members`. */
  describe(place: number): RankedCandidate {
    const { pool, odds } = this;
    const member = this.members[place]!;
    const { candidate, frequency, index, prior, kin } = member;
    const forms = pool.formsOf(member);
    return {
      key: candidate.key,
      term: pool.termOf(member, kin ? undefined : forms),
      forms: forms.map(({ text }) => text),
      frequency,
      score: Math.round(10_000 * chance(odds[index]!)) / 100,
      proposed: place < this.proposed,
      known: this.isHeld(member),
      acronym: kin?.acronym,
      synonyms: kin
        ? [
            ...new Set(
              [
                kin.acronym ?? [],
                kin.merged
                  .map((each) => pool.termOf(each))
                  .filter((term) => term.toLowerCase() !== kin.acronym?.toLowerCase()),
              ].flat(),
            ),
          ]
        : [],
      variants: kin?.variants ?? [],
      reasons: () => ({ ...pool.evidenceOf(member), decisions: odds[index]! - prior }),
    };
  }
}
