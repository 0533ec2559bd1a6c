import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { button, corpus, expect, openTab, test } from "./page.fixture.ts";

test.use({ serviceWorkers: "allow" });

test("the app works from a sub-path, and offline after one visit", async ({ page }) => {
  const files = sirv("dist/app", { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/some/where/")) return response.writeHead(404).end();
    request.url = request.url.slice("/some/where".length);
    files(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  await page.goto(`http://127.0.0.1:${server.address().port}/some/where/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  server.close();
  server.closeAllConnections();

  await page.reload();
  await expect(corpus(page).getByRole("mark").first()).toBeVisible();
  await button(page, /^Projects/).click();
  await button(page, /^Jacquemin 1991/).click();
  await openTab(page, "Concordance");
  await expect(page.getByRole("grid")).toContainText("panneau de comptage");
});
