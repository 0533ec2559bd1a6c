import { afterEach, expect, test, vi } from "vitest";
import { askToPersist } from "./persistence.ts";

const CHROME = "Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["asks a browser that decides silently", CHROME, 1],
  ["does not ask one that would prompt", FIREFOX, 0],
])("%s", async (_, userAgent, calls) => {
  const persist = vi.fn();
  vi.stubGlobal("navigator", { userAgent, storage: { persist } });
  await askToPersist();
  expect(persist).toHaveBeenCalledTimes(calls);
});

test("does without where there is no persistent storage", async () => {
  vi.stubGlobal("navigator", { userAgent: CHROME });
  await expect(askToPersist()).resolves.toBeUndefined();
});
