import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../compounds/compile/compile.ts";
import { analyse, compileText, listGrammar } from "../compounds/grammar.fixture.ts";
import {
  randomRule,
  randomRules,
  randomText,
  sourceOf,
} from "../compounds/random-grammar.fixture.ts";
import { targetCount, targets } from "../compounds/grammar.ts";
import { describeTerm } from "../compounds/terms/describe.ts";
import { longList, randomList, randomTerm } from "../compounds/random-terms.fixture.ts";
import { language } from "../lexicon/french.fixture.ts";
import { difference } from "../text/difference.ts";
import { changedTargets } from "./changed-targets.ts";
import { fileEdits } from "./file-edits.ts";
import { edit, newSession } from "./session.fixture.ts";
import { passages } from "./views/corpus.ts";
import { changeRows } from "./views/rows.ts";

const DOCUMENTS = [{ name: "a.txt", text: "La pression artérielle et la pompe." }];

test("after any edits, the matches are those of a fresh run", async () => {
  const change = fc.oneof(
    fc.tuple(fc.constant(0), randomRule("a", [])),
    fc.tuple(fc.constant(1), randomRule("b", ["a"])),
    fc.tuple(
      fc.constant(2),
      fc.constantFrom("", "@helper <c> -> eau;", "<c> -> <b> eau?;", "<c> -> %"),
    ),
    fc.tuple(fc.constant(3), fc.constantFrom("", "pompe{A, 1, v, n} ->;", "T (1) !x -> et !x;")),
    fc.tuple(fc.constant("text"), randomText),
  );
  let compared = 0;
  const property = fc.asyncProperty(
    randomRules,
    randomText,
    fc.array(change, { minLength: 4 }),
    async (first, firstText, changes) => {
      const session = newSession();
      const state = Object.assign([...first, ""], { text: firstText });
      for (const [place, value] of changes) {
        state[place] = value;
        await edit(session, sourceOf(state), [{ name: "a.txt", text: state.text }]);
        const { grammar } = compileText(sourceOf(state));
        if (!grammar) continue;
        const { matches } = analyse(grammar, state.text, { engine: "reference" });
        expect(session.scene.results.documents[0].matches.all).toEqual(matches);
        compared += matches.length;
      }
    },
  );
  await fc.assert(property, { seed: 1991, numRuns: 80 });
  expect(compared).toBeGreaterThan(300);
});

test("after any edits of a term list or its metagrammar, the matches are those of a fresh run", async () => {
  const rules = fc.constantFrom(
    "",
    '@off "inserted adjective";',
    '@on "elision";',
    "@compose 1;",
    "@unrelated énergie{N} énergétique{A};",
    "@related eau{N} électrique{A};",
    "NAdj (20) !x{N} !y{A} -> !x <own> !y; @helper <own> -> et;",
    'NAdj (20) !x{N} !y{A} -> !x <own> !y; @helper <own> -> ",";',
    "<pompe électrique> -> pompe;",
  );
  const change = fc.oneof(fc.tuple(fc.nat(4), randomTerm), fc.tuple(fc.constant("rules"), rules));
  let compared = 0;
  const property = fc.asyncProperty(
    randomList,
    fc.array(change, { minLength: 4 }),
    async ([terms, text], changes) => {
      const session = newSession();
      const state = Object.assign([...terms], { rules: "" });
      for (const [place, value] of changes) {
        state[place] = value;
        const files = [
          { path: "test.rules", text: state.rules },
          { path: "test.terms", text: state.join("\n") },
        ];
        await edit(session, files, [{ name: "a.txt", text }]);
        const { matches } = analyse(listGrammar(state, state.rules), text);
        expect(session.scene.results.documents[0].matches.all).toEqual(matches);
        compared += matches.length;
      }
    },
  );
  await fc.assert(property, { seed: 1991, numRuns: 20 });
  expect(compared).toBeGreaterThan(200);
});

test("after any edits of concepts and decisions, the matches are those of a fresh run", async () => {
  const words = ["pompe", "eau", "énergie", "pompe à eau", "pompe électrique", "énergie de pompe"];
  const term = fc.constantFrom(...words);
  const line = fc
    .tuple(fc.uniqueArray(term, { minLength: 1, maxLength: 3 }), fc.constantFrom("", "<a>", "<b>"))
    .map(([terms, id]) => `${terms.join(" | ")} ${id}`);
  const decision = fc.constantFrom(
    "",
    'reject "pompe électrique à eau" for "pompe" <a>',
    'reject "pompe électrique à eau" for "pompe à eau"',
    'synonym "pompe électrique à eau" of "eau" <b>',
    'narrower "pompe très électrique" than "pompe" <a>',
  );
  const change = fc.oneof(
    fc.tuple(fc.nat(3), line),
    fc.tuple(fc.constantFrom(4, 5), decision),
    fc.tuple(fc.constant(6), fc.constantFrom("", '@on "synonym";')),
  );
  const text =
    "Des pompes électriques à eau, une pompe à énergie très électrique, l'eau de pompe, une pompe très électrique.";
  let compared = 0;
  const property = fc.asyncProperty(fc.array(change, { minLength: 10 }), async (changes) => {
    const session = newSession();
    const state = ["pompe à eau <a>", "eau | énergie <b>", "", "", "", "", '@on "synonym";'];
    for (const [place, value] of changes) {
      state[place] = value;
      const files = [
        { path: "test.terms", text: ["@terms 2;", ...state.slice(0, 4)].join("\n") },
        { path: "test.decisions", text: state.slice(4, 6).join("\n") },
        { path: "test.rules", text: state[6] },
      ];
      await edit(session, files, [{ name: "a.txt", text }]);
      const { matches } = analyse(compile(files, { language }).grammar, text);
      expect(session.scene.results.documents[0].matches.all).toEqual(matches);
      compared += matches.length;
    }
  });
  await fc.assert(property, { seed: 1991, numRuns: 15 });
  expect(compared).toBeGreaterThan(500);
});

test("typed changes anywhere in a long list give the terms and the matches of a fresh run", async () => {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(25),
    fc.oneof(randomTerm, fc.constantFrom("", "\n", "s", "//")),
  );
  let compared = 0;
  const property = fc.asyncProperty(
    longList,
    fc.array(change, { minLength: 8 }),
    async ([terms, text], changes) => {
      const session = newSession();
      let files = [{ path: "test.terms", text: terms.join("\n") }];
      await edit(session, files, [{ name: "a.txt", text }]);
      for (const [at, length, insert] of changes) {
        const before = files[0].text;
        const from = at % before.length;
        const now = [
          {
            path: "test.terms",
            text: before.slice(0, from) + insert + before.slice(from + length),
          },
        ];
        const sent = fileEdits(files, now, {
          file: "test.terms",
          ...difference(before, now[0].text),
        });
        expect(sent[0].text).toBeUndefined();
        await edit(session, sent);
        files = now;
        const fresh = listGrammar([now[0].text]);
        const { grammar, documents } = session.scene.results;
        const described = (each) => targets(each).map((term) => describeTerm(term, each.terms));
        expect(described(grammar)).toEqual(described(fresh));
        expect(targetCount(grammar)).toBe(targets(fresh).length);
        expect(documents[0].matches.all).toEqual(analyse(fresh, text).matches);
        compared += documents[0].matches.all.length;
      }
    },
  );
  await fc.assert(property, { seed: 1991, numRuns: 5 });
  expect(compared).toBeGreaterThan(1000);
});

test("an edit touches its own terms, and those whose bracketing it decides", async () => {
  const [whole, part] = ["pompe à chaleur électrique", "pompe à chaleur"];
  const session = newSession();
  const touched = async (...terms) => {
    const before = session.scene?.results.grammar;
    await edit(session, [{ path: "test.terms", text: terms.join("\n") }], DOCUMENTS);
    const { dropped, added } = changedTargets(
      before ?? session.project.grammar,
      session.project.grammar,
    );
    return [[...dropped].sort(), added.map(({ name }) => name).sort()];
  };
  await touched("gaz naturel", whole, "eau douce");
  expect(await touched("gaz naturel", whole, "eau dure")).toEqual([["eau douce"], ["eau dure"]]);
  expect(await touched("eau dure", "// note", "gaz naturel", whole)).toEqual([[], []]);
  expect(await touched(part, "eau dure", "gaz naturel", whole)).toEqual([[whole], [part, whole]]);
});

test("in a long text, edits and a reordered list give the matches and changes of fresh runs", async () => {
  const nouns = ["pompe", "machine", "turbine", "chaudière", "cuve", "vanne", "presse"];
  const terms = nouns.flatMap((noun) => [`${noun} électrique`, `${noun} à vapeur`]);
  // Most sentences hold none of an edited term's words, and are passed over.
  const text = Array.from({ length: 300 }, (_, i) =>
    i % 37 > 2 && i < 299 ? "Il pleut." : `La ${nouns[i % 7]} électrique à vapeur tourne.`,
  ).join(" ");
  const session = newSession();
  const place = ({ start, end, term }) => `${start} ${end} ${term}`;
  let before;
  for (const list of [
    terms.slice(1),
    terms,
    terms.with(10, "vanne à eau"),
    [...terms.toReversed(), "vapeur tournante"],
  ]) {
    await edit(session, [{ path: "test.terms", text: list.join("\n") }], [{ name: "a.txt", text }]);
    const { matches } = analyse(listGrammar(list), text, { engine: "reference" });
    const { results } = session.scene;
    expect(results.documents[0].matches.all).toEqual(matches);
    if (before) {
      const [old, now] = [before.documents[0].matches.all, matches].map((all) => all.map(place));
      const changed = (change) =>
        changeRows(before, results).flatMap((row) =>
          row.change === change ? place(row.match) : [],
        );
      expect(changed("gained")).toEqual(now.filter((each) => !old.includes(each)));
      expect(changed("lost")).toEqual(old.filter((each) => !now.includes(each)));
      expect(now).not.toEqual(old);
    }
    before = results;
  }
});

test("while the grammar is broken, the last good results stay", async () => {
  const session = newSession();
  await edit(session, "<a> -> pompe;", DOCUMENTS);
  const good = session.scene.results;
  const events = await edit(session, "<a> -> pompe{;");
  expect(events).toMatchObject([{ type: "compiled", ok: false }]);
  expect(session.scene.results).toBe(good);
});

test("an edit that a newer one overtakes says nothing", async () => {
  const session = newSession();
  const [overtaken, latest] = await Promise.all([
    edit(session, "<a> -> pompe;", DOCUMENTS),
    edit(session, "<b> -> pression;"),
  ]);
  expect(overtaken).toEqual([]);
  expect(latest.at(-1).summary.terms).toBe(1);
});

test("a long corpus is previewed once, as it will look when analysed", async () => {
  const session = newSession();
  const documents = [
    { name: "a.txt", text: "Des pompes à chaleur tournent ici.\n\n".repeat(3000) },
  ];
  const rule = "<pompe> -> {N, !1, !1} pompe{N} à chaleur{N};";
  const previews = (events) => events.filter(({ type }) => type === "preview");
  const [first] = previews(await edit(session, rule, documents));
  expect(first.passages[0].matches.length).toBeGreaterThan(0);
  expect(first.passages).toEqual(passages(session.scene, "a.txt", 0, first.passages.length));
  expect(previews(await edit(session, `${rule} `))).toEqual([]);
});
