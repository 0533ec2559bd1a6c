import { expect, test } from "vitest";
import { compile } from "../../compounds/compile/compile.ts";
import { readConllu } from "../../formats/conllu.ts";
import { Pool } from "../pool.ts";
import { Ranking } from "../ranking.ts";
import { formsOf } from "../tagged-word.ts";
import { pack, packWith, tagger, terms } from "../thesis.fixture.ts";
import { minimalPhrases } from "./chunks.ts";
import { applyContext } from "./context.ts";
import { regroupNegation, regroupVerbs } from "./regroup.ts";
import { recode, sydoLine } from "./sydo.ts";
import { Tagger } from "./tagger.ts";
import { accuracy, train, writeModel } from "./train.ts";

const categories = (words) => words.map(({ category }) => category).join("");

test("the recoded spelling", () => {
  expect(recode("la matière sèche du couvert végétal")).toBe(
    "la matie`re se`c*e du couf*ert f*e'ge'tal",
  );
  expect(tagger.tagAll("D'Évry").map(sydoLine)[0]).toBe('de "de" [P(FAI)]');
});

test("context rules alone settle je la lui livre, and so does the whole tagger", () => {
  const { context } = packWith("@context Y (Y | D | F) -> Y Y;").grammar;
  const words = ["Y", "YD", "FY", "VF"].map((each) => [...each].map((category) => ({ category })));
  applyContext(words, context);
  expect(words.map(categories)).toEqual(["Y", "Y", "Y", "V"]);
  expect(categories(tagger.tagAll("je la lui livre"))).toBe("YYYV");
});

test("the tags of the thesis's passage give its 47 minimal phrases", () => {
  // A small letter is a weak word.
  const printed =
    `dF Q FV pV dF pF pdFF C F dF Q yV dFFV pfF TC gVG pdFF T yVW yV Q dFF pdFVF T dF TQ FVWG dFFF yVF
    pdF pdF Q FV T dwFV Q dF yVW pdF pdFF TQ FV dF pFF pF pdF T`.split(/\s+/);
  const words = [...printed.join("")].map((letter) => ({
    form: letter,
    category: letter.toUpperCase(),
    values: "QTC".includes(letter) ? [] : [letter < "a" ? "FOR" : "FAI"],
  }));
  const cut = (beforeVerbs) =>
    minimalPhrases(words, pack, beforeVerbs).map((phrase) => formsOf(phrase).replaceAll(" ", ""));
  expect(cut(false)).toEqual(printed);
  expect(printed).toHaveLength(47);
  expect(cut(true).slice(0, 4)).toEqual(["dF", "Q", "F", "V"]);
});

test.each([
  ["je ne lui avais pas donné l'adresse", "je ne lui donné-avais pas l'adresse"],
  ["il a un langage fleuri", "il a un langage fleuri"],
  ["il est venu", "il venu-est"],
  ["il est cuit", "il est cuit"],
])("verbs in %s", (text, regrouped) =>
  expect(formsOf(regroupVerbs(tagger.tagAll(text), pack))).toBe(regrouped),
);

test("ne goes to each of its correlatives", () => {
  const words = regroupVerbs(tagger.tagAll("je ne l'ai jamais vu à aucun endroit"), pack);
  expect(formsOf(regroupNegation(words, pack))).toBe(
    "je l'vu-ai ne+pas une fois à ne+pas un endroit",
  );
});

test("training changes what the tagger chooses, and its model reads back", () => {
  const line = (form, i) =>
    `${i + 1}\t${form}\t${form}\t${["NOUN", "VERB"][i]}\t_\tVerbForm=Fin\t0\troot\t_\t_\n`;
  const sentences = readConllu(`${["pompe", "mesure"].map(line).join("")}\n`.repeat(20));
  const trained = new Tagger(
    packWith(writeModel(train(sentences, tagger))).grammar,
    terms.vocabulary,
  );
  expect([tagger, trained].map((each) => accuracy(sentences, each).categories)).toEqual([20, 40]);
  expect(() => readConllu("# a\n1 pompe")).toThrow(/^line 2: /);
});

test("candidates group their spellings, and one that a longer one explains ranks below it", () => {
  const text = `Les Pompes à chaleur tournent. Une pompe à chaleur est là. La machine à vapeur sèche est là.
Une machine à vapeur sèche. ${"Le comité social et économique se réunit. ".repeat(3)}`;
  const { language } = terms.vocabulary;
  const pool = new Pool(pack, compile([], { language: () => language }));
  Array.from(pool.fill([{ text: language.tokenise(text), opensDocument: true }], () => 1e-5));
  const phrases = (rejected) => {
    const ranking = new Ranking(pool, { held: [], rejected });
    return ranking.members
      .map((_, i) => ranking.describe(i))
      .filter(({ term }) => term.includes(" "));
  };
  const names = phrases([]).map(({ term }) => term);
  expect(phrases([])[names.indexOf("pompe à chaleur")]).toMatchObject({
    forms: ["Pompes à chaleur", "pompe à chaleur"],
    frequency: 2,
  });
  expect(names.slice(0, 3).sort()).toEqual([
    "comité social et économique",
    "machine à vapeur sèche",
    "pompe à chaleur",
  ]);
  expect(names.slice(3).sort()).toEqual([
    "comité social",
    "comité économique",
    "machine à vapeur",
    "vapeur sèche",
  ]);
  expect(phrases(["Pompes à chaleur"])).toHaveLength(6);
});
