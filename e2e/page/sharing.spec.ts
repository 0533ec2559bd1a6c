import { readFileSync } from "node:fs";
import { glossary, REPORT } from "../glossary.fixture.ts";
import {
  button,
  command,
  corpus,
  downloaded,
  drop,
  editor,
  expect,
  looksRight,
  openProject,
  openStarter,
  PRESSURE,
  PRESSURE_TEXT,
  settled,
  test,
} from "./page.fixture.ts";

test("a link opens a copy in another browser, once", async ({ page, browser }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await command(page, "Share a link");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await looksRight(page, "link");

  const other = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await other.goto(link);
  await expect(other.getByText("This is your own copy of “Test”.")).toBeVisible();
  await expect(editor(other)).toContainText("<pression artérielle>");
  await expect(corpus(other).getByRole("mark")).toHaveCount(3);
  await settled(other);
  await other.reload();
  await button(other, "Projects: Test").click();
  const saved = other.getByRole("list", { name: "Saved projects" });
  await expect(saved.getByText("Test", { exact: true })).toHaveCount(1);
  await other.context().close();
});

test("a damaged link is refused with advice, and the page still opens", async ({ page }) => {
  await page.goto("./#project=1.abcd");
  await expect(page.getByText(/cut short or damaged. Ask for the project as a zip/)).toBeVisible();
  await expect(corpus(page).getByRole("mark").first()).toBeVisible();
});

test("a project too large for a link is refused with advice", async ({ page }) => {
  const numbers = Array.from({ length: 9000 }, (_, i) => Math.sin(i + 1)).join(". ");
  await openProject(page, PRESSURE, numbers);
  await command(page, "Share a link");
  await expect(page.getByText(/too large for a link.*export it as a zip/)).toBeVisible();
});

test("the report of a termbase stands alone", async ({ page }) => {
  await openStarter(page);
  await drop(page, { "glossaire.tbx": glossary(), "rapport.txt": REPORT });
  await button(page, "Import 5 terms").click();
  await expect(page.getByRole("heading", { name: /^4 of 4/ })).toBeVisible();
  const report = await downloaded(page, () => command(page, "Export a report as HTML"));
  await page.route("**/report.html", (route) =>
    route.fulfill({ contentType: "text/html", body: readFileSync(report) }),
  );
  await page.goto("report.html");
  await expect(page.getByText("Concepts found in the texts: 4 of 4.")).toBeVisible();
  await expect(page.getByRole("listitem")).toHaveText(["réservoir tampon (1) → cuve d'inertie"]);
  await expect(page.getByRole("row", { name: /infarctus du myocarde same 3/ })).toBeVisible();
  await looksRight(page, "report");
});
