#!/usr/bin/env node
import { tuneEngine } from "./tuning.ts";

tuneEngine();

await import("./program.ts");
