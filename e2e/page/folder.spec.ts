// The browser's private file system stands for the disk: it has the same handles, and no picker.
import {
  button,
  command,
  corpus,
  editor,
  expect,
  looksRight,
  openProject,
  setSource,
  settled,
  test,
} from "./page.fixture.ts";

const RULE = "<pompe> -> pompe à chaleur;\n";

test.beforeEach(({ context }) =>
  context.addInitScript(() => {
    window.showDirectoryPicker = async () =>
      (await navigator.storage.getDirectory()).getDirectoryHandle("team", { create: true });
  }),
);

/** Writes files as another program would. `null` deletes one. */
const write = (page, files) =>
  page.evaluate(
    (entries) =>
      navigator.locks.request("grappe-folder", async () => {
        for (const [path, text] of entries) {
          let folder = await window.showDirectoryPicker();
          const names = path.split("/");
          for (const name of names.slice(0, -1))
            folder = await folder.getDirectoryHandle(name, { create: true });
          if (text === null) await folder.removeEntry(names.at(-1));
          else {
            const file = await folder.getFileHandle(names.at(-1), { create: true });
            const stream = await file.createWritable();
            await stream.write(text);
            await stream.close();
          }
        }
      }),
    Object.entries(files),
  );

/** The texts in the folder, by path, without the times in names. */
const read = (page) =>
  page.evaluate(() =>
    navigator.locks.request("grappe-folder", async () => {
      const files = {};
      const add = async (folder, prefix) => {
        for await (const [name, handle] of folder.entries()) {
          const path = prefix + name.replace(/\d{13,}/, "TIME");
          if (handle.kind === "directory") await add(handle, `${path}/`);
          else files[path] = await (await handle.getFile()).text();
        }
      };
      await add(await window.showDirectoryPicker(), "");
      return files;
    }),
  );

const marks = (page) => corpus(page).getByRole("mark");
const linked = (page) => expect(page.getByText("and in the folder team")).toBeVisible();

async function keepInFolder(page) {
  await openProject(page, RULE, "Une pompe à chaleur et un gaz naturel.");
  await command(page, "Keep this project in a folder");
  await linked(page);
}

test("a project is saved into a folder, and follows it, after a reload too", async ({ page }) => {
  await keepInFolder(page);
  expect(await read(page)).toEqual({
    "grappe.json": expect.stringContaining('"Test"'),
    "test.rules": RULE,
    "corpus/a.txt": "Une pompe à chaleur et un gaz naturel.",
  });
  await looksRight(page, "folder");
  await setSource(page, "<gaz> -> gaz naturel;");
  await expect.poll(() => read(page)).toMatchObject({ "test.rules": "<gaz> -> gaz naturel;" });
  await settled(page);

  await page.reload();
  await linked(page);
  await write(page, { "test.rules": RULE, "corpus/a.txt": "Deux pompes à chaleur." });
  await expect(editor(page)).toContainText("<pompe>");
  await expect(marks(page)).toHaveText(["pompes à chaleur"]);
});

test("a folder opens as a project, and its other files are left alone", async ({ page }) => {
  await openProject(page, "", "Rien.");
  const files = {
    "a.rules": "<pompe> -> pompe à chaleur;\r\n",
    "b.rules": "<gaz> -> gaz naturel;",
    "corpus/x.html": "<p>Une pompe à <b>chaleur</b>, du gaz naturel.</p>",
    "notes.md": "À lire.",
    ".git/HEAD": "ref",
  };
  await write(page, files);
  await command(page, "Work in a folder on disk");
  await expect(button(page, "Projects: team")).toBeVisible();
  await expect(marks(page)).toHaveText(["pompe à chaleur", "gaz naturel"]);
  await linked(page);
  expect(await read(page)).toEqual({ ...files, "grappe.json": expect.any(String) });
  await write(page, { "b.rules": null });
  await expect(marks(page)).toHaveText(["pompe à chaleur"]);
});

test("a file changed on both sides keeps both", async ({ page }) => {
  await keepInFolder(page);
  // While the lock is held, the page cannot look at the folder.
  await page.evaluate(
    () =>
      new Promise((held) =>
        navigator.locks.request("grappe-folder", () => {
          held();
          return new Promise((release) => (window.release = release));
        }),
      ),
  );
  await page.evaluate(async () => {
    const file = await (await window.showDirectoryPicker()).getFileHandle("test.rules");
    const stream = await file.createWritable();
    await stream.write("<theirs> -> gaz naturel;");
    await stream.close();
  });
  await setSource(page, "<mine> -> pompe;");
  await settled(page);
  await page.evaluate(() => window.release());

  await expect(page.getByText(/test.rules was changed both here and in the folder/)).toBeVisible();
  await expect(editor(page)).toContainText("<theirs>");
  expect(await read(page)).toMatchObject({
    "test.rules": "<theirs> -> gaz naturel;",
    "test.rules.conflict-TIME": "<mine> -> pompe;",
  });
});

test("a file deleted in the page is set aside in the folder", async ({ page }) => {
  await keepInFolder(page);
  await command(page, "Delete file");
  await button(page.getByRole("dialog"), "Delete").click();
  await expect.poll(() => read(page)).toMatchObject({ ".grappe-removed/TIME/test.rules": RULE });
  expect(await read(page)).not.toHaveProperty(["test.rules"]);
});

test("a folder that is no longer allowed says so, and can be reconnected", async ({ page }) => {
  await keepInFolder(page);
  await page.evaluate(() => {
    let state = "prompt";
    FileSystemHandle.prototype.queryPermission = async () => state;
    FileSystemHandle.prototype.requestPermission = async () => (state = "granted");
  });
  await expect(page.getByText(/Not in the folder team: .* consent/)).toBeVisible();
  await setSource(page, "<later> -> pompe;");
  await button(page, "Reconnect").click();
  await expect.poll(() => read(page)).toMatchObject({ "test.rules": "<later> -> pompe;" });
});
