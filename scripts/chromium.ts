import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** The Chromium that GRAPPE_CHROMIUM names, or else one on PATH. Without either, Playwright's own is used. */
export function findChromium(): string | undefined {
  const named = process.env.GRAPPE_CHROMIUM;
  if (named && !existsSync(named))
    throw new Error(`GRAPPE_CHROMIUM names ${named}, which does not exist`);
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return (
    named ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) =>
      existsSync(path),
    )
  );
}

/** Keeps the browser from calling home, so that any request seen comes from the page. */
export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];
