import { readFileSync } from "node:fs";
import { grf } from "../../src/graphs/grf.fixture.ts";
import {
  button,
  corpus,
  downloaded,
  drop,
  expect,
  field,
  lines,
  openExample,
  openProject,
  openTab,
  status,
  test,
} from "./page.fixture.ts";

const TEXT = "Un mur de 12 mètres et un fossé de 3 mètres.";

test("a graph is drawn, finds its matches, shows their path and is exported", async ({ page }) => {
  await openProject(page, "", TEXT, "Length.grf");
  await button(page, "Initial box").click();
  for (const text of ["<NB>", "<mètre>/m"]) {
    await page.keyboard.press("n");
    await expect(field(page, "Text of the box")).toBeFocused();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  await page.keyboard.press("c");
  await button(page, "Final box").click();
  await expect(corpus(page).getByRole("mark")).toHaveText(["12 mètres", "3 mètres"]);

  await button(page, /^Undo/).click();
  await expect(corpus(page).getByRole("mark")).toHaveCount(0);
  await button(page, /^Redo/).click();
  await corpus(page).getByRole("mark").first().click();
  await expect(button(page, "Box <NB>")).toHaveClass(/taken/);
  await openTab(page, "Concordance");
  await expect(lines(page).filter({ hasText: "12 mmètres" })).toBeVisible();

  const path = await downloaded(page, () => button(page, /^Export for Unitex/).click());
  expect(readFileSync(path, "utf16le")).toMatch(
    /^\ufeff#Unigraph\r\n[^]*"<mètre>\/m" \d+ \d+ 1 1 \r\n$/,
  );
});

test("a spreadsheet and a template give a graph for each row", async ({ page }) => {
  await openProject(page, grf("@A > de > <NB> > @B > mètres"), TEXT, "Size.grf");
  await openTab(page, "Graphs");
  await button(page, "Tables").first().click();
  await button(page, "Tables").last().click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: /spreadsheet/ }).click();
  await (
    await chooser
  ).setFiles({
    name: "things.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("nom;long\nmur;+\nfossé;-\n"),
  });
  await drop(page, { "a.graphs": "@expand things with Size as Sizes;" });
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("group", { name: "Sizes_1" })).toContainText("mur");
  await button(page, "Preview row 2").click();
  await expect(preview).toContainText("Sizes_2 has no path left");
  await openTab(page, "Corpus");
  await expect(corpus(page).getByRole("mark")).toHaveText(["mur de 12 mètres"]);
});

test("the library finds graphs, previews an overwrite, and refuses to delete what is called", async ({
  page,
}) => {
  await openExample(page, "Measures");
  await expect(status(page)).toContainText(/\d+ matches/);
  await openTab(page, "Graphs");
  await field(page, "Search by").selectOption("any word");
  await field(page, "Search graphs").fill("ouest");
  await button(page, /^Delete Direction/).click();
  await expect(page.getByText("Direction cannot be deleted")).toBeVisible();
  await drop(page, { "Direction.grf": grf("nord") });
  await expect(page.getByRole("dialog")).toContainText("Direction.grf (used by Distance.grf)");
});
