import { readFileSync } from "node:fs";
import { Parser } from "n3";
import Papa from "papaparse";
import { SaxesParser } from "saxes";
import { readArchive } from "../../src/project/archive-reader.ts";
import {
  button,
  clickText,
  command,
  corpus,
  downloaded,
  drop,
  editor,
  expect,
  field,
  hoverText,
  openTab,
  settled,
  store,
  test,
  tree,
} from "./page.fixture.ts";

const MARKUP = "<img data-live src=x onerror=console.error(1)>";
// A rule's name cannot hold angle brackets or a semicolon.
const RULE = `=1+1 &lt "' data-live="\x01`;
const PROJECT = {
  name: MARKUP,
  description: MARKUP,
  files: [
    {
      path: `${MARKUP}.rules`,
      text: `<${RULE}> -> {N, !1, !1} eau{N} chaud{A, a1, a1} [constructor +1];
constructor (1 "${MARKUP}") !x{N} !y{A} -> !x <>{Av} !y;
<constructor> -> "constructor";
@accept <constructor> "${MARKUP} [constructor]";`,
    },
    { path: "__proto__/constructor.terms", text: `__proto__\n${MARKUP}\n@SUM(A1)\n` },
  ],
  documents: [
    { name: "__proto__", text: `Une eau très chaude ${MARKUP} constructor, __proto__ \x01\ud800.` },
    { name: "constructor", text: "=1+1;=2 eau chaude ]]> @SUM(A1) constructor" },
    { name: `-${MARKUP}`, text: "eau chaude" },
  ],
};

/** The text of an XML file, which must be well-formed and have no element from the project. */
function xmlText(source) {
  const parser = new SaxesParser();
  let content = "";
  parser.on("opentag", ({ attributes }) => expect(attributes).not.toHaveProperty("data-live"));
  parser.on("text", (text) => (content += text));
  parser.write(source).close();
  return content;
}

test("markup, formulas and the names of JavaScript stay text, in the page and its exports", async ({
  page,
  context,
}) => {
  const shows = async (scope, text) => {
    await expect(scope).toContainText(text);
    expect(await page.locator("[data-live]").count()).toBe(0);
  };
  const exported = async (title) =>
    readFileSync(await downloaded(page, () => command(page, title)), "utf8");
  await store(page, PROJECT);
  await page.goto("./");
  await shows(button(page, /^Projects/), MARKUP);
  await shows(corpus(page), MARKUP);
  await settled(page);
  await shows(tree(page), RULE);
  await hoverText(corpus(page), "onerror");
  await shows(page.getByRole("tooltip"), MARKUP);
  await hoverText(editor(page), "+1]");
  await shows(page.locator(".source-hover"), MARKUP);

  await clickText(editor(page), "chaud");
  for (const [tab, text] of [
    ["Examples", MARKUP],
    ["Forms", "eaux chaudes"],
    ["Metarules", MARKUP],
    ["Table", RULE],
    ["Variation", MARKUP],
    ["Concordance", MARKUP],
    ["Families", MARKUP],
    ["Terms", MARKUP],
    ["Lexicalisation", "constructor"],
  ]) {
    await openTab(page, tab);
    await shows(page.getByRole("tabpanel", { name: new RegExp(`^${tab}`) }), text);
  }

  const written = RULE.replace("\x01", "\ufffd");
  expect(xmlText(await exported("tree as SVG"))).toContain(written);
  const tbx = xmlText(await exported("termbase as TBX"));
  const labels = new Parser().parse(await exported("termbase as SKOS")).map((q) => q.object.value);
  for (const term of [MARKUP, "__proto__", "constructor"]) {
    expect(tbx).toContain(term);
    expect(labels).toContain(term);
  }
  for (const title of ["concordance as CSV", "variants as CSV"]) {
    const csv = await exported(title);
    expect(csv[0]).toBe("\ufeff");
    const cells = Papa.parse(csv).data.flat();
    expect(cells).toEqual(expect.arrayContaining([`'${RULE}`, "'@SUM(A1)", "__proto__", MARKUP]));
    expect(cells.filter((cell) => /(?:^\s*|;)[=+\-@]/.test(cell))).toEqual([]);
  }
  const report = await context.newPage();
  await report.setContent(await exported("concordance as HTML"));
  await expect(report.getByRole("cell", { name: `-${MARKUP}`, exact: true })).toBeVisible();
  await expect(report.getByRole("table")).toHaveCSS("border-collapse", "collapse");
  expect(await report.locator("[data-live]").count()).toBe(0);
  await report.close();

  await command(page, "Debug this match");
  await shows(page.getByRole("tabpanel", { name: "Debugger" }), RULE);
  await command(page, "Why not?");
  await field(page, "Words").fill(`eau ${MARKUP} chaude`);
  await shows(page.getByRole("tabpanel", { name: "Why not?" }), RULE);
  await openTab(page, "Corpus");
  await field(page, "Document").selectOption("constructor");
  await expect(corpus(page).getByRole("mark").last()).toHaveText("constructor");
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(`\n@off "${MARKUP}";`);
  await openTab(page, "Changes");
  await shows(page.getByRole("tabpanel", { name: /^Changes/ }), "<img data-live");
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("data-live");
  await shows(page.getByRole("dialog"), `${MARKUP}.rules`);
  await page.keyboard.press("Escape");
  await editor(page).focus();
  await page.keyboard.insertText(`\n@import "${MARKUP}";`);
  await openTab(page, "Problems");
  await shows(page.getByRole("list", { name: "Problems" }), MARKUP);
  await drop(page, { [`${MARKUP}.grappe`]: "x" });
  await shows(page.getByRole("alert"), MARKUP);
  await drop(page, { [`${MARKUP}.csv`]: `terme,${MARKUP}\n${MARKUP},x\n` });
  await shows(page.getByRole("region", { name: "Preview" }), MARKUP);
  await button(page.getByRole("dialog"), "Cancel").click();

  await command(page, "Rename project");
  await field(page, "Name").fill("__proto__");
  await page.keyboard.press("Enter");
  await expect(button(page, "Projects: __proto__")).toBeVisible();
  await settled(page);
  await page.reload();
  await expect(button(page, "Projects: __proto__")).toBeVisible();
  const zip = await downloaded(page, () => command(page, "project as a zip"));
  expect(await readArchive(zip, readFileSync(zip))).toMatchObject({
    name: "__proto__",
    files: PROJECT.files.map(({ path }) => ({ path })),
    documents: PROJECT.documents.map(({ name }) => ({ name })),
  });
});
