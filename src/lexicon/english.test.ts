import { describe, expect, test } from "vitest";
import { language } from "./french.fixture.ts";

const english = language("en");
const tokens = (text) =>
  [...english.tokenise(text).forms].map((form) => english.tokeniser.forms[form].key);
const common = (readings) =>
  readings
    .filter(({ rare }) => !rare)
    .map(({ lemma, values }) => `${lemma}/${english.schema.label(0, values[0])}`);

describe("the English lexicon", () => {
  test.each([
    ["cells", "cell/Nc"],
    ["galaxies", "galaxy/Nc"],
    ["analyses", "analysis/Nc"],
    ["children", "child/Nc"],
    ["women", "woman/Nc"],
    ["stopped", "stop/V"],
    ["written", "write/V"],
    ["were", "be/V"],
    ["larger", "large/A"],
    ["Denmark", "Denmark/Np"],
  ])("reads %s as %s", (form, reading) => {
    expect(common(english.lexicon.read(form))).toContain(reading);
  });

  test.each(["in", "is", "will", "are", "found", "says", "As"])(
    "does not take %s for a noun or an adjective",
    (form) => {
      const readings = common(english.lexicon.read(form));
      expect(readings).not.toEqual([]);
      expect(readings.filter((reading) => /\/(?:N[cp]|A)$/.test(reading))).toEqual([]);
    },
  );

  test("guesses an unknown word from its ending", () => {
    expect(common(english.guesser.read("exomoons"))).toContain("exomoon/Nc");
  });

  test("cuts off possessive marks, and keeps other apostrophes", () => {
    expect(tokens("the Sun’s and stars' light doesn't").join(" ")).toBe(
      "the Sun 's and stars ' light doesn't",
    );
  });
});
