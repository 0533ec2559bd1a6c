import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "./generate/generate.ts";
import { analyse, compileText, found, listGrammar, tokenise } from "./grammar.fixture.ts";
import { trace } from "./match/trace.ts";
import { randomRules, randomText, sourceOf } from "./random-grammar.fixture.ts";
import { randomList } from "./random-terms.fixture.ts";

/** Checks a property of random grammars that compile, and that it was put to a real test. */
function forGrammars(numRuns, least, check) {
  let cases = 0;
  const property = fc.property(randomRules, randomText, (rules, text) => {
    const { grammar } = compileText(sourceOf(rules));
    fc.pre(grammar !== undefined);
    cases += check(grammar, text);
  });
  fc.assert(property, { seed: 1991, numRuns });
  expect(cases).toBeGreaterThan(least);
}

test("every closed form that a random rule generates is matched by that rule", () => {
  forGrammars(150, 3000, (grammar) => {
    let checked = 0;
    for (const rule of grammar.rules.values()) {
      for (const { text, open } of generate(grammar, rule, 60).forms) {
        if (open) continue;
        expect(found(grammar, text, rule.name), text).toContain(text);
        checked++;
      }
    }
    return checked;
  });
});

test("the fast and the reference engine give the same matches and near misses", () => {
  forGrammars(200, 1000, (grammar, noise) => {
    const samples = [...grammar.rules.values()].flatMap((rule) => generate(grammar, rule, 3).forms);
    const text = [noise, ...samples.map((form) => form.text)].join(" ");
    const reference = analyse(grammar, text, { engine: "reference", nearMisses: true });
    expect(analyse(grammar, text, { nearMisses: true })).toEqual(reference);
    expect(analyse(grammar, text).matches).toEqual(reference.matches);
    return reference.matches.length;
  });
});

test("both engines agree on term lists under the French metagrammar", () => {
  let [variants, nested] = [0, 0];
  const property = fc.property(
    randomList,
    fc.constantFrom("", '@on "elision";'),
    ([terms, text], switches) => {
      const grammar = listGrammar(terms, switches);
      const reference = analyse(grammar, text, { engine: "reference", nearMisses: true });
      fc.pre(reference.shortfalls.length === 0);
      expect(analyse(grammar, text).matches).toEqual(reference.matches);
      expect(analyse(grammar, text, { nearMisses: true })).toEqual(reference);
      const varied = reference.matches.filter(({ via }) => via.length > 0);
      variants += varied.length;
      nested += varied.filter(({ term }) => term.split(" ").length > 3).length;
    },
  );
  fc.assert(property, { seed: 1991, numRuns: 60 });
  expect(variants).toBeGreaterThan(100);
  expect(nested).toBeGreaterThan(20);
});

test("a trace succeeds on exactly the words that the analysis matches", () => {
  forGrammars(200, 100, (grammar, text) => {
    const spans = (items) => [...new Set(items.map(({ start, end }) => `${start}-${end}`))].sort();
    const { steps } = trace(grammar, grammar.rules.get("b"), tokenise(grammar, text));
    const matches = analyse(grammar, text).matches.filter(({ term }) => term === "b");
    expect(spans(steps.filter(({ outcome }) => outcome === "match"))).toEqual(spans(matches));
    return matches.length;
  });
});
