import fc from "fast-check";
import { expect, test } from "vitest";
import { PairTable, UNKNOWN } from "./pair-table.ts";
import { Sequences } from "./sequences.ts";
import { Spellings } from "./spellings.ts";

// Enough items to make each table grow, from few enough values to meet most again.
const many = (item, minLength) => fc.array(item, { minLength, maxLength: 2 * minLength });
const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -1e9, max: 1e9 }));
const holds = (items, check) => fc.assert(fc.property(items, check), { seed: 1991, numRuns: 10 });

/** Numbers texts in the order in which they are first met. */
function numbering() {
  const known = new Map();
  return (text) => known.get(text) ?? known.set(text, known.size).get(text);
}

test("a pair table gives back what was set, and nothing else", () => {
  holds(many(fc.tuple(number, number), 500), (pairs) => {
    const [table, model] = [new PairTable(), new Map()];
    for (const [i, [a, b]] of pairs.entries()) {
      expect(table.get(a, b)).toBe(model.get(`${a} ${b}`) ?? UNKNOWN);
      if (!model.has(`${a} ${b}`)) model.set(`${a} ${b}`, table.add(a, b, i));
    }
    for (const [a, b] of pairs) expect(table.get(a, b)).toBe(model.get(`${a} ${b}`));
  });
});

test("lists have one number just when they are equal", () => {
  holds(many(fc.array(number, { maxLength: 3 }), 500), (lists) => {
    const [table, model] = [new Sequences(), numbering()];
    for (const list of [...lists, ...lists]) {
      const id = table.number([...list, 7], list.length);
      expect(id).toBe(model(list.join()));
      expect([...table.items.subarray(table.from[id], table.from[id + 1])]).toEqual(list);
    }
  });
});

test("stretches of text have one number just when they are spelt alike", () => {
  const word = fc.string({ unit: fc.constantFrom(..."aAé’𝔞\0bcdefgh"), maxLength: 6 });
  holds(many(word, 3000), (words) => {
    const [table, model] = [new Spellings(), numbering()];
    const found = [...words, ...words].map((each) => {
      const before = table.find(each);
      const id = table.number(`x${each}y`, 1, 1 + each.length);
      return [before, id, table.text(id)];
    });
    let size = 0;
    const expected = [...words, ...words].map((each) => {
      const id = model(each);
      return [id < size ? id : (size++, -1), id, each];
    });
    expect(found).toEqual(expected);
  });
});
