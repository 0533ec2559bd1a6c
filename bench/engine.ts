import { pathToFileURL } from "node:url";
import { lezer } from "@lezer/generator/rollup";
import { runnerImport } from "vite";
import { languagesIn } from "../src/cli/languages.ts";

type Compiler = typeof import("../src/compounds/compile/compile.ts");

/** The compiler imports its Lezer grammar, which only Vite can load. */
export const { compile } = (
  await runnerImport<Compiler>("./src/compounds/compile/compile.ts", { plugins: [lezer()] })
).module;

export const language = languagesIn(pathToFileURL("public/lexicons/"));
