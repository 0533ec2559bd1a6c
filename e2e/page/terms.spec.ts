import { readFileSync } from "node:fs";

import { sheet, TBX, TURTLE, workbook } from "../../src/formats/termbases/samples.fixture.ts";
import {
  button,
  command,
  corpus,
  downloaded,
  drop,
  editor,
  expect,
  field,
  looksRight,
  openProject,
  openTab,
  settled,
  status,
  store,
  test,
  tree,
} from "./page.fixture.ts";

const TEXT =
  "Le risque chimique croît. Un risque très chimique et une pompe électrique à chaleur. La pompe fuit. Des pompes nouvelles et robustes à grande chaleur.";
const LIST = "risque chimique\npompe à chaleur\nà peu près de\npompe à chaleur électrique\n";

async function openList(page) {
  await openProject(page, LIST, TEXT, "list.terms");
  await settled(page);
}

test("a spreadsheet and a text dropped on an empty project give variants", async ({ page }) => {
  await store(page, { name: "Empty", description: "", files: [], documents: [] });
  await page.goto("./");
  await expect(page.getByText("To start, drop your termbase")).toBeVisible();
  await drop(page, {
    "base.csv": "id;terme\n1;risque chimique\n2;pompe à chaleur\n",
    "a.txt": TEXT,
  });
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("pompe à chaleur");
  await looksRight(page, "import");
  await button(page, "Import 2 terms").click();
  await openTab(page, "Corpus");
  await expect(
    corpus(page).getByRole("mark").filter({ hasText: "risque très chimique" }),
  ).toBeVisible();
  await expect(
    editor(page).getByRole("img", { name: "2 matches of risque chimique" }),
  ).toBeVisible();
  const path = await downloaded(page, () => command(page, "Export terms and variants as CSV"));
  expect(readFileSync(path, "utf8")).toContain("pompe électrique à chaleur");

  await drop(page, { "words.txt": LIST });
  await button(page, "Add to the corpus").click();
  await expect(field(page, "Document")).toHaveValue("words.txt");
  await drop(page, { "bad.tbx": "<tbx>\n<a></b>" });
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/bad\.tbx: .*2/);
});

test("a listed term is described, marked and opened as a rule", async ({ page }) => {
  await openList(page);
  await expect(tree(page)).toBeVisible();
  await openTab(page, "Terms");
  const terms = page.getByRole("table", { name: "Terms" });
  await expect(terms.getByRole("row", { name: /^risque chimique/ })).toContainText("NAdj");
  await openTab(page, "Variation");
  await expect(
    page.getByRole("checkbox", { name: /^inserted adverb narrower · 1 match/ }),
  ).toBeChecked();
  await looksRight(page, "terms");
  await page.getByRole("checkbox", { name: "Matched literally (1)" }).check();
  await expect(terms.getByRole("rowheader")).toHaveText([/à peu près de/]);
  await page.getByRole("checkbox", { name: /^Matched literally/ }).uncheck();

  await button(page, "Open as rule: pompe à chaleur").click();
  await expect(editor(page)).toContainText('@import "fr/variants.rules";');
  await expect(terms.getByRole("row", { name: /^pompe à chaleur written/ })).toBeVisible();
  await openTab(page, "Table");
  await button(page, /^risque chimique, column 5: accepted/).click();
  await expect(editor(page)).toContainText("[NAdj +* ?5]");
  await button(page, /^risque chimique, column 5: doubtful/).click();
  await expect(button(page, /^risque chimique, column 5: refused/)).toBeVisible();
  await button(page, /^risque chimique, column 1: accepted/).click();
  await expect(editor(page)).toContainText("[NAdj +* ?1 -5]");
  await settled(page);
  await button(page, /^risque chimique, column \d+: switched off/)
    .first()
    .click();
  await expect(editor(page)).toContainText("@on ");
});

test("families are switched, and the metagrammar is read and copied", async ({ page }) => {
  await openList(page);
  await openTab(page, "Variation");
  await page.getByRole("checkbox", { name: /^inserted adverb/ }).click();
  await expect(editor(page)).toContainText('@off "inserted adverb";');
  await settled(page);
  await command(page, "Why not?");
  await field(page, "Words").fill("risque très chimique");
  await button(page, 'Switch on "inserted adverb"').first().click();
  await expect(editor(page)).toHaveText('@on "inserted adverb";');
  await settled(page);
  await command(page, "Read or copy the metagrammar");
  await expect(page.getByRole("textbox", { name: "Built-in source" })).toContainText("@import");
  await looksRight(page, "built-in");
  await button(page, "Copy into the project").click();
  await expect(page.getByRole("tab", { name: "fr/variants.rules" })).toBeVisible();
  await settled(page);
  await expect(
    page.getByRole("checkbox", { name: /^inserted adverb narrower · 1 match/ }),
  ).toBeChecked();
});

test("the rule views, the debugger, examples and exports take listed terms", async ({ page }) => {
  await openList(page);
  await openTab(page, "Forms");
  await expect(page.getByRole("region", { name: "Generated forms" })).toContainText(
    "risques chimiques",
  );
  await openTab(page, "Metarules");
  await expect(page.getByRole("article", { name: "NAdj 5" })).toContainText("1 match");
  await command(page, "Should match");
  await expect(editor(page)).toContainText("@accept <risque chimique>");
  await expect(page.getByRole("tab", { name: "Examples 1/1" })).toBeVisible();
  await command(page, "Debug this match");
  await expect(page.getByRole("toolbar")).toBeVisible();
  await openTab(page, "Families");
  await expect(page.getByRole("tabpanel", { name: "Families" })).toContainText("inserted adverb");
  for (const title of ["Export the compiled grammar", "Export the project as a zip"]) {
    const path = await downloaded(page, () => command(page, title));
    await drop(page, { [`Again${path.slice(path.lastIndexOf("."))}`]: readFileSync(path) });
    await expect(page.getByRole("tab", { name: "Corpus", selected: true })).toBeVisible();
    await expect(corpus(page).getByRole("mark").first()).toBeVisible();
    await openTab(page, "Families");
  }
});

test("terms join a project, or start one of their own with none of its texts", async ({ page }) => {
  await openList(page);
  await drop(page, { "base.tsv": "terme\tnote\nagent biologique\tx\nsalle de repos\ty\n" });
  await button(page, "Import 2 terms").click();
  await expect(editor(page).getByRole("img", { name: /of salle de repos/ })).toBeVisible();
  await expect(status(page)).toContainText("6 terms");
  await drop(page, { "other.tsv": "terme\tnote\npompe\tx\n" });
  await button(page, "Import as a new project").click();
  await expect(button(page, "Projects: other")).toBeVisible();
  await expect(status(page)).toContainText(/1 term · 0 tokens/);
});

test("the preview shows rows as they are, and a column takes the role given", async ({ page }) => {
  await openProject(page, "", TEXT);
  await drop(page, { "a.csv": "terme,autre\nvanne,\npompe à chaleur,PAC\n" });
  const rows = page.getByRole("region", { name: "Preview" }).getByRole("row");
  await expect(rows.last().getByRole("cell")).toHaveText(["pompe à chaleur", "PAC"]);
  await field(page, "Role of autre").selectOption({ label: "Synonyms" });
  await button(page, "Import 3 terms").click();
  await expect(editor(page)).toContainText(/pompe à chaleur.*\| PAC/);
});

test("a list of 50,000 terms is edited and searched", async ({ page }) => {
  const nouns = "pompe risque valeur zone ligne filtre moteur câble poste outil".split(" ");
  const lines = Array.from({ length: 49_999 }, (_, i) => {
    const [a, b, c, d, e] = [...String(i).padStart(5, "0")].map((digit) => nouns[digit]);
    return `${a} de ${b} à ${c} de ${d} en ${e}`;
  });
  await openProject(page, "", TEXT);
  await drop(page, { "big.csv": `terme\n${lines.join("\n")}` });
  await button(page, "Import 49,999 terms").click();
  await expect(status(page)).toContainText("49,999 terms", { timeout: 60_000 });
  await openTab(page, "Terms");
  await expect(page.getByRole("rowheader").first()).toBeVisible();
  await editor(page).focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("risque chimique");
  await expect(
    editor(page).getByRole("img", { name: "2 matches of risque chimique" }),
  ).toBeVisible();
  await field(page, "Search terms").fill("chimique");
  await expect(page.getByRole("rowheader")).toHaveText([/^risque chimique/]);
});

test("the language picks the column, and a project has only one", async ({ page }) => {
  await openProject(page, LIST, TEXT, "list.terms");
  await drop(page, {
    "both.csv": "fr,en\npompe à chaleur,heat pump\n",
    "b.txt": "We bought two heat pumps.",
  });
  await field(page, "Language").selectOption("en");
  await expect(field(page, "Role of en")).toHaveValue("term");
  await expect(button(page, "Import 1 term")).toBeDisabled();
  await button(page, "Import as a new project").click();
  await expect(button(page, "Projects: both")).toBeVisible();
  await openTab(page, "Corpus");
  await expect(corpus(page).getByRole("mark").filter({ hasText: "heat pumps" })).toBeVisible();
});

test("xlsx, TBX and SKOS are imported, and TBX and SKOS exported", async ({ page }) => {
  await openProject(page, "", TEXT);
  for (const [name, content, terms] of [
    ["a.xlsx", workbook(sheet([["terme"], ["risque chimique"]])), ["risque chimique"]],
    ["b.tbx", TBX, ["pompe à chaleur", "PAC"]],
    ["c.ttl", TURTLE, ["pompe", "PAC", "vanne"]],
  ]) {
    await drop(page, { [name]: content });
    await button(page, new RegExp(`^Import ${terms.length} term`)).click();
    await expect(editor(page)).toContainText(new RegExp(terms.join(".*")));
  }
  await expect(status(page)).toContainText("6 terms");
  await settled(page);
  const exported = async (format) =>
    readFileSync(await downloaded(page, () => command(page, `termbase as ${format}`)), "utf8");
  const [tbx, skos] = [await exported("TBX"), await exported("SKOS")];
  expect(tbx.match(/<conceptEntry/g)).toHaveLength(4);
  expect(tbx).not.toContain("pompe électrique à chaleur");
  expect(skos.match(/a skos:Concept\b/g)).toHaveLength(4);
  expect(skos).not.toContain("risque très chimique");
});
