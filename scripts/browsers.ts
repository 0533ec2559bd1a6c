import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const CHROMIUMS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

/** The program that a variable names, or else one on PATH. */
function find(variable: string, names: string[]): string | undefined {
  const named = process.env[variable];
  if (named && !existsSync(named))
    throw new Error(`${variable} names ${named}, which does not exist`);
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return (
    named ||
    names
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => existsSync(path))
  );
}

/** Without one, Playwright's own is used. */
export function findChromium(): string | undefined {
  return find("GRAPPE_CHROMIUM", CHROMIUMS);
}

export function findFirefox(): string | undefined {
  return find("GRAPPE_FIREFOX", ["firefox-esr", "firefox", "firefox.exe"]);
}

/** Keeps the browser from calling home, so that any request seen comes from the page. */
export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  // This replaces Playwright's own list. The last three would draw the address bar's menus for every new window.
  "--disable-features=HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PaintHolding,AimEnabled," +
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI",
];
