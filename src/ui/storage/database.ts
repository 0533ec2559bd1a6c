import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Project } from "../../project/project.ts";

/** The version of the layout below. A later one migrates from this in `upgrade`. */
const VERSION = 1;

export interface ProjectRecord extends Omit<Project, "documents"> {
  id: string;
  /** How often it has been saved. A tab that knows another number is behind. */
  saves: number;
  updated: number;
  /** Their texts are stored apart, so that a keystroke does not write the corpus again. */
  documents: string[];
}

interface Layout extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  documents: { key: [project: string, name: string]; value: string };
}

/** A project as it is in storage. */
export interface Saved {
  id: string;
  saves: number;
  project: Project;
}

let connection: Promise<IDBPDatabase<Layout>> | undefined;

function database(): Promise<IDBPDatabase<Layout>> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Layout>("grappe", VERSION, {
    upgrade(db) {
      db.createObjectStore("projects", { keyPath: "id" });
      db.createObjectStore("documents");
    },
    // A newer Grappe in another tab must be able to upgrade.
    blocking(_, __, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

/** Latest first. */
export async function listProjects(): Promise<ProjectRecord[]> {
  return (await (await database()).getAll("projects")).sort((a, b) => b.updated - a.updated);
}

export async function loadProject(id: string): Promise<Saved | undefined> {
  const transaction = (await database()).transaction(["projects", "documents"]);
  const record = await transaction.objectStore("projects").get(id);
  if (!record) return undefined;
  const texts = await Promise.all(
    record.documents.map((name) => transaction.objectStore("documents").get([id, name])),
  );
  const { name, description, files, saves } = record;
  return {
    id,
    saves,
    project: {
      name,
      description,
      files,
      documents: record.documents.map((each, i) => ({ name: each, text: texts[i]! })),
    },
  };
}

/**
 * Saves all of a project or, on any failure, none of it. Gives undefined, and writes nothing, if
 * what is stored is no longer `before`, because another tab has saved or deleted it.
 */
export async function saveProject(
  id: string,
  project: Project,
  before?: Saved,
): Promise<Saved | undefined> {
  const transaction = (await database()).transaction(["projects", "documents"], "readwrite");
  const [projects, documents] = [
    transaction.objectStore("projects"),
    transaction.objectStore("documents"),
  ];
  const saves = (before?.saves ?? 0) + 1;
  const write = async (): Promise<boolean> => {
    if ((await projects.get(id))?.saves !== before?.saves) return false;
    const stored = new Map(before?.project.documents.map(({ name, text }) => [name, text]));
    const names = project.documents.map(({ name }) => name);
    try {
      for (const { name, text } of project.documents)
        if (stored.get(name) !== text) await documents.put(text, [id, name]);
      for (const name of stored.keys())
        if (!names.includes(name)) await documents.delete([id, name]);
      await projects.put({ ...project, id, saves, updated: Date.now(), documents: names });
      return true;
    } catch (error) {
      // A request that fails aborts the transaction by itself; one that throws does not.
      if (!transaction.error) transaction.abort();
      throw error;
    }
  };
  const [written, done] = await Promise.allSettled([write(), transaction.done]);
  if (written.status === "rejected") throw transaction.error ?? written.reason;
  if (done.status === "rejected") throw done.reason;
  return written.value ? { id, saves, project } : undefined;
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = (await database()).transaction(["projects", "documents"], "readwrite");
  await Promise.all([
    transaction.objectStore("projects").delete(id),
    transaction.objectStore("documents").delete(IDBKeyRange.bound([id], [id, []])),
    transaction.done,
  ]);
}
