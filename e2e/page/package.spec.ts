import { test as plain } from "@playwright/test";
import { expect, test } from "./page.fixture.ts";

test("the library runs in a browser, straight from the package", async ({ page }) => {
  await page.route("**/package/**", (route) => {
    const path = new URL(route.request().url()).pathname.replace("/package/", "");
    return route.fulfill(
      path ? { path } : { contentType: "text/html", body: '<link rel="icon" href="data:,">' },
    );
  });
  await page.goto("package/");
  const found = await page.evaluate(async (address) => {
    const { analyse, compile } = await import(address);
    return analyse(
      await compile({ terms: ["pompe à chaleur"] }),
      "Des pompes électriques à chaleur.",
    );
  }, "/package/dist/lib/browser.js");
  expect(found.matches).toMatchObject([{ text: "pompes électriques à chaleur" }]);
});

plain(
  "the page's own policy refuses any other origin, whatever the host sends",
  async ({ page, baseURL }) => {
    // The same server under another name is another origin.
    const other = baseURL.replace("127.0.0.1", "localhost");
    await page.route(baseURL, (route) => route.fulfill({ path: "dist/app/index.html" }));
    await page.goto("./");
    const refused = await page.evaluate(
      (address) =>
        new Promise((resolve) => {
          const directives = [];
          addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
            if (directives.push(effectiveDirective) === 3) resolve(directives.sort());
          });
          fetch(address).catch(() => undefined);
          new Image().src = `${address}icon.svg`;
          document.head.append(Object.assign(document.createElement("script"), { text: "1" }));
        }),
      other,
    );
    expect(refused).toEqual(["connect-src", "img-src", "script-src-elem"]);
  },
);
