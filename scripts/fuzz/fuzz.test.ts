import { expect, test } from "vitest";
import { isStrayPdfFailure } from "../../src/formats/documents/document.ts";
import { seeded } from "./mutate.ts";
import { TARGETS } from "./targets.fixture.ts";

// `npm run fuzz` sets these. A case is known by its target and its seed.
const SECONDS = Number(process.env.GRAPPE_FUZZ_SECONDS ?? 0);
const FIRST = Number(process.env.GRAPPE_FUZZ_SEED ?? 0);
const LEAST_CASES = 100;

const unhandled = [];
process.on("unhandledRejection", (reason) => isStrayPdfFailure(reason) || unhandled.push(reason));

test.each(Object.keys(TARGETS))(
  "a damaged %s gives a result or a located error",
  { timeout: 60_000 + 2000 * SECONDS },
  async (name) => {
    const faults = new Map();
    const outcomes = { true: 0, false: 0 };
    const end = Date.now() + 1000 * SECONDS;
    for (let seed = FIRST; seed < FIRST + LEAST_CASES || Date.now() < end; seed++) {
      try {
        outcomes[await TARGETS[name](seeded(seed))]++;
      } catch (error) {
        const place = error.stack.split("\n").find((line) => /^\s+at /.test(line));
        if (!faults.has(place)) faults.set(place, `seed ${seed}: ${error.stack.slice(0, 600)}`);
      }
    }
    if (SECONDS > 0) console.log(`${name}: ${outcomes.true} accepted, ${outcomes.false} refused`);
    expect([...faults.values(), ...unhandled]).toEqual([]);
    expect(outcomes.true).toBeGreaterThan(0);
    expect(outcomes.false).toBeGreaterThan(0);
  },
);
