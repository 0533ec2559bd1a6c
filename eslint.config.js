import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCircles } from "./scripts/no-import-circles.js";

/** A folder of src/ imports only from those before it. */
const LAYERS = [
  "text",
  "features",
  "lexicon",
  "chart",
  "compounds",
  "statements",
  "indexing",
  "graphs",
  "sentences",
  "transfer",
  "formats",
  "project",
  "worker",
  "library",
  "ui",
  "cli",
];
const PORTABLE = LAYERS.slice(0, LAYERS.indexOf("worker"));
/** The three front ends use none of one another's code. */
const APART = { library: ["worker"], ui: ["library"], cli: ["ui", "worker", "library"] };
const TESTS = ["**/*.{test,spec,fixture}.ts"];
const HOST_GLOBALS = [
  "window",
  "document",
  "self",
  "navigator",
  "fetch",
  "localStorage",
  "indexedDB",
  "process",
  "Buffer",
];

const layering = LAYERS.map((layer, index) => {
  const forbidden = [...LAYERS.slice(index + 1), ...(APART[layer] ?? [])];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: `src/${layer} may not depend on that folder.`,
    },
    ...(layer === "cli" ? [] : [{ regex: "^node:", message: "Only src/cli runs on Node." }]),
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: [...TESTS, "src/library/node.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      ...(PORTABLE.includes(layer) && { "no-restricted-globals": ["error", ...HOST_GLOBALS] }),
    },
  };
});

export default defineConfig(
  globalIgnores([
    "generated",
    "dist",
    "test-results",
    "playwright-report",
    "**/*.{css,grammar,json,rules,txt}",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error" },
  },
  {
    files: ["{src,scripts,bench}/**/*.{ts,tsx}"],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["src/ui/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { grappe: { rules: { "no-import-circles": noImportCircles } } },
    rules: { "grappe/no-import-circles": "error" },
  },
  layering,
  {
    files: ["src/compounds/terms/**"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^\\.\\./(compile/|templates/|grammar)",
              message: "A term knows nothing of the compiler.",
            },
          ],
        },
      ],
    },
  },
);
