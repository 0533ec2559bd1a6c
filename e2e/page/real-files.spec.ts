import { readFileSync } from "node:fs";
import { TMX } from "../../src/formats/documents/samples.fixture.ts";
import { ODS } from "../../src/formats/termbases/samples.fixture.ts";
import {
  button,
  drop,
  expect,
  field,
  lines,
  looksRight,
  openStarter,
  openTab,
  test,
} from "./page.fixture.ts";

const files = (...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(`e2e/files/${name}`)]));

test("an export of IATE meets a PDF, an odt and a translation memory", async ({ page }) => {
  await openStarter(page);
  const memory = TMX.replace("neuve", "à chaleur");
  await drop(page, { ...files("iate.csv", "header.pdf", "report.odt"), "memory.tmx": memory });
  await expect(field(page, "Role of L_CODE")).toHaveValue("language");
  await looksRight(page, "iate");
  await button(page, "Import 2 terms").click();
  await openTab(page, "Concordance");
  await expect(lines(page)).toHaveCount(3);
  await expect(lines(page).filter({ hasText: "p. 1" })).toContainText("dans la cave");
  await looksRight(page, "pages");
});

test("JSON-LD and ods are read in the browser", async ({ page }) => {
  await openStarter(page);
  for (const file of [files("concept.jsonld"), { "a.ods": ODS }]) {
    await drop(page, file);
    await expect(page.getByRole("region", { name: "Preview" })).toContainText("pompe à chaleur");
    await expect(button(page, "Import 1 term")).toBeEnabled();
    await button(page, "Cancel").click();
  }
});

test("a Word document in XML is not offered as a termbase, and gets its warning", async ({
  page,
}) => {
  await openStarter(page);
  await drop(page, { "report.xml": '<?xml version="1.0"?>\n<w:wordDocument xmlns:w="w"/>' });
  await expect(page.getByText(/report\.xml: .* terms may be missed/)).toBeVisible();
});
