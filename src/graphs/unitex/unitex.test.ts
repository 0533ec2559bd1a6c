import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Dictionary } from "../delaf.ts";
import { compileFiles, faultsOf, graphsOf, locate } from "../graphs.fixture.ts";
import { grf } from "../grf.fixture.ts";
import { randomGraphs, randomText } from "../random.fixture.ts";
import { annotate } from "../search.ts";
import { applyStages } from "./cascade.ts";
import { BINS, DELAF, FOLDER, FST2, INF, NEWS } from "./samples.fixture.ts";
import { TaggedText } from "./tagged-text.ts";

const OFF = { "a.graphs": "@lexicon off;" };

test("a lemma is found however its line escapes it, and not in a comment", () => {
  const lines = [String.raw`sous\-mains,sous\-main.N:mp`, "sous=main,.N:ms", "/x,sous-main.N"];
  const entries = new Dictionary("", lines.join("\n")).withLemma("sous-main");
  expect(entries.map(({ form }) => form)).toEqual(["sous-main", "sous-mains"]);
});

test("a compiled graph runs with its subgraphs, and keeps its case", () => {
  expect(locate({ "Size.fst2": FST2 }, "3 km, 4 KM, 12 Mètres")).toEqual(["[3 km]", "[12 Mètres]"]);
});

test.each([
  [["%$[0", "%a", "%$]", "%<MOT>"], "a b", ["a"]],
  [["%<MOT>", "%$![12", "%b", "%$]"], "a b c", ["b", "c"]],
  [["%</<x>"], "a <", ["<x><"]],
  [["%{/{x,.N}"], "a {", ["{x,.N}{"]],
  [["%//y"], "a /", ["y/"]],
  [["%a/x\\y"], "a", ["x\\ya"]],
])("a compiled path of the labels %j reads %j", (labels, text, expected) => {
  const states = labels.map((_, i) => `: ${i + 1} ${i + 1} `);
  const lines = ["0000000001", "-1 G", ...states, "t ", "f ", "%<E>", ...labels, "f"];
  expect(locate({ ...OFF, "G.fst2": lines.join("\n") }, text)).toEqual(expected);
});

describe("a cascade", () => {
  const after = (sources, text) => {
    const grammar = graphsOf(sources);
    return annotate(
      grammar,
      grammar.cascades[0],
      grammar.terms.vocabulary.language.tokenise(text),
      [],
    );
  };

  test("reads the tags of earlier stages, and its matches lie in the original", () => {
    const { text, matches } = after({ ...OFF, ...FOLDER }, NEWS);
    expect(text.text).toBe(
      String.raw`Voici {\{3 zorgs\,\.Crew\} de les bases lunaires,.Landing+Event}, et {2 blorbaux,.Crew} à 5 km.`,
    );
    expect(matches.map(({ term, start, end }) => `${term}: ${NEWS.slice(start, end)}`)).toEqual([
      "Crew: 3 zorgs",
      "Crew: 2 blorbaux",
      "Landing: 3 zorgs des bases lunaires",
    ]);
  });

  test("repeats a stage until the text stays the same", () => {
    const files = { ...OFF, Pair: "( > x > )/x", "a.csc": "Pair.fst2 Replace Enabled *" };
    expect(after(files, "a (((x))) b").text.text).toBe("a x b");
  });

  test("stops repeating a stage that doubles the text, and says so", () => {
    const { text, shortfalls } = after({ ...OFF, G: "a/a ", "a.csc": "G Merge Enabled *" }, "b a");
    expect(shortfalls).toMatchObject([
      {
        start: 2,
        message: "the stage G lengthens the text without end, and is not repeated further",
      },
    ]);
    expect(text.text).toMatch(/^b( a){32768}$/);
  });

  test("takes the shortest output that changes the text", () => {
    const files = { ...OFF, G: "ab/ab | ab/abcde | ab/abc", "a.csc": "G R" };
    expect(after(files, "ab").text.text).toBe("abc");
  });

  test("takes a match whose left context lies in the one before", () => {
    const files = { ...OFF, G: "a > b/X | :H", H: "b > $* > c/Y", "a.csc": "G R" };
    expect(after(files, "a b c").text.text).toBe("X Y");
  });

  test("changes the same without looking inside its matches", () => {
    const seen = { changes: 0, spared: 0 };
    const check = (sources, text, mode) => {
      const { grammar } = compileFiles(sources);
      fc.pre(grammar !== undefined);
      const stages = [{ graph: grammar.searched[0], mode, times: 2 }];
      const [own, full] = [{}, { apart: false }].map((forced, i) => {
        const locate = (graphs, written, options) => {
          const found = grammar.locator.locate(graphs, written, { ...options, ...forced });
          seen.spared += (i === 0 ? -1 : 1) * found.matches.length;
          return found;
        };
        return applyStages({ locate }, stages, TaggedText.of(text), () => ({}));
      });
      expect([own.text.text, own.matches]).toEqual([full.text.text, full.matches]);
      seen.changes += own.matches.length;
    };
    const mode = fc.constantFrom("merge", "replace");
    fc.assert(fc.property(randomGraphs, randomText, mode, check), { seed: 2003, numRuns: 300 });
    expect(seen.changes).toBeGreaterThan(100);
    expect(seen.spared).toBeGreaterThan(50);
  });

  test("cuts the text into the tokens that graphs read", () => {
    const { matches } = after({ ...OFF, G: "x/y", "a.csc": "G R" }, "x𝐛");
    expect(matches).toMatchObject([{ start: 0, end: 1 }]);
  });

  test("names a stage that is missing or misspelt", () => {
    expect(faultsOf({ "a.csc": "Gone.fst2 Merge" })[0]).toMatch(
      /^error a.csc .* no graph Gone.grf/,
    );
    expect(faultsOf({ "a.csc": "Gone.fst2 Often" })[0]).toMatch(
      /^error a.csc .* a stage is written/,
    );
  });
});

test("a folder's own Sentence.grf places {S}", () => {
  const files = {
    ...OFF,
    "Alphabet.txt": FOLDER["Alphabet.txt"],
    "Graphs/Preprocessing/Sentence/Sentence.grf": grf("<^>+; > <E>/{S} > <MOT>"),
    "Graphs/First.grf": grf("{S} > $* > <MOT>"),
  };
  expect(locate(files, "Un. Deux; trois\nquatre cinq")).toEqual(["trois", "quatre"]);
});

test.each([
  ["<^>/{S}", "un\ndeux \r\n\r\n3 quatre", "un{S}\ndeux{S} \r\n\r\n3 quatre"],
  ["<^>/{S} | . > <^>/{S}", "un.\ndeux", "un.{S}\ndeux"],
  ["<^>/{S} > <PRE> | <PRE> > <PRE>", "un\nJean Dupont", "un{S}\nJean Dupont"],
  [". > <E>/{S} > <PRE>", "un. Deux.\nTrois", "un.{S} Deux.\nTrois"],
  [': > " " > <E>/{S} > <MOT>', "un: deux:\ntrois", "un: {S}deux:\ntrois"],
  ["<PNC> > <E>/{S} > <PRE>", "a, B. C... D! E", "a, B.{S} C...{S} D!{S} E"],
  ["<MOT> > <PNC> > <PRE>/{S}", "a... B, c.. D", "a... {S}B, c.. D"],
])("as Sentence.grf, %s reads line breaks and signs as Fst2Txt does", (paths, text, expected) => {
  const grammar = graphsOf({
    ...OFF,
    "Alphabet.txt": FOLDER["Alphabet.txt"],
    "Graphs/Preprocessing/Sentence/Sentence.grf": grf(paths),
  });
  const tokens = grammar.terms.vocabulary.language.tokenise(text);
  expect(annotate(grammar, { stages: [] }, tokens, []).text.text).toBe(expected);
});

test("a tag is a word, whatever it begins with", () => {
  const files = {
    ...OFF,
    G: "<MOT>/mot | <!MOT>/sign | <!N>/other | <MIN>/min | <MAJ>/maj | <NB>/nb",
  };
  const outputs = (text) => locate(files, text, { output: "replace" });
  expect(outputs("{12 mars,.Date}")).toEqual(["min", "mot", "other"]);
  expect(outputs("{12 MARS,.N}")).toEqual(["mot"]);
  expect(outputs("{1,.N}")).toEqual(["min", "mot"]);
});

test("a call finds the one graph that has its name in another case", () => {
  expect(locate({ G: "le > :proper_noun", Proper_Noun: "<PRE>" }, "le Nil")).toEqual(["le Nil"]);
  expect(faultsOf({ G: "le > :nom", Nom: "a", NOM: "b" })).toEqual([
    expect.stringContaining("there is no graph nom.grf"),
  ]);
});

test("no match reads or passes {STOP}", () => {
  expect(locate({ ...OFF, G: "*<TOKEN>" }, "a b {STOP} c")).toEqual(["a b", "c"]);
});

test("Alphabet.txt says what a capital is", () => {
  const files = { ...OFF, "Alphabet.txt": "Aa\nbB\nc\nÀà\nAÀ", G: "<PRE>/P | <MIN>/m" };
  expect(locate(files, "Aa ba Ba c Àa")).toEqual(["PAa", "Pba", "mBa", "Pc", "PÀa"]);
});

test.each([
  [
    "uv vu a l e",
    { "a.dic": "uale,.N\nave vale,.N" },
    "<N>",
    "vale, aue uale",
    ["vale", "aue uale"],
  ],
  ["uv vu a l e", {}, "uale", "vale uale", ["vale", "uale"]],
  ["uv a l e", { "a.dic": "uale,.N\nave,.N" }, "<N>", "vale aue", ["aue"]],
  ["Σσ Σς Οο Οό Δδ", { "a.dic": "οδός,.N" }, "<N>", "ΟΔΟΣ οδόσ", ["ΟΔΟΣ"]],
  ["sz o r g", { "a.bin": BINS[1], "a.inf": INF }, "<N>", "sorg", ["sorg"]],
  ["\u1f71α μ", { "a.dic": "μα,.N" }, "<N>", "μ\u1f71", ["μ\u1f71"]],
  ["\u1fd3 μ", { "a.dic": "μ\u1fd3,.N" }, "<N>", "μ\u1fd3", ["μ\u1fd3"]],
])("the alphabet %s pairs any two letters", (pairs, dictionary, G, text, found) => {
  const files = { ...OFF, ...dictionary, "Alphabet.txt": pairs.replaceAll(" ", "\n"), G };
  expect(locate(files, text)).toEqual(found);
});

test.each([
  ["<V>", ["va"]],
  ["<!V>", ["V", "ONU"]],
  ["<V.N>", ["V"]],
  ["<ONU>", ["ONU"]],
])("%s is a lemma only if it is no code", (G, found) => {
  expect(locate({ ...OFF, "a.dic": "V,.N\nva,aller.V\nONU,.N", G }, "V va ONU")).toEqual(found);
});

test("Alphabet.txt says what a letter is", () => {
  const files = { ...OFF, "Alphabet.txt": "Aa\nBb\n-", Word: "<MOT>" };
  expect(locate(files, "a-b abçba")).toEqual(["a-b", "ab", "ba"]);
});

test("<!DIC> between $< and $> takes only unknown words", () => {
  const files = { ...OFF, "a.dic": "le,.DET\nmur,.N", Unknown: "$< > <!DIC> > $>" };
  expect(locate(files, "le mur zorg")).toEqual(["zorg"]);
});

test("a mask that nothing knows gets a warning", () => {
  expect(faultsOf({ G: "<MIX> | <N> | <chat>" })).toEqual([
    expect.stringMatching(/^warning G.grf \[<MIX>\] no dictionary has/),
  ]);
});

test("a code that nothing has gets a warning, once", () => {
  const G =
    "<N+Alien:p> | <N+Alian> | <A+Alian> | <N-Alien:p> | <N+Own> | <N~Other> | a/{a,.N+Own}";
  expect(faultsOf({ "a.dic": DELAF, G })).toEqual([
    expect.stringMatching(/^warning .* no dictionary has a code Alian, so/),
    expect.stringMatching(
      /^warning .* no dictionary has a code N-Alien; to refuse a code, write ~/,
    ),
  ]);
});

test("a variable that took nothing is not set", () => {
  const G = "a > $x( > <E>+b > $x) > <E>/$x.UNSET$!";
  expect(locate({ G }, "a b")).toEqual(["a!"]);
});
