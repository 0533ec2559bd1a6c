import { pathToFileURL } from "node:url";
import { lezer } from "@lezer/generator/rollup";
import { runnerImport } from "vite";
import { languagesIn } from "../src/cli/languages.ts";

type Compiler = typeof import("../src/compounds/compile/compile.ts");

/** A compiler imports its Lezer grammar, which only Vite can load. */
export async function load<Module>(path: string): Promise<Module> {
  return (await runnerImport<Module>(path, { plugins: [lezer()] })).module;
}

export const { compile } = await load<Compiler>("./src/compounds/compile/compile.ts");

export const language = languagesIn(pathToFileURL("public/lexicons/"));
