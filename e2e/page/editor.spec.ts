import {
  button,
  clickText,
  command,
  editor,
  expect,
  field,
  hoverText,
  openProject,
  openTab,
  PRESSURE,
  PRESSURE_TEXT,
  setSource,
  settled,
  status,
  test,
} from "./page.fixture.ts";

const SOURCE = `${PRESSURE}<mesure>
  -> mesure DE <pression artérielle>;
@accept <pression artérielle> "pressions artérielles", "pressions artérielle";
`;

test.beforeEach(({ page }) => openProject(page, SOURCE, PRESSURE_TEXT));

test("completes lemmas, features, rules and columns", async ({ page }) => {
  const choose = (name) => page.getByRole("option", { name }).first().click();
  await editor(page).press("ControlOrMeta+End");
  await page.keyboard.type("<a> -> tensi");
  await choose(/^tension/);
  await page.keyboard.type(" chaud{A, ");
  await page.keyboard.press("Control+Space");
  await choose(/feminine/);
  await page.keyboard.type("} [NAdj +");
  await choose(/adverb/);
  await page.keyboard.type("]; <b> -> eau <mes");
  await choose(/^mesure/);
  await expect(editor(page)).toContainText(
    "<a> -> tension chaud{A, f} [NAdj +2]; <b> -> eau <mesure>",
  );
});

test("hover explains words, indices and columns", async ({ page }) => {
  for (const [text, said] of [
    ["artériel{", "artérielles {A, f, p}"],
    ["a1", "Agrees in gender with term 1"],
    ["!1", "Takes its gender from term 1"],
    ["-2", "Column NAdj 2: adverb"],
  ]) {
    await page.mouse.move(0, 0);
    await hoverText(editor(page), text);
    await expect(page.getByRole("tooltip")).toContainText(said);
  }
});

test("goes to a definition, finds usages and renames", async ({ page }) => {
  await clickText(editor(page), "<pression artérielle>", 1);
  await page.keyboard.press("F12");
  await expect
    .poll(() => page.evaluate(() => getSelection().toString()))
    .toBe("<pression artérielle>");
  await page.keyboard.press("Shift+F12");
  await expect(page.getByRole("list", { name: "Usages" }).getByRole("listitem")).toHaveCount(3);
  await page.keyboard.press("F2");
  await field(page, "New name").fill("tension");
  await page.keyboard.press("Enter");
  await expect(editor(page)).toContainText("mesure DE <tension>;@accept <tension>");
  await editor(page).press("ControlOrMeta+z");
  await expect(editor(page)).toContainText("mesure DE <pression artérielle>;");
});

test("formats, folds, searches and applies quick fixes", async ({ page }) => {
  await command(page, "Fold all");
  await expect(editor(page)).not.toContainText("mesure DE");
  await setSource(page, "<a>->pression {N,nombr=p}  ;\n<b>->gaz?;");
  await command(page, "Format file");
  await expect(editor(page)).toContainText("<a> -> pression{N, nombr=p};");
  await button(page, "Change to nombre").click();
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    "<b> can match the empty string",
  );
  await expect(status(page)).toContainText("did not compile");

  await editor(page).press("ControlOrMeta+f");
  await page.getByRole("textbox", { name: "Find" }).pressSequentially("gaz?");
  await page.getByRole("textbox", { name: "Replace" }).pressSequentially("chaluer");
  await button(page, "replace all").click();
  await expect(editor(page).locator(".cm-lintRange-warning")).toHaveText("chaluer");
  await clickText(editor(page), "chaluer");
  await page.keyboard.press("ControlOrMeta+.");
  await button(page.getByRole("listbox", { name: "Diagnostics" }), /Change to chaleur/).click();
  await expect(editor(page)).toContainText("<b> -> chaleur;");
});

test("rules show their live counts, and examples their result", async ({ page }) => {
  await expect(page.getByRole("img", { name: "3 matches of pression artérielle" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Example passes" })).toHaveCount(1);
  await expect(
    page.getByRole("img", { name: /^Example fails: .*no agreement in number/ }),
  ).toHaveCount(1);
  await setSource(page, SOURCE.replace("{A, a1, a1} [", "{A} ["));
  await expect(page.getByRole("img", { name: "4 matches of pression artérielle" })).toBeVisible();
  await expect(page.getByRole("img", { name: "Example passes" })).toHaveCount(2);
});

test("rule views: forms, metarules, and a table whose cells edit the source", async ({ page }) => {
  await openTab(page, "Forms");
  await expect(page.getByRole("region", { name: "Generated forms" })).toContainText(
    "pressions A artérielles",
  );
  await openTab(page, "Metarules");
  const adverb = page.getByRole("article", { name: "NAdj 2" });
  await expect(adverb.getByRole("img", { name: "Left tree of NAdj 2" })).toContainText("!y {A}");
  await expect(adverb.getByRole("list", { name: "Bindings" })).toContainText("!x = pression{N}");
  await expect(adverb).toContainText("pression{N} <>{Av} artériel{A, a1, a1}");

  await openTab(page, "Table");
  await expect(button(page, "pression artérielle, column 1: accepted, 1 match")).toBeVisible();
  await settled(page);
  await button(page, "pression artérielle, column 2: refused, 0 matches").click();
  await expect(editor(page)).toContainText("[NAdj +1 +2]");
  await button(page, "pression artérielle, column 2: accepted, 1 match").click();
  await expect(editor(page)).toContainText("[NAdj +1 ?2]");
});
