// Each hostile file runs in a small heap, and must end with a message and no stack trace.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { zip } from "../../src/formats/documents/samples.fixture.ts";
import { BIN, folderWith, grappe } from "./grappe.fixture.ts";

const BASE = { "g.rules": "<eau> -> eau{N} froid{A};", "a.txt": "Une eau froide." };

function capped(files, ...args) {
  const result = grappe(args, {
    cwd: folderWith({ ...BASE, ...files }),
    env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=400" },
    timeout: 50_000,
  });
  expect(result.stderr).not.toMatch(/^\s+at |internal error|FATAL/m);
  return result;
}

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("\n");
const ANALYSE = ["analyse", "-g", "g.rules"];

test.each([
  ["deep parentheses", `<a> -> ${"(".repeat(5000)}eau${")".repeat(5000)};`, "limit of 200"],
  [
    "a long chain of calls",
    `${times(3000, (i) => `<r${i}> -> eau <r${i + 1}>;`)}<r3000> -> eau;`,
    "limit of 200",
  ],
  ["a giant word", `<a> -> ${"a".repeat(100_000)};`, "limit of 1,000 characters"],
  ["an endless concatenation", `<a> -> ${"eau ".repeat(5000)};`, "limit of 1,000"],
  ["a huge repetition", "<a> -> eau*1..9999;", "20"],
])("a grammar with %s is refused", (_, source, limit) => {
  expect(capped({ "g.rules": source }, ...ANALYSE, "a.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`^g\\.rules:\\d+:\\d+: error: .*${limit}`)),
  });
});

test("an exponential rule spends its budget, by name, and the result is partial", () => {
  const source = `<ok> -> fin;\n<boom> -> (<>{N} + <>{N} + <>{N} <>{N})*1..20 <boom>? <>{N, m, p};`;
  const files = { "g.rules": source, "a.txt": `${"eau ".repeat(60)}fin.` };
  expect(capped(files, ...ANALYSE, "--format", "jsonl", "a.txt")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"partial":true'),
    stderr: expect.stringMatching(/<boom> spent its budget/),
  });
});

test("generation stops at its budget of forms", () => {
  const files = { "g.rules": "<a> -> (eau + feu + air + terre)*20;" };
  expect(capped(files, "generate", "-g", "g.rules", "a")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/<a> .*10,000/),
  });
});

test("more than 500,000 terms are refused", () => {
  const files = { "t.terms": times(500_001, (i) => `eau ${i}`) };
  expect(capped(files, "analyse", "--terms", "t.terms", "a.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("500,000"),
  });
});

test.each([
  ["a 10 MB line with no full stop", "le grand mur de la ville ".repeat(400_000)],
  ["one giant token", "a".repeat(10_000_000)],
])("%s is cut, with a warning", (_, text) => {
  const result = capped({ "a.txt": `eau froide ${text}. Une eau froide.` }, ...ANALYSE, "a.txt");
  expect(result).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a\.txt:1:1: warning: .*limit of 10,000.*\n$/),
  });
  expect(result.lines).toHaveLength(2);
});

function withDeclaredSize(bytes, size) {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.lastIndexOf("PK\x01\x02") + 24);
  return buffer;
}
const zeros = zip({ "a.txt": new Uint8Array(30e6) });

test.each([
  ["expands beyond the limit of 200 MB", withDeclaredSize(zeros, 3e9)],
  ["does not unpack to its declared size", withDeclaredSize(zeros, 100)],
  ["lies outside the archive", zip({ "../../a.txt": "x" })],
  ["lies outside the archive", zip({ "/a.txt": "x" })],
])("a zip that %s is refused", (cause, bytes) => {
  expect(capped({ "a.zip": bytes }, ...ANALYSE, "a.zip")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`^a\\.zip: error: .*${cause}`)),
  });
});

test("entities that expand without end are refused", () => {
  const entities = times(9, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  const files = { "t.tbx": `<!DOCTYPE tbx [<!ENTITY e0 "ha">${entities}]><tbx>&e9;</tbx>` };
  expect(capped(files, "analyse", "--terms", "t.tbx", "a.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^t\.tbx: error: line 9: .*limit/),
  });
});

test.skipIf(process.platform === "win32")("a closed pipe ends quietly", () => {
  const cwd = folderWith({ ...BASE, "a.txt": "Une eau froide. ".repeat(50_000) });
  const script = 'set -o pipefail; "$0" "$1" analyse -g g.rules a.txt | head -1';
  expect(
    spawnSync("bash", ["-c", script, process.execPath, BIN], { cwd, encoding: "utf8" }),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("eau froide"),
    stderr: "",
  });
});

test.skipIf(process.platform === "win32")(
  "a write that fails halfway leaves the earlier file, and no other",
  () => {
    const rules = times(300, (i) => `<r${i}> -> eau "${(i * 7919).toString(36)}";`);
    const cwd = folderWith({ "g.rules": rules, "out.grappe": "earlier" });
    const script =
      'trap "" XFSZ; ulimit -f 1; "$0" "$1" compile -g g.rules -o out.grappe; cat out.grappe';
    expect(
      spawnSync("bash", ["-c", script, process.execPath, BIN], { cwd, encoding: "utf8" }),
    ).toMatchObject({
      stdout: "earlier",
      stderr: expect.stringMatching(/^out\.grappe: error: /),
    });
    expect(readdirSync(cwd)).toEqual(["g.rules", "out.grappe"]);
  },
);
