import { readFileSync } from "node:fs";
import {
  button,
  corpus,
  downloaded,
  expect,
  field,
  lines,
  openExample,
  openProject,
  openTab,
  test,
} from "./page.fixture.ts";

test("a rewrite is stepped through, and a bilingual list is exported", async ({ page }) => {
  await openExample(page, "Transfer");
  await expect(page.getByRole("status", { name: "Targets" })).toContainText("electric heat pumps");
  const step = page.getByRole("status", { name: "Step" });
  const [before, after] = ["Tree before", "Tree after"].map((name) =>
    page.getByRole("group", { name }),
  );
  await expect(step).toContainText("Stage words, rule preposition");
  await expect(before.locator(".varied")).toContainText("0: à");
  await expect(after).not.toContainText("0: à");
  await expect(after).toContainText("prep=à");
  await button(page, "Next step").click();
  await expect(step).toContainText("Stage pivot, rule quality");
  await expect(after).toContainText("EPITHE");

  await button(page, "Structure").click();
  // The first example comes from the worker, and would land in what is being typed.
  await expect(field(page, "Term")).not.toHaveValue("");
  await field(page, "Term").fill("haute tension");
  await expect(page.getByRole("table", { name: "Parses" })).toContainText(
    "rejected: on “haute”, short is preferred to root",
  );

  await button(page, "Matches").click();
  await field(page, "Tree pattern").fill("([lemma=pompe], chidl)");
  await expect(page.getByRole("status", { name: "Forms" })).toHaveText(
    "At character 17: unknown relation chidl",
  );
  await field(page, "Tree pattern").fill("([lemma=pompe], child [pos=A])");
  await expect(page.getByRole("rowheader")).toHaveText(["pompes électriques à chaleur"]);
  await field(page, "Tree pattern").fill("");
  await expect(button(page, "onde de choc")).toBeVisible();
  const list = readFileSync(
    await downloaded(page, () => button(page, "Export bilingual list").click()),
    "utf8",
  );
  expect(list).toContain(
    "pompes électriques à chaleur,electric heat pumps,electrical heat pumps,pompe à chaleur,1,",
  );
  expect(list).toContain("vanne d'arrêt,,,vanne d'arrêt,1,the glossary lacks “arrêt”");
});

test("any project groups its concordance by structure, and shows a match's heads", async ({
  page,
}) => {
  await openProject(
    page,
    "amortissement des ondes\nonde amortie\n",
    "L'amortissement des ondes. Pour amortir les ondes. Des ondes amorties.",
    "a.terms",
  );
  await corpus(page).getByRole("mark").first().click();
  await openTab(page, "Heads");
  await button(page, "Export parse").click();
  const path = await downloaded(page, () =>
    page.getByRole("menuitem", { name: "CoNLL-U" }).click(),
  );
  expect(readFileSync(path, "utf8")).toMatch(/^1\tamortissement\t.*\t0\troot\t/m);
  await openTab(page, "Concordance");
  await page.getByRole("combobox", { name: /^Group/ }).selectOption("structure");
  await expect(lines(page).filter({ hasText: "amortir(ACT2 onde)" })).toContainText("3");
});
