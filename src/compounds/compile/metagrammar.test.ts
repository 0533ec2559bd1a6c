import { expect, test } from "vitest";
import { compileText } from "../grammar.fixture.ts";

const T = 'T (1 "adverb") !x{N} !y{A} -> !x <>{Av} !y;';
const SAME = "same: !l -> !r => !l -> !r;";
const RULE = "<a> -> eau chaud{A}";

// Each source has one fault, marked ‹so›. Then come its code and a part of its message.
test.each([
  ["@compose ‹0›;", "index-range", "counts from 1"],
  ["@compose ‹two›;", "syntax", "a number"],
  [`${T} @off ‹"adverbs"›;`, "unknown-family", 'title "adverbs"'],
  [`${T} @on ‹"elision"›;`, "unknown-family", "the titles are adverb"],
  ["@off ‹adverb›;", "syntax", "in quotes"],
  [`${T} ${SAME} T (2) = ‹sane›(T 1);`, "metatransformation", "unknown metatransformation sane"],
  [`${T} ${SAME} T (2) = ‹same›(T 1, T 1);`, "metatransformation", "should be 1"],
  [`${T} ${SAME} T (2) = same(T ‹9›);`, "metatransformation", "no column 9"],
  [`${T} ${SAME} T (2) = same(T ‹3›); T (3) = same(T 1);`, "metatransformation", "further down"],
  [`${T} ${SAME} T (2) = same(T‹)›;`, "syntax", "Table (column) = name(Table column)"],
  [`${SAME} ‹same›: !l -> !r => !l -> !l;`, "duplicate", "already defined"],
  [`${T} m: !l -> !l DE => !l -> !l; T (2) = ‹m›(T 1);`, "metatransformation", "shape"],
  [`${T} m: !l -> !r => !l -> !r !z; T (2) = ‹m›(T 1);`, "metatransformation", "!z unbound"],
  [`${T} m: !l -> !r => !l !y{A} -> !r; T (2) = ‹m›(T 1);`, "metatransformation", "!y twice"],
  ["m: !l -> !r‹;›", "syntax", "name: left -> right => left -> right"],
  ["m: !l -> !r => !l -> ‹~subst(!r, !l)›;", "unknown-lookup", "its replacement"],
  ["m: !l -> ‹~subst(!r, !l, !l)› => !l -> !r;", "unknown-lookup", "last side"],
  ["m: !l -> !r => ‹~A(!l)› -> !r;", "misplaced", "on the right"],
  ["T (1) !x -> ‹~subst(!x, !x, !x)›;", "unknown-lookup", "last side"],
  ["T (1) !x -> ‹~Adj(!x)›;", "unknown-lookup", "name a category"],
  ["T (1) !x -> ‹~A(eau)›;", "unknown-lookup", "one variable"],
  ["T (1) !x -> ‹~solid(!x, !x)›;", "unknown-lookup", "one variable"],
  ["T (1) !x -> ~spaced(‹!z›);", "unbound-variable", "!z"],
  ["<a> -> ‹~A(eau)›;", "misplaced", "on the right of a metarule"],
  ["T (1) !x DE !y -> !x ~A(!y); <a> -> verre DE eau{N} [T ‹+1›];", "no-relative", "@related"],
  ["<a> -> eau gaz{N, ‹d3›};", "index-range", "d3 is out of range"],
  ["<a> -> eau gaz{N, a1 ‹d1›};", "duplicate", "one agreement"],
  [`${T} ${RULE} [T +* ‹-*›];`, "duplicate", "twice"],
  [`${T} ${RULE} [T +*(‹gaz›)];`, "misplaced", "no parameter"],
  [`${T} ${RULE} [‹U› +*];`, "unknown-table", "U"],
  ["@related ‹stator›{N};", "misplaced", "two or more"],
  ["@unrelated ‹port portable{A}›;", "misplaced", "its category"],
  ['@suffix ‹"er"{V} <>{N}›;', "misplaced", "words or endings"],
  ["@structure T ‹<>{N} <>{A}?›;", "misplaced", "words and open categories"],
  ["@structure T <>{N} <>{A, ‹a3›};", "index-range", "out of range"],
])("%s", (marked, code, message) => {
  const [from, to] = [marked.indexOf("‹"), marked.indexOf("›") - 1];
  expect(compileText(marked.replace(/[‹›]/g, "")).diagnostics).toMatchObject([
    { code, message: expect.stringContaining(message), span: { from, to } },
  ]);
});

test("a disagreement with an open category is no fault, but one that cannot hold is", () => {
  const codes = (source) => compileText(source).diagnostics.map(({ code }) => code);
  expect(codes("<a> -> débit{N} DE <>{N, d1}; <b> -> grand <a>;")).toEqual([]);
  expect(codes("<a> -> débit{N} DE gaz{N, d1};")).toEqual(["matches-nothing"]);
});

test("too many compositions are refused by the limit's name", () => {
  const columns = Array.from({ length: 13 }, (_, i) => `T (${i + 1}) !x !y -> !x <>{Av} !y;`);
  expect(compileText(`@compose 13; ${columns.join("")} ${RULE} [T +*];`).diagnostics).toMatchObject(
    [{ code: "limit", message: expect.stringContaining("lower @compose") }],
  );
});
