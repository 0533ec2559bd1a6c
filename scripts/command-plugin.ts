import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** A run that uses most of what `analyse` ever does. It needs the lexicons, which are built with the page. */
const REHEARSAL = [
  ...["analyse", "--terms", "bench/sample-terms.txt", "--format", "jsonl"],
  "grammars/workplace-hazards/corpus",
];

/** Marks the command's files as CommonJS, and leaves the program's bytecode beside them. */
export function precompiled(): Plugin {
  return {
    name: "precompiled",
    writeBundle({ dir }) {
      writeFileSync(join(dir!, "package.json"), '{ "type": "commonjs" }\n');
      const script = join(dir!, "precompile.js");
      execFileSync(process.execPath, [script, ...REHEARSAL], {
        stdio: ["ignore", "ignore", "inherit"],
      });
      rmSync(script);
    },
  };
}
