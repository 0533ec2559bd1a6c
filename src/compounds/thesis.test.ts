// The worked examples of Jacquemin (1991), on the project grammars/thesis-1991.
import { describe, expect, test } from "vitest";
import {
  analyse,
  forms,
  found,
  grammarOf,
  printed,
  projectGrammar,
  tokenise,
} from "./grammar.fixture.ts";
import { stackAt } from "./match/trace-data.ts";
import { trace } from "./match/trace.ts";

const thesis = projectGrammar("thesis-1991");
const stepsOf = (name, text) => trace(thesis, thesis.rules.get(name), tokenise(thesis, text)).steps;
const matchesWhole = (name, text) => found(thesis, text, name).includes(text);

describe("appendix 3", () => {
  test("recognises two of the three sentences", () => {
    const text = "azote d'ammoniaque.\nazote d'ammonium.\nazotes d'ammoniaque.";
    expect(found(thesis, text)).toEqual(["azote d'ammoniaque", "azote d'ammonium"]);
  });

  test("generates the printed forms, in correct French", () => {
    expect(forms(thesis, "LISTE ammoniaque").sort()).toEqual([
      "ammoniaque",
      "ammoniaques",
      "ammonium",
      "ammoniums",
    ]);
    const generated = forms(thesis, "azote ammoniacal");
    const copulas = ["est", "sera", "était", "soit", "serait"].map(
      (verb) => `azote ${verb} ammoniacal`,
    );
    const others = [
      "ammoniacal",
      "ammoniacal C A",
      "d'ammoniaque",
      "d'ammonium",
      "non ammoniacal",
      "A ammoniacal",
    ];
    expect(generated).toEqual(
      expect.arrayContaining([...copulas, ...others.map((rest) => `azote ${rest}`)]),
    );
    expect(generated.filter((form) => /de a|azotes/.test(form))).toEqual([]);
  });
});

describe("figures 19, 20 and 22", () => {
  const steps = stepsOf("panneau de comptage", "panneau de comptage électrique");
  // Each step: the kind of block, the step of its parent, and the ranks on the stack.
  const A = "1/1 3/3 1/1 F 1/1 F";
  const FIGURES = [
    ["variant", 0, "0/1"],
    ["sequence", 1, "1/1 0/3"],
    ["word", 2, "1/1 1/3 0/1"],
    ["leaf", 3, "1/1 1/3 1/1 F"],
    ["word", 2, "1/1 2/3 1/1 F 0/1"],
    ["leaf", 5, "1/1 2/3 1/1 F 1/1 F"],
    ["call", 2, `${A} 0/3`],
    ["variant", 7, `${A} 1/3 0/1`],
    ["sequence", 8, `${A} 1/3 1/1 0/2`],
    ["word", 9, `${A} 1/3 1/1 1/2 0/1`],
    ["leaf", 10, `${A} 1/3 1/1 1/2 1/1 F`],
    ["choice", 9, `${A} 1/3 1/1 2/2 1/1 F 0/2`],
    ["word", 12, `${A} 1/3 1/1 2/2 1/1 F 1/2 0/2`],
    ["leaf", 13, `${A} 1/3 1/1 2/2 1/1 F 1/2 1/2 F`],
    ["leaf", 13, `${A} 1/3 1/1 2/2 1/1 F 1/2 2/2 F`],
    ["word", 12, `${A} 1/3 1/1 2/2 1/1 F 2/2 0/0`],
    ["variant", 7, `${A} 2/3 0/1`],
    ["sequence", 17, `${A} 2/3 1/1 0/4`],
    ["word", 18, `${A} 2/3 1/1 1/4 0/1`],
    ["leaf", 19, `${A} 2/3 1/1 1/4 1/1 F`],
    ["word", 18, `${A} 2/3 1/1 2/4 1/1 F 0/0`],
    ["variant", 7, `${A} 3/3 0/1`],
    ["sequence", 22, `${A} 3/3 1/1 0/1`],
    ["word", 23, `${A} 3/3 1/1 1/1 0/1`],
    ["leaf", 24, `${A} 3/3 1/1 1/1 1/1 F`],
  ];

  test("25 steps, with the printed stack heights", () => {
    const heights = [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 14, 13, 8, 9, 10, 11, 12, 8, 9, 10, 11,
    ];
    expect(steps.map(({ height }) => height)).toEqual(heights);
  });

  test.each(FIGURES.map((row, i) => [i + 1, ...row]))(
    "step %i pushes a %s",
    (number, kind, parent, ranks) => {
      const stack = stackAt(steps, number - 1).map(({ step, rank }) =>
        steps[step].kind === "leaf" ? "F" : `${rank}/${steps[step].options}`,
      );
      expect([steps[number - 1].kind, steps[number - 1].parent + 1, stack.join(" ")]).toEqual([
        kind,
        parent,
        ranks,
      ]);
    },
  );

  test("succeeds at 14 and 25, clashes at 15, and misses a word at 16 and 21", () => {
    const outcomes = steps.flatMap(({ outcome, end }, i) =>
      outcome ? [[i + 1, outcome, end]] : [],
    );
    expect(outcomes).toEqual([
      [14, "match", 30],
      [15, "clash", 30],
      [16, "missing", 19],
      [21, "missing", 19],
      [25, "match", 19],
    ]);
    expect([steps[13].label, steps[14].label]).toEqual([
      "électrique {A, m, s, n}",
      "électrique {A, f, s, n}",
    ]);
  });

  test("is plain data", () => {
    expect(JSON.parse(JSON.stringify(steps))).toEqual(steps);
  });
});

describe("figure 25", () => {
  const unification = (text) => {
    const steps = stepsOf("LISTE durée de vie des composants", text);
    return steps
      .find((step) => step.unification)
      .unification.map((node) => ({ ...node, kind: steps[node.step].kind }));
  };

  test("values rise in post-order", () => {
    // The lexicon is finer than the figure: Nc is a common noun.
    const rows = unification("durées de vie des diodes").map(
      ({ kind, values }) => `${kind} ${values.replace("Nc", "N")}`,
    );
    const twice = (values) => [`leaf ${values}`, `word ${values}`];
    const rising = (values, ...kinds) => kinds.map((kind) => `${kind} ${values}`);
    expect(rows).toEqual([
      ...twice("{N, f, p, n}"),
      ...twice("{P, v, v, n}"),
      ...twice("{N, f, s, n}"),
      ...rising("{N, f, p}", "sequence", "variant", "call"),
      ...twice("{P, v, v, n}"),
      ...rising("{Dd, v, p, n}", "leaf", "any", "choice", "variant", "call"),
      ...rising("{N, f, p, n}", "leaf", "word", "choice", "variant", "call"),
      ...rising("{N, f, p}", "sequence", "variant"),
    ]);
  });

  test("vies breaks a constraint at the sixth node", () => {
    const nodes = unification("durées de vies des diodes");
    expect(nodes).toHaveLength(6);
    expect(nodes[5].causes).toMatchObject([
      {
        kind: "constraint",
        feature: "number",
        rule: "durée de vie",
        found: { value: "p", words: "vies" },
        expected: { value: "s" },
      },
    ]);
  });

  test("la diodes breaks agreement at the top concatenation", () => {
    const last = unification("durées de vie de la diodes").at(-1);
    expect(last.kind).toBe("sequence");
    expect(last.causes).toMatchObject([
      {
        kind: "agreement",
        feature: "number",
        found: { value: "p", words: "diodes" },
        expected: { value: "s", words: "la" },
      },
    ]);
  });
});

test("figure 9: of four homograph sequences only the last passes both agreements", () => {
  const steps = stepsOf("faible sécurité technologique", "faible sécurité technologique");
  const table = steps.flatMap((step, index) => {
    if (!step.unification) return [];
    const words = stackAt(steps, index)
      .map((entry) => steps[entry.step])
      .filter(({ kind }) => kind === "leaf");
    const failing = step.unification.at(-1).causes.map((cause) => cause.found.words);
    return [
      [
        words.map(({ label }) => /, ([mf]),/.exec(label)[1]).join(""),
        !failing.includes("sécurité"),
        !failing.includes("technologique"),
      ],
    ];
  });
  expect(table).toEqual([
    ["mfm", false, true],
    ["mff", false, false],
    ["ffm", true, false],
    ["fff", true, true],
  ]);
});

test("generation keeps four forms of 32 candidates", () => {
  const source = (head, list, call, noun) => `
    <r> -> {N, !1, !1} panneau{N, m, v, n} DE{P, v, v, n} <s>${call};
    <s> -> ${head} comptage${noun} (${list} électrique{A, v, v, n} + électronique{A, v, v, n});`;
  const strict = grammarOf(
    source("{N, !1, !1}", "{A, a1 !, a1 !, !}", "{N, m, s}", "{N, m, s, n}"),
  );
  expect(forms(strict, "r").sort()).toEqual([
    "panneau de comptage électrique",
    "panneau de comptage électronique",
    "panneaux de comptage électrique",
    "panneaux de comptage électronique",
  ]);
  // The 32 candidates are 16 strings, as both genders of each adjective are spelt alike.
  expect(forms(grammarOf(source("", "", "", "{N}")), "r")).toHaveLength(16);
});

test("indices are repaired in très haute tension", () => {
  expect(printed(thesis, "haute tension", "AdjN 3")).toEqual([
    "{N, !3, !3} <>{Av, v, v, v} haut{A, v, v, n} tension{N, a2 f, a2, n}",
  ]);
});

test("a parameter turns consommation spécifique into spécificité de consommation", () => {
  expect(printed(thesis, "consommation spécifique", "NAdj 2")[0]).toBe(
    "{N, !1, !1} spécificité{N, f, v, n} DE{P, v, v, v} consommation{N, f, v, n}",
  );
  expect(forms(thesis, "consommation spécifique")).toContain("spécificités de consommation");
});

describe("elisions", () => {
  test("keep their agreements", () => {
    expect(printed(thesis, "ligne de communication spécialisée", "elision 1-4")).toEqual([
      "{N, !1, !1} ligne{N, f, v, n} spécialis{V, a1, a1, n, tense=K}",
    ]);
  });

  test("logement de type F1 has three", () => {
    const short = forms(thesis, "LISTE logements").filter(
      (form) => /F1/.test(form) && !/logements/.test(form),
    );
    expect(short).toEqual(["logement de type F1", "logement type F1", "logement F1", "type F1"]);
  });

  test("those of called rules give three reductions", () => {
    expect(
      forms(thesis, "tambour filtrant des stations de pompage")
        .filter((form) => form.startsWith("tambour "))
        .sort(),
    ).toEqual([
      "tambour des stations",
      "tambour des stations de pompage",
      "tambour filtrant des stations",
      "tambour filtrant des stations de pompage",
    ]);
  });
});

test("direction de propagation du rayonnement has six paths", () => {
  const name = "direction de propagation du rayonnement";
  const paths = forms(thesis, name).map((text) => {
    const match = analyse(thesis, text).matches.find(
      ({ term, end }) => term === name && end === text.length,
    );
    return [text, match.via.join(" + ")];
  });
  expect(Object.fromEntries(paths)).toEqual({
    "direction de propagation du rayonnement": "",
    "direction de propagation": "elision 1",
    "direction de propagation radiative": "NdeDetN 4",
    "direction du rayonnement": "elision 1",
    direction: "elision 1 + elision 1",
    "direction radiative": "NdeDetN 4 + elision 1",
  });
});

describe("figures 41 to 43: every + matches and every - does not", () => {
  // For each term: its row as printed, then a phrase for each column.
  const ROWS = {
    "courant d'air":
      "-++--|courant violent d'air|courant d'air frais|courant d'air et d'eau|courant aérien|courant de l'air",
    "station de travail":
      "-----|station rapide de travail|station de travail manuel|station de travail et de repos|station laborieuse|station du travail",
    "four de cuisson":
      "+++-+|four électrique de cuisson|four de cuisson lente|four de cuisson et de séchage|four cuisant|four de la cuisson",
    "vapeur d'eau":
      "+-+-+|vapeur chaude d'eau|vapeur d'eau douce|vapeur d'eau et d'alcool|vapeur aqueuse|vapeur de l'eau",
    "pompe à chaleur":
      "+------|pompe électrique à chaleur|pompe à chaleur sèche|pompe à chaleur et à eau|pomper à chaleur|pompe est à chaleur|pompe calorifique|pompe à la chaleur",
    "torche à plasma":
      "++-----|torche neuve à plasma|torche à plasma froid|torche à plasma ou à gaz|torcher à plasma|torche est à plasma|torche plasmatique|torche au plasma",
    "relevé à distance":
      "+--+---|relevé mensuel à distance|relevé à distance fixe|relevé à distance ou à domicile|relever à distance|relevé est à distance|relevé distant|relevé à la distance",
    "air ambiant":
      "------+|air est ambiant|air présente une ambiance|air très ambiant|air ambiant et frais|air d'ambiance|air non ambiant|air frais ambiant",
    "écoulement turbulent":
      "++++-++|écoulement est turbulent|écoulement présente des turbulences|écoulement très turbulent|écoulement turbulent et rapide|écoulement de turbulence|écoulement non turbulent|écoulement gazeux turbulent",
    "pouvoirs publics":
      "---+---|pouvoirs sont publics|pouvoirs présentent une publicité|pouvoirs très publics|pouvoirs publics et privés|pouvoirs du public|pouvoirs non publics|pouvoirs locaux publics",
    "état gazeux":
      "--++-+-|état est gazeux|état présente un gaz|état peu gazeux|état gazeux ou liquide|état de gaz|état non gazeux|état stable gazeux",
  };

  test.each(Object.entries(ROWS))("%s", (name, row) => {
    const [marks, ...phrases] = row.split("|");
    expect(
      thesis.rules
        .get(name)
        .row.cells.map(({ mark }) => mark)
        .join(""),
    ).toBe(marks);
    expect(phrases.map((phrase) => (matchesWhole(name, phrase) ? "+" : "-")).join("")).toBe(marks);
  });
});

test("the crossing table of câble à haute tension", () => {
  const inner = [
    "haute tension",
    "tension est haute",
    "hauteur de tension",
    "très haute tension",
    "haute ou moyenne tension",
    "tension de hauteur",
    "haute tension continue",
  ];
  const outer = {
    "câble à _": "+--++-+",
    "câble souterrain à _": "+--++-+",
    "câble ou fil à _": "+--++-+",
    "câbler à _": "-------",
    "câble est à _": "+--++-+",
    "câble à la _": "-------",
    "câble _": "+--++-+",
  };
  const row = (name, frame) =>
    inner.map((words) => (matchesWhole(name, frame.replace("_", words)) ? "+" : "-")).join("");
  expect(row("haute tension", "_")).toBe("+--++-+");
  expect(
    Object.fromEntries(
      Object.keys(outer).map((frame) => [frame, row("câble à haute tension", frame)]),
    ),
  ).toEqual(outer);
  // The link to N Adj replaces the inner compound, so its row has one case.
  expect(matchesWhole("câble à haute tension", "câble tendu")).toBe(false);
});
