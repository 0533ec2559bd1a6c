import { readFileSync } from "node:fs";
import {
  button,
  command,
  corpus,
  downloaded,
  editor,
  expect,
  field,
  looksRight,
  openProject,
  openTab,
  settled,
  status,
  test,
} from "./page.fixture.ts";

const TEXT = `La pompe à chaleur tourne. Une pompe à chaleur chauffe le ballon tampon. Les pompes électriques à chaleur
remplacent la chaudière. Le ballon tampon est plein. On mesure la résistance du pommier à la tavelure.`;

test("a pasted text gives candidates, which are accepted or rejected for good", async ({
  page,
}) => {
  await openProject(page, "", "Rien du tout.");
  await command(page, "Type or paste");
  await field(page, "Text").fill(TEXT);
  await button(page, "Add").click();
  await openTab(page, "Discover");
  const list = page.getByRole("grid", { name: "Candidates" });
  const row = (term) => list.getByRole("gridcell", { name: term, exact: true });
  await row("pompe à chaleur").click();
  const details = page.getByRole("region", { name: "Candidate" });
  await expect(details).toContainText("inserted adjective (1)");
  await expect(details.getByRole("list", { name: "Why it ranks here" })).toContainText("frequent");
  await expect(details.getByRole("img", { name: "Broader and narrower terms" })).toContainText(
    "pompe",
  );
  await looksRight(page, "candidates");
  await button(details, /pompes électriques à chaleur/).click();
  await expect(corpus(page)).toContainText("pompes électriques");
  await openTab(page, "Discover");

  await row("pompe à chaleur").click();
  await page.keyboard.press("s");
  await expect(status(page)).toContainText("3 matches, 1 of them");
  await expect(row("pompe à chaleur")).toBeHidden();
  await page.keyboard.press("u");
  await expect(row("pompe à chaleur")).toBeVisible();
  await settled(page);
  await button(page, "Accept pompe à chaleur").click();
  await expect(row("pompe à chaleur")).toBeHidden();
  await settled(page);
  await button(page, "Reject ballon tampon").click();
  await expect(row("ballon tampon")).toBeHidden();
  await settled(page);

  await page.reload();
  await openTab(page, "Discover");
  await expect(row("tavelure")).toBeVisible();
  await expect(row("ballon tampon")).toBeHidden();
  await field(page, "Candidates shown").selectOption("known");
  await expect(list.getByRole("row")).toHaveText([/^pompe à chaleur.*held$/]);
});

test("an English project has candidates, and one is accepted with its acronym", async ({
  page,
}) => {
  await openProject(
    page,
    "@language en;",
    "A heat pump (HP) warms the house. The HP hums. Heat pumps last.",
  );
  await openTab(page, "Discover");
  await button(page, "Accept heat pump").click();
  await expect(status(page)).toContainText("4 matches");
  await openTab(page, "discovered.terms");
  await expect(editor(page)).toContainText(/heat pump.*\| HP/);
});

test("the index is searched and exported, and a phrase shows its trees and its chart", async ({
  page,
}) => {
  await openProject(page, "", TEXT);
  await openTab(page, "Discover");
  await button(page, "Index").click();
  await field(page, "Search by a phrase").fill("les tavelures");
  await expect(page.getByRole("rowheader")).toHaveText([
    "tavelure",
    "résistance à la tavelure",
    "résistance du pommier à la tavelure",
  ]);
  await button(page, "Export index").click();
  const path = await downloaded(page, () => page.getByRole("menuitem", { name: /CSV/ }).click());
  expect(readFileSync(path, "utf8")).toContain("pommier,a.txt,1");

  await button(page, "Governors").click();
  await expect(page.getByRole("row", { name: "C2 dative à tavelure" })).toBeVisible();

  await button(page, "Phrase").click();
  const trees = page.getByRole("status", { name: "Trees" });
  await expect(trees).toHaveText("1 tree");
  await field(page, "prediction").uncheck();
  await expect(trees).toHaveText(/^\d+ trees$/);
  await button(page, "Chart").click();
  await button(page, /^écosystème prairial: /).click();
  await expect(page.getByRole("region", { name: "Constituents" })).toContainText("→ N F");
});
