import {
  button,
  corpus,
  editor,
  expect,
  openProject,
  openStarter,
  PRESSURE,
  PRESSURE_TEXT,
  setSource,
  settled,
  status,
  test,
} from "./page.fixture.ts";

test("a rule that rewrites to itself is named, and the project reopens", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await setSource(page, "<loop> -> <loop>;");
  await settled(page);
  await page.reload();
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    "left recursion: <loop> -> <loop>",
  );
  await expect(status(page)).toHaveText(
    "The grammar did not compile; nothing has been searched for",
  );
  await setSource(page, PRESSURE);
  await expect(status(page)).toContainText("3 matches");
});

test("a runaway grammar blocks neither typing nor a reload, and can be cancelled", async ({
  page,
}) => {
  await openStarter(page);
  const wild = Array.from({ length: 150 }, (_, i) => `<wild ${i}> -> (<> + <> + <>)*20;`).join(
    "\n",
  );
  await setSource(page, wild);
  await expect(button(page, "Cancel")).toBeVisible();
  await page.keyboard.type(" // still typing");
  await expect(editor(page)).toContainText("// still typing");
  await expect(page.getByRole("status", { name: "Saving" })).toHaveAttribute("aria-busy", "false");
  await page.reload();
  await button(page, "Cancel").click();
  await expect(status(page)).toContainText("Analysis cancelled");
  await expect(corpus(page)).toContainText("amiante");

  await setSource(page, "<wild> -> (<> + <> + <>)*20;");
  await expect(status(page)).toContainText("partial: <wild> hit a limit");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    "<wild> spent its budget",
  );
});

test("counts, highlights and warnings belong to one revision", async ({ page }) => {
  const source = "zorgal{A, 7, v, n} ->;\n<a> -> eau zorgal{A, a1, a1};";
  await openProject(page, source, "Une eau zorgale, des eaux zorgales.");
  await expect(status(page)).toContainText("2 matches");
  await setSource(page, source.replace("{A, 7", "{N, 7"));
  await expect(page.getByText("Out of date", { exact: true })).toBeVisible();
  await expect(corpus(page).getByRole("mark")).toHaveCount(2);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByText("No problems in the grammar.")).toBeVisible();
  await expect(page.getByText("Out of date", { exact: true })).toBeHidden();
  await expect(page.getByRole("img", { name: "2 matches of a" })).toBeVisible();
});

test("a dead worker is restarted", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText("The analyser stopped, and was restarted.")).toBeVisible();
  await setSource(page, "<a> -> faible;");
  await expect(corpus(page).getByRole("mark")).toHaveText(["faible"]);
});
