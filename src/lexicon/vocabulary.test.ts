import { expect, test } from "vitest";
import { french } from "./french.fixture.ts";
import { Vocabulary } from "./vocabulary.ts";

test("a form is one word, with the same readings, in whatever order forms are asked for", () => {
  const words = Array.from({ length: 700 }, (_, i) => `L${i}-1 ${i}-2 pompe${i}`);
  const { forms } = french.tokenise(`pompes ${words.join(" ")} du porte-fenêtre`);
  const [forwards, backwards] = [new Vocabulary(french), new Vocabulary(french)];
  const expected = Array.from(forms, (form) => forwards.wordOf(form));
  const found = Array.from(forms.toReversed(), (form) => backwards.wordOf(form)).reverse();

  const described = ({ key, readings }) => ({ key, readings });
  expect(found.map(described)).toEqual(expected.map(described));
  expect(found[0].readings.map(({ lemma }) => lemma)).toContain("pompe");
  expect(found.at(-1).key).toBe("porte-fenêtre");
  expect(Array.from(forms, (form) => backwards.wordOf(form).id)).toEqual(found.map(({ id }) => id));
});
