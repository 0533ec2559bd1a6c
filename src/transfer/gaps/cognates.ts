// Words that two languages share but for their endings, such as `-ique` and `-ic`.
import { commonPrefix } from "../../lexicon/reading.ts";
import { bare } from "../../text/fold.ts";
import { Tally } from "./tally.ts";

const SHORTEST_STEM = 3;
const LONGEST_ENDING = 7;
/** A made word that the target language is not known to have is so much less likely. */
const UNKNOWN_WORD = 0.01;
const MOST_MADE = 5;

export class Cognates {
  /** By an ending, the number of letters to take off and those to add. */
  private readonly changes = new Tally();

  constructor(private readonly isWord: (word: string) => boolean) {}

  learn(source: string, target: string): void {
    const from = bare(source);
    const stem = commonPrefix([from, target]).length;
    if (stem < SHORTEST_STEM || 2 * stem < from.length) return;
    for (let length = from.length - stem; length <= Math.min(LONGEST_ENDING, from.length); length++)
      this.changes.add(
        from.slice(from.length - length),
        `${from.length - stem} ${target.slice(stem)}`,
      );
  }

  /** With their chances, which add up to less than one if none is a known word. */
  of(word: string): [string, number][] {
    const from = bare(word);
    const endings = Array.from(
      { length: Math.max(0, Math.min(LONGEST_ENDING, from.length - SHORTEST_STEM)) + 1 },
      (_, length) => from.slice(from.length - length),
    );
    const made = [
      ...new Set(["0 ", ...endings.flatMap((ending) => this.changes.outcomes(ending))]),
    ].map((change): [string, number] => {
      const [cut, added] = change.split(" ");
      const text = from.slice(0, from.length - Number(cut)) + added;
      const chance = endings.reduce(
        (shorter, ending) => this.changes.chance(ending, change, shorter, 2),
        change === "0 " ? 1 : 0,
      );
      return [
        text,
        chance * (this.isWord(text) && text.length > SHORTEST_STEM ? 1 : UNKNOWN_WORD ** 2),
      ];
    });
    const total = made.reduce((sum, [, chance]) => sum + chance, UNKNOWN_WORD);
    return made
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_MADE)
      .map(([text, chance]) => [text, chance / total]);
  }
}
