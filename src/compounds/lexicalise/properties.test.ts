import fc from "fast-check";
import { expect, test } from "vitest";
import { approximate } from "./approximate.ts";
import { toBalancedWord, toBalancedWordByFrequency } from "./attach.ts";
import { countAttachments, exact } from "./exact.ts";
import { randomLexicon } from "./lexicons.fixture.ts";
import { UNATTACHED } from "./problem.ts";

const RUNS = { seed: 1991, numRuns: 300 };
const WORDS = 5;

const problems = fc.record({
  items: fc.array(
    fc.record({
      size: fc.integer({ min: 1, max: 9 }),
      words: fc.uniqueArray(fc.nat(WORDS - 1), { maxLength: 3 }),
    }),
    { maxLength: 9 },
  ),
  weights: fc.oneof(
    fc.constant(Array(WORDS).fill(1)),
    fc.array(fc.integer({ min: 1, max: 200 }), { minLength: WORDS, maxLength: WORDS }),
  ),
});

function heaviest({ items, weights }, attachment) {
  const loads = weights.map(() => 0);
  attachment.forEach((word, i) => word >= 0 && (loads[word] += items[i].size * weights[word]));
  return Math.max(...loads);
}

function everyThreshold(problem) {
  return problem.items
    .reduce(
      (all, { words }) =>
        all.flatMap((start) => (words.length ? words : [UNATTACHED]).map((w) => [...start, w])),
      [[]],
    )
    .map((attachment) => heaviest(problem, attachment));
}

function expectSound(problem, { attachment, threshold }) {
  const astray = problem.items.filter(({ words }, i) =>
    words.length ? !words.includes(attachment[i]) : attachment[i] !== UNATTACHED,
  );
  expect(astray).toEqual([]);
  expect(threshold).toBe(heaviest(problem, attachment));
}

test("each variant attaches rules to their own words, and its bound is a true one", () => {
  fc.assert(
    fc.property(problems, fc.constantFrom(1, 2, 3), (problem, variant) => {
      const solution = approximate(problem, variant);
      expectSound(problem, solution);
      expect(solution.lowerBound).toBeLessThanOrEqual(Math.min(...everyThreshold(problem)));
    }),
    RUNS,
  );
});

test("the exact search and its count agree with trying everything", () => {
  fc.assert(
    fc.property(problems, fc.nat(5), (problem, slack) => {
      const all = everyThreshold(problem);
      const solution = exact(problem);
      expectSound(problem, solution);
      expect(solution.threshold).toBe(Math.min(...all));
      const limit = solution.threshold + slack;
      expect(countAttachments(problem, limit)).toBe(all.filter((each) => each <= limit).length);
    }),
    RUNS,
  );
});

test("50,000 rules are attached close to the bound", () => {
  const problem = randomLexicon({ seed: 1, words: 10_000, rules: 50_000 });
  const solution = approximate(problem);
  expectSound(problem, solution);
  expect(solution.threshold - solution.lowerBound).toBeLessThanOrEqual(2);
});

test("the exact search names the limit that stops it", () => {
  expect(() => exact(randomLexicon({ seed: 1, words: 20, rules: 101 }))).toThrow(
    "limited to 100 rules, and there are 101",
  );
  // The bound is 41, which even sizes cannot meet, and the search cannot see that.
  const even = { weights: [1, 1], items: Array(41).fill({ size: 2, words: [0, 1] }) };
  expect(() => exact(even)).toThrow("limited to 5,000,000 steps");
});

test("the matcher's rules are spread out, or kept off a frequent word", () => {
  const anchors = [["eau", "pur"], ["eau", "pur"], []].map((words) =>
    words.map((word) => ({ word, keys: [] })),
  );
  const frequency = ({ word }) => (word === "eau" ? 100 : 1);
  const chosen = (attach) => attach(anchors, frequency).map((anchor) => anchor?.word);
  expect(chosen(toBalancedWord)).toEqual(["eau", "pur", undefined]);
  expect(chosen(toBalancedWordByFrequency)).toEqual(["pur", "pur", undefined]);
});
