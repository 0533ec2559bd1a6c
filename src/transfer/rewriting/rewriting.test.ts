// The numbered tests are examples of Veillon (1970), in its own notation.
import { expect, test } from "vitest";
import { compileText, cursorOn, nameOf, shown, translatorOf, treeOf } from "../transfer.fixture.ts";
import { descendants } from "../tree.ts";
import { readPattern, RELATIONS } from "./patterns.ts";
import { rewrite } from "./rewrite.ts";

const TREE = "A:a(B:b(C:b, D:a), G:b(E:c, F:a), H:a)";
const SIX = "(FILS,b (FILS,c (CADET,a (ANCETRE,a))), FILS,a)";
const indexOf = (pattern, tree = TREE) =>
  readPattern(cursorOn(pattern)).match(treeOf(tree).children[0])?.map(nameOf).join("");

function rewritten(rules, mode = "manual", observe = undefined) {
  const { routes, paradigms } = translatorOf(`@stage s ${mode} { ${rules} };`);
  const top = treeOf(TREE);
  rewrite(top, routes[0][0], paradigms, observe);
  return shown(top);
}

test("T9: a candidate gives way if its nested pattern fails", () => {
  expect(indexOf("(FILS (FILS (FRERE), FRERE))", "a(b(c), d(e, f), g)")).toBe("adefg");
});

test("T10: relations and labelled patterns", () => {
  const nodes = descendants(treeOf(TREE));
  const from = (relation, name) =>
    RELATIONS.get(relation)(nodes.find((node) => nameOf(node) === name))
      .map(nameOf)
      .join("");
  expect([
    from("PERE", "E"),
    from("ANCETRE", "E"),
    from("FRERE", "B"),
    from("FILS", "A"),
    from("AC", "H"),
    from("ND", "B"),
  ]).toEqual(["G", "GA", "GH", "BGH", "GB", "E"]);
  expect(indexOf("(FILS,b (FILS,b))")).toBe("ABC");
  expect(indexOf(SIX)).toBe("AGEFAH");
  expect(indexOf("(FILS,b (FILS,c, CADET,a (ANCETRE,a)), FILS,a)")).toBe("AGEHAH");
  expect(indexOf("(FILS,b (FILS,c (CADET,a (ANCETRE,a (DIF(0))))), FILS,a)")).toBeUndefined();
});

test("a later failure does not reopen an earlier property", () => {
  expect(indexOf("(child b, child [lemma=B] (other(1)))")).toBeUndefined();
  expect(indexOf("(child b (not(child b)), not(parent))")).toBe("AG");
});

test.each([
  ["(1,FAINE,5)", "A(B(C,D),H(G(E,F)))"],
  ["(1,FAINE,5) (6,CADET,1) SYMBO 6 [lemma=I]", "A(B(C,D),H(G(E,F),I))"],
  ["(1,FAINE,5) (6,CADET,1) (,ABS,1) SYMBO 6 [lemma=I]", "A(B(C,D),H(E,F,I))"],
  ["(2,ECHANGE,5)", "A(B(C,D),G(H,F),E)"],
  ["(2,SUBS,1) (3,BENJ,5)", "A(B(C,D),E,H(F))"],
])("T11: %s", (moves, expected) => {
  expect(rewritten(`REGLE R, SUITE GAUCHE ${SIX} STRUCT ${moves} FREGLE R`)).toBe(expected);
});

test("T11: three rules traverse the tree as a stage does by itself", () => {
  const visits = (rules, mode) => {
    const seen = [];
    rewritten(
      `REGLE GRAM, SUITE FREGLE GRAM ${rules}`,
      mode,
      ({ name }, [pivot]) => void (name === "GRAM" && seen.push(nameOf(pivot))),
    );
    return seen.join("");
  };
  const traversal = `REGLE R1, SUITE GAUCHE ((FS, 0)) CONDIT PIVOT 1 (A, GRAM) FREGLE R1
    REGLE R2, SUITE GAUCHE ((FR, 0)) CONDIT PIVOT 1 (A, GRAM) FREGLE R2
    REGLE R3, STOP GAUCHE ((PERE, 0)) CONDIT PIVOT 1 (A, R2) FREGLE R3`;
  expect([visits(traversal, "manual"), visits("", "")]).toEqual(["ABCDGEFH", "ABCDGEFH"]);
});

test.each([
  ["rule loop match (child) goto loop;", /does not end: .* loop still applies/],
  ["rule grow move (1, last, 0);", /does not end: .* grow still applies/],
  [
    "rule a else b match ([x]); rule b else a match ([y]);",
    /rule [ab] and its alternatives fail in a circle/,
  ],
  ["rule sink match (child) move (0, first, 1);", /rule sink would put a node under itself/],
  ["rule turn match (child) move (0, swap, 1);", /rule turn would put a node under itself/],
])("%s is reported by its rule", (rules, message) => {
  expect(() => rewritten(rules, "")).toThrow(message);
});

test.each([
  ["@stage s { rule r match (chidl); };", "[chidl] unknown relation chidl"],
  ["@stage s { rule r match (child) set 2 x; };", "[2] there is no node 2: they go from 0 to 1"],
  ["@stage s { rule r move (2, first, 0); };", "[2] there is no node 2: they go from 0 to 0"],
  ["@stage s { rule r goto q; };", "[q] unknown rule q"],
  ["@steps s;", "[s] unknown stage s"],
  ["r: N -> Noun;", "[Noun] unknown symbol or category Noun"],
  ["r: N -> Nc; @prefer r over q 1;", "[q] unknown rule q"],
  ["@depends Nc(A);", "[(A)] one * must stand for the governor"],
  ["@target xx;", "[xx] there is no language xx"],
])("%s is diagnosed", (text, said) => {
  expect(
    compileText(text).diagnostics.map(
      ({ span, message }) => `[${text.slice(span.from, span.to)}] ${message}`,
    ),
  ).toEqual([said]);
});
