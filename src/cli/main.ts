#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";

// Most runs last seconds, and V8 would spend them inlining rare paths into the hot loops. It aborts if
// this changes while it is optimising a function, so nothing is loaded before.
setFlagsFromString("--max-inlined-bytecode-size=100");

await import("./program.ts");
