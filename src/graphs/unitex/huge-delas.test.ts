import { expect, test, vi } from "vitest";
import { faultsOf } from "../graphs.fixture.ts";

// Inflecting so much is slow and takes a gigabyte, so each lemma is given 200 million characters outright.
vi.mock("./inflect.ts", async (original) => ({
  ...(await original()),
  inflectAll: (_, text) => text.split("\n").map(() => "x".repeat(200_000_000)),
}));

test("a DELAS whose forms no string can hold is an error", () => {
  expect(faultsOf({ "big.dic": "a,N1\nb,N1\nc,N1" })).toEqual([
    "error big.dic [] this DELAS has too many forms to hold; give the .bin that Unitex makes of it",
  ]);
});
