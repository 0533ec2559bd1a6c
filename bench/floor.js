// The least that any analyser does: read a text, cut it into tokens and number the distinct ones.
// The time of this process is the unit of the benchmark, so that machines can be compared.
import { readFileSync } from "node:fs";

/** @type {Map<string, number>} */
const numbers = new Map();
const text = readFileSync(String(process.argv[2]), "utf8");
for (const match of text.matchAll(/\p{L}+|\d+|\S/gu)) {
  if (!numbers.has(match[0])) numbers.set(match[0], numbers.size);
}
console.log(numbers.size);
