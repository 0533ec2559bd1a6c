import { corpus, editor, expect, openStarter, setSource, test, tree } from "./page.fixture.ts";

test("the starter project shows terms, variants and a tree", async ({ page }) => {
  await openStarter(page);
  await expect(editor(page)).toContainText("<prévention des risques>");
  await expect(
    corpus(page).locator("mark.base", { hasText: "fibres d’amiante" }).first(),
  ).toBeVisible();
  await expect(
    corpus(page).locator("mark.variant", { hasText: "évaluation et de" }).first(),
  ).toBeVisible();
  await expect(tree(page)).toContainText("<évaluation des risques>");
});

test("editing a rule changes the matches and the tree", async ({ page }) => {
  await openStarter(page);
  await setSource(page, "<maladie> -> {N, !1, !1} maladie{N} respiratoire{A, a1, a1}");
  await page.keyboard.type(";");
  const marks = corpus(page).getByRole("mark");
  await expect(marks).toHaveText(["maladies respiratoires"]);
  await marks.click();
  await expect(tree(page).getByRole("button")).toHaveText([
    /<maladie>\{N, f, p\}/,
    /^maladies/,
    /^respiratoires/,
  ]);

  await page.getByText("respiratoire", { exact: false }).first().click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(" <>{A, a1, a1}");
  await expect(marks).toHaveText(["maladies respiratoires graves"]);
  await expect(tree(page).getByRole("button")).toHaveText([
    /<maladie>/,
    /^maladies/,
    /^respiratoires/,
    /^graves/,
  ]);
});

test("a fault is underlined and listed, and the results are marked out of date", async ({
  page,
}) => {
  await openStarter(page);
  await setSource(page, "<a> -> eau{N, nombr=p};");
  await expect(editor(page).locator(".cm-lintRange-error")).toHaveText("nombr");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("Change to nombre");
  await expect(page.getByRole("status").first()).toContainText("out of date");
  await expect(corpus(page).getByRole("mark").first()).toBeVisible();
});
