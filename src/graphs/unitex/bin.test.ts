import { describe, expect, test } from "vitest";
import { Dictionary, writeEntry } from "../delaf.ts";
import { faultsOf, locate } from "../graphs.fixture.ts";
import { BinDictionary } from "./bin.ts";
import { BINS, DELAF, INF, product } from "./samples.fixture.ts";

const OFF = { "a.graphs": "@lexicon off;" };

const formsOf = (source, lemma) =>
  source
    .withLemma(lemma)
    .map(({ form }) => form)
    .sort();

describe("a compiled dictionary", () => {
  const graph = {
    Word: "$< > <DIC>/$w$ > $> > <E>/=$w.LEMMA$.$w.CODE$ | <N+Lieu>/! | <porte-avion>/?",
  };
  const text = "Zorgs zorgaux zorgue, bases lunaires, porte avions.";

  test.each(BINS)("gives the matches of its source", (bin) => {
    const found = locate({ ...OFF, ...graph, "a.bin": bin, "a.inf": INF }, text);
    expect(found).toEqual(locate({ ...OFF, ...graph, "a.dic": DELAF }, text));
    expect(found).toEqual(
      expect.arrayContaining([
        "Zorgs=zorg.N+Alien:mp",
        "zorgaux=zorgal.A:mp",
        "!bases lunaires",
        "?porte avions",
      ]),
    );
  });

  test.each([
    ["zorg", ["zorg", "zorgs"]],
    ["zorgal", ["zorgal", "zorgaux"]],
    ["base lunaire", ["bases lunaires"]],
    ["porte-avion", ["porte avions"]],
    ["z", []],
  ])("has the forms of %s that its source has", (lemma, forms) => {
    for (const source of [new BinDictionary("", atob(BINS[1]), INF), new Dictionary("", DELAF)])
      expect(formsOf(source, lemma)).toEqual(forms);
  });

  test("may make its lemmas by the places of letters, as Semitic ones do", () => {
    const inf = INF.replace("1.N+Alien", "__01a3.N+Alien").replace("1 1.", "__02 0u2.");
    const source = new BinDictionary("", atob(BINS[1]), inf);
    expect(source.beginning("bases").map(({ lemma }) => lemma)).toEqual(["bs lun"]);
    expect(source.withLemma("zoag").map(({ form }) => form)).toEqual(["zorgs"]);
  });

  test.each([
    [
      { "a.bin": BINS[0].slice(0, 80), "a.inf": INF },
      "error a.bin [] this dictionary is cut short",
    ],
    [{ "a.bin": BINS[1], "a.inf": INF.slice(0, 30) }, "error a.bin [] its .inf file is cut short"],
    // One final state, whose transition leads back to it, or out of the file.
    ...[4, 99].map((target) => [
      {
        "a.bin": btoa(String.fromCharCode(0, 0, 0, 14, 0, 1, 0, 0, 0, 0, 97, 0, 0, target)),
        "a.inf": INF,
      },
      "error a.bin [] this dictionary is cut short or damaged",
    ]),
    [{ "a.bin": BINS[1] }, "warning a.bin [] a.inf is not beside it"],
    [
      { "a.dic": "cousin(cousin.N32:ms) germain,NC_XX" },
      "warning a.dic [] a DELAC is not inflected",
    ],
  ])("that cannot be used says why", (files, fault) => {
    expect(faultsOf(files)).toEqual([expect.stringContaining(fault)]);
  });
});

describe("a compiled dictionary of a million million forms", () => {
  const tail = Array(40).fill("ab");

  test.each(["2s", "_2s"])("gives those of a lemma, by the change %s", (change) => {
    const source = new BinDictionary("", product(["z", ...tail]), `1\n${change}.N`);
    expect(formsOf(source, "zas")).toEqual(["zaaa", "zaab", "zaba", "zabb"]);
  });

  test("gives those of a compound", () => {
    const source = new BinDictionary("", product(["z", ...tail, " ", "x"]), "1\n1 0.N");
    const stem = `z${"a".repeat(39)}`;
    expect(formsOf(source, `${stem} x`)).toEqual([`${stem}a x`, `${stem}b x`]);
  });

  test("is refused if they are compounds of one word", () => {
    const files = { "a.bin": btoa(product(["z", " ", ...tail])), "a.inf": "1\n.N" };
    expect(faultsOf(files)).toEqual([
      expect.stringContaining("error a.bin [] more than 10,000,000 compounds"),
    ]);
  });
});

test.each([
  ["suis", "4être", "être"],
  ["Häuser", "5aus", "Haus"],
  ["eu", "2avoir", "avoir"],
  ["SNCF", "_4chemins de fer", "chemins de fer"],
  ["yeux noirs", "4oeil 1", "oeil noir"],
  ["eux-mêmes", "3lui-1", "lui-même"],
  ["yaktubu", "__2a3a5a", "kataba"],
  ["kutub kabira", "__0i2a4 01234", "kitab kabir"],
])("the form %s is found, though it begins otherwise than its lemma", (form, change, lemma) => {
  const source = new BinDictionary("", product([...form]), `1\n${change}.N`);
  expect(formsOf(source, lemma)).toContain(form);
});

test.each(["17z", "__z"])("a lemma with too many forms, by the change %s, is refused", (change) => {
  const source = new BinDictionary("Dela/a.bin", product(Array(17).fill("ab")), `1\n${change}.N`);
  expect(() => source.withLemma("z")).toThrow("“z” has more than 100,000 forms in a.bin");
});

test("each word of a compound may be longer than that of its lemma", () => {
  const source = new BinDictionary("", product([..."zorgaux zorgaux"]), "1\n3 3.N");
  expect(formsOf(source, "zorg zorg")).toEqual(["zorgaux zorgaux"]);
});

test("a Semitic form gives each entry of a lemma once, and none of another", () => {
  const source = new BinDictionary("", product([..."kutub"]), "1\n__024.N:p,__024.V,__01234.A");
  expect(source.withLemma("ktb").map(writeEntry)).toEqual(["kutub,ktb.N:p", "kutub,ktb.V"]);
});
