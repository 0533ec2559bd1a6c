// Starts the built program, from the bytecode that the build left beside it if this Node can use that.
import { existsSync, readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";

const PROGRAM = fileURLToPath(new URL(/* @vite-ignore */ "program.js", import.meta.url));
export const BYTECODE = new URL(/* @vite-ignore */ "program.bytecode", import.meta.url);

const FLAGS = [
  // Its optimiser would spend the run on copies of rare paths, of loops and of the methods of arrays.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=300",
  "--no-turbo-loop-peeling",
  "--no-turbo-inline-array-builtins",
  // The young generation would be collected at each doubling on its way to its full size.
  "--semi-space-growth-factor=16",
  // Placing a grammar's objects straight in the old generation measures slower than moving them there.
  "--no-allocation-site-pretenuring",
  // Strings come in more than the four layouts that a call site remembers, and `charCodeAt` meets them all.
  "--max-valid-polymorphic-map-count=12",
  // The heap would grow to four times what is in use before old objects were freed.
  "--heap-growing-percent=120",
];

type Wrapped = (exports: unknown, require: NodeJS.Require, ...rest: unknown[]) => void;

export function launch(): Script {
  tuneEngine();
  // V8 takes bytecode only from its own version with the same flags, and else compiles the source.
  const script = new Script(Module.wrap(readFileSync(PROGRAM, "utf8")), {
    filename: PROGRAM,
    cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
  });
  const require = createRequire(PROGRAM);
  // The chunks that are loaded later ask for the program, and must get this one.
  const module = (require.cache[PROGRAM] = new Module(PROGRAM));
  (script.runInThisContext() as Wrapped)(module.exports, require, module, PROGRAM);
  module.loaded = true;
  return script;
}

/**
 * Fits V8 to a run of seconds. It aborts if a limit changes while it is optimising a function, so this
 * comes before the program is loaded.
 */
function tuneEngine(): void {
  if (!isMainThread) return;
  // Node's own modules come compiled, but are compiled again if first loaded after a flag has changed.
  for (const name of ["child_process", "zlib"]) process.getBuiltinModule(name);
  for (const flag of FLAGS) setFlagsFromString(flag);
}
