import { spawnSync } from "node:child_process";
import { cpSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, folderWith } from "./grappe.fixture.ts";

test.each([
  ["is missing", (path) => rmSync(path)],
  ["is not this Node's", (path) => writeFileSync(path, Buffer.alloc(4096, 7))],
])("the command runs from its source when its bytecode %s", (_, spoil) => {
  const cwd = folderWith({ "a.terms": "pompe à chaleur\n", "a.txt": "Deux pompes à chaleur." });
  cpSync(dirname(BIN), join(cwd, "cli"), { recursive: true });
  symlinkSync(join(dirname(BIN), "../app"), join(cwd, "app"), "junction");
  spoil(join(cwd, "cli/program.bytecode"));
  const args = ["cli/grappe.js", "analyse", "--terms", "a.terms", "--format", "jsonl", "a.txt"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).text).toBe("pompes à chaleur");
});
