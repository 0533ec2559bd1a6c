import fc from "fast-check";
import { expect, test } from "vitest";
import { language } from "../../lexicon/french.fixture.ts";
import { parseFile } from "../notation/parse.ts";
import { entrySpan, parseTermList } from "../notation/term-list.ts";
import { compile } from "./compile.ts";

test("the rules that the build parsed into the pack are as the parser reads them", () => {
  const files = language("fr").description.sources.filter(({ syntax }) => syntax);
  expect(files.map(({ path }) => path)).toEqual(["fr/variants.rules", "fr/families.rules"]);
  for (const { path, text, syntax } of files) expect(syntax).toEqual(parseFile(path, text));
});

test("a listed term's span leaves out the spaces around it, whatever ends its line", () => {
  const text = "\u00a0 pompe à eau\t\r\n\r\n  // note\r @language fr;\n\\// x ";
  const file = parseTermList("a.terms", text);
  const { languages } = file;
  const terms = file.list.entries.map(({ name }, i) => ({ text: name, span: entrySpan(file, i) }));
  expect(
    [...terms, ...languages].map((name) => [name.text, text.slice(name.span.from, name.span.to)]),
  ).toEqual([
    ["pompe à eau", "pompe à eau"],
    ["// x", "\\// x"],
    ["fr", "fr"],
  ]);
});

test("after any edits, a list is read as it would be afresh, and untouched lines keep their entries", () => {
  const text = fc.string({
    unit: fc.constantFrom("\n", "\n", "\r", " ", "a", "é", "//", "\\", "@language fr;"),
    size: "medium",
  });
  let kept = 0;
  const property = fc.property(
    text,
    fc.array(fc.tuple(fc.nat(), fc.nat(3), text)),
    (first, edits) => {
      let before = { text: first, file: parseTermList("a.terms", first) };
      for (const [at, length, insert] of edits) {
        const from = at % (before.text.length + 1);
        const now =
          before.text.slice(0, from) + insert.slice(0, 14) + before.text.slice(from + length);
        const file = parseTermList("a.terms", now, before);
        expect(file).toEqual(parseTermList("a.terms", now));
        kept += file.list.entries.filter((entry) =>
          before.file.list.entries.includes(entry),
        ).length;
        before = { text: now, file };
      }
    },
  );
  fc.assert(property, { seed: 1991, numRuns: 300 });
  expect(kept).toBeGreaterThan(1000);
});

// As part of a pack they are trusted, and not probed at each start.
test.each(["fr", "en"])("every rule of the pack %s can match", (code) => {
  const { sources } = language(code).description;
  const own = sources
    .filter(({ path }) => path.endsWith(".rules"))
    .map(({ path, text }) => ({ path, text }));
  const { diagnostics, sources: read } = compile(
    [{ path: "a.rules", text: `@language ${code};` }, ...own],
    { language },
  );
  expect([own.length > 0, read.builtIn.size, diagnostics]).toEqual([true, 0, []]);
});
