import { expect, test } from "vitest";
import { language } from "../../lexicon/french.fixture.ts";
import { parseFile } from "../notation/parse.ts";
import { parseTermList } from "../notation/term-list.ts";

test("the rules that the build parsed into the pack are as the parser reads them", () => {
  const files = language("fr").description.sources.filter(({ syntax }) => syntax);
  expect(files.map(({ path }) => path)).toEqual(["fr/variants.rules", "fr/families.rules"]);
  for (const { path, text, syntax } of files) expect(syntax).toEqual(parseFile(path, text));
});

test("a listed term's span leaves out the spaces around it, whatever ends its line", () => {
  const text = "\u00a0 pompe à eau\t\r\n\r\n  // note\r @language fr;\n\\// x ";
  const { terms, languages } = parseTermList("a.terms", text);
  expect(
    [...terms, ...languages].map((name) => [name.text, text.slice(name.span.from, name.span.to)]),
  ).toEqual([
    ["pompe à eau", "pompe à eau"],
    ["// x", "\\// x"],
    ["fr", "fr"],
  ]);
});
