// The last step of the command's build: runs it once, and keeps the bytecode of all that it used.
import { writeFileSync } from "node:fs";
import { BYTECODE, launch } from "./launch.ts";

const program = launch();
process.on("exit", () => writeFileSync(BYTECODE, program.createCachedData()));
