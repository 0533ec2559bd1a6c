import { docx, pdf, run, zip } from "../../src/formats/documents/samples.fixture.ts";
import { folderWith } from "../cli/grappe.fixture.ts";
import {
  button,
  corpus,
  drop,
  expect,
  openFolder,
  openProject,
  openStarter,
  PRESSURE,
  status,
  test,
} from "./page.fixture.ts";

const SENTENCE = "Une pression artérielle.";

test("HTML, docx and PDF are read on demand, and a scan is explained", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await openProject(page, PRESSURE, "Rien du tout.");
  expect(loaded.filter((url) => /\/(?:pdf|docx|html)-/.test(url))).toEqual([]);
  await drop(page, {
    "a.html": `<p>${SENTENCE}`,
    "more.zip": zip({ "b.docx": docx(run(SENTENCE)), "c.pdf": pdf([SENTENCE]) }),
    "scan.pdf": pdf([]),
  });
  await expect(status(page)).toContainText("3 matches");
  await expect(page.getByText(/^scan\.pdf: .*probably a scan/)).toBeVisible();
});

test("a folder becomes documents, even one that is named like a dictionary", async ({ page }) => {
  await openProject(page, PRESSURE, "Rien du tout.");
  await openFolder(page, folderWith({ "a.txt": SENTENCE, "sub/b.dic": SENTENCE }));
  await expect(status(page)).toContainText("2 matches");
});

for (const [where, files] of Object.entries({
  "beside them": { "a.txt": SENTENCE },
  "in corpus/": { "corpus/a.txt": SENTENCE, "notes.txt": SENTENCE },
  "in Unitex's Corpus/": { "Corpus/a.txt": SENTENCE, "Alphabet.txt": "Aa", "Norm.txt": SENTENCE },
}))
  test(`a folder with no manifest gives its terms, and its texts ${where}`, async ({ page }) => {
    await openStarter(page);
    await openFolder(page, folderWith({ "lists/a.terms": "pression artérielle\n", ...files }));
    await expect(status(page)).toContainText(/^1 match\b.* 1 term\b/);
  });

for (const [path, content] of Object.entries({
  "base.csv": "id;terme\n1;pression artérielle\n",
  "terms/base.tbx":
    '<martif><text><body><termEntry id="1"><langSet xml:lang="fr"><tig><term>pression artérielle</term></tig></langSet></termEntry></body></text></martif>',
  "base.xml": Buffer.from(
    '\ufeff<?xml version="1.0"?><mtf><conceptGrp><concept>1</concept><languageGrp><language lang="FR" type="French"/><termGrp><term>pression artérielle</term></termGrp></languageGrp></conceptGrp></mtf>',
    "utf16le",
  ),
}))
  test(`${path} in a folder is imported, and the folder's texts searched`, async ({ page }) => {
    await openStarter(page);
    await openFolder(page, folderWith({ [path]: content, "a.xml": `<p>${SENTENCE}</p>` }));
    await button(page, "Import 1 term").click();
    await expect(status(page)).toContainText(/^1 match\b.* 1 term\b/);
  });

test("a folder of many tables becomes documents", async ({ page }) => {
  await openProject(page, PRESSURE, "Rien du tout.");
  const tables = [1, 2, 3, 4].map((each) => [`${each}.csv`, `${each};${SENTENCE}\n`]);
  await openFolder(page, folderWith(Object.fromEntries(tables)));
  await expect(status(page)).toContainText("4 matches");
});

test("a doubtful encoding is put to the user", async ({ page }) => {
  await openProject(page, PRESSURE, "Rien du tout.");
  await drop(page, {
    "b.txt": Buffer.from("Il en reste 5 \xd6 2, et pas un seul de plus que cela.", "latin1"),
  });
  const dialog = page.getByRole("dialog", { name: "Which reading is right?" });
  await dialog.getByRole("radio", { name: /Ö/ }).check();
  await button(dialog, "Open").click();
  await expect(corpus(page)).toContainText("5 Ö 2");
});
