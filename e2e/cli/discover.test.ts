import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

const cwd = folderWith({
  "a.txt": "Une pompe à chaleur. Des pompes à chaleur. Il n'a pas vu le ballon tampon.",
  "p/own.phrases": '@dismiss "ballon tampon";\n@reject "la pompe";',
  "bad.phrases": "\nN -> Q2;",
  "en.rules": "@language en;",
  "bad.conllu": "1 mot",
});
const run = (line) => grappe(line.split(" "), { cwd });

test("discover prints candidates best first, without those that a project dismisses", () => {
  expect(records(run("discover --format jsonl a.txt"))).toEqual([
    {
      term: "pompe à chaleur",
      forms: ["pompe à chaleur", "pompes à chaleur"],
      frequency: 2,
      score: 2.5,
    },
    { term: "ballon tampon", forms: ["ballon tampon"], frequency: 1, score: 1.5 },
  ]);
  expect(run("discover -g p a.txt").lines).toEqual(["2.50\t2\tpompe à chaleur"]);
});

test("tag prints minimal phrases", () => {
  expect(run("tag --regroup a.txt").lines[2]).toBe(
    "Il/Y vu-a/V ne+pas/G | le/D ballon/F tampon/F | ./T",
  );
});

test("test runs the examples of the project", () => {
  expect(run("test p")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^p\/own\.phrases:2:9: failed: .*\n0 passed, 1 failed/),
  });
});

test.each([
  ["discover -g bad.phrases a.txt", "bad.phrases:2:6: error: Q2 is no category"],
  ["discover -g en.rules a.txt", "no noun-phrase grammar for English"],
  ["train bad.conllu -o t.phrases", "bad.conllu: error: line 1"],
])("%s is refused", (line, message) => {
  expect(run(line)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
