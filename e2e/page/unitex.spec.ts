import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FOLDER, NEWS } from "../../src/graphs/unitex/samples.fixture.ts";
import { folderWith } from "../cli/grappe.fixture.ts";
import {
  button,
  corpus,
  downloaded,
  expect,
  looksRight,
  openExample,
  openFolder,
  openStarter,
  openTab,
  settled,
  test,
} from "./page.fixture.ts";

const stages = (page) => page.getByRole("table", { name: "Stages" }).getByRole("row");

async function openCascades(page) {
  await openTab(page, "Graphs");
  await button(page, "Cascades").first().click();
}

test("a language folder opens with its corpus, and is there after a reload", async ({ page }) => {
  const files = Object.entries({ ...FOLDER, "Corpus/news.txt": NEWS }).map(([path, text]) => [
    `French/${path}`,
    path.endsWith(".bin") ? Buffer.from(text, "base64") : text,
  ]);
  await openStarter(page);
  await openFolder(page, join(folderWith(Object.fromEntries(files)), "French"));
  await expect(corpus(page).getByRole("mark").last()).toHaveText("2 blorbaux");
  const opened = page.getByRole("tab", { name: "Graphs/Crew.grf", selected: true });
  await expect(opened).toBeInViewport({ ratio: 0.9 });
  await settled(page);
  await page.reload();
  await openCascades(page);
  await expect(stages(page)).toHaveText([/^Stage/, /Crew.*2$/, /Landing.*1$/]);
});

test("each stage shows what it added, and the text exports as XML", async ({ page }) => {
  await openExample(page, "A cascade");
  await openCascades(page);
  await stages(page).nth(2).getByRole("cell").first().click();
  await expect(page.getByRole("region", { name: "Changes of the stage" })).toContainText(
    "{port de Brest,.Lieu}",
  );
  await looksRight(page, "cascade");
  const path = await downloaded(page, () => button(page, "Export as XML").click());
  expect(readFileSync(path, "utf8")).toContain(
    '<tag code="Lieu" stage="Lieu" start="41" end="47">Nantes</tag></tag>',
  );
});
