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
}

/** Replaces the whole text of the open file. */
export async function setSource(page, text) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}
