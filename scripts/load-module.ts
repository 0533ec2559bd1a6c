import { lezer } from "@lezer/generator/rollup";
import { runnerImport } from "vite";

/** Imports a module that needs a Lezer grammar, which only Vite can load. */
export async function load<Module>(path: string): Promise<Module> {
  const config = { configFile: false as const, plugins: [lezer()] };
  return (await runnerImport<Module>(path, config)).module;
}
