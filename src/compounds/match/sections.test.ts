// The fast engine reads a sentence from wall to wall. Each case has a word that is nearly a wall.
import { expect, test } from "vitest";
import { analyse, grammarOf, listGrammar } from "../grammar.fixture.ts";

/** What the fast engine matches, which must be what the reference engine does. */
function matched(grammar, text) {
  const { matches } = analyse(grammar, text);
  expect(matches).toEqual(analyse(grammar, text, { engine: "reference" }).matches);
  return matches.map(({ start, end }) => text.slice(start, end));
}

test("terms are found on both sides of a wall, and not across it", () => {
  const text = "Il voit la pompe électrique ; qui voit la pompe ; électrique ; pompes électriques";
  expect(matched(listGrammar(["pompe électrique"]), text)).toEqual([
    "pompe électrique",
    "pompes électriques",
  ]);
});

test.each([
  ["a metarule names", 'NAdj (20) !x{N} !y{A} -> !x ";" !y;', "pompe ; électrique"],
  ["an open term takes", "NAdj (20) !x{N} !y{A} -> !x <>{Pro} !y;", "pompe qui électrique"],
  [
    "a helper names",
    '@helper <a> -> <b>?; @helper <b> -> ";"; NAdj (20) !x{N} !y{A} -> !x <a> !y;',
    "pompe ; électrique",
  ],
  [
    "lies inside a longer one",
    "NAdj (20) !x{N} !y{A} -> !x <>{C} !y;",
    "pompe ainsi que électrique",
  ],
])("a word that %s is no wall", (_, rules, text) => {
  expect(matched(listGrammar(["pompe électrique"], rules), text)).toEqual([text]);
});

test("a word that only some variants of a term have is no wall", () => {
  const bare = listGrammar(["pompe chaude"], "@structure T {N} <>{N} <>{A}; T (1) !x !y -> !y;");
  expect(matched(bare, "la pompe chaude")).toEqual(["pompe chaude", "chaude"]);
});

test("a term may begin with a function word, which a variant may drop", () => {
  const text = "un emploi non salarié ; un emploi salarié";
  expect(matched(listGrammar(["non salarié"]), text)).toEqual(["non salarié"]);
  const dropping = listGrammar(["non salarié"], "AvA (20) !x !y -> !y;");
  expect(matched(dropping, "un emploi salarié")).toEqual(["salarié"]);
});

test("an abbreviation and its term are each found once in every section", () => {
  const text = "la PE et la pompe à eau ; la PE ; la pompe à eau";
  expect(matched(listGrammar(["pompe à eau (PE)"]), text)).toEqual([
    "PE",
    "pompe à eau",
    "PE",
    "pompe à eau",
  ]);
});

test("a recursive rule is tried once on a sentence of several sections", () => {
  const grammar = grammarOf("<a> -> pompe{N} (et <a>)?;");
  expect(matched(grammar, "pompe et pompe ; pompe")).toEqual([
    "pompe et pompe",
    "pompe",
    "pompe",
    "pompe",
  ]);
});
