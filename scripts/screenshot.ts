// Takes the README's picture: the page as a first visit shows it.
import { withServedPage } from "./served-page.ts";

await withServedPage(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(address);
  await page.getByRole("group", { name: "Parse tree" }).waitFor();
  await page.getByRole("tab", { name: "Table" }).click();
  await page.getByRole("rowheader").first().getByRole("button").waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: "docs/screenshot.png" });
});
