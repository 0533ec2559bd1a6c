// Installs and builds whatever is missing or out of date. It runs before anything is installed,
// so it is plain JavaScript and uses only Node's own modules.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

const STAMPS = "node_modules/.cache/grappe";
const VITE = "node_modules/vite/bin/vite.js";
const TSX = "node_modules/tsx/dist/cli.mjs";
const COMMAND = "dist/cli/grappe.js";

/**
 * Runs a program, with its output on standard error, and exits if it fails.
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args) {
  const shell = program === "npm" && process.platform === "win32";
  const { status, error } = spawnSync(program, args, { stdio: ["ignore", 2, 2], shell });
  if (status === 0) return;
  console.error(`Setup stopped: "${[program, ...args].join(" ")}" failed. ${error?.message ?? ""}`);
  process.exit(1);
}

/**
 * A digest of the files in and under some paths, tests aside.
 * @param {string[]} paths
 * @returns {string}
 */
function digest(paths) {
  const hash = createHash("sha256");
  /** @param {string} path */
  const add = (path) => {
    if (!existsSync(path) || /\.(?:test|fixture)\.ts$/.test(path)) return;
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  paths.forEach(add);
  return hash.digest("hex");
}

/**
 * Does a step unless its product exists and its inputs are as they were when it was last done.
 * @param {string} name
 * @param {string} product
 * @param {string[]} inputs
 * @param {() => void} action
 */
function step(name, product, inputs, action) {
  const stamp = join(STAMPS, name);
  const current = digest(inputs);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  action();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, current);
}

step("packages", VITE, ["package-lock.json"], () => {
  // As npm's "prepare" script, this runs just after an install.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync(VITE)) return;
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit"]);
});

const packs = readdirSync("grammars", { recursive: true, encoding: "utf8" })
  .filter((name) =>
    /^[a-z]{2,3}[\\/](?:.*\.yaml|words\.tsv|.*\.phrases|variants\.rules|families\.rules)$/.test(
      name,
    ),
  )
  .sort()
  .map((name) => join("grammars", name));
const lexiconInputs = [
  "package-lock.json",
  "scripts",
  "src/text",
  "src/features",
  "src/lexicon",
  "src/compounds/notation",
  "src/statements",
  "src/indexing",
  ...packs,
];
// The French pack is written after the English.
step("lexicons", "generated/frequencies/fr.txt", lexiconInputs, () => {
  run(process.execPath, [TSX, "scripts/build-lexicons.ts"]);
});

const sources = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "vite.config.ts",
  "scripts",
  "src",
  "grammars",
  "docs",
];
step("page", "dist/app/index.html", [...sources, "index.html", "public"], () => {
  run(process.execPath, [VITE, "build", "--logLevel", "warn"]);
});
step("command", COMMAND, sources, () => {
  run(process.execPath, [VITE, "build", "--ssr", "--logLevel", "warn"]);
  chmodSync(COMMAND, 0o755);
});
step("library", "dist/lib/node.js", sources, () => {
  run(process.execPath, [VITE, "build", "--ssr", "--mode", "library", "--logLevel", "warn"]);
});
