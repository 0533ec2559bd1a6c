// The packed tarball, installed in an empty folder and used from there.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folderWith } from "./grappe.fixture.ts";

const folder = folderWith({
  "package.json": '{"type":"module"}',
  "terms.txt": "pompe à chaleur\n",
  "a.txt": "Des pompes électriques à chaleur.",
});
const bin = join(folder, "node_modules/.bin/grappe");
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  const tarball = run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], ".")
    .trim()
    .split("\n")
    .at(-1);
  run("npm", ["install", "--offline", "--no-audit", `./${tarball}`]);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("the command finds variants with the lexicon inside the package", () => {
  expect(
    JSON.parse(run(bin, ["analyse", "--terms", "terms.txt", "--format", "jsonl", "a.txt"])),
  ).toMatchObject({
    text: "pompes électriques à chaleur",
    term: "pompe à chaleur",
  });
});

test("serve gives the app on loopback, and nothing outside it", async () => {
  const server = spawn(bin, ["serve", "--port", "0"], { cwd: folder });
  try {
    const [, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(await once(server.stderr, "data"));
    const ask = async (path) => {
      const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
      return response.resume();
    };
    for (const path of [
      "/../../package.json",
      "/%2e%2e/cli/grappe.js",
      "/..%2flib/node.js",
      "/..\\lib\\node.js",
      "/a.txt",
      "/%00",
      "/%",
    ])
      expect([400, 404], path).toContain((await ask(path)).statusCode);
    expect((await ask("/lexicons/en.lexicon")).statusCode).toBe(200);
    const page = await ask("/");
    expect(page.statusCode).toBe(200);
    expect(page.headers["content-security-policy"]).toContain("default-src 'self'");
  } finally {
    server.kill();
  }
});

test("the manual's program type-checks and runs, and the command reads the file that it writes", () => {
  const [, program] = /^```js\n([^]*?)^```/m.exec(readFileSync("docs/library.md", "utf8"));
  writeFileSync(join(folder, "main.js"), program);
  const options =
    "--noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext --types node".split(
      " ",
    );
  run(resolve("node_modules/.bin/tsc"), [
    ...options,
    "--typeRoots",
    resolve("node_modules/@types"),
    "main.js",
  ]);
  expect(run(process.execPath, ["main.js"]).trim().split("\n")).toEqual([
    "4 32 pompes électriques à chaleur",
    "haute tension, hautes tensions",
  ]);
  expect(run(bin, ["analyse", "-g", "terms.grappe", "a.txt"])).toContain("<pompe à chaleur>");
});
