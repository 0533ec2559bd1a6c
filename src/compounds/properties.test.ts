import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "./generate/generate.ts";
import { analyse, compileText, found, tokenise } from "./grammar.fixture.ts";
import { trace } from "./match/trace.ts";
import { randomRules, randomText, sourceOf } from "./random-grammar.fixture.ts";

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

test("a trace succeeds on exactly the words that the analysis matches", () => {
  forGrammars(200, 100, (grammar, text) => {
    const spans = (items) => [...new Set(items.map(({ start, end }) => `${start}-${end}`))].sort();
    const { steps } = trace(grammar, grammar.rules.get("b"), tokenise(grammar, text));
    const matches = analyse(grammar, text).matches.filter(({ term }) => term === "b");
    expect(spans(steps.filter(({ outcome }) => outcome === "match"))).toEqual(spans(matches));
    return matches.length;
  });
});
