import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { openers } from "./open.ts";

export { GrappeError } from "./error.ts";
export { analyse, generate } from "./grammar.ts";
export { exportTermbase, lint, review } from "./termbase.ts";

export const { compile, load } = openers({
  base: () => pathToFileURL("./").href,
  read: (address) => readFile(address),
});
