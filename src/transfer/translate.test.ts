// The numbered tests are examples of Veillon (1970). Its pivots, T14, are examples of grammars/transfer.
import { expect, test } from "vitest";
import { bare } from "../text/fold.ts";
import { generate } from "./generate.ts";
import { rewrite } from "./rewriting/rewrite.ts";
import { compileText, example, translatorOf, treeOf } from "./transfer.fixture.ts";
import { translate } from "./translate.ts";

const french = translatorOf(example("pivot.transfer"));
const le = (gender, number) => `le -16 [pos=Dd, gender=${gender}, number=${number}]`;
const [DE, PLURAL] = ["de -18 [pos=P]", "gender=m, number=p"];

test("T12: sentence 17 is ordered by its weights, then contracted and elided", () => {
  const top = treeOf(`être +1 [pos=V, tense=I, person=3, number=s] (
    un +60 (travail +18 [pos=Nc, number=p] (${le("m", "p")}, ${DE}, premier -14 [pos=A, ${PLURAL}], consacré +22 [pos=A, ${PLURAL}] (
      recherche +4 (${le("f", "s")}, à -18 [pos=P], amortissement +20 (${le("m", "s")}, ${DE}, onde +20 [pos=Nc, number=p] (${DE}, choc +18 (${DE}))))))),
    travail -50 (${le("m", "s")}, Landau +18 (${DE}, "1" +90 ("(" -70, ")" +1)))), "." +100`);
  expect(bare(generate(top, french.target)).toUpperCase()).toBe(
    "LE TRAVAIL DE LANDAU (1) ETAIT UN DES PREMIERS TRAVAUX CONSACRES A LA RECHERCHE DE L'AMORTISSEMENT D'ONDES DE CHOC.",
  );
});

test("T13: a clitic is a change of weight", () => {
  const { routes, paradigms, target } = translatorOf(
    "@stage s { rule clitic match ([weight=65], child) move (detach, 1) set 0 -10 [lemma=lui]; };",
  );
  const top = treeOf(
    `ai (je -50 [pos=Pro], ne -13 [pos=Ne], le -12 [pos=Dd, gender=m, number=s], pas +5, dit +10, Pierre +65 (à -18))`,
  );
  expect(generate(top, target)).toBe("je ne l'ai pas dit à Pierre");
  rewrite(top, routes[0][0], paradigms);
  expect(generate(top, target)).toBe("je ne le lui ai pas dit");
});

test.each([
  ["utile", "5n", "inutilité"],
  ["utile", "6p", "utilement"],
  ["agir", "2n", "inaction"],
  ["blesser", "2p", "le fait de blesser"],
  ["blesser", "2n", "le fait de ne pas blesser"],
  ["blesser", "6p", "de façon blessée"],
  ["amortissement [pos=Nc]", "3p", "qui amortit"],
  ["utile", "1p", "utile"],
])("T15: %s in slot %s is %s", (word, slot, expected) => {
  const top = treeOf(word);
  french.paradigms.turn(top.children[0], slot);
  expect(generate(top, french.target)).toBe(expected);
});

const SOURCES = ["french", "pivot", "english"]
  .map((name) => example(`${name}.transfer`))
  .join("\n");

test("targets are ranked by the glossary's order, and a missing word is named", () => {
  const translator = translatorOf(
    SOURCES,
    "moteur\tengine\nmoteur\tmotor\nlourd\theavy\nsouris\tmouse\ncentrale\tpower station\ngros\tbig\n",
  );
  const run = (text) => translate([translator], text);
  expect(run("moteurs lourds").targets).toEqual(["heavy engines", "heavy motors"]);
  expect([run("grosses souris").targets, run("grosses centrales").targets]).toEqual([
    ["big mice"],
    ["big power stations"],
  ]);
  expect(run("moteur à œillet flexible")).toMatchObject({
    targets: [],
    missing: ["œillet", "flexible"],
  });
});

test("a faulty line of a glossary is located", () => {
  expect(
    compileText("", "a\tb\nseul\nc\td\tNoun\n").diagnostics.map(({ span, message }) => [
      span.from,
      message.slice(0, 20),
    ]),
  ).toEqual([
    [4, "a line of a glossary"],
    [9, "Noun is not one of t"],
  ]);
});
