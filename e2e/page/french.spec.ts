import { readFileSync } from "node:fs";
import { join } from "node:path";
import { po } from "gettext-parser";
import { tour } from "../../scripts/screens.ts";
import { folderWith } from "../cli/grappe.fixture.ts";
import { glossary, REPORT } from "../glossary.fixture.ts";
import {
  button,
  downloaded,
  drop,
  expect,
  field,
  looksRight,
  openTab,
  PRESSURE,
  PRESSURE_TEXT,
  selectText,
  store,
  test,
} from "./page.fixture.ts";

test.use({ locale: "fr-FR" });

const text = (page) => page.getByRole("region", { name: "Texte du corpus" });

test("a French browser gets the page, its diagnostics and its explanations in French", async ({
  page,
}) => {
  await store(page, {
    name: "Essai",
    description: "",
    files: [{ path: "a.rules", text: PRESSURE }],
    documents: [{ name: "a.txt", text: PRESSURE_TEXT }],
  });
  await page.goto("./");
  await expect(text(page).getByRole("mark").first()).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await selectText(text(page), "pressions artérielle");
  await expect(page.getByRole("list", { name: "Essais les plus proches" })).toContainText(
    "pas d’accord en nombre : « artérielle » est singulier mais « pressions » est pluriel",
  );
  await looksRight(page, "french");

  await page.getByRole("textbox", { name: "Source de la grammaire" }).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("<a> -> eau{N, nombr=p};");
  await expect(page.getByRole("list", { name: "Problèmes" })).toContainText(
    /trait inconnu «\snombr\s».*Remplacer par nombre/,
  );

  await field(page, "Langue de la page").selectOption("en");
  await expect(page.getByRole("list", { name: "Problems" })).toContainText(
    'unknown feature "nombr"',
  );
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("a termbase is reviewed in French, and what is stored stays as programs read it", async ({
  page,
}) => {
  await page.goto("./");
  await expect(button(page, "Projets : Risques au travail")).toBeVisible();
  await expect(text(page).getByRole("mark").first()).toBeVisible();
  await drop(page, { "glossaire.tbx": glossary(), "rapport.txt": REPORT });
  await button(page, "Importer 5 termes").click();
  await button(page, "Réviser 4 variantes").click();
  const variants = page.getByRole("grid", { name: "Variantes" });
  await variants.getByRole("row").filter({ hasText: "identique" }).click();
  await page.keyboard.press("s");
  await expect(variants).not.toContainText("infarctus du myocarde");
  await looksRight(page, "révision");
  await openTab(page, "review.decisions");
  await expect(page.getByRole("textbox", { name: "Source de la grammaire" })).toContainText(
    'synonym "infarctus du myocarde" of "infarctus myocardique"',
  );
  await button(page, "Exporter").click();
  const report = await downloaded(page, () =>
    page.getByText("Exporter un rapport en HTML").click(),
  );
  expect(readFileSync(report, "utf8")).toMatch(/<html lang="fr">[^]*textes\s: 4 sur 4/);
});

test("the tutorial is in French too", async ({ page, context }) => {
  await page.goto("./");
  const opened = context.waitForEvent("page");
  await page.getByRole("link", { name: "Suivre le tutoriel" }).click();
  await expect((await opened).getByRole("heading", { level: 1 })).toHaveText("Tutoriel");
});

test("every screen opens in French, with no fault and no English message", async ({ page }) => {
  test.slow();
  const french = po.parse(readFileSync("src/text/messages/fr.po")).translations[""];
  const say = (message) => french[message].msgstr[0];
  const shoot = async (screen) => {
    await expect(page.locator("[aria-busy=true], progress"), screen).toHaveCount(0);
    await expect(page.getByText(/a échoué|: échec/), screen).toHaveCount(0);
    const shown = await page.locator("button, option, th, h2, h3, .pill").allTextContents();
    const english = shown.filter(
      (each) => /^[A-Z]|\s/.test(each) && french[each] && say(each) !== each,
    );
    expect(english, screen).toEqual([]);
  };
  await page.goto("./");
  await tour({ page, say, shoot }, [join(folderWith({ "a.txt": REPORT }), "a.txt")]);
});

test("after a change of language, own files still leave the first example alone", async ({
  page,
}) => {
  await page.goto("./");
  await expect(text(page).getByRole("mark").first()).toBeVisible();
  await field(page, "Langue de la page").selectOption("en");
  await expect(button(page, "Projects: Workplace hazards")).toBeVisible();
  await drop(page, { "glossaire.tbx": glossary(), "rapport.txt": REPORT });
  await button(page, "Import 5 terms").click();
  await expect(button(page, "Projects: glossaire")).toBeVisible();
});
