import fc from "fast-check";
import { expect, test } from "vitest";
import { french } from "../lexicon/french.fixture.ts";

const formsOf = (text) =>
  Array.from(french.tokenise(text).forms, (id) => french.tokeniser.forms[id]);

test.each([
  ["aujourd’hui, la production d’énergie", "aujourd'hui|,|la|production|d'|énergie"],
  ["Peut-être est-ce la porte-fenêtre.", "Peut-être|est|-ce|la|porte-fenêtre|."],
  ["PEUT-ÊTRE EST-CE", "PEUT-ÊTRE|EST|-CE"],
  ["Qu'a-t-il dit au rendez-vous ?", "Qu'|a|-t-il|dit|au|rendez-vous|?"],
  ["donne-le-moi", "donne|-le|-moi"],
  ["la main-d'œuvre de la presqu'île", "la|main-d'oeuvre|de|la|presqu'île"],
  ["'pompe' et l' eau", "'|pompe|'|et|l'|eau"],
  ["humidite\u0301.", "humidité|."],
  [
    "cha-\nleur porte-\nfenêtre santé-\nsécurité zor-\nglub",
    "chaleur|porte-fenêtre|santé-sécurité|zorglub",
  ],
  ["1,5 m² de CO2, soit 3.", "1,5|m²|de|CO2|,|soit|3|."],
  ["la S.N.C.F. roule...", "la|S.N.C.F.|roule|..."],
  ["artérielle\u202f? 😀", "artérielle|?|😀"],
])("%j", (text, expected) => {
  expect(
    formsOf(text)
      .map(({ key }) => key)
      .join("|"),
  ).toBe(expected);
});

test.each([
  "Un gaz. |Une eau ! |Et puis ?! |Rien",
  "Voir l'art. L. 4412-1, cf. p. 3 et M. Martin.",
  "Un ouvrage d'art. |Le pont tient.",
  "« Un gaz. » |Une eau (froide). |Fin",
  "La pression\nartérielle\r\nmonte\n\n|et baisse\r\n\r\n|encore",
  "Un titre\n|La suite\n|- un point\n|- le Code du\nTravail",
  "Il vend à la S.N.C.F. |Elle paie la R.A.T.P. demain.",
])("sentences of %j", (marked) => {
  const { text, starts, sentences } = french.tokenise(marked.replaceAll("|", ""));
  const cuts = Array.from(sentences, (token) => starts[token] ?? text.length);
  expect(cuts.slice(1).map((end, i) => text.slice(cuts[i], end))).toEqual(marked.split("|"));
});

test("tokens cover every visible character of any text once, in order", () => {
  const piece = fc.constantFrom(
    ..."l ' ’ - \n \r\n t il ce eau œ e\u0301 ﬁ 3 , . A 😀 \u00ad".split(" "),
    " ",
  );
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const text = pieces.join("");
    const { starts } = french.tokenise(text);
    const written = formsOf(text).map(({ length }, i) => text.slice(starts[i], starts[i] + length));
    const visible = (string) => string.replace(/[\s\u00ad]/g, "");
    expect(visible(written.join(""))).toBe(visible(text));
    expect(written).not.toContain("");
  });
  fc.assert(property, { seed: 1991, numRuns: 3000 });
});
