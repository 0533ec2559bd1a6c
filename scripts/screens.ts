// How to reach each screen of the page, in either language. Each starts where the one before it ends.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Locator, Page } from "playwright";

export interface Tour {
  page: Page;
  /** A message in the page's language. */
  say(message: string): string;
  shoot(name: string): Promise<void>;
}

const GLOSSARY = `id,fr,terme déconseillé,en
c1,évaluation des risques,,risk assessment
c2,prévention des risques,,risk prevention
c3,exposition professionnelle,,occupational exposure
c4,maladie professionnelle,,occupational disease
c5,accident du travail,,work accident
c6,travailleur,salarié,worker
c7,mesure de prévention,,
c8,risque professionnel,,
c9,poste de travail,,workstation
c10,protection collective,,collective protection
c11,agent chimique,,chemical agent
c12,risque chimique,,
c13,dosimètre passif,,passive dosimeter
`;

export async function tour({ page, say, shoot }: Tour, texts: string[]): Promise<void> {
  const starting = (role: "tab" | "button", name: string): Locator =>
    page.getByRole(role, { name: new RegExp(`^${say(name).replace(/\s*[:?].*/, "")}`) }).first();
  const press = (name: string): Promise<void> => starting("button", name).click();
  const tabs = async (...names: string[]): Promise<void> => {
    for (const name of names) {
      await starting("tab", name).click();
      await shoot(name);
    }
  };
  const parts = async (tab: string, ...names: string[]): Promise<void> => {
    await starting("tab", tab).click();
    for (const name of names) {
      await page.locator(".choice").getByText(say(name), { exact: true }).click();
      await shoot(`${tab} ${name}`);
    }
  };
  const example = async (name: string): Promise<void> => {
    await press("Projects: {0}");
    await page.getByLabel(say("Example projects")).getByText(say(name), { exact: true }).click();
    await page.getByRole("dialog").waitFor({ state: "hidden" });
  };

  await page.locator("mark").first().waitFor();
  await shoot("first visit");
  await tabs("Table", "Examples", "Forms", "Metarules", "Variation");
  await press("Debug this match");
  await press("Next solution");
  await shoot("debugger");
  await tabs("Families", "Terms", "Lexicalisation", "Changes", "Why not?");
  for (const dialog of ["Help", "Commands", "Projects: {0}", "Export"]) {
    await press(dialog);
    await shoot(`dialog ${dialog.split(":")[0]}`);
    await page.keyboard.press("Escape");
  }

  const chooser = page.waitForEvent("filechooser");
  await press("Use your own files");
  const files = [
    { name: "glossaire.csv", buffer: Buffer.from(GLOSSARY) },
    ...texts.map((path) => ({ name: basename(path), buffer: readFileSync(path) })),
  ];
  await (await chooser).setFiles(files.map((file) => ({ ...file, mimeType: "text/plain" })));
  await page.getByLabel(say("Preview")).waitFor();
  await shoot("import");
  await page.getByRole("dialog").locator("button.primary").click();
  await press("Dismiss");
  await tabs("Overview", "Corpus", "Concordance", "Review");
  await page.getByLabel(say("What to review")).selectOption({ index: 1 });
  await shoot("missing labels");
  await parts("Discover", "Candidates", "Index", "Governors", "Phrase");

  await example("Measures");
  await parts("Graphs", "Library", "Tables");
  await example("A cascade");
  await parts("Graphs", "Cascades");
  await example("Sentences");
  await parts("Sentences", "Parse");
  await page
    .getByLabel(say("Grammar source"))
    .locator(".cm-line", { hasText: /^class/ })
    .first()
    .click();
  await parts("Sentences", "Descriptions");
  await example("Transfer");
  await parts("Transfer", "Steps", "Structure", "Matches");
}
