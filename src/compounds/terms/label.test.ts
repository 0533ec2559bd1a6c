import { expect, test } from "vitest";
import { found, listGrammar } from "../grammar.fixture.ts";
import { readLabel } from "./label.ts";

test.each([
  "• pompe à chaleur",
  "- pompe à chaleur ;",
  "12. pompe à chaleur,",
  "3) « pompe à chaleur »",
  "“pompe à chaleur”",
  "pompe à chaleur*",
])("the term %s is found without the marks of its list", (name) => {
  expect(found(listGrammar([name]), "Des pompes à chaleur.")).toEqual(["pompes à chaleur"]);
});

test("what follows a term is still read when it has such marks", () => {
  expect(readLabel("- animateur, -trice (sport),")).toEqual({
    text: "animateur",
    qualifier: "sport",
    endings: new Map([[9, "trice"]]),
  });
});

test.each([
  "-mère",
  "1,3-butadiène",
  "2.5 D",
  "algorithme A*",
  "effet « pogo »",
  "« oui » ou « non »",
  "S.à r.l.",
  ",",
  '""',
])("%s keeps all its signs", (name) => {
  expect(readLabel(name)).toEqual({ text: name });
});
