import { readFileSync } from "node:fs";
import { readArchive } from "../../src/project/archive-reader.ts";
import { brief, restoreDatabase, STORED } from "../stored/stored.fixture.ts";
import { button, command, downloaded, drop, expect, settled, test } from "./page.fixture.ts";

async function matches(page) {
  await settled(page);
  const path = await downloaded(page, () => command(page, "concordance as JSONL"));
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => brief(JSON.parse(line)));
}

for (const { version, path, expected, project, matchesOf, browser } of STORED) {
  test(`the page opens what was stored as in folder ${version}`, async ({ page }) => {
    // An empty page of the same origin, so that the application does not start.
    await page.route("**/empty.html", (route) =>
      route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
    );
    await page.goto("empty.html");
    await page.evaluate(restoreDatabase, browser);
    await page.evaluate((items) => void Object.assign(localStorage, items), browser.localStorage);
    await page.goto("./");
    await expect(button(page, `Projects: ${project.name}`)).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("data-theme", expected.browser.theme);
    await expect(
      page.getByRole("separator", { name: "Resize the grammar and the results" }),
    ).toHaveAttribute("aria-valuenow", String(expected.browser.grammarShare));
    expect(await matches(page)).toEqual(matchesOf("project"));
    const zip = await downloaded(page, () => command(page, "project as a zip"));
    expect(await readArchive(zip, readFileSync(zip))).toEqual(project);

    for (const name of ["rules", "terms"]) {
      await drop(page, { [`${name}.grappe`]: readFileSync(path(`${name}.grappe`)) });
      await expect(button(page, `Projects: ${name}`)).toBeVisible();
      expect(await matches(page)).toEqual(matchesOf(`${name}.grappe`));
    }
  });
}
