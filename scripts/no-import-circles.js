// An ESLint rule. Those of the import plugins pass over `import type`, which ties files just as well.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import typescript from "typescript";

/** @type {Map<string, { path: string, at: number }[]>} */
const onDisk = new Map();

/**
 * The files of the project that a source imports, at once or on demand, and where it says so.
 * @param {string} file
 * @param {string} text
 */
function importsIn(file, text) {
  return typescript
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
    .map(({ fileName, pos }) => ({ path: resolve(dirname(file), fileName), at: pos }));
}

/**
 * A chain of imports from one file to another, if there is one.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | undefined}
 */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from) || !existsSync(from)) return undefined;
  seen.add(from);
  if (!onDisk.has(from)) onDisk.set(from, importsIn(from, readFileSync(from, "utf8")));
  for (const { path } of onDisk.get(from) ?? []) {
    const rest = chain(path, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCircles = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{files}}." } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { path, at } of importsIn(filename, sourceCode.text)) {
        const circle = chain(path, filename, seen);
        if (!circle) continue;
        const files = circle.map((file) => relative(cwd, file)).join(" → ");
        report({ loc: sourceCode.getLocFromIndex(at), messageId: "circle", data: { files } });
      }
    },
  }),
};
