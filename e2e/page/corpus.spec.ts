import { readFileSync } from "node:fs";
import {
  button,
  command,
  corpus,
  downloaded,
  editor,
  expect,
  field,
  hoverText,
  lines,
  openProject,
  openStarter,
  openTab,
  PRESSURE,
  PRESSURE_TEXT,
  selectText,
  setSource,
  test,
  tree,
} from "./page.fixture.ts";

test("overlapping matches are all kept, in order, and each can be selected", async ({ page }) => {
  const source =
    "<1-2> -> pression artérielle; <1-3> -> pression artérielle pulmonaire; <3-4> -> pulmonaire moyenne;";
  await openProject(page, source, "😀\r\nla pression artérielle pulmonaire moyenne");
  const marks = corpus(page).getByRole("mark");
  await expect(marks).toHaveText(["pression artérielle", " ", "pulmonaire", " moyenne"]);
  for (const [nth, term] of [
    [3, "<3-4>"],
    [0, "<1-2>"],
    [0, "<1-3>"],
  ]) {
    await marks.nth(nth).click();
    await expect(tree(page)).toContainText(term);
  }
  await openTab(page, "Concordance");
  await expect(lines(page)).toHaveText([/1-3/, /1-2/, /3-4/]);
  await field(page, "Nested matches").selectOption("longest");
  await expect(lines(page)).toHaveText([/1-3/, /3-4/]);
  await expect(page.getByText("“longest only” hides 1")).toBeVisible();
});

test("a token shows its readings on hover", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await hoverText(corpus(page), "Des");
  await expect(page.getByRole("tooltip").getByRole("listitem")).toHaveText([
    /des \{Di, v, p\}/,
    /de \{P/,
    /les \{Dd, v, p\}/,
  ]);
});

test("the concordance sorts, filters and groups", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await openTab(page, "Concordance");
  await field(page, "Sort").selectOption("left");
  await expect(lines(page).locator(".left")).toHaveText([/éventuelle\s$/, /faible\s$/, /haute\s$/]);
  await field(page, "Group").selectOption("metarule");
  await expect(lines(page)).toHaveText([
    /^base form\s+2/,
    /./,
    /./,
    /^NAdj 1 adjective 1/,
    /sanguine/,
  ]);
  await field(page, "Group").selectOption("gender");
  await field(page, "Filter").selectOption("variant (1)");
  await expect(lines(page)).toHaveText([/^feminine\s+1/, /sanguine/]);
  await button(page, "Remove the filter kind: variant").click();
  await field(page, "Search the concordance").fill("ARTERIELLES");
  await expect(page.getByText("Nothing passes these filters.")).toBeVisible();
});

test("a long concordance is virtual, leads to the text, and exports whole", async ({ page }) => {
  await openStarter(page);
  await openTab(page, "Concordance");
  const grid = page.getByRole("grid");
  await expect(lines(page).first()).toBeVisible();
  const total = Number(await grid.getAttribute("aria-rowcount"));
  expect(total).toBeGreaterThan(1000);
  expect(await lines(page).count()).toBeLessThan(40);

  const exported = async (format) =>
    readFileSync(await downloaded(page, () => command(page, `concordance as ${format}`)), "utf8");
  const rows = (await exported("JSONL"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(rows).toHaveLength(total);
  expect(await exported("CSV")).toMatch(
    /^\ufeffdocument,start,end,left,text,right,term,via,doubtful,category,gender,number\r\n/,
  );
  expect((await exported("HTML")).match(/<tr>/g)).toHaveLength(total + 1);

  await grid.press("End");
  await expect(grid.getByRole("row", { selected: true })).toContainText(rows.at(-1).text);
  await grid.press("Enter");
  await expect(corpus(page).locator("mark.selected").first()).toBeInViewport();
});

test("matches gained and lost, by the last edit or since a pin", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await openTab(page, "Changes");
  await button(page, "Pin this state").click();
  await setSource(page, PRESSURE.replace("+1 -2", "-1 +2"));
  await expect(lines(page)).toHaveText([
    /^lost.*pression sanguine artérielle/,
    /^gained.*pression très artérielle/,
  ]);
  await openTab(page, "Table");
  await button(page, /column 1: refused/).click();
  await expect(page.getByText("1 gained, 0 lost since the pinned state")).toBeVisible();
  await button(page, "Pin this state").click();
  await expect(lines(page)).toHaveText([/^gained.*pression sanguine artérielle/]);
});

test("the chart of families leads to their matches, and a hit becomes an example", async ({
  page,
}) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await openTab(page, "Families");
  await button(
    page.getByRole("group", { name: "Variants by term" }),
    "pression artérielle: 1 match by NAdj 1",
  ).click();
  await expect(lines(page)).toHaveText([/sanguine/]);
  await lines(page).hover();
  await button(lines(page), "Should match").click();
  await expect(editor(page)).toContainText(
    '@accept <pression artérielle> "Une faible [pression sanguine artérielle].";',
  );
  await expect(page.getByRole("list", { name: "Examples" }).getByLabel("Passes")).toBeVisible();
});

test("why not: selected words get their exact cause and a fix", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  const attempts = page.getByRole("list", { name: "Closest attempts" });
  await selectText(corpus(page), "pressions artérielle");
  await expect(attempts).toContainText(
    'no agreement in number: "artérielle" is singular but "pressions" is plural',
  );
  await selectText(corpus(page), "pression très artérielle");
  await expect(attempts).toContainText("column NAdj 2 (adverb) is marked -");
  await button(attempts, "Accept NAdj 2").click();
  await expect(attempts).toContainText("matches these words");

  await field(page, "Words").fill("tension artérielle");
  await field(page, "Term").fill("pression artérielle");
  await expect(attempts).toContainText('missing word: expected pression{N}, found "tension"');
  await command(page, "List agreement errors");
  await expect(lines(page)).toHaveText([/pressions artérielle.*no agreement in number/]);
});

test("the tree exports as SVG and PNG", async ({ page }) => {
  await openProject(page, '<a&b> -> "<" script ">";', "un <script> ici");
  await expect(tree(page)).toBeVisible();
  const svg = readFileSync(await downloaded(page, () => command(page, "tree as SVG")), "utf8");
  expect(svg).toMatch(/^<svg xmlns=.*fill="rgb\(.*&lt;a&amp;b&gt;/);
  const png = readFileSync(await downloaded(page, () => command(page, "tree as PNG")));
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBeGreaterThan(200);
});
