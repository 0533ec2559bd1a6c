import { expect, test } from "vitest";
import { compileText } from "../../compounds/grammar.fixture.ts";
import { sessionOn } from "../session.fixture.ts";
import { traceOutline } from "../views/debugger.ts";
import { families } from "../views/families.ts";
import { explanation } from "../views/why-not.ts";
import { edited } from "./edits.ts";
import { hoverAt } from "./hover.ts";
import { openAsRule } from "./open-as-rule.ts";
import { switchFamily } from "./switches.ts";
import { definitionAt, rename, usagesAt } from "./symbols.ts";

const PATH = "test.rules";
const LIST = {
  path: "a.terms",
  text: "pompe à chaleur\npompe à chaleur électrique\nà peu près de\nrisque chimique\n",
};
const COMPOSED = "pompes robustes à grande chaleur";
const TEXT = `Des ${COMPOSED}. Une pompe robuste à chaleur électrique, à peu près de là.`;
const withRules = (text) => sessionOn([{ path: PATH, text }, LIST], TEXT);
const found = ({ scene }) =>
  scene.results.documents[0].matches.all
    .map(({ term, start, end }) => `${term} ${start} ${end}`)
    .sort();

test("renaming reaches look-up arguments and derived metarules", () => {
  const source = `T (1) !x{N} !rest -> !x <>{A} ~N(!rest);`;
  const { sources } = compileText(source);
  expect(edited(PATH, source, rename(sources, PATH, source.indexOf("!rest"), "!y"))).toContain(
    "~N(!y)",
  );
  const derived = `${source}\nsame: !l -> !r => !l -> !r;\nT (2) = same(T 1);`;
  const other = compileText(derived).sources;
  expect(edited(PATH, derived, rename(other, PATH, 0, "U"))).toContain("U (2) = same(U 1)");
  expect(usagesAt(other, PATH, 3).places).toHaveLength(2);
});

test("a listed term has a hover and a definition, and built-in names stay", async () => {
  const source = `@import "fr/variants.rules";\n@accept <risque chimique> "risques chimiques";\n<eau> -> eau{N} [Word +*];`;
  const { compilation } = (await withRules(source)).project;
  const at = source.indexOf("risque");
  expect(hoverAt(compilation, PATH, at).title).toBe("Listed term, in a.terms");
  expect(definitionAt(compilation.sources, PATH, at).file).toBe("a.terms");
  expect(rename(compilation.sources, PATH, at, "x")).toMatch(/listed term/);
  expect(rename(compilation.sources, PATH, source.indexOf("Word"), "W")).toMatch(/built-in/);
});

test.each(["pompe à chaleur", "pompe à chaleur électrique", "à peu près de"])(
  "%s matches the same once opened as a rule",
  async (name) => {
    const before = await withRules("");
    const { sources, grammar } = before.project.compilation;
    const after = await withRules(edited(PATH, "", openAsRule(sources, grammar, name)));
    expect(after.project.grammar.rules.has(name)).toBe(true);
    expect(found(before).join()).toContain(name);
    expect(found(after)).toEqual(found(before));
  },
);

test("a switch leaves the other families of its statement alone", async () => {
  const source = `@off "predicative", "inserted adverb";`;
  const { sources } = (await withRules(source)).project.compilation;
  expect(edited(PATH, source, switchFamily(sources, "predicative", true))).toBe(
    `${source}\n@on "predicative";`,
  );
});

test("a composed variant is traced, and counts under each of its columns", async () => {
  const { scene } = await withRules("");
  const { via } = scene.results.documents[0].matches.all[0];
  expect(via).toHaveLength(2);
  expect(
    traceOutline(scene, { rule: "pompe à chaleur", text: COMPOSED }).solutions,
  ).toBeGreaterThan(0);
  expect(families(scene).families.map(({ label }) => label)).toEqual(expect.arrayContaining(via));
});

test.each(["à peu loin de", "risques chimique", "pompe à eau", "pompe à chaleur solaire"])(
  "why not %s offers no edit of a list or of a built-in file",
  async (text) => {
    const { attempts } = explanation((await withRules("")).scene, { text, term: "" });
    expect(attempts.length).toBeGreaterThan(0);
    const edits = attempts
      .flatMap(({ reasons }) => reasons)
      .flatMap(({ fixes }) => fixes)
      .flatMap((fix) => fix.edits);
    expect(edits.filter(({ file }) => file !== PATH)).toEqual([]);
  },
);
