import { expect, test } from "vitest";
import { language } from "../../lexicon/french.fixture.ts";
import { compileText } from "../grammar.fixture.ts";
import { compile } from "./compile.ts";

const NADJ = "NAdj (1) !x{N} !y{A} -> !x <>{Av} !y; NAdj (2) !x{N} !y{A} -> !x DE $1;";

// Each source has exactly one fault, marked ‹so›. Then come its severity and code, a part of its
// message, and its first suggestion.
const CASES = [
  ["<a> -> ‹pompr›{N} à chaleur;", "warning unknown-word", "guessed (pompr, pomprs)", "pompe"],
  ["<a> -> pompe à ‹chaluer›;", "warning unknown-word", "only as written", "chaleur"],
  ["<a> -> ‹energie›{N};", "warning unknown-word", "energie", "énergie"],
  ["<a> -> pompe ‹avek›{P} eau;", "error unknown-word", "declare it", "avec"],
  ["<a> -> eau ‹réduire›{A};", "error wrong-category", "as V, not as A"],
  ["<a> -> ‹perc›{V};", "error ambiguous-stem", "fits several words", "percer"],
  ["<a> -> eau ‹nationales›{A};", "warning inflected-word", 'a form of "national"', "national"],
  [
    "<a> -> pompe ‹<eau chode>›; <eau chaude> -> eau;",
    "error unknown-rule",
    "<eau chode>",
    "<eau chaude>",
  ],
  [`<a> -> eau chaud{A} [‹Nadj› +1]; ${NADJ}`, "error unknown-table", "Nadj", "NAdj"],
  [`<a> -> eau chaud{A} [NAdj +‹9›]; ${NADJ}`, "error unknown-column", "it has 1, 2", "2"],
  [`<a> -> eau chaud{A} [NAdj -‹9›]; ${NADJ}`, "warning unknown-column", "no column 9", "2"],
  [`<a> -> eau chaud{A} [NAdj +1 -‹1›]; ${NADJ}`, "error duplicate", "twice"],
  ["<a> -> eau{N, ‹fem›};", "error unknown-value", "its values are m, f and v", "f"],
  ["<a> -> eau{N, ‹s›};", "error unknown-value", "is a number, in position 3"],
  ["<a> -> eau chaud{A, ‹al›};", "error unknown-value", "unknown gender", "a1"],
  ["<a> -> eau{N, ‹nombr›=p};", "error unknown-feature", "nombr", "nombre"],
  ["<a> -> être{V, tense=‹Z›};", "error unknown-value", "unknown tense"],
  ["<a> -> eau{N, v, v, v, ‹p›};", "error misplaced", "four positions"],
  ["<a> -> eau chaud{A, ‹a3›};", "error index-range", "has 2 terms", "a1"],
  ["<a> -> eau{N, ‹a1›};", "error index-range", "no concatenation"],
  ["<a> -> {N, ‹!3›} eau chaud;", "error index-range", "has 2 terms", "!1"],
  ["<a> -> eau{N, ‹!1›} chaud;", "error misplaced", "head of a concatenation", "v"],
  ["<a> -> eau chaud [() (1-‹3›) ()];", "error index-range", "has 2 terms"],
  ["<a> -> eau très chaud [() (‹3-1›) ()];", "error index-range", "in order", "1-3"],
  ["<a> -> eau + gaz [() (‹1›) ()];", "error misplaced", "only a concatenation"],
  ["<a> -> eau (‹{A, a1, a1}› chaud + froid);", "warning lost-agreement", "add !"],
  ["T (1) !x !y -> !x ‹!z›;", "error unbound-variable", "!z", "!x"],
  ["T (1) !x{N, !g} -> !x{N, v, ‹!g›};", "error unbound-variable", "a gender, not a number"],
  ["T (1) !x ‹!x› -> !x;", "error duplicate", "bound twice"],
  ["<a> -> eau ‹!x›;", "error unbound-variable", "only metarules"],
  [`<a> -> eau chaud{A} [NAdj ‹+2›]; ${NADJ}`, "error missing-parameter", "needs a parameter"],
  [`<a> -> eau chaud{A} [NAdj +1(‹gaz›)]; ${NADJ}`, "warning unused-parameter", "$1"],
  [
    `<a> -> pompe à chaleur [NAdj ‹+1›]; ${NADJ}`,
    "error metarule-misfit",
    "2 terms where the rule has 3",
  ],
  [`<a> -> pompe eau [NAdj ‹+1›]; ${NADJ}`, "error metarule-misfit", "differ in category"],
  [
    "<a> -> pompe à eau [T ‹+1›]; T (1) !x DE !y -> !y;",
    "error metarule-misfit",
    "expects DE where the rule has à",
  ],
  ["<a> -> ‹<a>›;", "error left-recursion", "<a> -> <a>"],
  ["<a> -> eau? <b> gaz; <b> -> pompe + ‹<a>› eau;", "error left-recursion", "<a> -> <b> -> <a>"],
  ["<a> -> eau ‹<a>›? [() (2) ()];", "error left-recursion", "by elision 2"],
  ["‹<a>› -> eau <a>;", "error matches-nothing", "never come to an end"],
  ["‹<a>› -> eau{N, m};", "error matches-nothing", '"eau" is feminine'],
  [
    "‹<a>› -> eau{N, v, s} chaud{A, a1, a1 p}; <b> -> pompe <a>;",
    "error matches-nothing",
    "no agreement in number",
  ],
  [
    "<a> -> eau{N} chaud{A} [T ‹+1›]; T (1) !x !y -> !x{N, m} !y;",
    "warning matches-nothing",
    "by T 1",
  ],
  ["‹<a>› -> pompe DE{P, v, v, n} eau;", "warning unspellable", '"de" before "eau"'],
  ["‹<a>› -> eau? gaz*0..2;", "error matches-empty", "empty string"],
  ["<a> -> eau; ‹<a>› -> gaz;", "error duplicate", "already defined"],
  ["zorg{A, ‹7›, v, n} ->;", "error declaration", "words in -al"],
  ["zorg{V, ‹7›, v, n} ->;", "error declaration", "it has 0, 1, 2, 3"],
  ["zorg{N, ‹m›, s, n} ->;", "error declaration", "class is a number"],
  ["décevoir{V, ‹3›, v, n} ->;", "error declaration", "one more stem"],
  ['@import ‹"none.rules"›;', "error import", "no file none.rules"],
  ["@language ‹xx›;", "error language", "no language pack", "fr"],
  ["@notation ‹2›;", "error notation-version", "notation 2"],
  ['@accept ‹<gone>› "eau";', "warning unknown-rule", "<gone>"],
  ['<a> -> eau; @accept <a> ‹"[eau"›;', "error example", "[ and ]"],
  ["<a> -> eau‹*99›;", "error limit", "20 times"],
  ["<a> -> eau‹›\n<b> -> gaz; <c> -> <a> <b>;", "error syntax", "; is missing", ";"],
  ["<a> -> eau [(H2O)]‹›\n// next\n<b> -> gaz;", "error syntax", "; is missing", ";"],
  ["<a> -> eau‹›\n", "error syntax", "; is missing", ";"],
  ["<a> -> eau‹{›N, f;\n<b> -> <a>;", "error syntax", "{ is never closed"],
  ["<a> -> ‹(›eau + gaz;", "error syntax", "( is never closed"],
  ["<a> -> eau ‹%› gaz;", "error syntax", 'unexpected "%"'],
  ["<a> -> ‹;›", "error syntax", 'unexpected ";"'],
  ["‹<›a -> eau;", "error syntax", "not closed with >"],
  ['<a> -> ‹"›eau;', "error syntax", "not closed on its line"],
  ['<a> -> eau;\n‹@acept› <a> "eau";', "error syntax", "unknown directive", "@accept"],
  ["<a> -> eau;\n‹/›* open", "error syntax", "never closed with */"],
];

test.each(CASES)("%s", (marked, kind, message, suggestion) => {
  const [from, to] = [marked.indexOf("‹"), marked.indexOf("›") - 1];
  const { grammar, diagnostics } = compileText(marked.replace(/[‹›]/g, ""));
  const seen = diagnostics.map((each) => ({
    kind: `${each.severity} ${each.code}`,
    message: each.message,
    span: each.span,
  }));
  expect(seen).toEqual([
    { kind, message: expect.stringContaining(message), span: { file: "test.rules", from, to } },
  ]);
  if (suggestion) expect(diagnostics[0].suggestions).toContain(suggestion);
  expect(grammar === undefined).toBe(kind.startsWith("error"));
});

test("the statements after a broken one are still checked", () => {
  const { diagnostics } = compileText("<a> -> eau %;\n<b> -> gaz{N, x};\n<c> -> <none>;");
  expect(diagnostics.map(({ code }) => code)).toEqual(["syntax", "unknown-value", "unknown-rule"]);
});

test.each([201, 5000])("%i nested parentheses are refused by the limit's name", (depth) => {
  const { diagnostics } = compileText(`<a> -> ${"(".repeat(depth)}eau${")".repeat(depth)};`);
  expect(diagnostics[0].message).toContain("limit of 200");
});

test.each([false, true])(
  "a chain of calls is limited whatever the order of its rules",
  (reversed) => {
    const rules = Array.from({ length: 3000 }, (_, i) => `<r${i}> -> eau <r${i + 1}>;`).concat(
      "<r3000> -> eau;",
    );
    const { diagnostics } = compileText((reversed ? rules.reverse() : rules).join("\n"));
    expect(diagnostics).toMatchObject([
      { code: "limit", message: expect.stringContaining("limit of 200") },
    ]);
  },
);

test("imports are relative to the importing file, and may form a cycle", () => {
  const disk = new Map([["lib/b.rules", '@import "../main/a.rules"; <b> -> gaz;']]);
  const root = { path: "main/a.rules", text: '@import "../lib/b.rules"; <a> -> eau <b>;' };
  const { grammar, diagnostics } = compile([root], { language, read: (path) => disk.get(path) });
  expect(diagnostics).toEqual([]);
  expect([...grammar.rules.keys()]).toEqual(["a", "b"]);
});
