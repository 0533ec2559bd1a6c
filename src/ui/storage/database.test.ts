import "fake-indexeddb/auto";
import { expect, test, vi } from "vitest";
import { deleteProject, listProjects, loadProject, saveProject } from "./database.ts";

const project = (text, ...documents) => ({
  name: "P",
  description: "",
  files: [{ path: "a.rules", text }],
  documents: documents.map((name) => ({ name, text: `${name} ${text}` })),
});

test("saves, loads and deletes", async () => {
  const first = await saveProject("a", project("1", "x", "y"));
  const second = await saveProject("a", project("2", "y"), first);
  expect(await loadProject("a")).toEqual(second);
  await deleteProject("a");
  expect(await listProjects()).toEqual([]);
});

test("a tab that is behind writes nothing", async () => {
  const shared = await saveProject("b", project("1"));
  const winner = await saveProject("b", project("2"), shared);
  expect(await saveProject("b", project("3"), shared)).toBeUndefined();
  expect(await loadProject("b")).toEqual(winner);
});

test("a save that fails halfway leaves the one before whole", async () => {
  const before = await saveProject("c", project("1", "x"));
  const put = IDBObjectStore.prototype.put;
  const full = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
    if (this.name === "projects") throw new DOMException("full", "QuotaExceededError");
    return put.apply(this, args);
  });
  await expect(saveProject("c", project("2", "x"), before)).rejects.toThrow("full");
  full.mockRestore();
  expect(await loadProject("c")).toEqual(before);
});
