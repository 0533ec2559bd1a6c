// Makes sure that the browser tests have a Chromium, and a Firefox where Debian's can be had.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "playwright";
import { findChromium, findFirefox } from "./browsers.ts";

function run(program: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(program, args, { stdio: ["ignore", 2, 2], env }).status === 0;
}

function fromApt(name: string, find: () => string | undefined): boolean {
  if (process.getuid?.() !== 0) return false;
  return (
    run("apt-get", "update", "-qq") &&
    run("apt-get", "install", "-y", "-qq", name) &&
    find() !== undefined
  );
}

function fromPlaywright(): boolean {
  return run(process.execPath, "node_modules/playwright/cli.js", "install", "chromium");
}

if (
  !findChromium() &&
  !existsSync(chromium.executablePath()) &&
  !fromApt("chromium", findChromium) &&
  !fromPlaywright()
) {
  console.error("No Chromium could be installed. Put one on PATH, or name one in GRAPPE_CHROMIUM.");
  process.exit(1);
}
if (!findFirefox() && !fromApt("firefox-esr", findFirefox))
  console.error("There is no Firefox, so its test is skipped.");
