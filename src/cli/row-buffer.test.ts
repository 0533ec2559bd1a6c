import fc from "fast-check";
import { expect, test } from "vitest";
import { RowBuffer } from "./row-buffer.ts";

test("a record written as bytes is what JSON.stringify writes", () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé"\\\n\u0001’😀\u07ff\u0800', "\ud800") });
  const number = fc.oneof(fc.constantFrom(0, 9, 10, 99, 1000, 2 ** 40, -1, 0.5), fc.nat());
  const value = fc.oneof(text, number, fc.boolean(), fc.array(text), fc.jsonValue());
  const rows = new RowBuffer();
  const property = fc.property(fc.dictionary(text, value), (record) => {
    rows.addJson(record);
    expect(Buffer.from(rows.take()).toString()).toBe(`${JSON.stringify(record)}\n`);
  });
  fc.assert(property, { seed: 1991, numRuns: 500 });
});
