import { lezer } from "@lezer/generator/rollup";
import react from "@vitejs/plugin-react";
import type { PluginOption, UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { catalogues } from "./scripts/catalogue-plugin.ts";
import { precompiled } from "./scripts/command-plugin.ts";
import { manual } from "./scripts/manual-plugin.ts";
import { CONTENT_SECURITY_POLICY } from "./src/project/security-policy.ts";

const COMMAND_LINE: UserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: {
        grappe: "src/cli/main.ts",
        program: "src/cli/program.ts",
        precompile: "src/cli/precompile.ts",
      },
      preserveEntrySignatures: "allow-extension",
      plugins: [precompiled()],
      output: {
        // V8 inlines the constants and functions of a CommonJS file, and looks those of a module up at each use.
        format: "cjs",
        strict: true,
        // Code that comes from bytecode has no `import()`.
        dynamicImportInCjs: false,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        // All that every run loads goes in one file, which is read sooner than thirty.
        codeSplitting: { groups: [{ name: "program", test: /src[\\/]cli[\\/]program\.ts$/ }] },
      },
    },
  },
  ssr: { noExternal: true },
};

/** The library: one entry for Node and one for browsers, over the same portable code. */
const LIBRARY: UserConfig = {
  publicDir: false,
  build: {
    ssr: true,
    outDir: "dist/lib",
    target: "es2023",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: ["src/library/node.ts", "src/library/browser.ts"],
      external: [/^node:/],
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
  ssr: { noExternal: true, target: "webworker" },
};

const PAGE = {
  // Relative addresses let the page be served from any folder of a host.
  base: "./",
  build: { outDir: "dist/app", license: { fileName: "licenses.md" }, chunkSizeWarningLimit: 1200 },
  worker: { format: "es" as const, plugins: () => [lezer(), catalogues()] },
  server: { host: "127.0.0.1" },
};

/** A service worker that keeps every built file, so that one visit is enough. */
function offline(): PluginOption {
  const workbox = {
    globPatterns: ["**/*.{html,js,mjs,css,svg,lexicon}"],
    globIgnores: ["manual/**"],
    navigateFallbackDenylist: [/\/manual\//],
    maximumFileSizeToCacheInBytes: 8e6,
    clientsClaim: true,
  };
  return VitePWA({ injectRegister: false, manifest: false, workbox });
}

/** In the page itself, so that it holds on any host. The development server needs inline scripts. */
function securityPolicy(): PluginOption {
  const attrs = { "http-equiv": "Content-Security-Policy", content: CONTENT_SECURITY_POLICY };
  return {
    name: "security-policy",
    apply: "build",
    transformIndexHtml: () => [{ tag: "meta", attrs, injectTo: "head-prepend" }],
  };
}

export default defineConfig(({ isSsrBuild, mode }) => ({
  plugins: [lezer(), catalogues(), react(), !isSsrBuild && [offline(), securityPolicy(), manual()]],
  ...(mode === "library" ? LIBRARY : isSsrBuild ? COMMAND_LINE : PAGE),
  test: { include: ["{src,e2e,scripts}/**/*.test.ts"], testTimeout: 60_000, maxWorkers: "100%" },
}));
