import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TBX } from "../../src/formats/termbases/samples.fixture.ts";
import { folderWith, grappe } from "./grappe.fixture.ts";

const FILES = {
  "a.txt": "Des pompes électriques à chaleur.\n",
  "t.csv": "terme\npompe à chaleur\n",
  "g.rules": "<eau glacée> -> eau glacer{V, a1, a1};\n",
  "t.tbx": TBX,
  "out/report.csv": "old",
};
const REPORT = "export --terms t.csv a.txt";

/** A folder with those files, and these links. */
function job(links = {}) {
  const cwd = folderWith(FILES);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  return {
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    run: (line) => grappe(line.split(" "), { cwd }),
  };
}

describe.each(["./", "here/"])("an output over an input, named with %s", (prefix) => {
  test.each([
    ["t.csv", REPORT],
    ["a.txt", REPORT],
    ["g.rules", "export --terms t.csv -g . --format tbx"],
    ["g.rules", "compile -g g.rules"],
    ["a.txt", "train a.txt"],
  ])("%s is not replaced by %s", (name, command) => {
    const { run, read } = job(prefix === "./" ? {} : { here: "." });
    expect(run(`${command} -o ${prefix}${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${prefix}${name}: error: the output would replace this`),
    });
    expect(read(name)).toBe(FILES[name]);
  });
});

test.each([
  ["export --terms t.tbx --format tbx -o t.tbx"],
  ["compile -g g.rules -o g.grappe", "compile -g g.grappe -o g.grappe"],
])("a file may be written back: %s", (...commands) => {
  const { run } = job();
  for (const each of commands) expect(run(each).status).toBe(0);
});

test.each(["out/report.csv", "out/new.csv"])("a link to %s is written through", (target) => {
  const { run, read, path } = job({ "link.csv": target });
  run(`${REPORT} -o link.csv`);
  expect(lstatSync(path("link.csv")).isSymbolicLink()).toBe(true);
  expect(read(target)).toBe(run(REPORT).stdout);
});

test.each([0o600, 0o666])("a file keeps the permissions %i", (mode) => {
  const { run, read, path } = job();
  chmodSync(path("out/report.csv"), mode);
  run(`${REPORT} -o out/report.csv`);
  expect(read("out/report.csv")).toContain("pompe à chaleur,1,");
  expect(statSync(path("out/report.csv")).mode & 0o777).toBe(mode);
  expect(readdirSync(path("out"))).toEqual(["report.csv"]);
});

test("- is standard output", () => {
  const { run, path } = job();
  expect(run(`${REPORT} -o -`).stdout).toContain("pompe à chaleur,1,");
  expect(readdirSync(path("."))).not.toContain("-");
});
