import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_FLAGS } from "./scripts/browsers.ts";

const PORT = Number(process.env.GRAPPE_TEST_PORT ?? 4391);

export default defineConfig({
  testDir: "e2e/page",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    serviceWorkers: "block",
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  webServer: { command: `node dist/cli/grappe.js serve --port ${PORT}`, port: PORT },
});
