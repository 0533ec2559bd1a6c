// Takes the manual's pictures. Given a folder, it puts there every screen in each language, theme and size.
import { readdirSync, readFileSync } from "node:fs";
import { po } from "gettext-parser";
import type { Browser } from "playwright";
import { tour } from "./screens.ts";
import { withServedPage } from "./served-page.ts";

const CORPUS = "grammars/workplace-hazards/corpus";
const TEXTS = readdirSync(CORPUS).map((name) => `${CORPUS}/${name}`);
const FRENCH = po.parse(readFileSync("src/text/messages/fr.po")).translations[""]!;
const MANUAL = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => readFileSync(path, "utf8"))
  .join("");
/** Milliseconds for a view to answer and be drawn, once nothing says that it is busy. */
const LULL = 300;
const [folder] = process.argv.slice(2);

async function visit(
  browser: Browser,
  address: string,
  locale: string,
  colorScheme: "light" | "dark",
  zoom: number,
): Promise<void> {
  const viewport = { width: 1280 / zoom, height: 720 / zoom };
  const page = await browser.newPage({ locale, colorScheme, viewport, serviceWorkers: "block" });
  await page.goto(address);
  const say = (message: string): string =>
    (locale === "fr" && FRENCH[message]?.msgstr[0]) || message;
  const shoot = async (title: string): Promise<void> => {
    const name = `${title.toLowerCase().replace("?", "").replaceAll(" ", "-")}.${locale}`;
    await page.mouse.move(0, 0);
    const wait = folder !== undefined || MANUAL.includes(`pictures/${name}.png`);
    for (let turn = 0; turn < (wait ? 3 : 1); turn++) {
      await page.waitForFunction(() => !document.querySelector("[aria-busy=true], progress"));
      if (wait) await page.waitForTimeout(LULL);
    }
    if (!wait) return;
    const path = folder ? `${folder}/${name}.${colorScheme}.${zoom}` : `docs/pictures/${name}`;
    await page.screenshot({ path: `${path}.png`, fullPage: true });
  };
  await tour({ page, say, shoot }, TEXTS);
  await page.close();
}

await withServedPage(async (browser, address) => {
  for (const theme of folder ? (["light", "dark"] as const) : (["light"] as const))
    for (const zoom of folder ? [1, 2] : [1])
      await Promise.all(["en", "fr"].map((locale) => visit(browser, address, locale, theme, zoom)));
});
