import fc from "fast-check";
import { expect, test } from "vitest";
import { RUN, RunScanner } from "./runs.ts";

const texts = fc
  .array(fc.constantFrom(..."aÉ1²٣ .,-'’ʼ\n\u00ad\u200b\u0301(😀𝐀\u00a0"), {
    maxLength: 30,
    size: "max",
  })
  .map((chars) => chars.join(""));

/** Each run of a text, with the numbers that the scanner has for it. */
function scan(scanner, text) {
  const runs = [];
  scanner.end = 0;
  for (let at; (at = scanner.next(text)) >= 0;)
    runs.push([text.slice(scanner.start, scanner.end), scanner.records[at + 1]]);
  return runs;
}

test("the short cuts find the runs that the expression finds", () => {
  const scanner = new RunScanner((run) => [run.length]);
  const check = (text) => {
    const expected = text.match(new RegExp(RUN.source, "gu")) ?? [];
    expect(scan(scanner, text)).toEqual(expected.map((run) => [run, run.length]));
  };
  fc.assert(fc.property(texts, check), { seed: 1991, numRuns: 5000 });
  for (const length of [31, 32, 33, 63, 64, 65, 200])
    check(`${"a".repeat(length)} ${"a-".repeat(length)}a, ${"a".repeat(length)}.`);
});

test("a run keeps its number as the table grows", () => {
  let count = 0;
  const scanner = new RunScanner(() => [count++]);
  const words = Array.from({ length: 9000 }, (_, i) => i.toString(36));
  const numbered = words.map((word, i) => [word, i]);
  expect(scan(scanner, words.join(" "))).toEqual(numbered);
  expect(scan(scanner, words.join(" "))).toEqual(numbered);
});
