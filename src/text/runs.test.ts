import fc from "fast-check";
import { expect, test } from "vitest";
import { RUN, runEnd, runStart, RunTable } from "./runs.ts";

const texts = fc
  .array(fc.constantFrom(..."aÉ1²٣ .,-'’ʼ\n\u00ad\u200b\u0301(😀𝐀\u00a0"), {
    maxLength: 30,
    size: "max",
  })
  .map((chars) => chars.join(""));

test("the short cuts find the runs that the expression finds", () => {
  const property = fc.property(texts, (text) => {
    const runs = [];
    for (
      let start = runStart(text, 0);
      start < text.length;
      start = runStart(text, runEnd(text, start))
    )
      runs.push(text.slice(start, runEnd(text, start)));
    expect(runs).toEqual(text.match(new RegExp(RUN.source, "gu")) ?? []);
  });
  fc.assert(property, { seed: 1991, numRuns: 3000 });
});

test("a run keeps its number as the table grows", () => {
  const table = new RunTable();
  const words = Array.from({ length: 9000 }, (_, i) => i.toString(36));
  const numbers = () => words.map((word) => table.numberOf(` ${word} `, 1, word.length + 1));
  expect(numbers()).toEqual([...words.keys()]);
  expect(numbers()).toEqual([...words.keys()]);
});
