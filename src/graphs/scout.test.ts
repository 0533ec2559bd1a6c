import fc from "fast-check";
import { expect, test } from "vitest";
import { Analyser } from "../compounds/match/analyser.ts";
import { compileFiles, graphsOf, locate } from "./graphs.fixture.ts";
import { MoveTable } from "./moves.ts";
import { Passage } from "./passage.ts";
import { randomGraphs, randomText } from "./random.fixture.ts";
import { Scout } from "./scout.ts";
import { searchStretch } from "./search.ts";
import { keyOf } from "./thread.ts";
import { Walker } from "./walker.ts";

/** It looks neither ahead, nor at a first letter, nor at what compounds a word can begin. */
class BlindTable extends MoveTable {
  constructor(words) {
    super(words);
    this.classes.ofLetter = () => Infinity;
  }

  before(closure, wordClass) {
    const all = [...closure.keyed.values(), closure.others].flat();
    const passed = this.classes.all[wordClass]?.passed;
    return all.filter(({ test }) => !test || !passed || passed.has(test));
  }

  otherWords(closure, passage, start) {
    return passage.arcsAt(start);
  }
}

/** It makes every call again. */
class ForgetfulWalker extends Walker {
  latestCalls = { get: () => [] };
}

/** The first graph that is searched for, ready to be walked on a text. */
function prepared([Table, OwnWalker], { searched: [graph], locator: { words } }, text, terms = []) {
  const table = new Table(words);
  table.learn([graph]);
  const passage = new Passage(text, words, { terms });
  const walker = new OwnWalker(table, passage, "merge");
  const scout = new Scout(table, graph);
  return {
    starts: [...passage.starts],
    mayMatch: (at) => scout.mayMatch(passage, at),
    paths: (at) =>
      new Set(walker.from(graph, at).flatMap((end) => (end.at > at ? keyOf(end) : []))),
  };
}

test("looking ahead and remembering calls change no path", () => {
  const seen = { matched: 0, refused: 0 };
  const check = (sources, text) => {
    const { grammar, terms } = compileFiles(sources);
    fc.pre(grammar !== undefined);
    const { matches } = new Analyser(terms).analyse(terms.vocabulary.language.tokenise(text));
    const own = prepared([MoveTable, Walker], grammar, text, matches);
    const blind = prepared(
      [BlindTable, ForgetfulWalker],
      compileFiles(sources).grammar,
      text,
      matches,
    );
    for (const at of own.starts) {
      const paths = own.mayMatch(at) ? own.paths(at) : (seen.refused++, new Set());
      expect(paths).toEqual(blind.paths(at));
      if (paths.size > 0) seen.matched++;
    }
  };
  fc.assert(fc.property(randomGraphs, randomText, check), { seed: 2003, numRuns: 500 });
  expect(seen.matched).toBeGreaterThan(400);
  expect(seen.refused).toBeGreaterThan(400);
});

test.each([
  ["a second word", { G: "<MOT> > z" }, "a b c z", ["c"]],
  ["what follows a call", { G: ":H > et > :H", H: "<NB>" }, "1 ou 2 et 3", ["2"]],
  ["a loop over a call", { G: "*:H > z", H: "a | a > b" }, "a b . a a b a z", ["a", "a", "a"]],
  ["nested calls", { G: "( > :G > ) | x" }, "( ( x ) ]", ["(", "x"]],
  ["a call that may read nothing", { G: ":H > :H > z", H: "<E> | a" }, "b a z", ["a", "z"]],
  ["the start of a sentence", { G: "{S} > a > z" }, "b {S} a z {S} a b", ["{", "a"]],
  ["letters", { G: "$< > :H > ième > $>", H: "six | dix" }, "six dixit sixième", ["s"]],
])("the scout heeds %s", (_, sources, text, firstWords) => {
  const { starts, mayMatch } = prepared([MoveTable, Walker], graphsOf(sources), text);
  expect(starts.filter(mayMatch).map((at) => text[at])).toEqual(firstWords);
});

test("a match that is too long for the scout is still found", () => {
  const text = `a ${"b ".repeat(400)}z`;
  expect(locate({ G: "a > *b > z" }, text)).toEqual([text]);
});

test("an ambiguous graph spends no budget where it cannot match", () => {
  const grammar = graphsOf({ G: "*:H > z", H: "<MOT>/a | <MOT>/b" });
  const text = grammar.terms.vocabulary.language.tokenise("mot ".repeat(22));
  expect(searchStretch(grammar, text, [0, 88], [])).toEqual({ matches: [], shortfalls: [] });
});

test.each([
  ["a box", { G: 'a > *" " > b' }],
  ["a call", { G: "a > :H", H: '" " > :H | b' }],
])("%s may loop on spaces", (_, sources) => {
  expect(locate(sources, "a b")).toEqual(["a b"]);
});
