import { glossary, REPORT } from "../glossary.fixture.ts";
import {
  button,
  downloaded,
  drop,
  expect,
  looksRight,
  openStarter,
  settled,
  test,
} from "./page.fixture.ts";

const results = (page) => page.getByRole("region", { name: "Results" }).getByRole("tab");
const answer = (page, isKept) =>
  page.addInitScript((kept) => (navigator.storage.persist = async () => kept), isKept);

test("a first visit offers three ways in, and own files get five tabs", async ({ page }) => {
  await openStarter(page);
  const ways = page.getByRole("navigation", { name: "Ways to start" });
  await expect(ways).toContainText(/Use your own files.*Choose an example.*Follow the tutorial/);
  await looksRight(page, "welcome");

  const chooser = page.waitForEvent("filechooser");
  await button(ways, "Use your own files").press("Enter");
  await (
    await chooser
  ).setFiles(
    Object.entries({ "glossaire.tbx": glossary(), "rapport.txt": REPORT }).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    })),
  );
  await button(page, "Import 5 terms").press("Enter");
  await expect(results(page)).toHaveText([
    /^Overview/,
    /^Corpus/,
    /^Concordance/,
    /^Review/,
    /^Discover/,
  ]);
  await expect(ways).toBeHidden();
  await looksRight(page, "plain");
  await button(page, "Rule tools").press("Enter");
  await expect(results(page).filter({ hasText: "Debugger" })).toBeVisible();
});

test("at 200% zoom, nothing lies beyond the side of the window", async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await openStarter(page);
  await drop(page, { "glossaire.tbx": glossary(), "rapport.txt": REPORT });
  await button(page, "Import 5 terms").click();
  await button(page, "Review 4 variants").click();
  await button(page, /^Synonym/).click();
  await expect(page.getByText(/accepted as a synonym/)).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(640);
  await looksRight(page, "zoomed");
});

test("if the browser may delete the work, the page says so with the export at hand", async ({
  page,
}) => {
  await answer(page, false);
  await openStarter(page);
  await expect(page.getByRole("note")).toContainText("The browser may delete it");
  expect(await downloaded(page, () => button(page, "Keep a copy").click())).toMatch(/\.zip$/);
});

test("if it promises to keep the work, there is no warning", async ({ page }) => {
  await answer(page, true);
  await openStarter(page);
  await settled(page);
  await expect(page.getByText("Saved in this browser")).toBeVisible();
  await expect(page.getByRole("note")).toBeHidden();
});
