import {
  button,
  editor,
  expect,
  field,
  openExample,
  openProject,
  openTab,
  PRESSURE,
  PRESSURE_TEXT,
  test,
} from "./page.fixture.ts";

const said = (page) => page.getByRole("log", { name: "Step" });
const slider = (page) => page.getByRole("slider", { name: "Step" });

async function run(page, rule, text) {
  await openTab(page, "Debugger");
  await field(page, "Rule").fill(rule);
  await field(page, "Text").fill(text);
  await expect(slider(page)).toBeVisible();
}

async function expectRanks(page, ranks) {
  const blocks = page.getByRole("list", { name: "Stack", exact: true }).getByRole("listitem");
  const shown = () =>
    blocks.evaluateAll((items) =>
      items
        .map((item) =>
          item.ariaLabel.replace(
            /^.*, (F|\d+\/\d+)(, choice point)?$/,
            (_, rank, open) => rank + (open ? "*" : ""),
          ),
        )
        .join(" "),
    );
  await expect.poll(shown).toBe(ranks);
}

test("the stack of figure 20, at steps 14, 15 and 25", async ({ page }) => {
  await openExample(page, "Jacquemin 1991");
  await run(page, "panneau de comptage", "panneau de comptage électrique");
  const position = page.getByRole("group", { name: "Text position" }).getByRole("mark");

  await button(page, "Next solution").click();
  await expect(slider(page)).toHaveValue("14");
  await expectRanks(page, "1/1 3/3 1/1 F 1/1 F 1/3* 1/1 2/2 1/1 F 1/2* 1/2* F");
  await expect(position).toHaveText("panneau de comptage électrique");
  await expect(editor(page).locator(".cm-pointed")).toHaveText("électrique");

  await button(page, "Forward").click();
  await expectRanks(page, "1/1 3/3 1/1 F 1/1 F 1/3* 1/1 2/2 1/1 F 1/2* 2/2 F");
  await expect(said(page)).toHaveText(
    'no agreement in gender: "électrique" is feminine but "comptage" is masculine',
  );
  await expect(page.getByRole("img", { name: "Agreement: gender ✗, number ✓" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Undone by backtracking" })).toContainText(
    "électrique {A, m, s, n}",
  );

  await page.keyboard.press("s");
  await expect(slider(page)).toHaveValue("25");
  await expectRanks(page, "1/1 3/3 1/1 F 1/1 F 3/3 1/1 1/1 1/1 F");
  await expect(position).toHaveText("panneau de comptage");
  await page.keyboard.press("Shift+F");
  await expect(slider(page)).toHaveValue("21");
  await page.keyboard.press("ArrowLeft");
  await expect(slider(page)).toHaveValue("20");
});

test("plays up to a breakpoint, and steps through unification", async ({ page }) => {
  await openExample(page, "Jacquemin 1991");
  await run(page, "panneau de comptage", "panneau de comptage électrique");
  await button(page.getByRole("group", { name: "Breakpoints" }), "comptage électrique").click();
  await button(page, "Play").click();
  await expect(slider(page)).toHaveValue("8");
  await expect(button(page, "Play")).toBeVisible();
  await button(page, "Next breakpoint").click();
  await expect(slider(page)).toHaveValue("17");

  await page.getByRole("checkbox", { name: "Step through unification" }).check();
  await slider(page).fill("14");
  await expect(said(page)).toContainText("unification starts");
  const risen = page.getByRole("region", { name: "Tree so far" }).getByText("↑");
  await expect(risen).toHaveCount(0);
  await button(page, "Forward").click();
  await button(page, "Forward").click();
  await expect(said(page)).toHaveText("unification, node 2: panneau{N, m, v, n} has {Nc, m, s, n}");
  await expect(risen).toHaveText(["↑ {Nc, m, s, n}"]);
});

test("the debugger agrees with the analysis", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await button(page, "Debug this match").click();
  await button(page, "Next solution").click();
  await expect(said(page)).toHaveText("match by NAdj 1");
  await field(page, "Text").fill("pressions artérielle");
  await expect(slider(page)).toHaveValue("1");
  await button(page, "Next solution").click();
  await expect(page.getByText("There is no later solution.")).toBeVisible();
  await button(page, "Next failure").click();
  await expect(said(page)).toContainText('"artérielle" is singular but "pressions" is plural');
});

test("a trace of more than 200,000 steps can be scrubbed, and says where it was cut", async ({
  page,
}) => {
  await openProject(page, '<wild> -> zorg (<> + <> + <>)*20 "!";', "Rien du tout.");
  await run(page, "wild", `zorg ${"gaz ".repeat(20)}`);
  await expect(page.getByText("cut short at the limit")).toBeVisible();
  await slider(page).fill("200000");
  await expect(page.getByText("Step 200,000 of 500,000")).toBeVisible();
  await button(page, "Next failure").click();
  await expect(said(page)).toContainText('expected "!"');
  expect(await page.getByRole("listitem").count()).toBeLessThan(200);
});
