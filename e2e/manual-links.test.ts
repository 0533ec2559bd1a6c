// Each link and picture of the manual leads to a file, and to a heading of it if it names one.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const proseOf = (path) => readFileSync(path, "utf8").replace(/^```[^]*?^```/gm, "");
const anchorsOf = (path) =>
  Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("%s", (page) => {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, "")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  const broken = [...links].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("so do those of the pages that are built from it", () => {
  const folder = "dist/app/manual";
  const links = readdirSync(folder)
    .filter((name) => name.endsWith(".html"))
    .flatMap((name) => [
      ...readFileSync(join(folder, name), "utf8").matchAll(
        /<[^<>]* (?:href|src)="(?!https?:)([^"#]+)/g,
      ),
    ])
    .map(([, path]) => path);
  expect(links).toContain("tutoriel.html");
  expect(links.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
});
