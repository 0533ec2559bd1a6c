import {
  button,
  clickText,
  editor,
  expect,
  field,
  openExample,
  openTab,
  test,
} from "./page.fixture.ts";

test("a parse is stepped through, and a rejection is read", async ({ page }) => {
  await openExample(page, "Sentences");
  await openTab(page, "Sentences");
  const [verdict, step] = ["Verdict", "Step"].map((name) => page.getByRole("status", { name }));
  const parts = page.getByRole("group", { name: "Parse", exact: true }).getByRole("img");
  await expect(verdict).toHaveText("1 tree.");
  await expect(parts).toHaveCount(1);
  await expect(parts.locator(".node")).toHaveCount(17);

  await expect(page.getByRole("note", { name: "Meaning" })).toContainText("aimer(x4)");
  await page.getByRole("slider", { name: "step" }).fill("0");
  await expect(step).toContainText("Read “Jean”");
  await expect(parts.last()).toContainText("cat → np");
  await page.getByRole("slider", { name: "step" }).fill("5");
  await expect(parts).toHaveCount(6);
  await button(page, "Next step").click();
  await expect(step).toContainText(/^Merge /);
  await expect(parts).toHaveCount(5);

  await field(page, "Bound").fill("2");
  await expect(verdict).toContainText("Limit reached: the bound of 2");
  await field(page, "Sentence").fill("Jean accompagne.");
  await expect(verdict).toHaveText("Rejected: nothing supplies the object of “accompagne”.");
  await expect(
    page.getByRole("group", { name: "Nearest attempt" }).locator(".varied"),
  ).toContainText("funct → obj");
});

test("the class under the cursor shows its descriptions", async ({ page }) => {
  await openExample(page, "Sentences");
  await openTab(page, "Sentences");
  await button(page, "Descriptions").click();
  await clickText(editor(page), "Anchor[Group");
  await expect(page.getByRole("status", { name: "Class" })).toHaveText(
    "Conjunction gives 1 description",
  );
  await expect(page.getByRole("group", { name: "Description" })).toContainText("cat = coord");
});
