// The worked examples and figures 47 and 48 of Jacquemin (1991).
import { describe, expect, test } from "vitest";
import { approximate } from "./approximate.ts";
import { boundsOf } from "./bounds.ts";
import { countAttachments, exact } from "./exact.ts";
import { EXAMPLE_1, EXAMPLE_3, EXAMPLE_4, randomLexicon } from "./lexicons.fixture.ts";
import { StageOne } from "./stage-one.ts";
import { stageTwo } from "./stage-two.ts";

const bounds = (problem) => boundsOf(problem, new StageOne(problem).turns);

/** For each word that has some, its items, counted from 1. */
function byWord({ words }, attachment) {
  const found = {};
  attachment.forEach((word, item) => word >= 0 && (found[words[word]] ??= []).push(item + 1));
  return found;
}

describe("example 3", () => {
  test("reaches 8, as the mean of 7 is out of reach", () => {
    expect(bounds(EXAMPLE_3).mean).toBe(7);
    expect(countAttachments(EXAMPLE_3, 7)).toBe(0);
    expect(approximate(EXAMPLE_3).threshold).toBe(8);
  });

  test("stage 1 serves homme and état, and leaves the rest", () => {
    expect(byWord(EXAMPLE_3, new StageOne(EXAMPLE_3).at(8))).toEqual({
      homme: [2, 8],
      état: [1, 6],
    });
  });
});

describe("example 4", () => {
  test("reaches 10 with the printed attachment, which is the only one", () => {
    const { attachment, threshold, lowerBound } = approximate(EXAMPLE_4);
    expect([threshold, lowerBound]).toEqual([10, 10]);
    expect(byWord(EXAMPLE_4, attachment)).toEqual({
      état: [1, 10, 11],
      homme: [2, 9],
      faire: [5, 6, 8],
      place: [3, 4, 7],
    });
    expect(countAttachments(EXAMPLE_4, 10)).toBe(1);
  });

  test("variant 3 reaches only 11, with the printed attachment", () => {
    const { attachment, threshold } = approximate(EXAMPLE_4, 3);
    expect(threshold).toBe(11);
    expect(byWord(EXAMPLE_4, attachment)).toEqual({
      état: [1, 6, 10, 11],
      homme: [2, 9],
      place: [3, 4, 8],
      faire: [5, 7],
    });
  });
});

describe("example 1", () => {
  test.each([1, 2, 3])("variant %i fails at 12 and reaches 13", (variant) => {
    expect(bounds(EXAMPLE_1).mean).toBe(12);
    expect(stageTwo(EXAMPLE_1, new StageOne(EXAMPLE_1), 12, variant)).toBeUndefined();
    expect(approximate(EXAMPLE_1, variant).threshold).toBe(13);
  });

  test("stage 1 serves the printed words with the printed loads", () => {
    const turns = new StageOne(EXAMPLE_1).turns.map(
      ({ word, load }) => `${EXAMPLE_1.words[word]} ${load}`,
    );
    expect(turns.slice(0, 5)).toEqual(["grand 12", "froid 11", "guerre 13", "art 11", "temps 13"]);
  });

  test("variant 1 ends with the printed attachment", () => {
    expect(byWord(EXAMPLE_1, approximate(EXAMPLE_1).attachment)).toEqual({
      grand: [3, 6, 9, 12, 38, 41],
      froid: [2, 4, 15, 23, 39],
      guerre: [1, 5, 26, 28],
      art: [24, 31, 33],
      temps: [10, 22, 32, 34],
      être: [8, 37, 40],
      état: [13, 20, 21, 25],
      homme: [11, 16, 18],
      main: [7, 27, 30],
      faire: [14, 17, 36],
      place: [19, 29, 35],
    });
  });

  test("variant 3 departs from it on the six printed compounds", () => {
    const [first, third] = [1, 3].map((variant) => approximate(EXAMPLE_1, variant).attachment);
    expect(EXAMPLE_1.names.filter((_, item) => first[item] !== third[item])).toEqual([
      "être son homme",
      "faire état",
      "homme de main",
      "faire place",
      "se faire la main",
      "être en état",
    ]);
  });

  test("has no attachment at 12, and 35,336 at 13", () => {
    expect(countAttachments(EXAMPLE_1, 12)).toBe(0);
    expect(countAttachments(EXAMPLE_1, 13)).toBe(35_336);
    expect(exact(EXAMPLE_1)).toMatchObject({ threshold: 13, lowerBound: 13 });
  });
});

describe.each([
  ["Alpha", 1000],
  ["Bêta", 100],
])("figure 48, lexicon %s", (_, words) => {
  test.each([0, 10, 20, 40])("spread %i ends close to the bound after stage 1", (spread) => {
    for (const seed of [1, 2, 3]) {
      const problem = randomLexicon({ seed, words, spread });
      const { afterStageOne } = bounds(problem);
      const excess = [1, 2, 3].map((v) => approximate(problem, v).threshold - afterStageOne);
      expect(Math.min(...excess)).toBeGreaterThanOrEqual(0);
      expect(Math.max(excess[0], excess[1])).toBeLessThanOrEqual(2);
      // Variant 3 is the weakest: in the figure it ends up to 3 above the bound, and here up to 4.
      expect(excess[2]).toBeLessThanOrEqual(4);
    }
  });
});
