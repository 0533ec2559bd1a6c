import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compounds/compile/compile.ts";
import { analyse } from "../compounds/grammar.fixture.ts";
import { randomTerm, textVarying } from "../compounds/random-terms.fixture.ts";
import { language } from "../lexicon/french.fixture.ts";
import { changedTargets } from "./changed-targets.ts";
import { edit, newSession } from "./session.fixture.ts";
import { changeRows } from "./views/rows.ts";

test("after any edits of columns, the matches are those of a fresh run", async () => {
  const column = fc.constantFrom(
    "",
    "NAdj (20) !x{N} !y{A} -> !x <own> !y;",
    "NAdj (20) !x{N} !y{A} -> !x !y <>;",
    "NAdj (20) !x{N} !y{A} -> !x <> <>? !y;",
    "NAdj (20) !x{N} !y{A} -> !y <>? !x;",
    "NPN (20) !x{N} !p{P} !y{N} -> !x <own> !p !y;",
    "NPN (20) !x{N} !p{P} !y{N} -> !x <> <>? !y;",
    "NPN (20) !x{N} !p{P} !y{N} -> !x ~A(!y);",
  );
  const change = fc.oneof(
    fc.tuple(fc.constant(0), column),
    fc.tuple(
      fc.constant(1),
      column.map((each) => each.replace("20", "21")),
    ),
    fc.tuple(fc.constant(2), fc.constantFrom("@helper <own> -> et;", "@helper <own> -> <>{A};")),
    fc.tuple(fc.constant(3), fc.constantFrom("", '@off "inserted adjective";', "@compose 1;")),
  );
  let revised = 0;
  const property = fc.asyncProperty(
    fc
      .array(randomTerm, { minLength: 30, maxLength: 30 })
      .chain((terms) => fc.tuple(fc.constant(terms), textVarying(terms))),
    fc.array(change, { minLength: 8 }),
    async ([terms, text], changes) => {
      const session = newSession();
      const state = ["", "", "@helper <own> -> et;", ""];
      // Pairs of terms share a concept, and so compete.
      const lines = terms.map((term, i) => `${term} <${i >> 1}>`);
      const list = { path: "test.terms", text: ["@terms 2;", ...lines].join("\n") };
      for (const [place, value] of changes) {
        state[place] = value;
        const files = [{ path: "test.rules", text: state.join("\n") }, list];
        const before = session.scene?.results;
        await edit(session, files, [{ name: "a.txt", text }]);
        const { results } = session.scene;
        const { matches } = analyse(compile(files, { language }).grammar, text);
        expect(results.documents[0].matches.all).toEqual(matches);
        if (before && changedTargets(before.grammar, results.grammar).columns)
          revised += changeRows(before, results).length;
      }
    },
  );
  await fc.assert(property, { seed: 1991, numRuns: 6 });
  expect(revised).toBeGreaterThan(100);
});

/** The texts of the matches after each version of some metarules, which must be those of fresh runs. */
async function withColumns(terms, text, versions) {
  const session = newSession();
  const found = [];
  for (const rules of versions) {
    const files = [{ path: "test.rules", text: rules }, ...terms];
    await edit(session, files, [{ name: "a.txt", text }]);
    const { all } = session.scene.results.documents[0].matches;
    expect(all).toEqual(analyse(compile(files, { language }).grammar, text).matches);
    found.push(all.map(({ start, end }) => text.slice(start, end)));
  }
  return found;
}

test("a rejected wording no longer hides a longer one once its metarule is gone", async () => {
  const terms = [
    { path: "test.terms", text: "pompe électrique" },
    { path: "test.decisions", text: 'reject "pompe puis électrique" for "pompe électrique"' },
  ];
  const longer = "NAdj (21) !x{N} !y{A} -> !x puis !y puis !y;";
  const shorter = "NAdj (20) !x{N} !y{A} -> !x puis !y;";
  const text = "Une pompe puis électrique puis électrique tourne.";
  expect(await withColumns(terms, text, [longer + shorter, longer])).toEqual([
    [],
    ["pompe puis électrique puis électrique"],
  ]);
});

test("an edit of a column reaches the terms that hold a phrase of its table", async () => {
  const terms = [{ path: "test.terms", text: "pompe à eau chaude\neau chaude" }];
  const column = "NAdj (20) !x{N} !y{A} -> !x puis !y;";
  expect(await withColumns(terms, "Une pompe à eau puis chaude.", ["", column, ""])).toEqual([
    [],
    ["pompe à eau puis chaude", "eau puis chaude"],
    [],
  ]);
});

test("an edit of a column reaches every section of a sentence, and may join two", async () => {
  const terms = [{ path: "test.terms", text: "pompe électrique" }];
  const text = "pompe puis électrique qui pompe ; électrique qui pompe puis électrique qui tourne";
  const columns = ["", "puis", '";"', "puis"].map(
    (word) => word && `NAdj (20) !x{N} !y{A} -> !x ${word} !y;`,
  );
  const twice = ["pompe puis électrique", "pompe puis électrique"];
  expect(await withColumns(terms, text, columns)).toEqual([
    [],
    twice,
    ["pompe ; électrique"],
    twice,
  ]);
});

test("a new structure numbers the words of the terms anew, and nothing kept mistakes them", async () => {
  const session = newSession();
  const text = "Une pompe très électrique, et une vanne très chaude.";
  const found = async (rules, terms) => {
    const files = [
      { path: "test.rules", text: `@import "fr/variants.rules"; ${rules}` },
      { path: "test.terms", text: terms },
    ];
    await edit(session, files, [{ name: "a.txt", text }]);
    const { all } = session.scene.results.documents[0].matches;
    return all.map(({ start, end }) => text.slice(start, end));
  };
  expect(await found("", "pompe électrique")).toEqual(["pompe très électrique"]);
  const structure = "@structure NAdj {N, !1, !1} <>{N} <>{Av} <>{Av} <>{A};";
  expect(await found(structure, "vanne chaude")).toEqual(["vanne très chaude"]);
});

test("a term with too many variants is warned of, and is searched for again everywhere", () => {
  const columns = Array.from(
    { length: 13 },
    (_, i) => `NAdj (${40 + i}) !x{N} !y{A} -> !x "${100 + i}" !y;`,
  );
  const files = (lines) => [
    { path: "test.rules", text: ["@compose 13;", ...lines].join("\n") },
    { path: "test.terms", text: "pompe à eau\npompe électrique" },
  ];
  const [few, many] = [columns.slice(0, 2), columns].map((each) =>
    compile(files(each), { language }),
  );
  expect(few.diagnostics).toEqual([]);
  expect(many.diagnostics).toMatchObject([
    {
      severity: "warning",
      span: { file: "test.terms", from: 12 },
      message: expect.stringContaining("limit of 5,000"),
    },
  ]);
  const edited = (previous, lines) =>
    changedTargets(previous.grammar, compile(files(lines), { language, previous }).grammar).columns;
  expect([...edited(few, columns.slice(0, 3)).labels]).toEqual(["NAdj 42"]);
  expect(edited(many, columns.slice(0, 3))).toBeUndefined();
  expect(edited(few, columns)).toBeUndefined();
});
