import { symlinkSync } from "node:fs";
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
