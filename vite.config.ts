import { lezer } from "@lezer/generator/rollup";
import react from "@vitejs/plugin-react";
import type { PluginOption } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

const COMMAND_LINE = {
  publicDir: false,
  build: {
    outDir: "dist/cli",
    target: "node20",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      output: { entryFileNames: "grappe.js", chunkFileNames: "[name]-[hash].js" },
    },
  },
  ssr: { noExternal: true },
} as const;

const PAGE = {
  // Relative addresses let the page be served from any folder of a host.
  base: "./",
  build: { outDir: "dist/app", license: { fileName: "licenses.md" }, chunkSizeWarningLimit: 1200 },
  worker: { format: "es" as const, plugins: () => [lezer()] },
  server: { host: "127.0.0.1" },
};

/** A service worker that keeps every built file, so that one visit is enough. */
function offline(): PluginOption {
  const workbox = {
    globPatterns: ["**/*.{html,js,mjs,css,svg,lexicon}"],
    maximumFileSizeToCacheInBytes: 8e6,
    clientsClaim: true,
  };
  return VitePWA({ injectRegister: false, manifest: false, workbox });
}

export default defineConfig(({ isSsrBuild }) => ({
  plugins: [lezer(), react(), !isSsrBuild && offline()],
  ...(isSsrBuild ? COMMAND_LINE : PAGE),
  test: { include: ["{src,e2e,scripts}/**/*.test.ts"], testTimeout: 60_000 },
}));
