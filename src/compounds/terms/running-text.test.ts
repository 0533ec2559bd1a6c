import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { relationIn } from "../concepts.ts";
import { inflectTerm } from "../generate/inflect-term.ts";
import { analyse, found, grammarOf, listGrammar } from "../grammar.fixture.ts";
import { readLabel } from "./label.ts";

const CASES = readFileSync("src/compounds/terms/running-text.tsv", "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line) => line.split("\t"));

const listIn = (code, terms) => listGrammar([`@language ${code};`, ...terms], `@language ${code};`);

describe.each(["fr", "en"])("running text in %s", (code) => {
  const own = CASES.filter(([language]) => language === code).map((row) => row.slice(1));
  const grammar = listIn(code, [...new Set(own.map(([term]) => term))]);

  test.each(own)("%s in: %s", (...[term, text, finds, relation]) => {
    const [fast, reference] = ["fast", "reference"].map((engine) =>
      analyse(grammar, text, { engine }).matches.filter((match) => match.term === term),
    );
    expect(fast.map(({ start, end }) => text.slice(start, end))).toEqual(finds ? [finds] : []);
    expect(reference).toEqual(fast);
    if (relation) expect(relationIn(grammar, fast[0])).toBe(relation);
  });

  test("every listed term matches its own spelling", () => {
    const words = [...new Set(own.flatMap(([term, text]) => `${term} ${text}`.split(/[ .]+/)))];
    const word = fc.constantFrom(...words.filter((each) => /^\p{L}/u.test(each)));
    const cased = fc.oneof(
      { weight: 6, arbitrary: word },
      word.map((each) => each[0].toUpperCase() + each.slice(1)),
      word.map((each) => each.toUpperCase()),
    );
    const term = fc
      .tuple(
        fc.array(cased, { minLength: 1, maxLength: 4 }),
        fc.constantFrom(" ", " ", " ", " ", "-", "/"),
      )
      .map(([parts, joiner]) => parts.join(joiner));
    const terms = fc.sample(term, { seed: 1991, numRuns: 3000 });
    const list = listIn(code, terms);
    const unmatched = list.terms.all().filter(({ id, name }) => {
      const { text } = readLabel(name);
      const { matches } = analyse(list, text, {
        targets: list.terms.all().filter((each) => each.id === id),
      });
      return !matches.some(({ start, end }) => start === 0 && end === text.length);
    });
    expect(list.terms.size).toBeGreaterThan(2000);
    expect(unmatched.map(({ name }) => name)).toEqual([]);
  });
});

test("a rule gets the reading that the tagger discarded, by naming its word or declaring it", () => {
  const text = "Le livreur porte un sac.";
  expect(found(grammarOf("<a> -> livreur <>{N};"), text)).toEqual([]);
  expect(found(grammarOf("<a> -> porte{N};"), text)).toEqual(["porte"]);
  expect(found(grammarOf("porte{N, 1, f, n} ->; <a> -> livreur <>{N};"), text)).toHaveLength(1);
});

test("a written rule is not held to what the text says against a listed term", () => {
  expect(found(grammarOf("<a> -> salarié{N};"), "Les non salariés.")).toEqual(["salariés"]);
});

test.each([
  ["fr", "maitrise des couts", "maitrises des couts"],
  ["fr", "clef de voûte", "clefs de voûte"],
  ["en", "colour filter", "colour filters"],
  ["en", "hypokalaemia", "hypokalaemias"],
])("a term is inflected in its own spelling: %s, %s", (code, term, plural) => {
  const grammar = listIn(code, [term]);
  expect(inflectTerm(grammar, grammar.terms.all()[0], grammar.schema.parse("p")[2]).text).toBe(
    plural,
  );
});
