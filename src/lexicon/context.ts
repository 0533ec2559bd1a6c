import type { Schema } from "../features/schema.ts";
import { fits, type Values } from "../features/values.ts";
import type { ContextRule, Neighbour } from "./description.ts";
import type { Reading } from "./reading.ts";

/** Rule `i` is bit `i`. A rule applies to a token where its bit is set in all three masks. */
export interface ContextMasks {
  /** The rules that have a reading of this token to discard. */
  own: number;
  /** The rules that this token allows in the one after it, and in the one before it. */
  next: number;
  previous: number;
}

interface MasksNode {
  masks?: ContextMasks;
  next?: Map<Values, MasksNode>;
}

type Test = (key: string, readings: readonly Reading[]) => boolean;

/**
 * The pack's rules for setting readings aside. Each looks at no more than the token on either side,
 * as the lexicon has it, so all but three mask operations are done once for each form.
 */
export class ContextRules {
  /** What the edge of a sentence allows. */
  readonly edge: ContextMasks;
  /** The words that some rule names. */
  private readonly named: Set<string>;
  private readonly byValues: MasksNode = {};
  private readonly rules: {
    name: string;
    discard: Values;
    applies: Test;
    after: Test;
    before: Test;
  }[];

  constructor(rules: readonly ContextRule[], schema: Schema) {
    const test = (neighbour: Neighbour | undefined): Test => {
      if (!neighbour) return () => true;
      const words = new Set(neighbour.words);
      const pattern = neighbour.only === undefined ? undefined : schema.parse(neighbour.only);
      return (key, readings) =>
        words.has(key) ||
        (pattern !== undefined &&
          readings.length > 0 &&
          readings.every(({ values }) => fits(values, pattern)));
    };
    this.rules = rules.map(({ name, words, after, before, ...rule }) => {
      const [discard, keep, listed] = [
        schema.parse(rule.discard),
        schema.parse(rule.keep),
        words && new Set(words),
      ];
      const applies: Test = (key, readings) =>
        (listed?.has(key) ?? true) &&
        readings.some(({ values }) => fits(values, discard)) &&
        readings.some(({ values }) => !fits(values, discard) && fits(values, keep));
      return { name, discard, applies, after: test(after), before: test(before) };
    });
    this.named = new Set(
      rules.flatMap(({ words, after, before }) =>
        [words, after?.words, before?.words].flatMap((list) => list ?? []),
      ),
    );
    this.edge = this.masksOf("", []);
  }

  masksOf(key: string, readings: readonly Reading[]): ContextMasks {
    const lower = key.toLowerCase();
    if (this.named.has(lower)) return this.test(lower, readings);
    // Other words count only by the features of their readings.
    let node = this.byValues;
    for (const { values, rare } of readings) {
      if (rare) continue;
      let next = (node.next ??= new Map<Values, MasksNode>()).get(values);
      if (!next) node.next.set(values, (next = {}));
      node = next;
    }
    return (node.masks ??= this.test(lower, readings));
  }

  private test(lower: string, all: readonly Reading[]): ContextMasks {
    const readings = all.filter(({ rare }) => !rare);
    const masks = { own: 0, next: 0, previous: 0 };
    for (let i = 0; i < this.rules.length; i++) {
      const { applies, after, before } = this.rules[i]!;
      if (readings.length > 1 && applies(lower, readings)) masks.own |= 1 << i;
      if (after(lower, readings)) masks.next |= 1 << i;
      if (before(lower, readings)) masks.previous |= 1 << i;
    }
    return masks;
  }

  /** The readings, with those that the active rules discard marked by the rule's name. */
  apply(readings: readonly Reading[], active: number): Reading[] {
    return this.rules.reduce(
      (current, { name, discard }, i) => {
        const stays = (reading: Reading): boolean => !fits(reading.values, discard);
        // A word is never left without a reading.
        if (
          !(active & (1 << i)) ||
          !current.some((reading) => stays(reading) && !reading.rare && !reading.discarded)
        )
          return current;
        return current.map((reading) =>
          stays(reading) || reading.discarded ? reading : { ...reading, discarded: name },
        );
      },
      [...readings],
    );
  }
}
