import { setFlagsFromString } from "node:v8";
import { isMainThread } from "node:worker_threads";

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
  // Strings come in more than the four layouts that a call site remembers, and `charCodeAt` meets them all.
  setFlagsFromString("--max-valid-polymorphic-map-count=12");
}

/** V8 would let the heap grow to four times what is in use before it frees old objects. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=35");
}
