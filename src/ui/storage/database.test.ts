import "fake-indexeddb/auto";
import { deleteDB, openDB } from "idb";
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

test("after a failed save, the next one has a new connection", async () => {
  const before = await saveProject("lost", project("1"));
  const spy = vi.spyOn(IDBDatabase.prototype, "transaction");
  await listProjects();
  // As a browser does when it drops a connection: there is no event.
  spy.mock.contexts[0].close();
  spy.mockRestore();
  await expect(saveProject("lost", project("2"), before)).rejects.toThrow();
  const after = await saveProject("lost", project("2"), before);
  expect(await loadProject("lost")).toEqual(after);
});

/** Changes the database behind Grappe's back. */
async function tamper(change, version?) {
  const db = await openDB("grappe", version);
  const result = await change(db);
  db.close();
  return result;
}

test.each([
  [{ name: 7 }, ["its name"], { name: "Untitled" }],
  [{ files: null }, ["its files"], { files: [] }],
  [{ documents: "x" }, ["its list of documents"], {}],
  [{ documents: ["x", "gone", "y"] }, ["gone"], {}],
  [{ saves: NaN }, ["its count of saves"], {}],
  [
    { files: [null, { path: "b.rules" }, { text: "kept" }] },
    ["file 1", "b.rules"],
    { files: [{ path: "recovered-3.rules", text: "kept" }] },
  ],
  [{ updated: 1e99 }, undefined, {}],
])("a record damaged as %o gives all the rest", async (damage, lost, differences) => {
  await deleteProject("d");
  const saved = await saveProject("d", project("1", "x", "y"));
  await tamper(async (db) => db.put("projects", { ...(await db.get("projects", "d")), ...damage }));
  const loaded = await loadProject("d");
  expect(loaded.lost).toEqual(lost);
  expect(loaded.project).toEqual({ ...saved.project, ...differences });
  const listed = (await listProjects()).find(({ id }) => id === "d");
  expect(listed).toMatchObject({ name: loaded.project.name, files: loaded.project.files });
  expect(new Date(listed.updated).getTime()).not.toBeNaN();
});

test("a record that the browser cannot read hides neither its texts nor other projects", async () => {
  const sound = await saveProject("sound", project("1", "x"));
  const { documents } = (await saveProject("unreadable", project("2", "x"))).project;
  const get = IDBObjectStore.prototype.get;
  const failing = vi.spyOn(IDBObjectStore.prototype, "get").mockImplementation(function (key) {
    if (key !== "unreadable") return get.call(this, key);
    const operation = () => {
      throw new DOMException("", "NotReadableError");
    };
    return this.transaction._execRequestAsync({ source: this, operation });
  });
  expect((await listProjects()).map(({ id }) => id)).toEqual(
    expect.arrayContaining(["sound", "unreadable"]),
  );
  expect(await loadProject("sound")).toEqual(sound);
  expect(await loadProject("unreadable")).toMatchObject({
    project: { documents },
    lost: expect.arrayContaining(["its files"]),
  });
  failing.mockRestore();
});

test("a database of a newer version is refused, and left as it is", async () => {
  const before = await saveProject("e", project("1", "x"));
  const contents = (db) => Promise.all([db.version, db.getAll("projects"), db.getAll("documents")]);
  const newer = await tamper(contents, 1000);
  for (const use of [
    () => listProjects(),
    () => loadProject("e"),
    () => saveProject("e", project("2"), before),
    () => deleteProject("e"),
  ])
    await expect(use()).rejects.toThrow("written by a newer Grappe");
  expect(await tamper(contents)).toEqual(newer);
  await deleteDB("grappe");
});
