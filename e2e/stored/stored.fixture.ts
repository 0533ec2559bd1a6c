import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve("e2e/stored");

/** Each folder of stored files, with the project that they all hold. */
export const STORED = readdirSync(ROOT)
  .filter((version) => /^\d+$/.test(version))
  .map((version) => {
    const path = (name) => join(ROOT, version, name);
    const text = (name) => readFileSync(path(name), "utf8");
    const expected = JSON.parse(text("expected.json"));
    const project = {
      name: expected.name,
      description: expected.description,
      files: readdirSync(path("project"), { recursive: true })
        .map((name) => name.replaceAll("\\", "/"))
        .filter((name) => /\.(?:rules|terms)$/.test(name))
        .sort()
        .map((name) => ({ path: name, text: text(`project/${name}`) })),
      documents: readdirSync(path("project/corpus"))
        .sort()
        .map((name) => ({ name, text: text(`project/corpus/${name}`) })),
    };
    const matchesOf = (grammar) =>
      expected.grammars[grammar].matches.flatMap((group) => expected.matches[group]);
    return {
      version,
      path,
      expected,
      project,
      matchesOf,
      browser: JSON.parse(text("browser.json")),
    };
  });

/** A JSONL record as `expected.json` writes it. Column numbers are the pack's own, and may change. */
export function brief({ document, start, end, text, term, doubtful }) {
  return `${document} ${start}-${end} ${text} <${term}>${doubtful ? " ?" : ""}`;
}

/** Writes a dump into the database with none of Grappe's code. It runs in the page too. */
export function restoreDatabase({ version, stores }) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("grappe", version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, entries } of stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const { key, value } of entries) store.put(value, keyPath ? undefined : key);
      }
    };
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
