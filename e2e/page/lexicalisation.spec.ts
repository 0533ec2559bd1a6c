import { axe, button, command, editor, expect, field, openProject, test } from "./page.fixture.ts";

const rule = (a, b) => `<${a} ${b}> -> {N, !1, !1} ${a}{N} ${b}{N};\n`;
const SOURCE = [
  rule("mot", "clé"),
  rule("mot", "valise"),
  rule("valise", "clé"),
  "<deux noms> -> {N, !1, !1} <>{N} <>{N};\n",
  ...Array.from({ length: 100 }, (_, i) => `<code ${i}> -> {N} "x${i}";\n`),
].join("");

test("the chart shows each word's load, and leads to its rules", async ({ page }) => {
  await openProject(page, SOURCE, "Un mot clé, un mot valise, deux mots.");
  await command(page, "Show Lexicalisation");
  await expect(page.getByRole("checkbox", { name: "Weight by frequency" })).toBeFocused();
  const summary = page.getByRole("status", { name: "Attachment" });
  const chart = page.getByRole("group", { name: "Load per word" });
  await expect(summary).toHaveText("Threshold 2, lower bound 2: 103 rules on 103 words");
  await expect(chart.getByRole("button")).toHaveCount(20);

  await button(chart, "mot: load 2, 1 rule").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(button(chart, "clé: load 2, 1 rule")).toBeFocused();
  const rules = page.getByRole("list", { name: "Rules attached to clé" });
  await expect(rules.getByRole("button")).toHaveText(["valise clé"]);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const audit = axe(page).include('section[aria-label="Results"]');
    expect((await audit.analyze()).violations).toEqual([]);
  }
  await button(rules, "valise clé").click();
  await expect(editor(page)).toBeFocused();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toContain("valise clé");

  await button(page, "1 unattached").click();
  await expect(page.getByRole("list", { name: "Unattached rules" })).toContainText("deux noms");
  await button(page, "Previous words").click();
  await expect(chart.getByRole("button")).toHaveCount(3);

  // "mot" is frequent, so "clé" and "valise" share its rules.
  await page.getByRole("checkbox", { name: "Weight by frequency" }).check();
  await expect(summary).toContainText(/Threshold 8, .* 103 rules on 102 words/);
  await field(page, "Find a word").fill("CLE");
  await expect(chart.getByRole("button")).toHaveCount(1);

  await field(page, "Method").selectOption("Exact search");
  await expect(page.getByRole("alert")).toContainText("limited to 100 rules, and there are 103");
});
