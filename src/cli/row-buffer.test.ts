import fc from "fast-check";
import { expect, test } from "vitest";
import { concordanceWriter, hitDocument } from "../formats/concordance.ts";
import { RowBuffer } from "./row-buffer.ts";

test("a JSON row written as bytes is the row of the JSONL format", () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé"\\\n\u0001’😀\u07ff\u0800', "\ud800") });
  const offset = fc.oneof(fc.constantFrom(0, 9, 10, 99, 1000), fc.nat(), fc.constant(2 ** 40));
  const rows = new RowBuffer();
  const property = fc.property(
    text,
    text,
    text,
    fc.array(text),
    fc.boolean(),
    offset,
    (name, body, term, via, doubtful, offset) => {
      const document = hitDocument(name, body, false, { offset, line: 1, column: 1 });
      const match = { start: 0, end: body.length, term, via, doubtful, guessed: false, values: [] };
      rows.addJson(match, document);
      expect(Buffer.from(rows.take()).toString()).toBe(
        concordanceWriter("jsonl").row({ match, document }),
      );
    },
  );
  fc.assert(property, { seed: 1991, numRuns: 500 });
});
