// The main job in a stock Firefox, which Playwright cannot drive, so Puppeteer does.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers.ts";
import { folderWith } from "../cli/grappe.fixture.ts";
import { addedLines, glossary, REPORT } from "../glossary.fixture.ts";

test("in Firefox, a termbase goes in, is reviewed, and comes out after a reload", async ({
  baseURL,
}) => {
  test.skip(!findFirefox(), "there is no Firefox on PATH, and GRAPPE_FIREFOX names none");
  const folder = folderWith({});
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "intl.accept_languages": "en",
    },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    const click = (text, tag = "button") => page.locator(`${tag}::-p-text(${text})`).click();
    const shows = (text) =>
      expect.poll(() => page.evaluate(() => document.body.textContent)).toMatch(text);
    await page.goto(baseURL);
    await page.waitForSelector("mark");

    const pdf = [...readFileSync("e2e/files/columns.pdf")];
    await page.evaluate(
      (files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, content] of files)
          dataTransfer.items.add(
            new File([content.map ? Uint8Array.from(content) : content], name),
          );
        const event = new DragEvent("drop", { bubbles: true, cancelable: true });
        document
          .querySelector("main")
          .dispatchEvent(Object.defineProperty(event, "dataTransfer", { value: dataTransfer }));
      },
      Object.entries({ "glossaire.tbx": glossary(), "rapport.txt": REPORT, "z.pdf": pdf }),
    );
    await click("Import 5 terms");
    await shows(/4 of 4 concepts attested[^]*z\.pdf/);
    await click("Review 4 variants");
    await click("infarctus du myocarde", "[role=row] ");
    await page.keyboard.press("s");
    await shows(/To review \(3\)/);
    await page.waitForSelector("[aria-label=Saving][aria-busy=false]");
    await shows(/The browser may delete it/);
    await page.screenshot({ path: test.info().outputPath("firefox.png") });

    await page.reload();
    await page.waitForSelector("[aria-label=Analysis][aria-busy=false]");
    await click("Review", "[role=tab]");
    await shows(/To review \(3\)/);
    await click("Export");
    await click("Export the termbase as TBX", "");
    const file = join(folder, "glossaire terms.tbx");
    await expect
      .poll(() => (existsSync(file) ? readFileSync(file, "utf8") : ""))
      .toMatch(/<\/tbx>/);
    expect(String(addedLines(glossary(), readFileSync(file, "utf8")))).toContain(
      "<term>infarctus du myocarde</term>",
    );
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
