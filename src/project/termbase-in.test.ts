import { expect, test } from "vitest";
import { select } from "../formats/termbases/samples.fixture.ts";
import { earlierExport, filesOfTermbase, updatedFiles } from "./termbase-in.ts";

const imported = async (rows) => ({
  ...(await select("a.csv", `id,terme,synonymes\n${rows.join("\n")}`)),
  language: "fr",
});
const FIRST = ["1,pompe,", "2,vanne,robinet", "3,cuve,", "4,filtre,"];

test("a newer export takes the place of its list, and the user's edits are made again", async () => {
  const [list, source] = filesOfTermbase("a", await imported(FIRST), []);
  list.text = `${list.text.replace("pompe", "pompe | surpresseur").replace(/cuve.*\n/, "")}tuyau\n`;
  const newer = await imported(["1,pompe,PAC", "2,vanne,", "3,cuve,", "5,joint,"]);
  const files = updatedFiles(await earlierExport(newer.concepts, [list, source]), newer);
  expect(files.map(({ path }) => path)).toEqual(["a.terms", "a.termbase"]);
  expect(files[0].text.split("\n").filter((line) => /^\w/.test(line))).toEqual([
    "pompe | PAC | surpresseur <1>",
    "vanne <2>",
    "joint <5>",
    "tuyau",
  ]);
  expect(files[1].text).toContain("joint");
});

test("another termbase with the same ids is no newer export, and keeps its concepts apart", async () => {
  const files = filesOfTermbase("a", await imported(FIRST), []);
  const other = await imported(["1,étoile,", "2,planète,"]);
  expect(await earlierExport(other.concepts, files)).toBeUndefined();
  expect(filesOfTermbase("a", other, files)).toMatchObject([
    { path: "a-2.terms", text: expect.stringContaining('@scope "a-2"') },
    { path: "a-2.termbase" },
  ]);
});
