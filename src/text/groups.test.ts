import fc from "fast-check";
import { expect, test } from "vitest";
import { Groups } from "./groups.ts";

test("every version keeps its groups, and any two tell where they differ", () => {
  const keys = ["a", "ab", "abc", 0, 256, 257];
  const value = fc.record({ keys: fc.subarray(keys) });
  const step = fc.tuple(fc.nat(), fc.nat(), fc.array(value));
  const property = fc.property(fc.array(step), (steps) => {
    const versions = [{ groups: new Groups((each) => each.keys), values: [] }];
    for (const [from, mask, added] of steps) {
      const { groups, values } = versions[from % versions.length];
      const removed = values.filter((_, i) => mask & (1 << i));
      const kept = values.filter((each) => !removed.includes(each));
      versions.push({ groups: groups.with(removed, added), values: [...kept, ...added] });
      expect(new Set(versions.at(-1).groups.changedSince(groups))).toEqual(
        new Set([...removed, ...added].flatMap((each) => each.keys)),
      );
    }
    for (const { groups, values } of versions)
      for (const key of keys)
        expect(groups.get(key)).toEqual(values.filter((each) => each.keys.includes(key)));
  });
  fc.assert(property, { seed: 1991, numRuns: 200 });
});

test("groups are replaced whole, and an empty one is gone", () => {
  const before = new Groups((word) => word[0]).with([], ["an", "as", "be", "do"]);
  const after = before.withGroups([
    ["a", ["am", "an"]],
    ["b", []],
  ]);
  expect(Object.fromEntries(after.entries())).toEqual({ a: ["am", "an"], d: ["do"] });
  expect(after.changedSince(before).sort()).toEqual(["a", "b"]);
  expect(before.get("a")).toEqual(["an", "as"]);
});
