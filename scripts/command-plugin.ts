import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Marks the command's files as CommonJS, and leaves the program's bytecode beside them. */
export function precompiled(): Plugin {
  return {
    name: "precompiled",
    writeBundle({ dir }) {
      writeFileSync(join(dir!, "package.json"), '{ "type": "commonjs" }\n');
      const script = join(dir!, "precompile.js");
      execFileSync(process.execPath, [script], { stdio: "inherit" });
      rmSync(script);
    },
  };
}
