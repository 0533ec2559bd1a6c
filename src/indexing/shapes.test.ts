import fc from "fast-check";
import { expect, test } from "vitest";
import { earley } from "../chart/earley.ts";
import { compile } from "../compounds/compile/compile.ts";
import { french } from "../lexicon/french.fixture.ts";
import { compilePhrases, packFiles } from "./compile.ts";
import { Tagger } from "./front/tagger.ts";
import { latticeOf } from "./parse.ts";
import { OPEN, Shapes, TERM } from "./shapes.ts";
import { chartGrammar } from "./values.ts";

test("the shared chart says of any words what Earley's parser does", () => {
  const { grammar } = compilePhrases(packFiles(french, []), french);
  const tagger = new Tagger(grammar, compile([], { language: () => french }).grammar.vocabulary);
  const text =
    "La grande pompe de la cave et les vannes non linéaires à deux voies du circuit électrique";
  const { options } = tagger.choose(french.tokenise(text), 0);
  const rules = chartGrammar(grammar, { start: grammar.term, agreement: true, fallback: false });
  const shapes = new Shapes(grammar);
  let terms = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...options), { minLength: 1, maxLength: 5 }), (words) => {
      const isTerm =
        earley(rules, latticeOf(words, grammar), { lookahead: false }).roots.length > 0;
      terms += Number(isTerm);
      expect((shapes.of(words) & TERM) !== 0).toBe(isTerm);
      if (isTerm)
        for (let n = 1; n < words.length; n++)
          expect(shapes.of(words.slice(0, n)) & OPEN).toBe(OPEN);
    }),
    { seed: 18, numRuns: 3000 },
  );
  expect(terms).toBeGreaterThan(200);
});
