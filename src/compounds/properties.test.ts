import fc from "fast-check";
import { expect, test } from "vitest";
import { buildLattice } from "../lexicon/lattice.ts";
import { asRule, targets } from "./grammar.ts";
import { Findings, inTextOrder } from "./match/findings.ts";
import { solve } from "./match/solutions.ts";
import { generate } from "./generate/generate.ts";
import { analyse, compileText, found, listGrammar, tokenise } from "./grammar.fixture.ts";
import { trace } from "./match/trace.ts";
import { randomRules, randomText, sourceOf } from "./random-grammar.fixture.ts";
import { longList, randomList } from "./random-terms.fixture.ts";
import { settled } from "./match/settle.ts";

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

test("both engines agree on long lists whose terms share their words", () => {
  let [variants, terms, nearMisses] = [0, 0, 0];
  const property = fc.property(longList, ([list, text]) => {
    const grammar = listGrammar(list);
    const reference = analyse(grammar, text, { engine: "reference", nearMisses: true });
    expect(analyse(grammar, text)).toEqual({ ...reference, nearMisses: [] });
    expect(analyse(grammar, text, { nearMisses: true })).toEqual(reference);
    nearMisses += reference.nearMisses.length;
    variants += reference.matches.filter(({ via }) => via.length > 0).length;
    terms += new Set(reference.matches.map(({ id }) => id)).size;
  });
  fc.assert(property, { seed: 1991, numRuns: 8 });
  expect(variants).toBeGreaterThan(100);
  expect(terms).toBeGreaterThan(100);
  expect(nearMisses).toBeGreaterThan(50);
});

/** The machine on every variant from every point, with no filter at all. */
function unfiltered(grammar, text) {
  const tokens = tokenise(grammar, text);
  const found = { matches: [], nearMisses: [], shortfalls: [] };
  for (let sentence = 0; sentence < tokens.sentences.length - 1; sentence++) {
    const points = buildLattice(tokens, sentence, grammar.vocabulary);
    for (const target of targets(grammar)) {
      const findings = new Findings(target, grammar.schema);
      solve(grammar, asRule(grammar, target).variants, points, false, findings.add);
      findings.drainInto(found.matches, found.nearMisses);
    }
  }
  for (const list of [found.matches, found.nearMisses]) list.sort(inTextOrder);
  const matches = settled(found.matches, text, grammar);
  return { ...found, matches, leftOut: found.matches.filter((each) => !matches.includes(each)) };
}

test("the filter of the reference engine loses no match and no near miss", () => {
  const check = (grammar, text) => {
    const filtered = analyse(grammar, text, { engine: "reference", nearMisses: true });
    fc.pre(filtered.shortfalls.length === 0);
    expect(filtered).toEqual(unfiltered(grammar, text));
    return filtered.matches.length;
  };
  forGrammars(100, 100, check);
  const onLists = fc.property(randomList, ([terms, text]) => void check(listGrammar(terms), text));
  fc.assert(onLists, { seed: 1991, numRuns: 15 });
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
