import { expect, test } from "vitest";
import { Report } from "../compounds/diagnostic.ts";
import { openDictionaries } from "./dictionaries.ts";
import { faultsOf, filesOf, locate } from "./graphs.fixture.ts";

const FOLDER = {
  "Alphabet.txt": [..."abcdefghijklmnopqrstuvwxyz"].join("\n"),
  "a.graphs": "@lexicon off;",
  "Graphs/Noun": "<N>",
  "Inflection/N1": "<E>/:s | s/:p",
  "Dela/one.dic": "zorg,.N:s\n",
  "Dela/two.dic": "blorb,.N:s\n",
};
const TEXT = "zorg blorb old fresh";

test("with no list, every dictionary applies", () => {
  expect(locate(FOLDER, TEXT)).toEqual(["zorg", "blorb"]);
});

test("a list names those that apply, and is warned of one that is missing", () => {
  const files = { ...FOLDER, "system_dic.def": "two.bin\r\nthree.bin\r\n" };
  expect(locate(files, TEXT)).toEqual(["blorb"]);
  expect(faultsOf(files)).toEqual(["warning system_dic.def [three.bin] three.bin is not in Dela"]);
});

test("a list leaves out the samples in Inflection, but not a dictionary that is asked for", () => {
  const sources = { ...FOLDER, "Inflection/try.dic": "fresh,N1\n", "user_dic.def": "one.bin" };
  expect(locate(sources, TEXT)).toEqual(["zorg"]);
  const files = filesOf(sources);
  const asked = files.filter(({ path }) => /two|try/.test(path));
  const { sources: all } = openDictionaries([...files, ...asked], new Report());
  const formsOf = (word) => all.flatMap((each) => each.beginning(word)).map(({ form }) => form);
  expect(TEXT.split(" ").flatMap(formsOf)).toEqual(["zorg", "blorb", "fresh"]);
});

test.each([
  ["mine", "other", "one.bin", ["zorg", "fresh"], false],
  ["mine", "mineflx", "mineflx.bin", ["old"], true],
  ["mine", "mineflx", "one.bin", ["zorg"], true],
  ["mine", "mineflx", "mine.dic", ["fresh"], false],
  ["DELAS_x", "DELAF_x", "DELAF_x.bin", ["old"], true],
])("the DELAS %s beside the DELAF %s, under a list of %s", (delas, delaf, list, found, isLeft) => {
  const files = {
    ...FOLDER,
    [`Dela/${delas}.dic`]: "fresh,N1\n",
    [`Dela/${delaf}.dic`]: "old,.N:s\n",
    "user_dic.def": list,
  };
  expect(locate(files, TEXT)).toEqual(found);
  expect(faultsOf(files)).toEqual(
    isLeft ? [expect.stringContaining(`this DELAS is left out, since ${delaf}.dic holds`)] : [],
  );
});
