// Opens every graph below a folder: it must load or get a located diagnostic, and survive export and import.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Drawing, readGrf, writeGrf } from "../src/graphs/grf.ts";
import { decode } from "../src/text/decode.ts";

const folder = process.argv[2]!;
const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".grf"),
);
const meaning = ({ header, boxes }: Drawing): string =>
  JSON.stringify([header, boxes], ["text", "x", "y", "next"]);

const counts = new Map<string, number>();
for (const path of paths.map((each) => join(folder, each))) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["dist/cli/grappe.js", "check", path],
    { encoding: "utf8" },
  );
  const drawing = readGrf(path, decode(readFileSync(path)).text);
  const said = /^.+:\d+:\d+: (error|warning): .*/m.exec(stdout);
  const outcome =
    status === 0 ? (said ? "load with a warning" : "load") : said ? "get a located error" : "FAIL";
  const kept = meaning(readGrf(path, writeGrf(drawing))) === meaning(drawing);
  if (outcome !== "load") console.log(said?.[0] ?? `${path}: ${stderr}`);
  for (const key of [outcome, kept ? "survive export and import" : "CHANGE"])
    counts.set(key, (counts.get(key) ?? 0) + 1);
}
console.log(
  `Of ${paths.length} graphs: ${[...counts].map(([key, count]) => `${count} ${key}`).join(", ")}`,
);
