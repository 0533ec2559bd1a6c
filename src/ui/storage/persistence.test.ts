import { afterEach, expect, test, vi } from "vitest";

const CHROME = "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
const SAFARI =
  "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["a promise leaves no risk", CHROME, true, [false, true], 1, undefined],
  ["a refusal is a risk", CHROME, false, [false, true], 1, "space"],
  ["Firefox is not asked before an edit", FIREFOX, true, [false], 0, "space"],
  ["Firefox is asked once after one", FIREFOX, true, [false, true, true], 1, undefined],
  ["Safari's week is always told", SAFARI, true, [false], 1, "week"],
  ["no such storage is a risk", CHROME, undefined, [false], 0, "space"],
])("%s", async (_, userAgent, answer, saves, calls, risk) => {
  vi.resetModules();
  const { askToPersist, usePersistence } = await import("./persistence.ts");
  const persist = vi.fn(async () => answer);
  vi.stubGlobal("navigator", {
    userAgent,
    storage: answer === undefined ? undefined : { persist, persisted: async () => false },
  });
  for (const isEdited of saves) await askToPersist(isEdited);
  expect([persist.mock.calls.length, usePersistence.getState().risk]).toEqual([calls, risk]);
});
