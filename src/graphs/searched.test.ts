import { expect, test } from "vitest";
import { faultsOf, graphsOf, locate } from "./graphs.fixture.ts";
import { runGraphExamples } from "./search.ts";
import { FST2 } from "./unitex/samples.fixture.ts";

const FILES = {
  "Dates/Main": "a > :Sub",
  "Dates/Sub": "b",
  "Money/Main": "c",
  "Updates/Main": "d",
  "Size.fst2": FST2,
  Tag: "e/x",
  "Tag.csc": '"Tag.fst2" Replace Enabled 1 0',
};
const DRAFT = { Draft: ":Missing" };
const TEXT = "a b c d e 5 km";

test.each([
  ['"Dates/Main"', ["a b"]],
  ['"./Dates/Main.grf", "Money/Main.fst2"', ["a b", "c"]],
  ["Sub", ["b"]],
  ["Size", ["[5 km]"]],
  ["Tag", ["x"]],
  ['"Tag.grf"', ["xe"]],
])("@only %s", (names, expected) => {
  const files = { ...FILES, ...DRAFT, "a.graphs": `@only ${names}; @search Draft;` };
  expect(locate(files, TEXT)).toEqual(expected);
  expect(faultsOf(files)).toEqual([]);
});

test("a path is matched by whole folders", () => {
  expect(faultsOf({ ...FILES, "a.graphs": '@only "dates/Main";' })).toEqual([
    'error a.graphs ["dates/Main"] unknown graph dates/Main',
  ]);
});

test("a path may begin with a disk", () => {
  const files = { "C:/Graphs/G": "a", ...DRAFT, "a.graphs": '@only "C:/Graphs/G.grf";' };
  expect(locate(files, TEXT)).toEqual(["a"]);
});

test("@search takes a path too, and still checks every graph", () => {
  const files = { ...FILES, "a.graphs": '@search "Money/Main";' };
  expect(locate(files, TEXT)).toEqual(["c"]);
  expect(faultsOf({ ...files, ...DRAFT })).toEqual([expect.stringMatching(/^error Draft.grf/)]);
});

test("a graph that cannot be read is not called unknown", () => {
  expect(faultsOf({ ...FILES, "Bad.grf": "nothing", "a.graphs": "@only Bad;" })).toEqual([
    expect.stringMatching(/^error Bad.grf .* not a graph/),
    "error a.graphs [Bad] Bad cannot be run",
  ]);
});

test("the examples of other graphs still run", () => {
  const grammar = graphsOf({ ...FILES, "a.graphs": '@only Size; @accept Sub "b", "c";' });
  expect(runGraphExamples(grammar, grammar.terms).map(({ reason }) => reason)).toEqual([
    "",
    "it should match, but does not",
  ]);
});

test.each([
  ["Graphs/Draft", "@only Day;", "@only NAME;"],
  ["Graphs/Preprocessing/Sentence/Sentence", "@preprocessing off;", "@preprocessing off;"],
])("a language folder whose %s lacks subgraphs says once how to go on", (path, cure, advice) => {
  const files = { "Alphabet.txt": "Aa", "Graphs/Day": "a", [path]: ":Gone > :Missing" };
  expect(faultsOf(files)).toEqual([
    expect.stringContaining(`error ${path}.grf [:Missing]`),
    expect.stringContaining(`error ${path}.grf [:Gone]`),
    expect.stringMatching(`^warning ${path}.grf .* write ${advice}`),
  ]);
  expect(locate({ ...files, "a.graphs": cure }, TEXT)).toEqual(["a"]);
});

test("@only is not advised to one who has it", () => {
  expect(faultsOf({ "Alphabet.txt": "Aa", ...DRAFT, "a.graphs": "@only Draft;" })).toEqual([
    expect.stringMatching(/^error Draft.grf/),
  ]);
});
