import { randomBytes } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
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
  openProject,
  openStarter,
  PRESSURE,
  PRESSURE_TEXT,
  setSource,
  settled,
  status,
  store,
  test,
} from "./page.fixture.ts";

test("a broken grammar and an orphaned example survive a reload, an export and an import", async ({
  page,
  browser,
  baseURL,
}) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  const source = '@accept <gone> "eau";\n<a> -> eau{';
  await setSource(page, source);
  await settled(page);
  const expectWhole = async (tab) => {
    await expect(editor(tab)).toHaveText(source.replace("\n", ""));
    await expect(corpus(tab)).toContainText("Sa haute pression");
    await expect(tab.getByRole("list", { name: "Problems" })).toContainText("unknown rule <gone>");
    await expect(status(tab)).toContainText("The grammar did not compile");
  };
  await page.reload();
  await expectWhole(page);

  const zip = await downloaded(page, () => command(page, "Export the project as a zip"));
  const other = await (await browser.newContext({ baseURL })).newPage();
  await openStarter(other);
  const [chooser] = await Promise.all([
    other.waitForEvent("filechooser"),
    button(other, "Open").click(),
  ]);
  await chooser.setFiles(zip);
  await expectWhole(other);
  await other.context().close();
});

test("the command line finds the same matches with an exported project and an exported grammar", async ({
  page,
}) => {
  await openStarter(page);
  const inPage = readFileSync(
    await downloaded(page, () => command(page, "concordance as JSONL")),
    "utf8",
  )
    .trim()
    .split("\n");
  const compiled = await downloaded(page, () => command(page, "Export the compiled grammar"));
  const folder = folderWith(
    unzipSync(readFileSync(await downloaded(page, () => command(page, "project as a zip")))),
  );
  const cwd = `${folder}/Workplace hazards/corpus`;
  for (const grammar of [compiled, ".."]) {
    const run = grappe(
      [
        "analyse",
        "-g",
        grammar,
        "--format",
        "jsonl",
        "--features",
        "fiches-risques-professionnels.txt",
      ],
      { cwd },
    );
    expect(records(run)).toEqual(inPage.map((line) => JSON.parse(line)));
  }
  grappe(["compile", "-g", "..", "-o", "cli.grappe"], { cwd });
  expect(readFileSync(`${cwd}/cli.grappe`).equals(readFileSync(compiled))).toBe(true);
});

test("the page loads a compiled grammar, and refuses a damaged one by name", async ({ page }) => {
  const cwd = folderWith({});
  writeFileSync(`${cwd}/g.rules`, "<m> -> maladie respiratoire;");
  grappe(["compile", "-g", "g.rules", "-o", "g.grappe"], { cwd });
  const bytes = readFileSync(`${cwd}/g.grappe`);
  await openStarter(page);
  await drop(page, { "cut.grappe": bytes.subarray(0, 100) });
  await expect(page.getByRole("alert")).toContainText(
    "cut.grappe: the compiled grammar is truncated",
  );
  await drop(page, { "g.grappe": bytes });
  await expect(corpus(page).getByRole("mark")).toHaveText(["maladies respiratoires"]);
});

test("a failed save is visible, and can be tried again", async ({ page }) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await settled(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.freeSpace = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await setSource(page, "<a> -> haute;");
  await expect(page.getByRole("alert")).toContainText("Not saved: the browser's storage is full");
  await page.evaluate(() => void window.freeSpace());
  await button(page, "Try again").click();
  await settled(page);
  await page.reload();
  await expect(editor(page)).toHaveText("<a> -> haute;");
});

test("two tabs follow each other, and keep both versions if they diverge", async ({
  page,
  context,
}) => {
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await settled(page);
  const second = await context.newPage();
  await openStarter(second);
  await setSource(page, "<a> -> haute;");
  await expect(editor(second)).toHaveText("<a> -> haute;");

  // From here on the second tab does not hear of the first one's saves, as if they came too late.
  await page.evaluate(() => void (BroadcastChannel.prototype.postMessage = () => {}));
  await setSource(page, "<first> -> haute;");
  await settled(page);
  await setSource(second, "<second> -> haute;");
  await expect(second.getByRole("alert")).toContainText("goes on as “Test (copy)”");
  await settled(second);
  for (const [tab, name] of [
    [page, "first"],
    [second, "second"],
  ]) {
    await tab.reload();
    await expect(editor(tab)).toHaveText(`<${name}> -> haute;`);
  }
});

test("full storage and a tab closed during a save lose nothing that was saved", async ({
  page,
  context,
  baseURL,
}) => {
  const expectAsSaved = async (tab) => {
    await expect(editor(tab)).toHaveText("<a> -> haute;");
    await expect(field(tab, "Document").getByRole("option")).toHaveText([/^a\.txt/]);
    await expect(corpus(tab).getByRole("mark")).toHaveText(["haute"]);
  };
  const { origin } = new URL(baseURL);
  const devtools = await context.newCDPSession(page);
  // Set before the first write, since the browser remembers for a while how much room there is.
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 100_000 });
  await openProject(page, PRESSURE, PRESSURE_TEXT);
  await setSource(page, "<a> -> haute;");
  await settled(page);
  // Random, because the browser compresses what it stores.
  await drop(page, {
    "large.txt": `${randomBytes(150_000).toString("hex").replace(/.{60}/g, "$&.\n")}.`,
  });
  await expect(page.getByRole("alert")).toContainText("Not saved: the browser's storage is full");
  await devtools.send("Storage.overrideQuotaForOrigin", { origin });

  const second = await context.newPage();
  await second.goto("./");
  await page.close();
  await expectAsSaved(second);
  // Holds the transaction open once the document and the record are written.
  await second.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      const hold = () => {
        window.held = true;
        this.count().onsuccess = hold;
      };
      if (this.name === "projects") request.addEventListener("success", hold);
      return request;
    };
  });
  await drop(second, { "b.txt": "Une haute tour." });
  await second.waitForFunction(() => window.held);
  await second.close();

  const third = await context.newPage();
  await third.goto("./");
  await expectAsSaved(third);
});

test("a damaged record, preference or archive loses nothing else", async ({ page }) => {
  await store(page, {
    name: "Test",
    description: "",
    files: [{ path: "gone.rules" }, { path: "a.rules", text: "<a> -> haute;" }],
    documents: [{ name: "gone.txt" }, { name: "a.txt", text: PRESSURE_TEXT }],
  });
  await page.evaluate(() => {
    const layout = (id) => `grappe.1.react-resizable-panels:${id}:${id}-first:${id}-second`;
    Object.assign(localStorage, {
      "grappe.1.project": "\0",
      "grappe.1.theme": "{",
      [layout("columns")]: '{"columns-first":0,"columns-second":0}',
      [layout("grammar")]: '{"other":100}',
      [layout("results")]: "{",
    });
  });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("gone.rules, gone.txt could not be read");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("separator", { name: /^Resize the grammar/ })).toHaveAttribute(
    "aria-valuenow",
    "46",
  );
  await settled(page);

  const zip = readFileSync("e2e/stored/1/project.zip");
  await drop(page, { "cut.zip": zip.subarray(0, zip.length / 2) });
  await expect(page.getByRole("alert").last()).toContainText(/cut\.zip: .*damaged/);
  await page.reload();
  await expect(editor(page)).toHaveText("<a> -> haute;");
  await expect(corpus(page).getByRole("mark")).toHaveText(["haute"]);
  await button(page, "Projects: Test (recovered)").click();
  await expect(page.getByRole("list", { name: "Saved projects" }).getByRole("listitem")).toHaveText(
    [/^Test \(recovered\)1 file, 1 document/, /^Test1 file, 2 documents/],
  );
});

for (const hasWorker of [true, false]) {
  test(`typing in large sources is saved ${hasWorker ? "by a worker" : "even if that worker cannot be loaded"}`, async ({
    page,
  }) => {
    await openProject(page, `<a> -> eau;\n${"# A line of comment.\n".repeat(12_000)}`, "De l'eau.");
    await page.evaluate((works) => {
      const { put } = IDBObjectStore.prototype;
      window.puts = 0;
      IDBObjectStore.prototype.put = function (...args) {
        window.puts++;
        return put.apply(this, args);
      };
      if (!works) window.Worker = Worker.bind(null, "missing.js");
    }, hasWorker);
    await page.locator(".cm-line").first().click();
    await page.keyboard.press("End");
    await page.keyboard.type(" <b> -> feu;");
    await page.keyboard.press("Backspace");
    await page.keyboard.type(" sacré;");
    await settled(page);
    expect(await page.evaluate(() => window.puts === 0)).toBe(hasWorker);
    await page.reload();
    await expect(page.locator(".cm-line").first()).toHaveText("<a> -> eau; <b> -> feu sacré;");
  });
}
