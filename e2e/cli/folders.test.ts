import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe, records } from "./grappe.fixture.ts";

function analyse(files, links) {
  const cwd = folderWith({
    "job/a.txt": "Une pompe à chaleur, une huile d'été.\n",
    "job/t.terms": "pompe à chaleur\n",
    ...files,
  });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  const result = grappe(["analyse", "-g", "job", "--format", "jsonl", "job/a.txt"], { cwd });
  return { ...result, terms: records(result).map(({ term }) => term) };
}

const MORE = "huile d'été\n";

test.each([
  ["a link to itself", { "job/more.terms": MORE }, { "job/here": "." }],
  ["a link to a folder outside it", { "shared/more.terms": MORE }, { "job/lib": "../shared" }],
  ["a link to one of its folders", { "job/v2/more.terms": MORE }, { "job/latest": "v2" }],
  ["a broken link that is no source", { "job/more.terms": MORE }, { "job/notes.pdf": "gone" }],
  ["a folder named like a source", { "job/old.rules/more.terms": MORE }, {}],
  ["an editor's lock file", { "job/more.terms": MORE, "job/~$more.rules": "}" }, {}],
  [
    "folders that hold no source",
    { "job/more.terms": MORE, "job/corpus/x.rules": "}", "job/a/node_modules/x.rules": "}" },
    {},
  ],
])("each source is read once in a project with %s", (_, files, links) => {
  expect(analyse(files, links)).toMatchObject({
    status: 0,
    stderr: "",
    terms: ["pompe à chaleur", "huile d'été"],
  });
});

test("a source that is a broken link is an error", () => {
  expect(analyse({}, { "job/more.terms": "gone" })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "job/more.terms: error: no such file or folder\n",
  });
});

test("a broken link that may have led to a folder of sources is pointed out", () => {
  expect(analyse({}, { "job/lib": "../gone" })).toMatchObject({
    status: 0,
    stderr: "job/lib: warning: left out: no such file or folder\n",
    terms: ["pompe à chaleur"],
  });
});

// Other systems refuse such names.
test.runIf(process.platform === "linux")("names in Latin-1 are said to be so", () => {
  const cwd = folderWith({ "job/t.terms": "pompe\n", "docs/a.txt": "Une pompe.\n" });
  const latin = (path) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(path, "latin1")]);
  mkdirSync(latin("job/été"));
  writeFileSync(latin("docs/règle.txt"), "Une pompe.\n");
  const { status, stderr, lines } = grappe(["analyse", "-g", "job", "docs"], { cwd });
  const reason = "this name is not in UTF-8, so it cannot be opened; rename it";
  expect(stderr).toBe(
    `job/\ufffdt\ufffd: warning: left out: ${reason}\ndocs/r\ufffdgle.txt: error: ${reason}\n`,
  );
  expect({ status, matches: lines.length }).toEqual({ status: 1, matches: 1 });
});

test.each([
  ["t.txt", "*.txt", /^\*\.txt: error: .* does not expand \* or \?/],
  ["t.txt", "https://example.org/a?b", /^https:\S+ error: this is a web address/],
  ["-", "a.txt", /^-: error: only texts are read from standard input/],
])("--terms %s with the text %s is told why there is no such file", (terms, text, message) => {
  const cwd = folderWith({ "t.txt": "pompe\n", "a.txt": "Une pompe.\n" });
  const { status, stdout, stderr } = grappe(["analyse", "--terms", terms, text], { cwd });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(message);
});
