import { spawn } from "node:child_process";
import { once } from "node:events";
import { type Browser, chromium } from "playwright";
import { findChromium, QUIET_FLAGS } from "./browsers.ts";

/** Serves the built page, and gives a task a browser and the page's address. */
export async function withServedPage<T>(
  task: (browser: Browser, address: string) => Promise<T>,
): Promise<T> {
  const server = spawn(process.execPath, ["dist/cli/grappe.js", "serve", "--port", "0"]);
  try {
    const [greeting] = (await once(server.stderr, "data")) as [Buffer];
    const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
    return await task(browser, /http\S+/.exec(String(greeting))![0]).finally(() => browser.close());
  } finally {
    server.kill();
  }
}
