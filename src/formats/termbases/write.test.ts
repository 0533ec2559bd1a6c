import { expect, test } from "vitest";
import { chooseColumns, termsOf } from "./read.ts";
import { read } from "./samples.fixture.ts";
import { TERMBASE_FORMATS, writeTermbase } from "./write.ts";

const ODD = ["=1+1", '<b> & "c", d\\', "a|b", "term", "__proto__", "l'œil 𝛼"];
const RECORDS = [
  {
    term: "pompe",
    occurrences: 3,
    variants: [
      { text: "pompe", via: [], count: 2 },
      { text: "grosse pompe", via: ["A", "B"], count: 1 },
    ],
  },
  ...ODD.map((term) => ({ term, occurrences: 0, variants: [] })),
];
const write = (format, records = RECORDS) => [...writeTermbase(records, format, "fr")].join("");

test.each(TERMBASE_FORMATS)("%s reads back", async (format) => {
  const { columns, sure } = chooseColumns(await read(`a.${format}`, write(format)), {
    language: "fr",
  });
  expect(termsOf(columns)).toEqual([
    "pompe",
    ...(format === "tbx" ? ["grosse pompe"] : []),
    ...ODD,
  ]);
  expect(sure).toBe(true);
  expect((await read(`a.${format}`, write(format, []))).warnings).toEqual([
    "the file holds no terms",
  ]);
});

test("CSV has a row for each variant, and guards formulas", () => {
  expect(write("csv").split("\r\n").slice(0, 4)).toEqual([
    "term,occurrences,variant,via,count",
    "pompe,3,pompe,,2",
    "pompe,3,grosse pompe,A; B,1",
    `"'=1+1",0,,,`,
  ]);
});

test("a term is not its own alternative, and counts are kept", () => {
  expect(write("tbx").match(/admittedTerm/g)).toHaveLength(1);
  expect(write("skos").match(/altLabel.*/g)).toEqual(['altLabel "grosse pompe"@fr ;']);
  for (const format of ["tbx", "skos"]) expect(write(format)).toContain("count: 1, via: A, B");
});

test("refuses a language that is not a tag", () => {
  expect(() => writeTermbase([], "tbx", 'fr"')).toThrow("not a language tag");
});

test.each(["tbx", "skos"])(
  "%s stays well-formed with control characters and lone surrogates",
  async (format) => {
    const text = "a\x01]]></term>\ud800";
    const records = [{ term: text, occurrences: 1, variants: [{ text, via: [text], count: 1 }] }];
    const { columns } = await read(`a.${format}`, write(format, records));
    expect(termsOf(columns)).toEqual([expect.stringMatching(/^a.\]\]><\/term>\ufffd$/)]);
  },
);
