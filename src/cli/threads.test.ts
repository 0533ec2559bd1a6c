import { expect, test } from "vitest";
import { relayPays } from "./relay.ts";
import { analyseBatches, Analysers } from "./threads.ts";

test.each([
  ["a short wait, early", 0.9, 0.001, true],
  ["a long wait, early", 2, 0.05, false],
  ["the same wait, late", 2, 0.4, true],
  ["a wait in a pipe, whose size is not known", 1.1, 0, false],
  ["a very long wait in a zip, which counts as read", 8, 1, false],
])("whether a relay pays after %s", (_, waited, share, pays) => {
  expect(relayPays(waited, share)).toBe(pays);
});

test("results keep their order when a relay's thread goes over to whole batches", async () => {
  const resultOf = (batch, by) => ({ batch, by, warnings: [] });
  const asked = [];
  const thread = {
    waiting: [],
    ask(name, batch) {
      asked.push(name);
      thread.waiting.push(name);
      return new Promise((resolve) => setTimeout(resolve)).then(() => {
        thread.waiting.shift();
        return resultOf(batch, "thread");
      });
    },
  };
  const relay = {
    thread,
    pays: true,
    start: (batch) => async () => {
      relay.pays = batch < 10;
      return resultOf(batch, "relay");
    },
  };
  const team = {
    own: { analyse: (batch) => resultOf(batch, "own") },
    threads: [thread],
    analysers: new Analysers({ grammar: { files: [] } }),
    relay,
  };
  const batches = [...Array(100).keys()];
  const results = [];
  for await (const result of analyseBatches(batches, team)) {
    results.push(result);
    // Lets the thread answer, however fast the loop is.
    if (result.batch === 50) await new Promise((resolve) => setTimeout(resolve));
  }
  expect(results.map(({ batch }) => batch)).toEqual(batches);
  expect(new Set(results.map(({ by }) => by))).toEqual(new Set(["relay", "own", "thread"]));
  expect(results.findLast(({ by }) => by === "relay").batch).toBeLessThan(30);
  expect(asked.filter((name) => name === "open")).toHaveLength(1);
});
