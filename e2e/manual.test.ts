// Each `grappe` block of the manual is a whole grammar, whose examples must pass.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runExamples } from "../src/compounds/examples.ts";
import { compileText } from "../src/compounds/grammar.fixture.ts";

const blocks = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) => {
    const text = readFileSync(`docs/${name}`, "utf8");
    return [...text.matchAll(/^```grappe\n([^]*?)^```/gm)].map((block, i) => [
      name,
      i + 1,
      block[1],
    ]);
  });

test.each(blocks)("%s, block %i", (_, __, source) => {
  const { grammar, diagnostics } = compileText(source);
  expect(diagnostics).toEqual([]);
  const results = runExamples(grammar);
  expect(results.length).toBeGreaterThan(0);
  expect(results.filter(({ passed }) => !passed)).toEqual([]);
});
