import { readdirSync } from "node:fs";
import { getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

/** More than this would starve the helpers on a busy machine. */
const HELPER_NICENESS = 10;

/**
 * Fits V8 to a run of seconds. It aborts if a limit changes while it is optimising a function, so this
 * comes before the program is loaded.
 */
export function tuneEngine(): void {
  if (!isMainThread) return;
  // Node's own modules come compiled, but are compiled again if first loaded after a flag has changed.
  for (const name of ["child_process", "zlib"]) process.getBuiltinModule(name);
  // It would spend the run inlining rare paths into the hot loops.
  setFlagsFromString("--max-inlined-bytecode-size=100");
  // Placing a grammar's objects straight in the old generation measures slower than moving them there.
  setFlagsFromString("--no-allocation-site-pretenuring");
  if (process.platform === "linux") lowerHelpers();
}

/** On few cores V8's four helper threads crowd out the analysis. Linux has a priority for each thread. */
function lowerHelpers(): void {
  try {
    const priority = Math.min(19, getPriority() + HELPER_NICENESS);
    for (const thread of readdirSync("/proc/self/task").map(Number))
      if (thread !== process.pid) setPriority(thread, priority);
  } catch {
    // Where that is not allowed, the run is only a little slower.
  }
}
