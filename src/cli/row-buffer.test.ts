import fc from "fast-check";
import { expect, test } from "vitest";
import { RowBuffer } from "./row-buffer.ts";

const text = fc.string({ unit: fc.constantFrom(...'aé"\\\n\u0001’😀\u07ff\u0800', "\ud800") });
const offset = fc.oneof(fc.constantFrom(0, 9, 10, 99, 1000, 2 ** 30, 2 ** 40), fc.nat());
const common = fc.record({
  document: fc.oneof(fc.constant("a.txt"), text),
  start: offset,
  end: offset,
  text,
  term: text,
  via: fc.array(text, { maxLength: 2 }),
  doubtful: fc.boolean(),
  relation: fc.constantFrom("same", "narrower"),
});
const others = fc.dictionary(fc.constantFrom("output", "page", "causes"), fc.jsonValue());
const records = fc.tuple(common, others).map(([first, rest]) => ({ ...first, ...rest }));

function written(rows, some) {
  for (const record of some) rows.addRecord(record);
  return Buffer.from(rows.take()).toString();
}

const lines = (some) => some.map((record) => `${JSON.stringify(record)}\n`).join("");

test("records written as bytes are what JSON.stringify writes", () => {
  const rows = new RowBuffer();
  const check = (some) => void expect(written(rows, some)).toBe(lines(some));
  fc.assert(fc.property(fc.array(records), check), { seed: 1991, numRuns: 200 });
});

test("the buffer grows for many records, and for a long one", () => {
  const many = fc.sample(records, { seed: 1991, numRuns: 3000 });
  many.push({ ...many[0], text: "é".repeat(1e6) });
  expect(written(new RowBuffer(), many) === lines(many)).toBe(true);
});
