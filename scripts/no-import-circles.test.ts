import { join } from "node:path";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { folderWith } from "../e2e/cli/grappe.fixture.ts";
import { noImportCircles } from "./no-import-circles.js";

test.each([
  ['import type { B } from "./b.ts";', ["This import closes a circle: b.ts → c.ts → a.ts."]],
  ['export const later = () => import("./c.ts");', ["This import closes a circle: c.ts → a.ts."]],
  ['import { d } from "./d.ts";', []],
])("%s", (source, expected) => {
  const cwd = folderWith({
    "b.ts": 'export { c } from "./c.ts";',
    "c.ts": 'import type { A } from "./a.ts";',
    "d.ts": "export const d = 1;",
  });
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { own: { rules: { circles: noImportCircles } } },
    rules: { "own/circles": "error" },
  };
  const messages = new Linter({ cwd }).verify(source, config, join(cwd, "a.ts"));
  expect(messages.map(({ message }) => message)).toEqual(expected);
});
