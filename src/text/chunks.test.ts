import fc from "fast-check";
import { expect, test } from "vitest";
import { isSpace } from "./chunks.ts";
import { RUN } from "./runs.ts";
import { Tokeniser } from "./tokeniser.ts";

const CONVENTIONS = { elisions: ["a"], enclitics: [], endings: ["a"], endingsAfterSlash: [] };

/** Tokenises texts one after the other, and gives each token's place and key. */
function tokenising(conventions = CONVENTIONS) {
  const tokeniser = new Tokeniser(conventions, () => false);
  return (text) => {
    const { starts, forms } = tokeniser.tokenise(text);
    return Array.from(forms, (form, i) => {
      const { key, length } = tokeniser.forms[form];
      return [starts[i], starts[i] + length, key];
    });
  };
}

const texts = (alphabet) =>
  fc
    .array(fc.constantFrom(...alphabet), { maxLength: 30, size: "max" })
    .map((chars) => chars.join(""));

test("the spaces are those of regular expressions", () => {
  const codes = Array.from({ length: 0x10000 }, (_, code) => code);
  expect(codes.filter(isSpace)).toEqual(codes.filter((c) => /\s/.test(String.fromCharCode(c))));
});

test("the tokens cover the runs that the expression finds, whatever was read before", () => {
  const tokenise = tokenising({ ...CONVENTIONS, endings: [] });
  const covered = (stretches) =>
    stretches.flatMap(([from, to]) => Array.from({ length: to - from }, (_, i) => from + i));
  const check = (text) => {
    const runs = Array.from(text.matchAll(new RegExp(RUN.source, "gu")), (run) => [
      run.index,
      run.index + run[0].length,
    ]);
    const tokens = tokenise(text);
    expect(covered(tokens)).toEqual(covered(runs));
    expect(tokens.map(([from]) => from)).toEqual(expect.arrayContaining(runs.map(([at]) => at)));
  };
  fc.assert(fc.property(texts("aÉ1²٣ .,-'’ʼ\n\0\u00ad\u200b\u0301(😀𝐀\u00a0"), check), {
    seed: 1991,
    numRuns: 3000,
  });
  for (const length of [15, 16, 17, 32, 33, 200, 300])
    check(
      `${"a".repeat(length)} b${"a".repeat(length)} ${"a-".repeat(length)}a, a${".".repeat(9)}`,
    );
});

test("a text has the same tokens after others as when it comes first", () => {
  const tokenise = tokenising();
  const check = (text) => void expect(tokenise(text)).toEqual(tokenising()(text));
  fc.assert(fc.property(texts("aaaÉ  .-'’\n\u00ad()\u00a0"), check), { seed: 1991, numRuns: 600 });
});

test.each(["-", "\u00ad", "\u2011"])(
  "a word broken by %j is mended after it stood alone",
  (mark) => {
    const tokenise = tokenising();
    tokenise(`pom${mark} et`);
    expect(tokenise(`pom${mark}\npe`)).toEqual([[0, 7, "pompe"]]);
  },
);

test.each([
  ["when there are more than the table holds", 40_000, (i) => i.toString(36)],
  ["in an alphabet of thousands", 9000, (i) => `a${String.fromCharCode(0x4e00 + i)}`],
])("no chunk is taken for another %s", (_, length, spell) => {
  const tokenise = tokenising();
  const text = Array.from({ length }, (_, i) => spell(i)).join(" ");
  const read = () => Array.from(tokenise(text), ([, , key]) => key).join(" ");
  expect([read() === text, read() === text]).toEqual([true, true]);
});
