// Decisions on some candidates change the odds of those that are like them: a logistic regression that
// starts from the evidence, and is fitted again at each decision.
import { REASONS } from "./evidence.ts";
import type { Member, Pool } from "./pool.ts";
import { rootOf } from "./termhood.ts";

/** How far each kind of weight may stray from 0, as a variance. */
const FREEDOM = {
  reason: 0.1,
  word: 1,
  place: 0.4,
  root: 0.5,
  ending: 0.2,
  shape: 0.5,
  part: 0.7,
  passage: 0.2,
};
const ENDING_LETTERS = 3;
const PASSES = 8;
/**
 * Undecided candidates hold the model to their own odds, as much as this many decisions would. Without
 * them, a list of terms would only say that everything is one, so they weigh more for each term beyond
 * two to a rejection.
 */
const ANCHORS = { count: 500, weight: 10, perTerm: 5 };

export class Learner {
  /** The numbers of the traits that a member has, and its evidence in the order of `REASONS`. */
  private readonly descriptions = new Map<Member, { traits: number[]; reasons: number[] }>();
  private readonly numbers = new Map<string, number>();
  private readonly freedoms: number[] = [];
  private readonly anchors: Member[];

  constructor(private readonly pool: Pool) {
    this.anchors = pool.best.slice(0, 4 * ANCHORS.count).filter((_, i) => i % 4 === 0);
  }

  /** Gives what the decisions add to the logarithm of a member's odds. */
  fit(decisions: ReadonlyMap<Member, boolean>): (member: Member) => number {
    const anchors = this.anchors.filter((member) => !decisions.has(member));
    const terms = [...decisions.values()].filter(Boolean).length;
    const excess = Math.max(0, terms - 2 * (decisions.size - terms));
    const anchorWeight = (ANCHORS.weight + ANCHORS.perTerm * excess) / ANCHORS.count;
    const cases = [
      ...[...decisions].map(([member, isTerm]) => ({ member, wanted: Number(isTerm), weight: 1 })),
      ...anchors.map((member) => ({
        member,
        wanted: chance(member.prior),
        weight: anchorWeight,
      })),
    ].map((each) => ({ ...each, odds: each.member.prior }));

    /** A weight, with the cases that it bears on and its value in each. */
    const weights = new Map<
      number,
      { value: number; freedom: number; uses: [(typeof cases)[number], number][] }
    >();
    const use = (
      id: number,
      freedom: number,
      each: (typeof cases)[number],
      value: number,
    ): void => {
      if (!weights.has(id)) weights.set(id, { value: 0, freedom, uses: [] });
      weights.get(id)!.uses.push([each, value]);
    };
    for (const each of cases) {
      const { traits, reasons } = this.describe(each.member);
      for (const trait of traits) use(trait, this.freedoms[trait]!, each, 1);
      reasons.forEach((value, i) => use(~i, FREEDOM.reason, each, value));
    }
    // Newton's method, a weight at a time.
    for (let pass = 0; pass < PASSES; pass++) {
      for (const weight of weights.values()) {
        let [slope, curve] = [-weight.value / weight.freedom, 1 / weight.freedom];
        for (const [{ wanted, odds, weight: share }, value] of weight.uses) {
          slope += share * value * (wanted - chance(odds));
          curve += (share * value * value) / 4;
        }
        weight.value += slope / curve;
        for (const [each, value] of weight.uses) each.odds += (value * slope) / curve;
      }
    }
    const byReason = REASONS.map((_, i) => weights.get(~i)?.value ?? 0);
    const byTrait = new Float32Array(this.freedoms.length);
    for (const [id, { value }] of weights) if (id >= 0) byTrait[id] = value;
    return (member) => {
      const { traits, reasons } = this.describe(member);
      let sum = 0;
      for (let i = 0; i < reasons.length; i++) sum += byReason[i]! * reasons[i]!;
      for (const trait of traits) sum += byTrait[trait] ?? 0;
      return sum;
    };
  }

  private describe(member: Member): { traits: number[]; reasons: number[] } {
    if (!this.descriptions.has(member)) {
      const evidence = this.pool.evidenceOf(member);
      this.descriptions.set(member, {
        traits: this.traitsOf(member),
        reasons: REASONS.map((name) => evidence[name]),
      });
    }
    return this.descriptions.get(member)!;
  }

  private traitsOf({ candidate }: Member): number[] {
    const { words, key, beginning, ending } = candidate;
    const content = words.filter(({ isContent }) => isContent);
    const trait = (kind: keyof typeof FREEDOM, name: string): number => {
      const full = `${kind} ${name}`;
      if (!this.numbers.has(full)) this.numbers.set(full, this.freedoms.push(FREEDOM[kind]) - 1);
      return this.numbers.get(full)!;
    };
    const traits = [
      trait("shape", words.map(({ tag }) => tag).join(" ")),
      trait("shape", `${content.length}`),
      trait("passage", `${candidate.passage}`),
      ...content.flatMap((word) => [trait("word", word.key), trait("root", rootOf(word.key))]),
      ...(content.length === 1
        ? [trait("ending", key.slice(-ENDING_LETTERS))]
        : [
            trait("place", `first ${content[0]!.key}`),
            trait("place", `last ${content.at(-1)!.key}`),
          ]),
      ...[candidate, beginning, ending].flatMap((part) =>
        part && part.words.length > 1 ? trait("part", part.key) : [],
      ),
    ];
    return [...new Set(traits)];
  }
}

export function chance(odds: number): number {
  return 1 / (1 + Math.exp(-odds));
}
