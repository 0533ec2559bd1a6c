import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { LIMITS } from "../compounds/limits.ts";
import { filesOf } from "../graphs/graphs.fixture.ts";
import { product } from "../graphs/unitex/samples.fixture.ts";
import { shortfallsOf } from "./results.ts";
import { edit, newSession, sessionOn } from "./session.fixture.ts";

const FILLER = "Il pleut. ".repeat(1999);
/** Three stretches. The first ends inside a match of the graph, before its term. */
const TEXT = `${FILLER}Voici une pompe à eau. ${FILLER}Une vanne rouge zorgale. ${FILLER}Une pompe à eau bleue.`;
const DOCUMENTS = [{ name: "a.txt", text: TEXT }];

const documentOf = (session) => session.scene.results.documents[0];
const outputsOf = (session) => documentOf(session).matches.all.filter(({ output }) => output);

test("after any edits of terms, graphs and dictionaries, the matches are those of a fresh run", async () => {
  const terms = fc.subarray([
    "pompe à eau",
    "vanne rouge",
    "eau bleue",
    "pompe bleue",
    "vanne zorgale",
  ]);
  const change = fc.oneof(
    { arbitrary: terms.map((all) => ({ "a.terms": all.join("\n") })), weight: 3 },
    fc.constantFrom("une > <N>/!", "{S} > une > <N>/?", undefined).map((G) => ({ G })),
    fc
      .constantFrom("", "NAdj (40) !x{N} !y{A} -> !x à eau !y;")
      .map((text) => ({ "a.rules": text })),
    fc.constantFrom("zorgale,zorgal.A:fs", undefined).map((text) => ({ "a.dic": text })),
  );
  let located = 0;
  const property = fc.asyncProperty(fc.array(change, { minLength: 4 }), async (changes) => {
    const session = newSession();
    const state = { "a.terms": "vanne rouge", G: "une > <N>/!" };
    for (const each of [{}, ...changes]) {
      Object.assign(state, each);
      const files = filesOf(Object.fromEntries(Object.entries(state).filter(([, text]) => text)));
      await edit(session, files, DOCUMENTS);
      const { matches } = documentOf(await sessionOn(files, TEXT));
      expect(documentOf(session).matches.all).toEqual(matches.all);
      expect(documentOf(session).matches.size).toBe(matches.all.length);
      located += outputsOf(session).length;
    }
  });
  await fc.assert(property, { seed: 2003, numRuns: 8 });
  expect(located).toBeGreaterThan(50);
});

test("an edit of a term runs the graphs again only near its matches", async () => {
  const files = (terms) => filesOf({ "a.terms": terms, G: "une > <N>/!" });
  const session = await sessionOn(files("eau bleue"), TEXT);
  const before = outputsOf(session);
  await edit(session, files("eau bleue\nvanne rouge"));
  expect(outputsOf(session).map((match) => [match.output, before.includes(match)])).toEqual([
    ["une !pompe", true],
    ["Une !vanne rouge", false],
    ["Une !pompe", true],
  ]);
  await edit(session, files("pompe à eau"));
  expect(outputsOf(session)[0].output).toBe("une !pompe à eau");
});

test.each([
  ["a.terms", "eau bleue", "there is no term <pompe à eau>"],
  ["a.terms", "pompe à eau\nvanne", "a term is also named vanne"],
  ["a.rules", "@helper <pompe à eau> -> eau;", "there is no term <pompe à eau>"],
])("graphs are compiled again when %s becomes %j", async (path, text, message) => {
  const graph = { vanne: "une > :<pompe à eau>" };
  const session = await sessionOn(filesOf({ ...graph, "a.terms": "pompe à eau" }), TEXT);
  expect(outputsOf(session)).toHaveLength(2);
  await edit(session, filesOf({ ...graph, [path]: text }));
  expect(session.project.diagnostics.map((each) => each.message)).toContain(message);
});

test("a search that was cut short is reported once, until its graph is mended", async () => {
  const files = (terms, G) => filesOf({ "a.terms": terms, G, H: "<MOT>/a | <MOT>/b" });
  const endless = "*:H > z";
  const session = await sessionOn(files("eau bleue", endless), `${"eau ".repeat(19)}z`);
  const shortfalls = shortfallsOf(documentOf(session));
  expect(shortfalls).not.toEqual([]);
  await edit(session, files("eau eau", endless));
  expect(shortfallsOf(documentOf(session))).toEqual(shortfalls);
  await edit(session, files("eau eau", "eau"));
  expect(shortfallsOf(documentOf(session))).toEqual([]);
});

test("a term's word follows an edit of the dictionary", async () => {
  const files = (more) => filesOf({ "a.terms": "zorg bleu", "a.dic": `zorg,.N:ms\n${more}` });
  const session = await sessionOn(files(""), "Des zorgiens bleus.");
  expect(documentOf(session).matches.size).toBe(0);
  await edit(session, files("zorgiens,zorg.N:mp"));
  expect(documentOf(session).matches.size).toBe(1);
});

test.each(["50zorg", "__zorg"])(
  "a .bin with endless forms of a term's word, by %s, is an error until the term goes",
  async (change) => {
    const limit = vi.spyOn(LIMITS, "lettersPerLemma", "get").mockReturnValue(1000);
    onTestFinished(() => limit.mockRestore());
    const dictionary = {
      "a.bin": btoa(product([..."zorg", ...Array(40).fill("ab")])),
      "a.inf": `1\n${change}.N`,
    };
    const files = (terms) => filesOf({ ...dictionary, "a.terms": terms });
    const session = await sessionOn(files("vanne rouge"), "Une vanne rouge.");
    for (const terms of ["zorg bleu", "zorg vert"]) {
      const said = await edit(session, files(terms));
      expect(JSON.stringify(said)).toContain("“zorg” would read more than 1,000 letters of a.bin");
    }
    await edit(session, files("vanne rouge\nvanne"));
    expect(session.project.diagnostics).toEqual([]);
    expect(documentOf(session).matches.size).toBe(2);
  },
);

test("a DELAS is inflected again when its graph comes, changes or goes, and only then", async () => {
  const session = await sessionOn("", "zorgs zorgix");
  const after = async (more) => {
    await edit(session, filesOf({ "a.dic": "zorg,N1+Alien", G: "<N+Alien>", ...more }));
    const { dictionaries } = session.project.kinds.get("graphs").grammar.locator.words;
    return [outputsOf(session).map(({ output }) => output), dictionaries[0]];
  };
  expect((await after({}))[0]).toEqual([]);
  const [plural, source] = await after({ "far/N1": "s/:mp" });
  expect(plural).toEqual(["zorgs"]);
  expect((await after({ "far/N1": "s/:mp", G: "zorgs" }))[1]).toBe(source);
  expect((await after({ "far/N1": "ix/:mp" }))[0]).toEqual(["zorgix"]);
  expect((await after({}))[0]).toEqual([]);
});
