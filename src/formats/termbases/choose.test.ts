import { expect, test } from "vitest";
import { chooseColumns, termsOf } from "./choose.ts";
import { read } from "./samples.fixture.ts";

async function choose(source, column?) {
  const { columns, sure } = chooseColumns(await read("a.csv", source), { language: "fr", column });
  return [columns.map(({ name }) => name).join(), sure];
}

test.each([
  ["definition_fr,fr_alt,fr,en\na,b,c,d", "fr", true],
  ["id,label,note\n1,a,b", "label", true],
  ["terme,anglais\na,b", "terme", false],
  ["pompe\nvanne", "column 1", true],
  ["T01,pompe\nT02,vanne", "column 2", true],
  ["1,Machine qui chauffe.,pompe à chaleur\n2,Pièce qui ferme.,vanne", "column 3", false],
])("chooses in %j", async (source, name, sure) => {
  expect(await choose(source)).toEqual([name, sure]);
});

test("takes a column by name or number, and lists them otherwise", async () => {
  expect(await choose("fr,en\na,b", "EN")).toEqual(["en", true]);
  expect(await choose("fr,en\na,b", "2")).toEqual(["en", true]);
  await expect(choose("fr,en\na,b", "__proto__")).rejects.toThrow('1 "fr", 2 "en"');
});

test("lists the languages when the wished one is missing", async () => {
  await expect(choose("id,en,de\n1,a,b")).rejects.toThrow("the file has en, de");
});

test("terms are distinct and in order", () => {
  const columns = [
    ["b", "a"],
    ["a", "c"],
  ].map((terms) => ({ name: "x", terms }));
  expect(termsOf(columns)).toEqual(["b", "a", "c"]);
});
