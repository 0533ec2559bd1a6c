import { expect, test } from "vitest";
import { difference, replaced } from "./difference.ts";

const LONG = "abcdefghi\n".repeat(5000);

test.each([
  ["", "ab", { from: 0, to: 0, insert: "ab" }],
  ["aaa", "aa", { from: 2, to: 3, insert: "" }],
  ["abcd", "axyd", { from: 1, to: 3, insert: "xy" }],
  [`${LONG}1${LONG}`, `${LONG}23${LONG}`, { from: 50_000, to: 50_001, insert: "23" }],
])("the least replacement, case %#", (before, after, expected) => {
  expect(difference(before, after)).toEqual(expected);
  expect(replaced(before, expected)).toBe(after);
});
