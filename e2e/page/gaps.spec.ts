import { readFileSync } from "node:fs";
import {
  button,
  command,
  downloaded,
  drop,
  expect,
  field,
  lines,
  looksRight,
  openStarter,
  openTab,
  settled,
  test,
} from "./page.fixture.ts";

test("one key accepts a missing label, which the export then has", async ({ page }) => {
  await openStarter(page);
  await drop(page, {
    "heating.tsv":
      "id\tfr\ten\nc1\tchaudière à bois\twood boiler\nc2\tpoêle à granulés\tpellet stove\nc3\tchaudière à granulés\t\nc4\tpoêle thermique\t\n",
  });
  await button(page.getByRole("dialog"), /^Import/)
    .last()
    .click();
  await openTab(page, "Review");
  await field(page, "What to review").selectOption("en");
  await expect(lines(page)).toHaveText([/pellet boiler$/, /guess$/]);
  await expect(page.getByRole("region", { name: "Proposals" })).toContainText(
    "poêle à granulés → pellet stove",
  );
  await page.getByRole("grid").press("a");
  await expect(lines(page).first()).toContainText("accepted");
  await looksRight(page, "gaps");
  await settled(page);
  const tbx = readFileSync(
    await downloaded(page, () => command(page, "Export the termbase as TBX")),
    "utf8",
  );
  expect(tbx.match(/(?<=<term>)[^<]*(?:boiler|stove)/g)).toEqual([
    "wood boiler",
    "pellet stove",
    "pellet boiler",
  ]);
});
