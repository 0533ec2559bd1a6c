// Each `grappe` block of the manual is a whole grammar, whose examples must pass.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runExamples } from "../src/compounds/examples.ts";
import { compileText } from "../src/compounds/grammar.fixture.ts";
import { compileKinds, diagnosticsOf, examplesOf } from "../src/project/kinds/compile.ts";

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

test.each([
  ["sentences", "xmg"],
  ["transfer", "transfer"],
])("the grammar of %s.md passes its examples", async (page, extension) => {
  const [, text] = new RegExp(`^\`\`\`${extension}\\n([^]*?)^\`\`\``, "m").exec(
    readFileSync(`docs/${page}.md`, "utf8"),
  );
  const kinds = await compileKinds([{ path: `a.${extension}`, text }], compileText("").grammar);
  expect(diagnosticsOf(kinds)).toEqual([]);
  expect(new Set([...examplesOf(kinds)].map(({ reason }) => reason))).toEqual(new Set([""]));
});
