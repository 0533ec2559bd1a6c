import fc from "fast-check";
import { expect, test } from "vitest";
import { RUN, RunScanner } from "./runs.ts";
import { Spellings } from "./spellings.ts";

const texts = fc
  .array(fc.constantFrom(..."aÉ1²٣ .,-'’ʼ\n\u00ad\u200b\u0301(😀𝐀\u00a0"), {
    maxLength: 30,
    size: "max",
  })
  .map((chars) => chars.join(""));

/** Scans texts, and gives each run as the text has it, as its number spells it, and as that number. */
function scanning() {
  const spellings = new Spellings();
  const scanner = new RunScanner(spellings);
  return (text) =>
    Array.from({ length: scanner.scan(text) }, (_, i) => {
      const [start, spelt] = [scanner.starts[i], spellings.text(scanner.numbers[i])];
      return [text.slice(start, start + spelt.length), spelt, scanner.numbers[i]];
    });
}

test("the short cuts find the runs that the expression finds", () => {
  const scan = scanning();
  const check = (text) => {
    const expected = text.match(new RegExp(RUN.source, "gu")) ?? [];
    expect(scan(text).map((run) => run.slice(0, 2))).toEqual(expected.map((run) => [run, run]));
  };
  fc.assert(fc.property(texts, check), { seed: 1991, numRuns: 5000 });
  for (const length of [15, 16, 17, 31, 32, 33, 63, 64, 65, 200])
    check(
      `${"a".repeat(length)} b${"a".repeat(length)} ${"a-".repeat(length)}a, ${"a".repeat(length)}.`,
    );
});

test.each([
  ["as the table grows", (i) => i.toString(36)],
  ["in an alphabet of thousands", (i) => `a${String.fromCharCode(0x4e00 + i)}`],
])("a run keeps its number %s", (_, spell) => {
  const scan = scanning();
  const words = Array.from({ length: 9000 }, (_, i) => spell(i));
  const numbered = words.map((word, i) => [word, word, i]);
  expect(scan(words.join(" "))).toEqual(numbered);
  expect(scan(words.join(" "))).toEqual(numbered);
});
