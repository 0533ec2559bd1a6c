import { pathToFileURL } from "node:url";
import { load } from "../scripts/load-module.ts";
import { languagesIn } from "../src/cli/languages.ts";

type Compiler = typeof import("../src/compounds/compile/compile.ts");

export const { compile } = await load<Compiler>("./src/compounds/compile/compile.ts");

export const language = languagesIn(pathToFileURL("public/lexicons/"));
