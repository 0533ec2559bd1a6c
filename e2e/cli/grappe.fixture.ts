import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const BIN = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin.grappe);

/** Runs the built command. */
export function grappe(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr, lines: stdout?.split("\n").filter(Boolean) };
}

export function records({ lines }) {
  return lines.map((line) => JSON.parse(line));
}

/** A new folder holding these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "grappe-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
