import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({
  "a.txt": "Jean\ndort. Jean aime.",
  "lines.txt": "un chat\njolie fille\n",
  "bad.xmg": "value Absent",
  "a.rules": "",
});
const parse = (...args) =>
  grappe(["parse", "-g", resolve("grammars/sentences"), "--format", "jsonl", ...args], { cwd });

test("each sentence has a line, with its trees or its causes", () => {
  expect(records(parse("a.txt"))).toMatchObject([
    {
      text: "Jean\ndort.",
      start: 0,
      status: "parsed",
      trees: [
        { features: { cat: "s" }, children: [{ children: [{ word: "Jean" }] }, {}, { word: "." }] },
      ],
    },
    {
      text: "Jean aime.",
      start: 11,
      status: "rejected",
      trees: [],
      causes: ["nothing supplies the object of “aime”"],
    },
  ]);
});

test("a bound gives a limit only where there is a parse beyond it", () => {
  expect(records(parse("--bound", "1", "a.txt")).map(({ status }) => status)).toEqual([
    "limit",
    "rejected",
  ]);
});

test("--lines takes each line alone", () => {
  expect(
    records(parse("--lines", "--parser", "earley", "lines.txt")).map(({ status }) => status),
  ).toEqual(["parsed", "parsed"]);
});

test.each([
  ["bad.xmg", /^bad.xmg:1:7: error: unknown class Absent/],
  ["a.rules", /has no .xmg file/],
])("%s is refused", (grammar, message) => {
  expect(grappe(["parse", "-g", grammar, "a.txt"], { cwd })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
