import { expect, test } from "vitest";
import { edited } from "../editing/edits.ts";
import { sessionOn } from "../session.fixture.ts";
import { explanation } from "./why-not.ts";

const SOURCE = `
<pression artérielle> -> {N, !1, !1} pression{N} artériel{A, a1, a1} [NAdj -1 +2];
<phase statorique> -> {N, !1, !1} phase{N} statorique{A, a1, a1} [NAdj +2];
<durée de vie> -> {N, !1, !1} durée{N} DE vie{N, f, s};
<mesure de pression> -> {N, !1, !1} mesure{N} DE <pression artérielle>;
statorique{A, 1, v, n} ->;
NAdj (1 "adverb") !x{N} !y{A} -> !x <>{Av} !y;
NAdj (2) !x{N} !y{A} -> !x <>{A, a1, a1} !y;
NAdj (3) !x{N} !y{A} -> !x DE LE{Dd, a4, a4} $1;`;

const ask = async (source, text, term = "") =>
  explanation((await sessionOn(source)).scene, { text, term });

test.each([
  [
    "pressions artérielle",
    "pression artérielle",
    'no agreement in number: "artérielle" is singular but "pressions" is plural',
    "Drop this agreement in number",
  ],
  [
    "durée de vies",
    "durée de vie",
    'wrong number: "vies" is plural but vie{N, f, s} must be singular',
    "Allow any number",
  ],
  [
    "pression très artérielle",
    "pression artérielle",
    "column NAdj 1 (adverb) is marked - in the row of <pression artérielle>",
    "Accept NAdj 1",
  ],
  [
    "mesure de pression très artérielle",
    "mesure de pression",
    "is marked - in the row of <pression artérielle>",
    "Accept NAdj 1",
  ],
  [
    "phase du stator",
    "phase statorique",
    'nothing links the term to "stator"',
    "Accept NAdj 3 with stator{N}",
  ],
  [
    "durée de service",
    "durée de vie",
    'missing word: expected vie{N, f, s}, found "service"',
    undefined,
  ],
  [
    "pression veineuse",
    "pression artérielle",
    'expected artériel{A, a1, a1}, found "veineuse"',
    "Also accept veineux here",
  ],
])("%s", async (text, term, message, fix) => {
  const [closest] = (await ask(SOURCE, text)).attempts;
  expect(closest).toMatchObject({ term, reasons: [{ message: expect.stringContaining(message) }] });
  if (!fix) return;
  const { title, edits } = closest.reasons[0].fixes[0];
  expect(title).toBe(fix);
  expect((await ask(edited("test.rules", SOURCE, edits), text, term)).attempts).toMatchObject([
    { reasons: [] },
  ]);
});

test("a word that lacks the category is named with what it is, and can be declared", async () => {
  const source = "<a> -> écoulement <>{A, a1, a1};";
  const [{ message, fixes }] = (await ask(source, "écoulements laminaires")).attempts[0].reasons;
  expect(message).toContain('found "laminaires" (common noun)');
  expect(fixes[0].title).toBe("Declare laminaire{A, 1, v, n}");
  expect(
    (await ask(edited("test.rules", source, fixes[0].edits), "écoulements laminaires")).attempts[0]
      .reasons,
  ).toEqual([]);
});

test("words around a match are pointed out", async () => {
  expect((await ask(SOURCE, "la durée de vie")).attempts[0].reasons).toMatchObject([
    { message: '"la" is not part of the term' },
  ]);
});

test("a selection in the corpus grows to whole words", async () => {
  const { scene } = await sessionOn(SOURCE, "Bon. La durée de vie est longue.");
  const { attempts, words } = explanation(scene, {
    text: "rée de v",
    term: "",
    place: { document: "a.txt", start: 10, end: 18 },
  });
  expect(attempts[0]).toMatchObject({ read: "durée de vie", reasons: [] });
  expect(words.map(({ word }) => word)).toEqual(["durée", "de", "vie"]);
});

test("an unknown term is said to be so", async () => {
  expect((await ask(SOURCE, "eau", "nope")).problem).toBe("There is no rule <nope>.");
});

test.each([
  [
    "porte",
    "Le livreur porte un sac.",
    "porte",
    /"porte" as common noun was discarded by the tagger/,
  ],
  ["respect des règles", "Le non-respect des règles.", "respect des règles", /negated by "non"/],
  [
    "compte de gestion",
    "Il tient compte de leur gestion.",
    "compte de leur gestion",
    /idiom "tenir compte"/,
  ],
  [
    "trouble du rythme",
    "Des troubles et troubles du rythme.",
    "troubles et troubles du rythme",
    /already there as "troubles du rythme"/,
  ],
])("what keeps the listed term %s out of its place is named", async (term, text, words, reason) => {
  const { scene } = await sessionOn([{ path: "a.terms", text: term }], text);
  const start = text.indexOf(words);
  const place = { document: "a.txt", start, end: start + words.length };
  const [{ reasons }] = explanation(scene, { text: "", place, term }).attempts;
  expect(reasons.map(({ message }) => message)).toContainEqual(expect.stringMatching(reason));
});
