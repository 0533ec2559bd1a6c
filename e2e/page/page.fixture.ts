import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

/** Every test fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  context: async ({ context, baseURL }, use) => {
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== new URL(baseURL).hostname)
        faults.push(request.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export { expect };

export const editor = (page) => page.getByRole("textbox", { name: "Grammar source" });
export const corpus = (page) => page.getByRole("region", { name: "Corpus text" });
export const tree = (page) => page.getByRole("group", { name: "Parse tree" });

export async function openStarter(page) {
  await page.goto("./");
  await expect(corpus(page).getByRole("mark").first()).toBeVisible();
  await expect(editor(page)).toBeVisible();
  await expect(status(page)).toHaveAttribute("aria-busy", "false");
}

/** Replaces the whole text of the open file. */
export async function setSource(page, text) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const status = (page) => page.getByRole("status", { name: "Analysis" });
export const button = (scope, name) =>
  scope.getByRole("button", { name, exact: typeof name === "string" });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const lines = (page) => page.getByRole("grid").getByRole("row");

const RULE_TOOLS =
  /^(?:Changes|Families|Terms|Debugger|Lexicalisation|Examples|Forms|Metarules|Table|Variation)/;

/** Asks for the rule tools first, if the tab is one of them and they are hidden. */
export async function openTab(page, name) {
  const tab = page.getByRole("tab", { name: new RegExp(`^${name}`) });
  const tools = page.getByRole("button", { name: "Rule tools", pressed: false });
  await expect(tab.or(tools).first()).toBeVisible();
  if (RULE_TOOLS.test(name) && (await tools.isVisible())) await tools.click();
  await tab.click();
}

/** Waits until the latest edit is analysed and saved. */
export async function settled(page) {
  await expect(status(page)).toHaveAttribute("aria-busy", "false");
  await expect(page.getByRole("status", { name: "Saving" })).toHaveAttribute("aria-busy", "false");
}

/** The page has no frame, so axe needs no second window to gather its results in. */
export const axe = (page) =>
  new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });

/** Keeps a screenshot, and checks accessibility. */
export async function looksRight(page, name) {
  await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
  expect((await axe(page).analyze()).violations).toEqual([]);
}

/** Runs a command of the palette, by keyboard alone. */
export async function command(page, title) {
  await expect(page.getByRole("button", { name: /^Commands/ })).toBeVisible();
  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox", { name: "Command, file or rule" }).fill(title);
  await expect(
    page.getByRole("option", { selected: true }).filter({ hasText: title }),
  ).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Commands" })).toBeHidden();
}

export async function openFolder(page, path) {
  const chooser = page.waitForEvent("filechooser");
  await command(page, "Open a folder");
  await (await chooser).setFiles(path);
}

/** Drops files on the page. Each value is a text or bytes. */
export async function drop(page, files) {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, data] of given)
      transfer.items.add(
        new File([Uint8Array.from(atob(data), (char) => char.charCodeAt(0))], name),
      );
    return transfer;
  }, entries);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

/** Puts a project in the browser's storage, in version 1 of its layout. */
export async function store(page, { documents, ...project }) {
  // An empty page of the same origin, so that the application does not start.
  await page.route("**/empty.html", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto("empty.html");
  const record = {
    ...project,
    id: "stored",
    saves: 1,
    updated: 0,
    documents: documents.map(({ name }) => name),
  };
  await page.evaluate(
    ([saved, texts]) =>
      new Promise((resolve) => {
        const request = indexedDB.open("grappe", 1);
        request.onupgradeneeded = () => {
          request.result.createObjectStore("projects", { keyPath: "id" }).put(saved);
          const stored = request.result.createObjectStore("documents");
          for (const { name, text } of texts) stored.put(text, [saved.id, name]);
        };
        request.onsuccess = () => resolve(request.result.close());
      }),
    [record, documents],
  );
}

/** Opens the page on a project with one grammar file and one document. */
export async function openProject(page, source, text, path = "test.rules") {
  await store(page, {
    name: "Test",
    description: "",
    files: [{ path, text: source }],
    documents: [{ name: "a.txt", text }],
  });
  await page.goto("./");
  await expect(corpus(page)).toContainText(text.slice(0, 10));
}

export async function openExample(page, name) {
  await openProject(page, "", "Rien.");
  await switchToExample(page, name);
}

export async function switchToExample(page, name) {
  await button(page, /^Projects/).click();
  await button(
    page.getByRole("list", { name: "Example projects" }),
    new RegExp(`^${name}`),
  ).click();
  await expect(button(page, `Projects: ${name}`)).toBeVisible();
  await settled(page);
}

/** The path of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Where some text lies on the screen. */
export function boxOf(scope, text, nth = 0) {
  return scope.evaluate(
    (root, [wanted, skipped]) => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const places = [];
      while (walker.nextNode())
        for (let i = 0; i < walker.currentNode.length; i++) places.push([walker.currentNode, i]);
      const all = places.map(([node, i]) => node.data[i]).join("");
      const at = all
        .split(wanted)
        .slice(0, skipped + 1)
        .join(wanted).length;
      const [last, offset] = places[at + wanted.length - 1];
      const range = new Range();
      range.setStart(...places[at]);
      range.setEnd(last, offset + 1);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      return { left, right, x: (left + right) / 2, y: (top + bottom) / 2 };
    },
    [text, nth],
  );
}

export async function clickText(scope, text, nth = 0) {
  const { x, y } = await boxOf(scope, text, nth);
  await scope.page().mouse.click(x, y);
}

export async function hoverText(scope, text, nth = 0) {
  const { x, y } = await boxOf(scope, text, nth);
  await scope.page().mouse.move(x, y, { steps: 2 });
}

export async function selectText(scope, text) {
  const { left, right, y } = await boxOf(scope, text);
  const { mouse } = scope.page();
  await mouse.move(left + 1, y);
  await mouse.down();
  await mouse.move(right - 1, y, { steps: 3 });
  await mouse.up();
}

export const PRESSURE = `<pression artérielle> -> {N, !1, !1} pression{N} artériel{A, a1, a1} [NAdj +1 -2];
NAdj (1 "adjective") !x{N} !y{A} -> !x <>{A, a1, a1} !y;
NAdj (2 "adverb") !x{N} !y{A} -> !x <>{Av} !y;
`;
export const PRESSURE_TEXT = `Sa haute pression artérielle monte. Une faible pression sanguine artérielle.

Son éventuelle pression artérielle. Des pressions artérielle, une pression très artérielle.`;
