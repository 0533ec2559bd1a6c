import {
  axe,
  button,
  command,
  corpus,
  drop,
  editor,
  expect,
  field,
  lines,
  openExample,
  openProject,
  openStarter,
  openTab,
  PRESSURE,
  PRESSURE_TEXT,
  settled,
  status,
  switchToExample,
  test,
  tree,
} from "./page.fixture.ts";

test("several projects, each with its files and documents", async ({ page }) => {
  await openStarter(page);
  await button(page, /^Projects/).click();
  await button(page, "New project").click();
  await field(page, "Name").fill("Pumps");
  await button(page, "Create").click();
  await expect(page.getByText("This project has no corpus yet")).toBeVisible();

  await drop(page, {
    "pumps.rules": "<p> -> pompe à chaleur;\r\n",
    "one.txt": "Une pompe à chaleur.",
    "two.txt": "<img src=x> Deux pompes à chaleur.",
    "logo.png": Buffer.of(137, 80, 78, 71, 0, 0),
  });
  await expect(page.getByRole("alert")).toContainText("logo.png: this is a binary file");
  await expect(status(page)).toContainText("2 matches");
  await field(page, "Document").selectOption("two.txt");
  await expect(corpus(page)).toContainText("<img src=x> Deux");
  await field(page, "Document").selectOption("one.txt");
  await expect(corpus(page).getByRole("mark")).toHaveText("pompe à chaleur");

  await command(page, "Remove document");
  await button(page, "Remove").click();
  await expect(status(page)).toContainText("1 match,");
  await command(page, "Rename file");
  await field(page, "File name").fill("terms");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    "terms.rules already exists.",
  );
  await page.keyboard.press("Escape");

  await button(page, "Projects: Pumps").click();
  await button(page.getByRole("list", { name: "Saved projects" }), /^Workplace hazards/).click();
  await expect(editor(page)).toContainText("<prévention des risques>");
  await button(page, /^Projects/).click();
  await button(page, "Delete Pumps").click();
  await button(page, "Delete").click();
  await expect(
    page.getByRole("list", { name: "Saved projects" }).getByRole("listitem"),
  ).toHaveCount(1);
});

test("the theme and the pane sizes are kept", async ({ page }) => {
  await openStarter(page);
  const width = async () =>
    Math.round(
      (await page.getByRole("region", { name: "Grammar", exact: true }).boundingBox()).width,
    );
  const before = await width();
  await page
    .getByRole("separator", { name: "Resize the grammar and the results" })
    .press("ArrowLeft");
  await expect.poll(width).toBeLessThan(before);
  const resized = await width();
  await button(page, "Dark theme").click();
  await page.reload();
  await expect(button(page, "Light theme")).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(27, 27, 32)");
  await expect.poll(width).toBe(resized);
});

test("the main job can be done by keyboard alone", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await command(page, "Show Concordance");
  await expect(page.getByRole("grid")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(tree(page)).toContainText("sanguine");
  await page.keyboard.press("-");
  await expect(editor(page)).toContainText(
    '@reject <pression artérielle> "Une faible [pression sanguine artérielle]."',
  );
  await page.keyboard.press("ControlOrMeta+e");
  await expect(field(page, "Words")).toBeFocused();
  await page.keyboard.type("pression très artérielle");
  await expect(button(page, "Accept NAdj 2")).toBeEnabled();
  for (
    let i = 0;
    i < 8 &&
    !(await button(page, "Accept NAdj 2").evaluate((self) => self === document.activeElement));
    i++
  )
    await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(lines(page)).toHaveCount(4);
  await page.keyboard.press("F6");
  await expect(editor(page)).toBeFocused();
});

for (const typed of ["", "p"])
  test(`late concordance lines ${typed ? "leave the focus to a user who types" : "take the focus"}`, async ({
    page,
  }) => {
    await openProject(page, PRESSURE, PRESSURE_TEXT);
    await settled(page);
    const release = await page.evaluateHandle(() => {
      const { postMessage } = Worker.prototype;
      const held = [];
      Worker.prototype.postMessage = function (...args) {
        held.push(() => postMessage.apply(this, args));
      };
      return () => {
        Worker.prototype.postMessage = postMessage;
        for (const post of held) post();
      };
    });
    await command(page, "Show Concordance");
    const search = page.getByRole("searchbox", { name: "Search the concordance" });
    await expect(search).toBeFocused();
    await page.keyboard.type(typed);
    await release.evaluate((run) => run());
    await expect(lines(page)).toHaveCount(3);
    await expect(typed ? search : page.getByRole("grid")).toBeFocused();
  });

async function auditScreen(page, screen) {
  const { violations } = await axe(page).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      screen,
    )
    .toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await openExample(page, "Jacquemin 1991");
    const audit = (screen) => auditScreen(page, screen);
    await audit("corpus");
    await button(page, "Should not match").click();
    await openTab(page, "Why not");
    await field(page, "Words").fill("pompe à la chaleur");
    for (const [right, left] of [
      ["Concordance", "Examples"],
      ["Changes", "Forms"],
      ["Families", "Metarules"],
      ["Debugger", "Table"],
    ]) {
      await openTab(page, right);
      await openTab(page, left);
      if (right === "Debugger") {
        await field(page, "Rule").fill("panneau de comptage");
        await field(page, "Text").fill("panneau de comptage électrique");
        await button(page, "Next failure").click();
        await expect(page.getByRole("log")).toContainText("no agreement");
      }
      await audit(right);
    }
    await editor(page).pressSequentially("<a> -> eau{N, fem};");
    await openTab(page, "Problems");
    await audit("errors");
    for (const name of [/^Projects/, /^Commands/, "Help", "Export"]) {
      await button(page, name).click();
      await audit(String(name));
      await page.keyboard.press("Escape");
    }
    await settled(page);
  });
}

test("axe finds nothing serious in the panels of the other kinds of grammar", async ({ page }) => {
  test.slow();
  await openProject(page, "", "Rien.");
  for (const [project, tab, ...parts] of [
    ["Place names", "Graphs", "Library", "Tables"],
    ["Unlike conjuncts", "Sentences", "Parse"],
    ["Transfer", "Transfer", "Steps", "Structure", "Matches"],
  ]) {
    await switchToExample(page, project);
    await openTab(page, tab);
    for (const part of parts) {
      await button(page.getByRole("group", { name: "Part" }), part).click();
      await expect(
        page.getByRole("tabpanel", { name: tab }).locator(".tree, tbody tr").first(),
      ).toBeVisible();
      await auditScreen(page, part);
    }
  }
});
