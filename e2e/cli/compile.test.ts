import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, grappe } from "./grappe.fixture.ts";

const PROJECT = "grammars/thesis-1991";
const folder = folderWith({});
const compiled = join(folder, "a.grappe");
grappe(["compile", "-g", PROJECT, "-o", compiled]);
const bytes = readFileSync(compiled);

test("a compiled grammar matches and tests as its source does", () => {
  const analyse = (grammar) =>
    grappe(["analyse", "-g", grammar, "--format", "jsonl", `${PROJECT}/corpus/exemples.txt`]);
  expect(analyse(compiled)).toEqual(analyse(PROJECT));
  expect(analyse(compiled).lines.length).toBeGreaterThan(40);
  expect(grappe(["test", compiled])).toEqual(grappe(["test", PROJECT]));
});

test("the same source gives the same bytes from another folder", () => {
  cpSync(PROJECT, join(folder, "elsewhere"), { recursive: true });
  grappe(["compile", "-g", ".", "-o", "../b.grappe"], { cwd: join(folder, "elsewhere") });
  expect(readFileSync(join(folder, "b.grappe")).equals(bytes)).toBe(true);
});

test.each([
  ["is truncated", bytes.subarray(0, 500)],
  ["is truncated", bytes.subarray(0, 5)],
  ["was altered", Uint8Array.from(bytes).with(900, bytes[900] ^ 1)],
  ["was altered", Buffer.concat([bytes, Buffer.of(0)])],
  ["from a newer Grappe", Uint8Array.from(bytes).with(8, 2)],
  ["not a compiled grammar", Buffer.from("<a> -> eau;")],
])("a file that %s is refused by name", (reason, content) => {
  writeFileSync(join(folder, "bad.grappe"), content);
  const stderr = expect.stringMatching(new RegExp(`^bad\\.grappe: error: .*${reason}.*\\n$`));
  expect(grappe(["analyse", "-g", "bad.grappe", "-"], { cwd: folder, input: "eau" })).toMatchObject(
    { status: 1, stdout: "", stderr },
  );
});

test("a grammar that does not compile leaves the output file alone", () => {
  const cwd = folderWith({ "bad.rules": "<a> ->", "out.grappe": "earlier" });
  expect(grappe(["compile", "-g", "bad.rules", "-o", "out.grappe"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "out.grappe"), "utf8")).toBe("earlier");
});
