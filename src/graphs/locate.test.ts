import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsOf, graphsOf, locate } from "./graphs.fixture.ts";
import { grf } from "./grf.fixture.ts";
import { emptyDrawing, readGrf, writeGrf } from "./grf.ts";
import { explain, runGraphExamples, searchStretch } from "./search.ts";

const ALONE = { "a.graphs": "@lexicon off;" };

describe("the examples of Constant (2003)", () => {
  test("tags surround an adverbial of time", () => {
    const G = "<E>/<ADV+Time> > en > début+fin > de > matinée+soirée > <E>/</ADV+Time>";
    expect(locate({ G }, "Marie est arrivée en fin de matinée")).toEqual([
      "<ADV+Time>en fin de matinée</ADV+Time>",
    ]);
  });

  test("a measure becomes an entry", () => {
    expect(
      locate(
        { G: "<NB> > <gramme> > de > <E>/,.DET+Dnom+Mesure" },
        "Max a mangé 200 grammes de frites",
      ),
    ).toEqual(["200 grammes de,.DET+Dnom+Mesure"]);
  });

  test("a compound and its parts both survive", () => {
    const sources = {
      G: "<DET> > <N>/N | <DET> > <N>/n > <PREP> > <N>/n",
      "a.dic": "pomme de terre,.N+NDN:fs\n",
    };
    expect(locate(sources, "le chef recouvre la pomme de terre", { output: "replace" })).toEqual([
      "N",
      "N",
      "nn",
    ]);
  });

  test("stations", () => {
    const G =
      "<station> > de > ski | <station> > de > sports d'hiver | <station> > de > haute+moyenne > montagne";
    const names = ["station de ski", "stations de sports d’hiver", "station de haute montagne"];
    expect(locate({ G }, `${names.join(", ")}, station de montagne`)).toEqual(names);
  });
});

test.each([
  ["<bleu.A:f>", "bleu bleue bleues", ["bleue", "bleues"]],
  ['"cm"', "cm CM", ["cm"]],
  ["paris", "paris Paris PARIS", ["paris", "Paris", "PARIS"]],
  ["Paris", "paris Paris", ["Paris"]],
  ["<NB> > # > h", "3h, 4 h", ["3h"]],
  ["<MOT><<ique$>>", "logique et logis", ["logique"]],
  ["<PRE> > <!DIC>", "Un zorglub. Un chat.", ["Un zorglub"]],
  ["pompe > $[ > à > $]", "pompe à eau, pompe vide", ["pompe"]],
  ["pompe > $![ > à > $] > <MOT>", "pompe à eau, pompe vide", ["pompe vide"]],
  ["pompe > $* > <MOT>", "pompe vide", ["vide"]],
  ["$< > anti > *<MOT> > $>", "un antigel, un gel", ["antigel"]],
  ["pied > de > le > mur", "au pied du mur", ["pied du mur"]],
  ["un > *très > grand", "un très très grand", ["un très très grand"]],
])("%s in %j", (G, text, expected) => {
  expect(locate({ G }, text)).toEqual(expected);
});

test("policies and output modes", () => {
  const sources = { G: "a/1 | a/2 > b | b/3 > c" };
  expect(locate(sources, "a b c", { policy: "all", output: "replace" })).toEqual(["2", "1", "3"]);
  expect(locate(sources, "a b c", { policy: "longest", output: "merge" })).toEqual([
    "2a b",
    "3b c",
  ]);
  expect(locate(sources, "a b c", { policy: "shortest", output: "ignore" })).toEqual(["a", "b c"]);
});

test("variables reorder the text, through a call", () => {
  const sources = { G: "$a( > :Adj > $a) > $n( > <N> > $n) > <E>/$n$ $a$", Adj: "grand+petit" };
  expect(locate(sources, "un grand chat", { output: "replace" })).toEqual(["chat grand"]);
});

test("a graph may call itself after a word", () => {
  expect(locate({ G: "a > :G > b | a > b" }, "a a a b b")).toEqual(["a a b b"]);
});

test("a graph calls a term, with its variants", () => {
  const sources = {
    G: "<NB> > :<pompe à chaleur>",
    "a.rules": "<pompe à chaleur> -> {N} pompe{N} à{P} chaleur{N};",
  };
  expect(locate(sources, "3 pompes à chaleur, 2 pompes à eau")).toEqual(["3 pompes à chaleur"]);
});

test("without the lexicon, the dictionaries are alone", () => {
  const sources = {
    G: "<N+Hum:p>",
    "a.dic": "chefs d'état,chef d'état.N+Hum:mp\nchef,.N+Hum:ms\nrois,roi.N+Hum:mp\n",
  };
  expect(locate({ ...sources, ...ALONE }, "Rois, chef et chefs d'état")).toEqual([
    "Rois",
    "chefs d'état",
  ]);
  expect(locate({ G: "<N>", ...ALONE }, "chat")).toEqual([]);
  expect(locate({ G: "<N>" }, "chat")).toEqual(["chat"]);
});

test("a compound is found when its first word fits nothing", () => {
  const sources = {
    G: "<tout à coup.ADV>",
    "a.dic": "tout à coup,.ADV\ntout à fait,.ADV\n",
    ...ALONE,
  };
  expect(locate(sources, "tout à fait, tout  à\ncoup")).toEqual(["tout à coup"]);
  expect(locate({ G: "<porte-avions>" }, "la porte du porte-avions")).toEqual(["porte-avions"]);
});

test.each([
  [{ G: "a > *<E>/x > b" }, /^error G.grf \[<E>\/x\] .*loop/],
  [{ G: ":H > a", H: ":G | b" }, /^error .*left recurs/],
  [{ G: ":Nombr", Nombre: "<NB>" }, /^error G.grf \[:Nombr\] there is no graph Nombr.grf/],
  [{ G: ":<pompe>" }, /^error G.grf .* there is no term <pompe>/],
  [{ G: "<N" }, /^error G.grf \[<N\]/],
  [{ G: "::Shared" }, /^error G.grf .*repository/],
  [{ G: "a/$x$" }, /^warning G.grf .* no box sets the variable x/],
  [
    { "a/G": "a", "b/G": "b", "a.graphs": "@search G;" },
    /^warning a.graphs \[G\] several graphs are named G, and only b\/G.grf is searched for/,
  ],
  [{ "G.grf": "nothing" }, /^error G.grf .* not a graph/],
  [{ "G.grf": grf("a").replace(/ 1 1 \n$/, " 1 7 \n") }, /^error G.grf .* box 7/],
  [{ G: "a", "a.dic": "chat,.N\nchien\n" }, /^error a.dic \[chien\]/],
])("a fault is located: %j", (sources, pattern) => {
  expect(faultsOf(sources)).toContainEqual(expect.stringMatching(pattern));
});

test("a graph with too many paths says so", () => {
  const grammar = graphsOf({ G: "*:H > z", H: "<MOT>/a | <MOT>/b" });
  const text = grammar.terms.vocabulary.language.tokenise(`${"mot ".repeat(22)}z`);
  expect(searchStretch(grammar, text, [0, 89], []).shortfalls[0].message).toMatch(
    /budget of 100,000 steps/,
  );
});

test("any drawing survives export and import", () => {
  const text = fc
    .array(fc.constantFrom("a", " ", '"', '\\"', "\\+", "\\\\a", "+", "/", "<N>", "é"))
    .map((all) => all.join(""));
  const box = fc.record({
    text,
    x: fc.integer({ min: -50, max: 900 }),
    y: fc.nat(900),
    next: fc.subarray([0, 1]),
  });
  fc.assert(
    fc.property(fc.array(box, { minLength: 2 }), (boxes) => {
      const drawing = { ...emptyDrawing(), boxes };
      expect(readGrf("a.grf", writeGrf(drawing))).toMatchObject(
        JSON.parse(JSON.stringify(drawing)),
      );
    }),
    { seed: 2003 },
  );
});

test("no match starts among the figures of a number, unless the lexicon is off", () => {
  const G = "0+1+2+8 > km";
  const options = { policy: "all", output: "merge" };
  expect(locate({ G }, "18 km, 3,8 km, 2 000 km et 8 km", options)).toEqual(["8 km"]);
  expect(locate({ G, ...ALONE }, "18 km", options)).toEqual(["8 km"]);
});

test("a graph finds its words in a text that another has read", () => {
  const sources = {
    A: "<mur.N>",
    B: "<pomme de terre.N> + <Fruit>",
    ...ALONE,
    "a.dic": "murs,mur.N:mp\npommes de terre,pomme de terre.N:fp\npoires,poire.N+Fruit:fp\n",
  };
  expect(locate(sources, "murs, pommes de terre et poires")).toEqual([
    "murs",
    "pommes de terre",
    "poires",
  ]);
});

test("a long dictionary is read to its end, and each of its bad lines is found", () => {
  const entries = (from) => Array.from({ length: 1500 }, (_, i) => `mot${from + i},.N`);
  const lines = [...entries(0), "/ note,.N", "", "a\\,b,.N", ...entries(1500), "fin,.N"];
  const sources = (all) => ({ A: "<N>", ...ALONE, "a.dic": all.join("\r\n") });
  expect(locate(sources(lines), "mot7 note a,b mot2999 fin")).toEqual([
    "mot7",
    "a,b",
    "mot2999",
    "fin",
  ]);
  const spoilt = lines.toSpliced(1000, 0, "sans code").toSpliced(2500, 0, "a\\,b.N");
  expect(faultsOf(sources(spoilt)).map((fault) => /\[(.*?)\s*\]/s.exec(fault)[1])).toEqual([
    "sans code",
    "a\\,b.N",
  ]);
});

test("a tag with a space is read whole after its first word stood alone", () => {
  const text = "{eau et {eau douce,eau.N} puis {eau fin";
  expect(locate({ G: "<eau.N>", ...ALONE }, text, { output: "ignore" })).toEqual([
    "{eau douce,eau.N}",
  ]);
});

test("a thousand rows that begin with the same call stay within the budget", () => {
  const nouns = Array.from(
    { length: 1000 },
    (_, row) => `w${"x".repeat(row % 40)}${"y".repeat(row / 40)}`,
  );
  const sources = {
    "a.graphs": "@expand rows with T as All; @search All;",
    "rows.table": ["Noun", ...nouns].join("\n"),
    T: "$s( > :H > $s) > @A/[$s$] | :H > et > @A",
    H: "*a",
  };
  const run = "a ".repeat(60);
  expect(locate(sources, `${run}wxy`, { output: "replace", policy: "longest" })).toEqual([
    `[${run.trim()}]`,
  ]);
});

test.each([
  ["a variable", { G: "$v( > a > $v) > :H | a > :H", H: "b/$v$." }, ["a.", "."]],
  [
    "what is captured",
    { G: "$|v( > :H > $|v) > <E>/[$v$] | $|v( > $|v) > :H", H: "b/." },
    ["[.]", "."],
  ],
  ["the start", { G: "a > $* > :H | a > :H", H: "b/." }, [".", "."]],
  ["the output so far", { G: "a/1 > :H | a/2 > :H", H: "b/." }, ["1.", "2."]],
])("a call is made again when %s differs", (_, sources, outputs) => {
  const found = locate({ ...sources, "a.graphs": "@search G; @policy all;" }, "a b", {
    output: "replace",
  });
  expect(found.sort()).toEqual(outputs.sort());
});

test("a match leads to its own graph, of two that have one name", () => {
  const grammar = graphsOf({ "a/G": "un", "b/G": "deux" });
  const text = grammar.terms.vocabulary.language.tokenise("un deux");
  const { matches } = searchStretch(grammar, text, [0, 7], []);
  const paths = matches.map((match) => explain(grammar, text, match, []).visits.at(-1)?.path);
  expect(paths).toEqual(["a/G.grf", "b/G.grf"]);
});

test("an example is of the graph that is searched for, among several of its name", () => {
  const grammar = graphsOf({ "a/G": "a", "b/G": "b", "a.graphs": '@search G; @accept G "b";' });
  expect(runGraphExamples(grammar, grammar.terms)).toMatchObject([{ passed: true }]);
});

test("each spelling of a word takes the first dictionary that has it", () => {
  const files = {
    ...ALONE,
    G: "<N>/N: | <V>/V: | <A>/A:",
    "first-.dic": "Pierre,.N\ncôté,.N",
    "second.dic": "pierre,.V\ncote,.A\ncôte,.V",
  };
  expect(locate(files, "pierre Pierre cote côte COTE").join(" ")).toBe(
    "V:pierre N:Pierre A:cote V:côte N:COTE",
  );
});

test("a compound has none of the entries of those that it begins", () => {
  const files = { ...ALONE, G: "<N>/N: | <A>/A:", "a.dic": "a b,.N\na b c,.A\na b c d e,.N" };
  expect(locate(files, "a b . a b c d", { policy: "all" })).toEqual(["N:a b", "A:a b c", "N:a b"]);
});

test.each([
  ["a priori", "priori, a \n priori", []],
  ["a b c d e f zorg", "a b c d e f zorg", []],
  ["zorg a", "zorg a", []],
  ["a priori", "a, priori", ["priori"]],
])("with %j listed, the unknown words of %j are %j", (compound, text, unknown) => {
  const lines = [compound, ..."abcdef"].map((form) => `${form},.N`);
  expect(locate({ ...ALONE, G: "<!DIC>", "a.dic": lines.join("\n") }, text)).toEqual(unknown);
});

const POTATOES = "pomme,.N\npomme de terre,.N\npomme de terre nouvelle,.N\nporte-avions,.N";

test("a filter is tried on the longest compound that fits its mask", () => {
  const files = { ...ALONE, G: "<N><<terre$>>/N:", "a.dic": POTATOES };
  expect(locate(files, "pomme de terre nouvelle")).toEqual([]);
  expect(locate(files, "pomme de terre ancienne")).toEqual(["N:pomme de terre"]);
});

test.each([
  ["$< > <N> > $>", "pomme de terre, pomme de pin", ["pomme de terre", "pomme"]],
  ["$< > super > <DIC> > $>", "un superporte-avions", ["superporte-avions"]],
  ['$< > <N> > " " > nouvelle > $>', "pomme de terre nouvelle", ["pomme de terre nouvelle"]],
  ["$< > <N>/$n$ > $> > <E>/=$n.LEMMA$", "Pomme de terre", ["Pomme de terre=pomme de terre"]],
])("letter by letter, %s reads compounds", (G, text, expected) => {
  expect(locate({ ...ALONE, G, "a.dic": POTATOES }, text)).toEqual(expected);
});

test.each([
  ["$v(", "$v)", "EQUAL=#b", []],
  ["$v(", "$v)", "UNEQUAL=#b", []],
  ["$|v(", "$|v)", "EQUAL=#b", []],
  ["$|v(", "$|v)", "UNEQUAL=#b", ["a"]],
])("on a path that skips %s and %s, %s gives %j", (open, close, comparison, expected) => {
  const G = `${open} > b/b > ${close} > a/$v.${comparison}$ | a/$v.${comparison}$`;
  expect(locate({ G }, "a")).toEqual(expected);
});

test.each([
  ["TO_LOWER", ["la seine"]],
  ["TO_UPPER", ["LA SEINE"]],
  ["TO_FIRSTUPPER", ["La seine"]],
  ["SUBSTR.w", [""]],
  ["SUBSTR.#seine", []],
  ["SUBSTR.#", []],
  ["NOT_SUBSTR.w", []],
  ["NOT_SUBSTR.#Loire", [""]],
  ["EQUALcC=#LA SEINE", [""]],
  ["UNEQUALcC=#LA SEINE", []],
  ["EQ=N", [""]],
])("with la Seine in v and Seine in w, $v.%s$ gives %j", (field, expected) => {
  const G = `$v( > la > $w( > <MOT> > $w) > $v) > <E>/$v.${field}$`;
  expect(locate({ ...ALONE, G }, "la Seine", { output: "replace" })).toEqual(expected);
});

test("EQ refuses an entry that lacks the code", () => {
  const files = { ...ALONE, G: "$< > <DIC>/$e$ > $> > <E>/$e.EQ=N$", "a.dic": "a,.N\nb,.V" };
  expect(locate(files, "a b")).toEqual(["a"]);
});

test.each([
  ["$< > <TOKEN> > $>", "{S} {a,.N} b .", ["b", "."]],
  ['$< > a > # > " " > b > $>', "a b", ["a b"]],
])("letter by letter, %s ends with a token and ignores #", (G, text, expected) => {
  expect(locate({ ...ALONE, G }, text)).toEqual(expected);
});

test.each([
  ["a variable", "$|v( > *<MOT>/x$v$ > $|v) > z"],
  ["the output", `*<MOT>/${"x".repeat(5000)} > z`],
])("a graph that makes %s too long says so", (_, G) => {
  const grammar = graphsOf({ G });
  const text = grammar.terms.vocabulary.language.tokenise(`${"mot ".repeat(40)}z`);
  expect(searchStretch(grammar, text, [0, 161], []).shortfalls[0]).toMatchObject({
    start: 0,
    message: "the graph G gave an output longer than the limit of 100,000 characters",
  });
});

test("a word with vowel marks is simple, and a listed sign is both simple and compound", () => {
  const files = { ...ALONE, G: "<SDIC>/s | <CDIC>/c", "a.dic": "كَتَب,.V\n&,.CONJ\na-b,.N" };
  expect(locate(files, "كَتَب & a-b", { output: "replace" })).toEqual(["s", "c", "s", "c"]);
});

test("a dictionary's priority holds for its compounds", () => {
  const files = {
    G: "<N>/N | <A>/A | <ADV>/ADV",
    "first-.dic": "zor gue,.N\npeut-être,.N",
    "second.dic": "zor gue,.A\nzor-ga,.A",
    "last+.dic": "zor-ga,.N\nzor gi,.N",
  };
  const found = locate(files, "zor gue, zor-ga, zor gi, peut-être", { output: "replace" });
  expect(found).toEqual(["N", "A", "N", "N"]);
});
