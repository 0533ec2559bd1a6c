import fc from "fast-check";
import { expect, test } from "vitest";
import { projectFiles } from "../grammar.fixture.ts";
import { randomRules, sourceOf } from "../random-grammar.fixture.ts";
import { formatSource } from "./format.ts";
import { parseFile } from "./parse.ts";

test.each([
  [
    "<a>->{N,!1,!1}eau {N ,f}( chaud+froid ) {A,a1} ?[ (E) (1 - 2,1)(T + 1 ( gaz ) -2)] ;",
    "<a> -> {N, !1, !1} eau{N, f} (chaud + froid){A, a1}? [(E) (1-2, 1) (T +1(gaz) -2)];\n",
  ],
  [
    'T(1"x")!x = DE{P} $1 * 1 .. 2->!x;z{N,1,m,n, + Hum, a = b | c}[y]->;',
    'T (1 "x") !x=DE{P} $1*1..2 -> !x;\nz{N, 1, m, n, +Hum, a=b|c} [y] ->;\n',
  ],
  [
    "\n\n<a>\n-> eau // why\n gaz{ () (1) () };  // end\n\n\n\n/* keep */\n",
    "<a>\n  -> eau // why\n  gaz {() (1) ()};  // end\n\n/* keep */\n",
  ],
  ["<a>->eau  %  gaz;\n<b>->eau;", "<a>->eau  %  gaz;\n<b> -> eau;\n"],
])("formats %j", (source, expected) => {
  expect(formatSource(source)).toBe(expected);
});

test.each([
  ["@compose   3 ;", "@compose 3;"],
  ['@off"a","b" ;', '@off "a", "b";'],
  ['@on"a";', '@on "a";'],
  ['@suffix"er" {V}""{N};', '@suffix "er"{V} ""{N};'],
  ["@related  eau {N}aqueux{A};", "@related eau{N} aqueux{A};"],
  ["@unrelated port {N}portable{A};", "@unrelated port{N} portable{A};"],
  ["@structure T{N,!1}<>{N}<> {A,d1};", "@structure T {N, !1} <>{N} <>{A, d1};"],
  ["<a>->eau[T - 1 + *];", "<a> -> eau [T -1 +*];"],
  ["T(1)!x->~ A ( !x ) {A}~solid(!x);", "T (1) !x -> ~A(!x){A} ~solid(!x);"],
  ['T(2"b")=m ( T 1,U 2 );', 'T (2 "b") = m(T 1, U 2);'],
  [
    "m :!a->!b,!c->!d=>{N}!a->~subst(!b,!c,{N}!d);",
    "m: !a -> !b, !c -> !d => {N} !a -> ~subst(!b, !c, {N} !d);",
  ],
])("formats the metagrammar's %j, once and for all", (source, expected) => {
  expect(formatSource(source)).toBe(`${expected}\n`);
  expect(formatSource(expected)).toBe(`${expected}\n`);
});

test("formatting keeps the meaning, and a second time changes nothing", () => {
  const meaning = (text) =>
    JSON.stringify(parseFile("a", text), (key, value) =>
      /span|endBlock/.test(key) ? undefined : value,
    );
  const real = ["fr", "thesis-1991", "workplace-hazards"]
    .flatMap(projectFiles)
    .map(({ text }) => [text]);
  const property = fc.property(randomRules.map(sourceOf), (source) => {
    const formatted = formatSource(source);
    expect(meaning(formatted)).toBe(meaning(source));
    expect(formatSource(formatted)).toBe(formatted);
  });
  fc.assert(property, { seed: 1991, numRuns: 60, examples: real });
});
