import { readFileSync } from "node:fs";
import { addedLines, ENTRIES, glossary, REPORT } from "../glossary.fixture.ts";
import { folderWith, grappe, records } from "../cli/grappe.fixture.ts";
import {
  button,
  command,
  corpus,
  downloaded,
  drop,
  editor,
  expect,
  field,
  hoverText,
  lines,
  looksRight,
  openStarter,
  openTab,
  settled,
  status,
  test,
} from "./page.fixture.ts";

const variants = (page) => page.getByRole("grid", { name: "Variants" });
const selected = (page) => variants(page).getByRole("row", { selected: true });
const exported = async (page, format) =>
  readFileSync(await downloaded(page, () => command(page, `Export the termbase as ${format}`)));

async function bringOwnFiles(page) {
  await openStarter(page);
  await drop(page, { "glossaire.tbx": glossary(), "rapport.txt": REPORT });
  await button(page, "Import 5 terms").click();
  await expect(page.getByRole("heading", { name: /^4 of 4 concepts attested/ })).toBeVisible();
}

async function decide(page, wording, key) {
  await variants(page).getByRole("row").filter({ hasText: wording }).click();
  await page.keyboard.press(key);
  await expect(variants(page)).not.toContainText(wording);
}

async function decideThree(page) {
  await button(page, "Review 4 variants").click();
  await expect(selected(page)).toContainText(/3.*infarctus du myocarde.*same/);
  await decide(page, "infarctus du myocarde", "s");
  await decide(page, "contrat saisonnier de travail", "n");
  await decide(page, "personne physique ou morale", "r");
  await settled(page);
}

test("a TBX file and a text, three decisions and a reload give an export with those changes", async ({
  page,
}) => {
  await bringOwnFiles(page);
  expect(String(await exported(page, "TBX"))).toBe(glossary());
  await decideThree(page);
  await looksRight(page, "review");

  await page.reload();
  await openTab(page, "Review");
  await expect(variants(page).getByRole("row")).toHaveText([/contrat très court de travail/]);
  const added = addedLines(glossary(), String(await exported(page, "TBX")));
  expect(added.filter((line) => !/^<\/?termSec>$|^<\/\w+>$/.test(line))).toEqual([
    "<term>infarctus du myocarde</term>",
    '<termNote type="administrativeStatus">admittedTerm-admn-sts</termNote>',
    expect.stringMatching(/^<conceptEntry id="\w+">$/),
    '<ref type="crossReference" target="c3">broader concept: contrat de travail</ref>',
    '<langSec xml:lang="fr">',
    "<term>contrat saisonnier de travail</term>",
  ]);

  const compiled = await downloaded(page, () => command(page, "Export the compiled grammar"));
  const cwd = folderWith({ "a.txt": REPORT, "a.xlsx": await exported(page, "xlsx") });
  const termsBy = (...args) =>
    records(grappe(["analyse", ...args, "--format", "jsonl", "a.txt"], { cwd })).map(
      ({ term }) => term,
    );
  expect(termsBy("-g", compiled)).toContain("infarctus du myocarde");
  expect(termsBy("-g", compiled)).not.toContain("personne morale");
  expect(termsBy("--terms", "a.xlsx")).toContain("contrat saisonnier de travail");
});

test("decisions are undone, withdrawn, and kept through a newer export", async ({ page }) => {
  await bringOwnFiles(page);
  await decideThree(page);
  await page.keyboard.press("u");
  await expect(selected(page)).toContainText("personne physique ou morale");
  await field(page, "Variants shown").selectOption("decided");
  await decide(page, "contrat saisonnier de travail", "Delete");

  const newer = glossary([...ENTRIES, ["c5", "leak", ["fuite"]]]);
  await drop(page, { "glossaire-2027.tbx": newer });
  await button(page, "Update glossaire.terms").click();
  await expect(editor(page)).toContainText("fuite");
  await settled(page);
  const added = addedLines(newer, String(await exported(page, "TBX")));
  expect(added.filter((line) => line.startsWith("<term>"))).toEqual([
    "<term>infarctus du myocarde</term>",
  ]);
});

test("own files start a clean project, whose overview leads to the concordance", async ({
  page,
}) => {
  await bringOwnFiles(page);
  await expect(button(page, "Projects: glossaire")).toBeVisible();
  await expect(status(page)).toContainText("9 matches");
  await looksRight(page, "overview");
  for (const [mark, rows] of [
    [/^narrower: 3 matches/, 3],
    [/^réservoir tampon → cuve d'inertie: 1 match/, 1],
  ]) {
    await openTab(page, "Overview");
    await button(page, mark).click();
    await expect(lines(page).filter({ has: page.getByRole("mark") })).toHaveCount(rows);
  }
  await openTab(page, "Corpus");
  await expect(field(page, "Document").getByRole("option")).toHaveText([/rapport\.txt/]);
  await hoverText(corpus(page), "réservoirs");
  await expect(page.getByText(`write "cuves d'inertie", which is feminine`)).toBeVisible();
});
